"""Between Judou's labels and MUC's elements and types."""

from core.document import Span

CLASSES = ("ENAMEX", "TIMEX", "NUMEX")
ID_FIELDS = ("DOCNO", "DOCID")
SECTIONS = (
    "HL", "HEADLINE", "SLUG", "PREAMBLE", "IDS", "TRAILER", "DD", "DATE", "DATELINE", "TXT", "TEXT",
)  # fmt: skip
"""The elements whose content is text that may hold names."""
_TYPES = {"PER": "PERSON", "LOC": "LOCATION", "ORG": "ORGANIZATION"}
_CLASS_OF = {"DATE": "TIMEX", "TIME": "TIMEX", "MONEY": "NUMEX", "PERCENT": "NUMEX"}
_LABELS = {name: label for label, name in _TYPES.items()} | {name: name for name in _CLASS_OF}


def muc_type(label: str | None) -> str:
    """The value of TYPE for a label."""
    return _TYPES.get(label or "", label or "")


def label_of(type_name: str) -> str:
    return _LABELS.get(type_name.upper(), type_name)


def muc_class(span: Span) -> str:
    """ENAMEX, TIMEX or NUMEX."""
    given = span.attrs.get("muc_class")
    return str(given) if given in CLASSES else _CLASS_OF.get(span.label or "", "ENAMEX")
