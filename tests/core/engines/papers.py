"""Short ways to ask the engines of the published papers about a sentence."""

from functools import cache

from core.document import Document, Layer, Span
from core.engines import load_engine


@cache
def engine(name, **options):
    return load_engine(name, options)


def tagged(engine, text):
    return next(engine.tag([Document("d", text)]))


def names(engine, text):
    """As `北邮/ORG=北京邮电大学`, the last part only for an abbreviation."""
    document = tagged(engine, text)
    return [
        "=".join([f"{document.text_of(name)}/{name.label}", *name.attrs.values()])
        for name in document.entities
    ]


def words(engine, text):
    document = tagged(engine, text)
    return " ".join(map(document.text_of, document.words))


def why(engine, text, part, label, layer=Layer.ENTITIES):
    """The explanation of the last `part` in the text, a line for each piece of evidence."""
    start = text.rindex(part)
    reasons = engine.explain(Document("d", text), layer, Span(start, start + len(part), label))
    return "\n".join([reasons.summary, *(f"{e.what}: {e.detail}" for e in reasons.evidence)])
