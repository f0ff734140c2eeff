"""Other taggers, giving documents as ours does, to be scored beside it."""

import contextlib
import io
import logging
import tempfile
from itertools import pairwise
from pathlib import Path

import numpy as np

from core.document import Document, Layer, Span
from core.engines.crf.span_tags import SpanTags
from core.text.characters import fold
from core.text.sentences import with_sentences

NAME_TAGS = {"nr": "PER", "nrt": "PER", "nrfg": "PER", "ns": "LOC", "nt": "ORG"}
THULAC_TAGS = {"np": "nr", "ni": "nt"}


def by_sentence(documents, cut):
    """`cut` gives a sentence's (word, POS) pairs. Names are the words tagged as names."""
    for document in map(with_sentences, documents):
        words = []
        for sentence in document.sentences:
            at = sentence.start
            for word, pos in cut(document.text_of(sentence)):
                start = document.text.find(word, at, sentence.end)
                if word.strip() and start >= 0:
                    at = start + len(word)
                    words.append(Span(start, at, pos))
        names = [
            word._replace(label=NAME_TAGS[word.label]) for word in words if word.label in NAME_TAGS
        ]
        yield Document(document.id, document.text, {Layer.WORDS: words, Layer.ENTITIES: names})


def jieba_tagger():
    import jieba.posseg

    jieba.setLogLevel(logging.WARNING)
    return lambda documents: by_sentence(documents, jieba.posseg.cut)


def thulac_tagger():
    import thulac

    with contextlib.redirect_stdout(io.StringIO()):
        model = thulac.thulac()

    def cut(text):
        return [(word, THULAC_TAGS.get(pos, pos)) for word, pos in model.cut(text)]

    return lambda documents: by_sentence(documents, cut)


def character_features(text, corpus="0"):
    kinds = "##" + "".join(_kind(char) for char in text) + "##"
    text = f"##{text}##"
    return [
        [f"u{n}{text[at + n]}" for n in range(5)]
        + [f"b{n}{text[at + n : at + n + 2]}" for n in range(4)]
        + [f"j{text[at + 1]}{text[at + 3]}", f"k{kinds[at + 1 : at + 4]}", f"c{corpus}"]
        for at in range(len(text) - 4)
    ]


def _kind(char):
    if char.isnumeric():
        return "d" if char.isascii() else "n"
    return "p" if not char.isalpha() else "l" if char.isascii() else "h"


def word_features(words):
    padded = ["#", "#", *words, "#", "#"]
    return [
        [f"w{n}{padded[at + n]}" for n in range(5)]
        + [f"l{padded[at + 1]} {word}", f"r{word} {padded[at + 3]}", f"p{word[0]}"]
        + [f"s{word[-1]}", f"n{min(len(word), 5)}"]
        for at, word in enumerate(words)
    ]


class Crfsuite:
    """python-crfsuite with the textbook features, on the same folded text: SGD, L2, ten passes."""

    def __init__(self, corpus, auxiliary):
        self._labels = sorted({name.label for one in corpus for name in one.entities})
        self._word_tags, self._name_tags = SpanTags(1, gaps=False), SpanTags(len(self._labels))
        self._words = self._trained(
            (character_features(one.text), self._path(one, one.words, self._word_tags))
            for one in self._sentences(corpus)
        )
        self._pos = self._trained(
            (word_features([one.text_of(word) for word in one.words]), one.words.labels)
            for one in self._sentences(corpus)
        )
        self._names = self._trained(
            (character_features(one.text, str(number)), self._name_path(one))
            for number, documents in enumerate([corpus, *auxiliary])
            for one in self._sentences(documents)
        )

    @staticmethod
    def _sentences(documents):
        for document in map(with_sentences, documents):
            folded = Document("", fold(document.text), document.layers)
            yield from (folded.excerpt(one.start, one.end) for one in document.sentences)

    @staticmethod
    def _path(sentence, spans, tags, labels=0):
        return list(map(str, tags.encode(len(sentence.text), spans.starts, spans.ends, labels)))

    def _name_path(self, sentence):
        names = sentence.entities.outermost()
        names = names[names.mask(lambda name: name.label in self._labels)]
        labels = [self._labels.index(label) for label in names.labels]
        return self._path(sentence, names, self._name_tags, labels)

    @staticmethod
    def _trained(examples):
        import pycrfsuite

        trainer = pycrfsuite.Trainer("l2sgd", {"max_iterations": 10, "c2": 0.1}, verbose=False)
        for features, tags in examples:
            if features:
                trainer.append(features, tags)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "model"
            trainer.train(str(path))
            content = path.read_bytes()
        tagger = pycrfsuite.Tagger()
        tagger.open_inmemory(content)
        return tagger, content  # The tagger does not keep the bytes alive.

    def __call__(self, documents):
        for document in map(with_sentences, documents):
            words, names, folded = [], [], fold(document.text)
            for start, end, *_ in document.sentences:
                features = character_features(folded[start:end])
                path = np.array(self._words[0].tag(features), int) % 4
                cuts = sorted(
                    {start, end, *(start + np.flatnonzero(self._word_tags.opens[path])).tolist()}
                )
                tags = self._pos[0].tag(word_features([folded[a:b] for a, b in pairwise(cuts)]))
                words += map(Span, cuts, cuts[1:], tags)
                names += self._spans(np.array(self._names[0].tag(features), int), start)
            yield Document(document.id, document.text, {Layer.WORDS: words, Layer.ENTITIES: names})

    def _spans(self, path, offset):
        """CRFsuite allows any order of tags, so a name runs from its last opening tag."""
        tags, start = self._name_tags, 0
        for at, tag in enumerate(path.tolist()):
            start = at if tags.opens[tag] else start
            if tag != tags.outside and tags.closes[tag]:
                yield Span(offset + start, offset + at + 1, self._labels[tag // 4])
