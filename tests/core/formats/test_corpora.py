"""The published corpora open with no options, and with their published counts."""

from collections import Counter

import pytest

from core.document import Layer
from core.exchange import Account, read
from tests.corpora import CORPORA, corpus, needs_corpora

pytestmark = needs_corpora

# Format, then documents, sentences, words, names and phrases.
FILES = {
    "cluener/dev.json.gz": ("cluener", 1000, 0, 0, 2225, 0),
    "cluener/train.json.gz": ("cluener", 9748, 0, 0, 21_747, 0),
    "msra/train.bio.gz": ("bio", 45_000, 45_000, 0, 75_059, 0),
    "peoples-daily/dev.txt.gz": ("pku", 268, 0, 95_124, 4004, 0),
    "peoples-daily/train.txt.gz": ("pku", 2548, 0, 922_903, 43_659, 0),
    "resume/dev.bmes.gz": ("bmes", 463, 463, 0, 1497, 0),
    "resume/train.bmes.gz": ("bmes", 3821, 3821, 0, 13_440, 0),
    "sinica/dev.txt.gz": ("sinica", 1000, 1000, 10_581, 0, 1824),
    "sinica/train.txt.gz": ("sinica", 8000, 8000, 80_296, 0, 14_215),
    "ud-gsd/dev.conllu.gz": ("conllu", 500, 500, 12_663, 0, 0),
    "ud-gsd/train.conllu.gz": ("conllu", 3997, 3997, 98_616, 0, 0),
    "uner/simplified-dev.iob2.gz": ("bio", 17, 500, 12_663, 753, 0),
    "uner/simplified-train.iob2.gz": ("bio", 134, 3997, 98_616, 6118, 0),
    "uner/traditional-dev.iob2.gz": ("bio", 17, 500, 12_663, 810, 0),
    "uner/traditional-train.iob2.gz": ("bio", 134, 3997, 98_616, 6136, 0),
    "weibo/dev.conll.gz": ("bio", 270, 270, 0, 389, 0),
    "weibo/train.conll.gz": ("bio", 1350, 1350, 0, 1895, 0),
}


@pytest.mark.parametrize("name", FILES)
def test_format_and_counts(name):
    account = Account()
    documents = sum(1 for _ in read(CORPORA / name, account=account))
    ((format, encoding),) = account.kinds
    layers = (Layer.SENTENCES, Layer.WORDS, Layer.ENTITIES, Layer.PHRASES)
    assert (format, documents, *(account.spans[layer] for layer in layers)) == FILES[name]
    assert encoding == "utf-8"


@pytest.mark.parametrize(
    ("part", "paragraphs", "characters", "names"),
    [
        ("train", 15_767, 1_516_136, {"PER": 16_766, "LOC": 18_192, "ORG": 8701}),
        ("dev", 1773, 155_858, {"PER": 1308, "LOC": 1647, "ORG": 1049}),
    ],
)
def test_peoples_daily(part, paragraphs, characters, names):
    documents = corpus(f"peoples-daily/{part}.txt.gz")
    lines = [line for document in documents for line in document.text.split("\n")]
    assert (len(lines), sum(map(len, lines))) == (paragraphs, characters)
    assert Counter(label for one in documents for label in one.entities.labels) == names


def test_weibos_position_digits_are_not_text():
    account = Account()
    documents = list(read(CORPORA / "weibo/dev.conll.gz", account=account))
    assert account.characters == 14_525
    assert sum(char.isdigit() for one in documents for char in one.text) < account.characters / 20
