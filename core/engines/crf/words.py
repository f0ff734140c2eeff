"""Cutting text into words: each character begins, continues or ends one, or stands alone."""

from dataclasses import dataclass

import numpy as np

from core.engines.crf.chain import Indices, Scores
from core.engines.crf.linear import Crf
from core.engines.crf.span_tags import SpanTags
from core.engines.crf.templates import Columns, features
from core.engines.crf.tokens import Ranges, Tokens
from core.engines.crf.vocabulary import Vocabulary
from core.text.atoms import CUT, JOINED

TAGS = SpanTags(1, gaps=False)
TEMPLATES = (
    "char-2", "char-1", "char", "char+1", "char+2",
    "char-2 char-1", "char-1 char", "char char+1", "char+1 char+2", "char-1 char+1",
    "kind-2 kind-1 kind kind+1 kind+2",
    "echo echo+1 echo+2",
    "begins", "ends", "inside",
    "pair-1 pair", "pair-2 pair+1",
    "reach",
    "reach char",
    "begins+1 ends-1",
)  # fmt: skip
_LONG = 5


def word_columns(tokens: Tokens, vocabulary: Vocabulary) -> Columns:
    """Besides characters: the length and grade of the longest known word that begins, ends or
    runs on at each, and the grade of the known word that it makes with the next."""
    begins, ends, inside, pair = np.zeros((4, len(tokens)), np.uint8)
    for length, starts, entries in vocabulary.matches(tokens):
        grades = vocabulary.grades.take(entries).astype(np.uint8)
        if length == 2:
            pair[starts] = grades
        begins[starts] = ends[starts + (length - 1)] = grades = grades | min(length, _LONG) << 4
        inside[starts[:, None] + np.arange(1, length - 1)] = grades[:, None]
    codes = tokens.codes
    echo = (codes == tokens.near.at(codes, -1)) + np.uint8(2) * (codes == tokens.near.at(codes, -2))
    reach = (begins >> 4) + 6 * (ends >> 4) + 36 * (inside >> 4)
    return {
        "char": codes, "kind": tokens.kinds, "echo": echo, "pair": pair,
        "begins": begins, "ends": ends, "inside": inside, "reach": reach,
    }  # fmt: skip


@dataclass(frozen=True)
class Segmenter:
    crf: Crf
    templates: tuple[str, ...]
    vocabulary: Vocabulary

    def scores(self, tokens: Tokens) -> Scores:
        columns = word_columns(tokens, self.vocabulary)
        return self.crf.scores(features(self.templates, columns, tokens.near))

    def path(self, tokens: Tokens, scores: Scores) -> Indices:
        return self.crf.viterbi(obeying(tokens, scores), tokens.lengths)

    def mended(self, tokens: Tokens, scores: Scores, path: Indices) -> Indices:
        """`path`, found anew in those sequences where it goes against the marks of `tokens`."""
        wrong = tokens.marks == np.where(TAGS.opens.take(path), JOINED, CUT)
        if not wrong.any():
            return path
        some, at = tokens.subset(np.unique(tokens.sequence[wrong]))
        path = path.copy()
        path[at] = self.path(some, scores[at])
        return path


def obeying(tokens: Tokens, scores: Scores) -> Scores:
    """The scores, with all ruled out that goes against the marks."""
    scores = scores.copy()
    TAGS.forbid_edges(scores, np.flatnonzero(tokens.marks == JOINED))
    TAGS.force_edges(scores, tokens.inner(tokens.marks == CUT))
    return scores


def words_on(path: Indices) -> Ranges:
    starts = np.flatnonzero(TAGS.opens.take(path))
    return Ranges(starts, np.append(starts[1:], len(path)), np.zeros_like(starts))
