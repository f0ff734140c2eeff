"""Random documents, and ones written with their tags in: `[林]PER到[[青川]LOC大学]ORG`."""

import re

from core.analysis.comparison import Comparison
from core.analysis.pairing import pair_documents
from core.analysis.scope import EVERYTHING, Aspect
from core.document import Document, Layer, Span


def named(marked, id="d", layer=Layer.ENTITIES, words=None):
    """`words` is the same text as `word/pos word/pos`."""
    text, opened, spans = "", [], []
    for piece in re.findall(r"\[|\][A-Z]*|[^\[\]]", marked):
        if piece == "[":
            opened.append(len(text))
        elif piece[0] == "]":
            spans.append(Span(opened.pop(), len(text), piece[1:]))
        else:
            text += piece
    document = Document(id, text, {layer: spans})
    return document.with_layers(worded(words).layers) if words else document


def worded(spaced, id="d"):
    text, spans = "", []
    for item in spaced.split():
        word, _, pos = item.partition("/")
        spans.append(Span(len(text), len(text) + len(word), pos or None))
        text += word
    return Document(id, text, {Layer.WORDS: spans})


def compared(key, response, aspect=Aspect.ENTITIES, scope=EVERYTHING):
    """Each side is a marked string, a document or a list of documents."""
    sides = [[named(s)] if isinstance(s, str) else s for s in (key, response)]
    sides = [[side] if isinstance(side, Document) else side for side in sides]
    return Comparison(pair_documents(*sides).pairs, aspect, scope)


def random_names(rng, length, *, nested=False, labels="ABC"):
    spans, at = set(), rng.randint(0, 3)
    while (end := at + rng.randint(1, 4)) <= length:
        spans.add(Span(at, end, rng.choice(labels)))
        if nested and end - at > 1 and rng.random() < 0.3:
            spans.add(Span(at, end - 1, rng.choice(labels)))
        at = end + rng.randint(0, 3)
    return spans


def random_sides(rng, documents=4, length=40, *, nested=False):
    """A key, and a response that shares about half of its names."""
    keys, responses = [], []
    for number in range(documents):
        text = "".join(rng.choices("林晓舟到上海青川学院。", k=length))
        key = random_names(rng, length, nested=nested)
        kept = {span for span in sorted(key) if rng.random() < 0.6}
        others = random_names(rng, length, nested=nested)
        kept |= {span for span in others if not any(map(span.overlaps, kept))}
        keys.append(Document(str(number), text, {Layer.ENTITIES: key}))
        responses.append(Document(str(number), text, {Layer.ENTITIES: kept}))
    return keys, responses
