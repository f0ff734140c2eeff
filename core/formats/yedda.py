"""YEDDA's inline marks: `[@小王#PER*]` is confirmed, and `[$上海#LOC*]` a suggestion."""

import re
from collections.abc import Iterable, Iterator

from core.document import NO_ATTRS, Document, Layer, Span
from core.formats import limits, text
from core.formats.account import Notice
from core.formats.chunk_tags import spelled
from core.formats.offsets import tidy
from core.formats.review import SUGGESTED, suggestions
from core.formats.source import Source
from core.formats.target import Target
from core.messages import phrase

STRAY_MARK = Notice(
    phrase("{n} mark without its partner read as text."),
    phrase("{n} marks without their partners read as text."),
)
MISREAD = Notice(
    phrase("{n} document holds text like YEDDA's own marks, and will not be read back as it is."),
    phrase(
        "{n} documents hold text like YEDDA's own marks, and will not be read back as they are."
    ),
)

_MARK = re.compile(r"\[[@$]|[#＃]([^#＃\[\]\r\n]{1,100})\*\]")


def read(source: Source) -> Iterator[Document]:
    for document in text.read(source):
        marked = document.text
        plain, names, strays, depth = _parse(marked)
        if depth > limits.MAX_NESTING:
            raise limits.too_deep(source.name, None)
        line, counted = 1, 0
        for position in strays:
            line += marked.count("\n", counted, position)
            counted = position
            source.note(STRAY_MARK, line if source.options.unit in (None, "file") else None)
        yield Document(document.id, plain, {Layer.ENTITIES: tidy(names, plain, source, None)})


def _parse(marked: str) -> tuple[str, list[Span], list[int], int]:
    """The text, its names, the places of marks without a partner, and the deepest nesting."""
    pairs, strays = [], []
    opened: list[re.Match[str]] = []
    for mark in _MARK.finditer(marked):
        if not mark[1]:
            opened.append(mark)
        elif opened:
            pairs.append((opened.pop(), mark))
        else:
            strays.append(mark.start())
    parts, places = [], {}
    position = length = depth = deepest = 0
    for mark in sorted((mark for pair in pairs for mark in pair), key=re.Match.start):
        parts.append(marked[position : mark.start()])
        length += len(parts[-1])
        places[mark.start()], position = length, mark.end()
        depth += -1 if mark[1] else 1
        deepest = max(deepest, depth)
    names = [
        Span(places[a.start()], places[b.start()], b[1], SUGGESTED if a[0] == "[$" else NO_ATTRS)
        for a, b in pairs
    ]
    strays += (mark.start() for mark in opened)
    return "".join(parts) + marked[position:], names, sorted(strays), deepest


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    return text.write((_marked(document, target) for document in documents), target)


def _marked(document: Document, target: Target) -> Document:
    unreviewed = suggestions(document, target.options.from_engine)
    marks = []
    for rank, name in enumerate(document.entities):
        label = spelled(name, document, target, r"#＃\[\]\r\n")
        marks.append((name.start, 1, rank, "[$" if name in unreviewed else "[@"))
        marks.append((name.end, 0, -rank, f"#{label}*]"))
    parts: list[str] = []
    position = 0
    for at, _, _, mark in sorted(marks):
        parts += document.text[position:at], mark
        position = at
    marked = "".join(parts) + document.text[position:]
    plain, names, _, _ = _parse(marked)
    ranges = sorted(name[:2] for name in document.entities)
    target.note(MISREAD, document, (plain, sorted(n[:2] for n in names)) != (document.text, ranges))
    return Document(document.id, marked)
