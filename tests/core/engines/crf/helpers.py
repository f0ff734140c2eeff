"""Small corpora and models for the engine's tests."""

from functools import cache
from pathlib import Path

from core.document import Document
from core.exchange import read
from sample_corpora import SAMPLES

FIXTURES = Path(__file__).parents[3] / "fixtures"
TINY_MODEL = FIXTURES / "crf-1.model"


@cache
def news():
    return list(read(SAMPLES[0].path))


def raw(documents):
    return [Document(one.id, one.text) for one in documents]


def tagged(engine, text, **how):
    (document,) = engine.tag([Document("d", text)], **how)
    return document


def words(document):
    return [document.text_of(word) for word in document.words]


def names(document):
    return [(document.text_of(name), name.label) for name in document.entities]
