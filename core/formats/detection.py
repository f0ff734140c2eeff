"""Telling a file's format from its content."""

import re
from collections import Counter
from itertools import islice
from typing import Any

from core.errors import JudouError
from core.formats.account import Notice
from core.formats.column_dialects import Dialect, find_dialect
from core.formats.source import Source
from core.formats.table import FORMATS
from core.messages import phrase, tr

TAKEN_AS_WORDS = Notice(
    phrase(
        "{n} file was read as “segmented”, so its spaces part words and are not text. "
        "If they are text, choose the format “text” (--from)."
    ),
    phrase(
        "{n} files were read as “segmented”, so their spaces part words and are not text. "
        "If they are text, choose the format “text” (--from)."
    ),
)

_BINARY_STARTS = (
    b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"\xd0\xcf\x11\xe0", b"SQLite format 3\0",
    b"\x7fELF", b"Rar!", b"7z\xbc\xaf", b"\xfd7zXZ", b"BZh91", b"{\\rtf",
)  # fmt: skip
_MUC = re.compile(
    r"<(?:b_)?(?:ENAMEX|TIMEX|NUMEX)\b|<LEX[\s>]|<DOC(?:NO|ID)?(?:>|\s+id\s*=)", re.IGNORECASE
)
_HTML = re.compile(r"<(?:!doctype\s+html|html)[\s>]", re.IGNORECASE)
_HTML_PART = re.compile(
    r"\s*<(?:head|body|p|div|h[1-6]|article|section|table|ul|meta)[\s>]", re.IGNORECASE
)
_CONLLU = re.compile(r"^\d+(?:\t[^\t\n]+){9}[ \t]*$", re.MULTILINE)
_BRAT = re.compile(r"^T\d+\t\S+ \d+ \d+", re.MULTILINE)
_YEDDA = re.compile(r"\[[@$][^\n\[]{1,500}?#[^\s#*\]]{1,60}\*\]")
_SINICA = re.compile(r"\s*(?:#\S*\s+)?[A-Za-z‧的%]{1,12}\([^\n:]{1,40}:[^\n]*\)")
_CTB = re.compile(r"^[ \t]*+\(\s*+\(?[A-Z][A-Z0-9=-]*+\s*+\([A-Z-][^\s()]*+\s", re.MULTILINE)
_HAN = re.compile("[\u4e00-\u9fff]")
_JSON = re.compile(r'\s*(?:\[\s*)?\{\s*["}]|\s*\[\s*\]\s*$')
_NATIVE = re.compile(r'"(?:words|sentences)": ?\[\[\d')
_RECORDS_SAMPLED = 200


class AmbiguousFormat(JudouError):
    """Content that fits several formats."""

    choices: tuple[str, ...] = ()


def detect_format(source: Source, suffix: str = "") -> str:
    """The suffix, in lower case, decides only where the content does not."""
    first = source.file.first_bytes
    if first.startswith(b"PK\x03\x04"):
        return "docx"
    if suffix in FORMATS["spacy"].suffixes:
        raise source.error(
            None,
            tr("The format “{name}” can only be written.", name="spacy"),
            tr("Read the file that it was made from."),
        )
    if first.startswith(_BINARY_STARTS):
        raise source.error(
            None,
            tr("This is not a text file."),
            tr("Save its text as plain text, HTML or .docx."),
        )
    head = source.head
    if head.lstrip().startswith("#FORMAT=WebAnno"):
        return "webanno"
    dialect = find_dialect(head)
    if dialect and dialect.folded and not dialect.segments:
        return dialect.scheme
    if _JSON.match(head) or (suffix in (".jsonl", ".json") and head.lstrip()[:1] in "{["):
        return _json_format(source)
    if _BRAT.search(head):
        return "brat"
    if _CTB.search(head):
        return "ctb"
    if _HTML.search(head[:2000]) and head.lstrip().startswith("<"):
        return "html"
    if _MUC.search(head):
        return "muc"
    if _HTML_PART.match(head):
        return "muc" if suffix in FORMATS["muc"].suffixes else "html"
    if _CONLLU.search(head):
        return "conllu"
    if _SINICA.match(head) and "Head:" in head:
        return "sinica"
    return _line_format(head, dialect) or _by_suffix(suffix) or _plain_format(source)


def _line_format(head: str, dialect: Dialect | None) -> str | None:
    from core.formats.pku import tagged_share
    from core.formats.tables import has_header

    if dialect and dialect.share >= 0.5 and _has_real_tags(head, dialect):
        return dialect.scheme
    if has_header(head):
        return "csv"
    if _YEDDA.search(head):
        return "yedda"
    share = max(tagged_share(head, "/"), tagged_share(head, "_"))
    if share > 0.5 or (share == 0.5 and " " in head.strip()):
        return "pku"
    return None


def _has_real_tags(head: str, dialect: Dialect) -> bool:
    """A list of sizes or grades also ends its lines in S, M and L; `字/n 字/O` is no column."""
    if not dialect.folded and re.search(r"/[A-Za-z]+ +\S+/", head[:2000]):
        return False
    letters = set(re.findall(r"(?<=\W)[BIMESLU](?!\S)", head))
    return not dialect.segments or letters == {"S"} or ("B" in letters and len(letters) > 1)


def _by_suffix(suffix: str) -> str | None:
    if suffix in (".tsv", ".csv"):
        return "csv"
    if suffix in ("", ".txt", ".xml", ".pos"):
        return None
    if suffix == ".ann":
        return "yedda"
    found = (name for name, row in FORMATS.items() if row.reader and suffix in row.suffixes)
    return next(found, None)


def _plain_format(source: Source) -> str:
    """Segmented text has a space every word or two, and also before its punctuation."""
    head = source.head[:20_000]
    words = [word for word in head.split() if _HAN.search(word)]
    gaps = len(re.findall(r"[\u4e00-\u9fff][ \t\u3000]+(?=[\u4e00-\u9fff，。、！？])", head))
    if gaps < 2 or gaps < len(words) / 3 or sum(map(len, words)) > 2.6 * len(words):
        return "text"
    glued = len(re.findall("[\u4e00-\u9fff][，。、！？]", head))
    apart = len(re.findall("[ \u3000][，。、！？]", head))
    if glued > apart or not (apart or gaps >= 3):
        return "text"
    source.note(TAKEN_AS_WORDS, n=not apart)
    return "segmented"


def _json_format(source: Source) -> str:
    from core.formats.records import is_json_lines, records

    # Parsing a huge document twice would double the time that it takes to open.
    if is_json_lines(source) and _NATIVE.search(next(source.file.lines())):
        return "jsonl"
    votes = Counter(
        _record_format(record.data) for record in islice(records(source), _RECORDS_SAMPLED)
    )
    found = [name for name in votes if name]
    if len(found) > 1:
        error = AmbiguousFormat(
            tr("This file mixes records of several formats: {names}.", names=", ".join(found)),
            tr("Choose the right one (--from {name}).", name=found[0]),
            source.name,
        )
        error.choices = tuple(found)
        raise error
    return found[0] if found else "jsonl"


def _record_format(data: dict[str, Any]) -> str | None:
    """`None` for a record that only has text, which any of the formats may hold."""
    entities = data.get("entities")
    if isinstance(data.get("data"), dict):
        return "label-studio"
    if isinstance(data.get("label"), dict):
        return "cluener"
    if data.keys() & {"spans", "_task_hash"} or data.get("answer") in (
        "accept",
        "reject",
        "ignore",
    ):
        return "prodigy"
    if data.keys() & {"sentences", "words", "phrases", "rejected"}:
        return "jsonl"
    lists = (value for value in data.values() if isinstance(value, list) and value)
    if any(isinstance(items[0], dict) and "labels" in items[0] for items in lists):
        return "label-studio"
    if (
        any(isinstance(data.get(name), list) for name in ("label", "labels", "annotations"))
        or data.keys() & {"Comments", "relations", "cats"}
        or (isinstance(data.get("data"), str) and "text" not in data)
    ):
        return "doccano"
    if isinstance(entities, list) and entities:
        return (
            "doccano"
            if isinstance(entities[0], dict) and "start_offset" in entities[0]
            else "jsonl"
        )
    return None
