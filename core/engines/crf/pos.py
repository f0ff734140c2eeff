"""Parts of speech: one tag for each word."""

from dataclasses import dataclass

import numpy as np

from core.engines.crf.chain import Indices, Scores
from core.engines.crf.hashing import Neighbours
from core.engines.crf.linear import Crf
from core.engines.crf.templates import Columns, features
from core.engines.crf.tokens import Ranges, Tokens
from core.engines.crf.vocabulary import Vocabulary

TEMPLATES = (
    "word-2", "word-1", "word", "word+1", "word+2", "word-1 word", "word word+1",
    "first size", "last size", "first usual", "last usual", "head", "tail",
    "shape size", "last-1", "first+1",
    "usual rival grade", "usual+1 rival+1", "usual-1 usual", "usual+1 usual+2",
    "word usual+1", "word usual-1", "usual rival usual+1",
)  # fmt: skip


def pos_columns(tokens: Tokens, words: Ranges, vocabulary: Vocabulary) -> Columns:
    starts, ends = words.starts, words.ends
    hashes = tokens.hasher(starts, ends)
    entries = vocabulary.entries(hashes)
    codes, kinds = tokens.codes, tokens.kinds
    first, last, long = codes.take(starts), codes.take(ends - 1), ends - starts > 2
    second = np.minimum(starts + 1, ends - 1)
    doubled = (first == codes.take(second)) + 2 * (last == codes.take(np.maximum(ends - 2, starts)))
    return {
        "word": hashes,
        "first": first,
        "last": last,
        "head": tokens.hasher(starts, second + 1) * long,
        "tail": tokens.hasher(np.maximum(ends - 2, starts), ends) * long,
        "size": np.minimum(ends - starts, 5),
        "shape": doubled << 8 | kinds.take(starts) << 4 | kinds.take(ends - 1),
        "grade": vocabulary.grades.take(entries),
        "usual": vocabulary.labels.take(entries),
        "rival": vocabulary.rivals.take(entries),
    }


def word_counts(tokens: Tokens, words: Ranges) -> Indices:
    """How many words each sequence has."""
    return np.diff(words.starts.searchsorted(tokens.edges))


@dataclass(frozen=True)
class PosTagger:
    crf: Crf
    templates: tuple[str, ...]
    vocabulary: Vocabulary
    labels: tuple[str, ...]

    def scores(self, tokens: Tokens, words: Ranges) -> Scores:
        columns = pos_columns(tokens, words, self.vocabulary)
        near = Neighbours(word_counts(tokens, words))
        return self.crf.scores(features(self.templates, columns, near))
