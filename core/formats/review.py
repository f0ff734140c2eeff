"""Telling an engine's suggestions from names that a person stands behind."""

from core.document import Attrs, Document, Layer, Span

SUGGESTED = Attrs(by="engine")
"""The attributes of a span that a file marks as a prediction."""


def suggestions(document: Document, from_engine: bool) -> set[Span]:
    """The names that an engine made, outside the reviewed sentences.

    Unless the document is known to be `from_engine`, a name must show it by its attributes.
    """

    def is_machine_made(name: Span) -> bool:
        marked = name.confidence is not None or name.attrs.get("by") == "engine"
        return not name.by_person and (from_engine or marked)

    names = document.entities[document.entities.mask(is_machine_made)]
    if not names:
        return set()
    reviewed = document.reviewed_sentences
    return {name for name in names if not reviewed.overlapping(name.start, name.end)}


def marked(document: Document) -> Document:
    """An engine's document, in which every suggestion shows by its attributes that it is one."""
    bare = document.entities[document.entities.mask(lambda name: name.confidence is None)]
    if not bare:
        return document
    silent = suggestions(document.with_layers({Layer.ENTITIES: bare}), from_engine=True)
    names = (name.with_attrs(**SUGGESTED) if name in silent else name for name in document.entities)
    return document.with_layers({Layer.ENTITIES: names})


def is_settled(document: Document, from_engine: bool) -> bool:
    """Whether the document may go out as finished work, with nothing left to confirm."""
    if document.sentences and len(document.reviewed_sentences) == len(document.sentences):
        return True
    return not from_engine and not suggestions(document, from_engine)
