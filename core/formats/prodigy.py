"""Prodigy's JSON lines. `end` is exclusive, and `token_end` inclusive."""

from collections.abc import Iterable, Iterator
from typing import Any

from core.document import Document, Layer, Span, Spans
from core.formats import tokens
from core.formats.account import Notice
from core.formats.offsets import RELATIONS, SpanReader
from core.formats.records import Record, json_line, records
from core.formats.review import is_settled
from core.formats.source import Source
from core.formats.target import Target
from core.messages import phrase, tr

NOT_ACCEPTED = Notice(
    phrase("{n} rejected or ignored task left out."),
    phrase("{n} rejected or ignored tasks left out."),
)
BINARY = Notice(
    phrase("{n} task confirms a single name, so its text may hold others."),
    phrase("{n} tasks confirm single names, so their texts may hold others."),
)
UNANSWERED = Notice(
    phrase("{n} document is not fully reviewed, and is written without an answer."),
    phrase("{n} documents are not fully reviewed, and are written without an answer."),
    mild=True,
)

_MEMBERS = ("text", "tokens", "spans", "answer", "relations")


def read(source: Source) -> Iterator[Document]:
    for record in records(source):
        task = record.data
        if task.get("answer") in ("reject", "ignore"):
            source.note(NOT_ACCEPTED, record.line)
            continue
        reader = SpanReader(source, record.text("text"), record.line)
        found = _tokens(record, reader.text)
        for span in record.get(task, "spans", list):
            stored = record.get(span, "text", str) or _token_text(span, found, reader.text)
            reader.add(span.get("start"), span.get("end"), span.get("label"), stored)
        source.note(BINARY, record.line, task.get("_view_id") == "ner")
        source.note(RELATIONS, record.line, len(record.get(task, "relations", list)))
        layers: dict[Layer, Iterable[Span]] = {}
        words = [token for token in found if reader.text[token.start : token.end].strip()]
        if tokens.look_like_words([reader.text[word.start : word.end] for word in words]):
            layers[Layer.WORDS] = Spans(words)
        if task.keys() & {"spans", "answer"}:
            layers[Layer.ENTITIES] = reader.distinct()
        meta = record.meta(*_MEMBERS, *(name for name in task if name.startswith("_")))
        yield Document(record.id, reader.text, layers, meta)


def _tokens(record: Record, text: str) -> list[Span]:
    """Found by their texts, so that it does not matter what their offsets count."""
    found, position = [], 0
    for token in record.get(record.data, "tokens", list):
        form = record.get(token, "text", str)
        start = text.find(form, position)
        if start < 0:
            raise record.source.error(
                record.line, tr("The tokens do not spell the text."), tr("Correct or remove them.")
            )
        position = start + len(form)
        found.append(Span(start, position))
    return found


def _token_text(span: dict[str, Any], found: list[Span], text: str) -> str | None:
    first, last = span.get("token_start"), span.get("token_end")
    if type(first) is type(last) is int and 0 <= first <= last < len(found):
        covered = text[found[first].start : found[last].end]
        # Only beyond the basic plane can the offsets count something else.
        return covered if max(text) > "\uffff" else None
    return None


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    for document in documents:
        found = tokens.spaced_tokens(document.text, tokens.tokens_of(document, target))
        task: dict[str, Any] = {"id": document.id, "text": document.text}
        task["tokens"] = [
            {"text": document.text_of(at), "start": at.start, "end": at.end, "id": n, "ws": spaced}
            for n, (at, spaced) in enumerate(found)
        ]
        whole = tokens.Sentence(0, 0, [token for token, _ in found], document.entities.all())
        task["spans"] = [
            {
                "text": document.text_of(name),
                "start": name.start,
                "end": name.end,
                "token_start": low,
                "token_end": high - 1,
                "label": name.label,
            }
            for low, high, name in tokens.token_ranges(whole)
        ]
        if document.meta:
            task["meta"] = {**document.meta}
        if Layer.ENTITIES in document.layers:
            if is_settled(document, target.options.from_engine):
                task["answer"] = "accept"
            else:
                target.note(UNANSWERED, document)
        yield json_line(task)
