"""The concordance: hits in their context, given as soon as they are found."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from core.document import Document, Layer
from core.progress import SILENT, Progress
from core.project.matchers import Literal, Range, TagSequence, TimedPattern
from core.project.project import Project
from core.project.scanning import ids_with_labels

CONTEXT = 45
"""Characters kept on either side of a hit."""

_ONE_LINE = str.maketrans(dict.fromkeys("\n\r\t\v\f\x85\u2028\u2029", " "))


class By(StrEnum):
    TEXT = "text"
    REGEX = "regex"
    LABEL = "label"
    POS = "pos"
    """A `TagSequence`."""


@dataclass(frozen=True)
class Query:
    text: str = ""
    """What to look for. In a search by label, something that the name must contain."""
    by: By = By.TEXT
    label: str | None = None
    """In a search by label, which one; `None` for all names."""
    loose: bool = False
    """In a search by text or label, let scripts and widths match each other."""


class Hit(NamedTuple):
    """A place in a document. In the three pieces of text, line ends have become spaces."""

    document_id: str
    start: int
    end: int
    left: str
    text: str
    right: str
    label: str | None = None
    """That of the name with exactly this extent."""


def hit_at(document: Document, start: int, end: int, label: str | None = None) -> Hit:
    text = document.text
    pieces = text[max(0, start - CONTEXT) : start], text[start:end], text[end : end + CONTEXT]
    left, middle, right = (one if one.isprintable() else one.translate(_ONE_LINE) for one in pieces)
    return Hit(document.id, start, end, left, middle, right, label)


def search(
    project: Project,
    set_name: str | None,
    query: Query,
    ids: Sequence[str] | None = None,
    progress: Progress = SILENT,
) -> Iterator[Hit]:
    """The hits in the project, or in the documents `ids`, in reading order.

    `progress` advances once for each document looked at. A pattern that is malformed or too slow
    raises `JudouError` during the iteration.
    """
    if query.by in (By.TEXT, By.REGEX):
        return _in_texts(project, set_name, query, ids, progress)
    if set_name is None:
        return iter(())
    if query.by is By.LABEL:
        return _in_names(project, set_name, query, ids, progress)
    return _in_words(project, set_name, query, ids, progress)


def in_order(hits: Iterable[Hit], field: str, *, descending: bool = False) -> list[Hit]:
    """Hits sorted by `left` (from the hit outwards), `text`, `right` or `label`.

    GB18030 has the common characters in pinyin order, and is the same on every machine.
    """

    def key(hit: Hit) -> bytes:
        text = hit.left[::-1] if field == "left" else getattr(hit, field) or ""
        return text.encode("gb18030")

    return sorted(hits, key=key, reverse=descending)


def texts_of(
    project: Project, ids: Sequence[str] | None, progress: Progress
) -> Iterator[tuple[str, str]]:
    """The id and text of every document, or of those named."""
    some = ((one.id, one.text) for one in project.documents(None, ids))
    for row in project.texts() if ids is None else some:
        progress.advance()
        yield row


def _in_texts(
    project: Project,
    set_name: str | None,
    query: Query,
    ids: Sequence[str] | None,
    progress: Progress,
) -> Iterator[Hit]:
    regular = query.by is By.REGEX
    pattern = TimedPattern(query.text) if regular else Literal(query.text, loose=query.loose)
    for id, text in texts_of(project, ids, progress):
        if ranges := pattern.ranges(text):
            for document in project.documents(set_name, [id], [Layer.ENTITIES]):
                yield from _hits(document, ranges)


def _in_names(
    project: Project, set_name: str, query: Query, ids: Sequence[str] | None, progress: Progress
) -> Iterator[Hit]:
    piece, find = query.text, Literal(query.text, loose=query.loose).is_in
    labels = [] if query.label is None else [query.label]
    found: Iterable[str] = ids or ()
    if piece:
        found = (id for id, text in texts_of(project, ids, progress) if find(text))
    elif ids is None:
        found = ids_with_labels(project, set_name, Layer.ENTITIES, labels)
    for document in project.documents(set_name, found, [Layer.ENTITIES]):
        progress.advance(0 if piece else 1)
        for name in document.entities:
            if query.label in (None, name.label) and (not piece or find(document.text_of(name))):
                yield hit_at(document, name.start, name.end, name.label)


def _in_words(
    project: Project, set_name: str, query: Query, ids: Sequence[str] | None, progress: Progress
) -> Iterator[Hit]:
    sequence = TagSequence(query.text)
    word = max(sequence.certain_words, key=len, default="")
    found: Iterable[str] = ids or ()
    if word:
        found = (id for id, text in texts_of(project, ids, progress) if word in text)
    elif ids is None:
        found = ids_with_labels(project, set_name, Layer.WORDS, sequence.certain_tags)
    layers = Layer.SENTENCES, Layer.WORDS, Layer.ENTITIES
    for document in project.documents(set_name, found, layers):
        progress.advance(0 if word else 1)
        yield from _hits(document, sequence.ranges(document))


def _hits(document: Document, ranges: Iterable[Range]) -> Iterator[Hit]:
    labels = {(name.start, name.end): name.label for name in document.entities}
    return (hit_at(document, *edges, labels.get(edges)) for edges in ranges)
