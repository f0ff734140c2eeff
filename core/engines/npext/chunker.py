"""A CRF over tagged words, which sees the 的-clauses that a pair of tags cannot."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.engines.crf.chain import Scores
from core.engines.crf.hashing import Hashes, Neighbours, string_ids
from core.engines.crf.linear import Crf
from core.engines.crf.span_tags import SpanTags
from core.engines.crf.templates import Columns, features
from core.engines.crf.trainer import Recipe, train_crf
from core.engines.lattice.arrays import Ints, Mask, running_total
from core.engines.npext.clauses import Clauses
from core.progress import Progress

TAGS = SpanTags(1)
RECIPE = Recipe(epochs=20, bits=20, rate=0.1, dropout=0.3, cost=2, min_count=2, batch_tokens=1000)
LOCAL_TEMPLATES = (
    "word-2", "word-1", "word", "word+1", "word+2", "tag-2", "tag-1", "tag", "tag+1", "tag+2",
    "class-1", "class", "class+1", "last", "first", "last-1", "last+1", "size class",
    "tag-1 tag", "tag tag+1", "class-2 class-1", "class-1 class", "class class+1",
    "class+1 class+2", "class-2 class-1 class", "class-1 class class+1", "class class+1 class+2",
    "tag-1 tag tag+1", "kind-2 kind-1 kind kind+1 kind+2", "kind kind+1 kind+2 kind+3",
    "kind-3 kind-2 kind-1 kind", "word-1 class", "word class+1", "class-1 word", "class word+1",
    "word-1 word", "word word+1", "last class+1", "class-1 last",
)  # fmt: skip
CLAUSE_TEMPLATES = (
    "to_de class", "to_de kind-1 kind", "to_de kind kind+1", "to_de word", "to_de word-1",
    "before_de class", "before_de kind-1 kind", "before_de tag-1", "before_de word-1",
    "before_de word", "before_de after_de kind", "head_de before_de kind", "head_de word",
    "head_de word-1",
    "ahead class", "ahead kind-1 kind", "ahead tag-1", "ahead word", "ahead word-1",
    "behind class", "behind kind kind+1", "behind ahead kind", "behind ahead kind-1 kind",
    "behind ahead kind kind+1", "behind before_de class",
    "governor kind", "governor ahead kind", "governor_tag kind kind+1", "governor_tag ahead kind",
    "governor_tag before_de kind", "next_verb kind kind+1", "next_verb_tag behind kind",
    "next_verb_tag kind kind+1", "governor_tag next_verb_tag kind",
)  # fmt: skip
"""These look along the whole clause: for its 的, its verbs and its prepositions."""

_DE = frozenset("的之")
_OTHER, _VERB, _PREPOSITION, _MARKER, _NOUN, _CONJUNCTION, _LOCALISER, _STATIVE = range(1, 9)
# The tags of Sinica, PKU, the Penn treebank and UD.
_KINDS = (
    (_LOCALISER, re.compile(r"Ng|f|LC")),
    (_STATIVE, re.compile(r"VH1.*|a|VA|ADJ")),
    (_NOUN, re.compile(r"[Nn].*|vn|an|[rstj]|PN|PRO[PN]+")),
    (_VERB, re.compile(r"[Vv].*")),
    (_PREPOSITION, re.compile(r"p|P\d*(\[.*)?|ADP|BA|LB")),
    (_CONJUNCTION, re.compile(r"Caa.*|c|CC|CCONJ")),
)
_OUTLINE = 3


def _kind(tag: str) -> int:
    return next((kind for kind, pattern in _KINDS if pattern.fullmatch(tag)), _OTHER)


def columns_of(clauses: Clauses) -> Columns:
    tag_numbers = {tag: number for number, tag in enumerate(dict.fromkeys(clauses.tags))}
    at = np.array([tag_numbers[tag] for tag in clauses.tags], np.int64)
    words, tags = string_ids(clauses.words), string_ids(tag_numbers)[at]
    marker = np.isin(words, string_ids(_DE))
    kinds = np.where(marker, _MARKER, np.array([*map(_kind, tag_numbers)], np.int64)[at])
    places = np.arange(len(clauses))
    firsts, stops = clauses.edges[clauses.clause], clauses.edges[clauses.clause + 1]

    def following(chosen: Mask, origins: Ints = places) -> Ints:
        """The next chosen word after each origin, or the end of the clause."""
        found = np.append(np.flatnonzero(chosen), [len(places)] * 2)
        return np.minimum(
            found[found.searchsorted(origins, "right").clip(max=len(found) - 1)], stops
        )

    def preceding(chosen: Mask, origins: Ints = places) -> Ints:
        found = np.append(-1, np.flatnonzero(chosen))
        return np.maximum(found[(found.searchsorted(origins) - 1).clip(0)], firsts - 1)

    def value(column: NDArray[Any], where: Ints) -> Ints:
        inside = (firsts <= where) & (where < stops)
        return column.take(where, mode="clip") * inside

    verb = kinds == _VERB
    landmark = np.isin(kinds, (_VERB, _PREPOSITION, _MARKER, _CONJUNCTION, _LOCALISER))
    ahead = behind = np.zeros(len(places), np.int64)
    right = left = places
    for _ in range(_OUTLINE):
        right, left = following(landmark, right), preceding(landmark, left)
        ahead, behind = 16 * ahead + value(kinds, right), 16 * behind + value(kinds, left)
    de = following(marker)
    has_de = de < stops
    verbs = running_total(verb)
    predicates = running_total(verb | (kinds == _STATIVE))
    governor, next_verb = preceding(verb | (kinds == _PREPOSITION)), following(verb)
    head = following(kinds != _NOUN, following(kinds == _NOUN, de)) - 1
    return {
        "word": words,
        "tag": tags,
        "class": string_ids(tag[:2] for tag in tag_numbers)[at],
        "kind": kinds,
        "first": np.array([ord(word[0]) for word in clauses.words], np.int64),
        "last": np.array([ord(word[-1]) for word in clauses.words], np.int64),
        "size": (clauses.ends - clauses.starts).clip(max=4),
        "to_de": has_de * (np.log2(de - places).astype(np.int64) + 1),
        "before_de": has_de * (
            1
            + (verbs[de] - verbs[places + 1]).clip(max=2)
            + 3 * (predicates[stops] > predicates[de])
            + 6 * (verbs[places] > verbs[firsts])
            + 12 * value(kinds, de - 1)
        ),
        "after_de": has_de * (16 * value(kinds, de + 1) + value(kinds, de + 2)),
        "head_de": has_de * value(words, head),
        "ahead": ahead,
        "behind": behind,
        "governor": value(words, governor),
        "governor_tag": value(tags, governor),
        "next_verb": value(words, next_verb),
        "next_verb_tag": value(tags, next_verb),
    }  # fmt: skip


@dataclass(frozen=True)
class Chunker:
    crf: Crf
    templates: Sequence[str]

    @staticmethod
    def train(
        clauses: Clauses, path: Ints, templates: Sequence[str], progress: Progress
    ) -> "Chunker":
        """`path` has each word's tag, or -1 where that is not known."""
        hashes = features(templates, columns_of(clauses), Neighbours(clauses.lengths))
        recipe = RECIPE if len(clauses) > 20_000 else replace(RECIPE, min_count=1)
        crf = train_crf(hashes, clauses.lengths, path, TAGS.legal(), recipe, progress)
        return Chunker(crf, templates)

    def features(self, clauses: Clauses) -> list[Hashes]:
        return list(features(self.templates, columns_of(clauses), Neighbours(clauses.lengths)))

    def scores(self, clauses: Clauses) -> Scores:
        return self.crf.scores(self.features(clauses))

    def phrases(self, clauses: Clauses) -> tuple[Ints, Ints]:
        firsts, stops, _ = TAGS.decode(self.crf.viterbi(self.scores(clauses), clauses.lengths))
        return firsts, stops
