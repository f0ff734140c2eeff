"""What the judge is told about each doubtful word boundary.

It compares the two words that a cut would leave with the one that they would make together.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.engines.crf.chain import Indices, Scores
from core.engines.crf.hashing import Hashes, hashed
from core.engines.crf.judge import Cases
from core.engines.crf.templates import Columns
from core.engines.crf.tokens import Tokens
from core.engines.crf.vocabulary import Vocabulary, grade_parts

SURE = 8
"""Log odds beyond which more says nothing."""
_DOUBTFUL = 4


def boundary_cases(
    tokens: Tokens, columns: Columns, vocabulary: Vocabulary, odds: Scores
) -> tuple[Indices, Cases]:
    """The tokens before which a cut is in doubt, given its `odds` before each, and their cases."""
    at = np.flatnonzero(np.abs(odds) < _DOUBTFUL)
    sequence, cut = tokens.sequence[at], odds[at] > 0
    low, high = tokens.edges[sequence], tokens.edges[sequence + 1]
    cuts = np.append(np.flatnonzero(odds > 0), len(odds))
    place = cuts.searchsorted(at)
    start, end = cuts[place - 1], cuts[place + cut]
    earlier = np.maximum(cuts[np.maximum(place - 2, 0)], low)
    later = np.minimum(cuts.take(place + cut + 1, mode="clip"), high)
    sure = np.append(odds.clip(-SURE, SURE), np.float32(SURE))
    around = (at, at - 1, at + 1, np.maximum(at - 2, low), np.minimum(at + 2, high), start, end)
    measures: list[NDArray[Any]] = [sure[one] for one in around]
    categories: list[NDArray[Any]] = [4 * np.minimum(at - start, 4) + np.minimum(end - at, 4)]
    categories += [tokens.kinds[at - 1], tokens.kinds[at]]
    categories += [columns["bond"][at + offset] for offset in (-1, 0)]
    categories.append(columns["bond"][np.maximum(at - 2, low)] * (at - 2 >= low))

    salts = tokens.passage.astype(np.uint32)
    words = np.sort(hashed("", salts[cuts[:-1]], tokens.hasher(cuts[:-1], cuts[1:])))
    stretches = (start, at, cut), (at, end, cut), (start, end, ~cut)
    for first, last, counted in (*stretches, (earlier, start, None), (end, later, None)):
        hashes = tokens.hasher(np.minimum(first, len(odds) - 1), last) * (first < last)
        entries = vocabulary.entries(hashes)
        measures += [*grade_parts(vocabulary.grades[entries]), vocabulary.counts[entries]]
        categories.append(vocabulary.labels[entries])
        if counted is not None:
            found, beyond = _places(words, hashed("", salts[at], hashes))
            measures.append(np.log1p((beyond - found - counted).clip(0)))
    return at, Cases.of(measures + _same_pair_elsewhere(tokens, salts, sure, at), categories)


def _same_pair_elsewhere(
    tokens: Tokens, salts: Hashes, sure: Scores, at: Indices
) -> list[NDArray[Any]]:
    """About the other places in the passage that lie between the same two characters: how many,
    how they were cut, and how many have another character before the pair, and after it."""
    codes = tokens.codes
    pairs = hashed("", salts[1:], codes[:-1], codes[1:])
    wanted = np.zeros(2**18, bool)
    wanted[pairs[at - 1] >> 14] = True
    places = np.flatnonzero(wanted.take(pairs >> 14)) + 1
    places = places[tokens.sequence[places - 1] == tokens.sequence[places]]
    groups = np.unique(pairs[places - 1], return_inverse=True)[1]
    own = places.searchsorted(at)
    group = groups[own]
    count = np.bincount(groups)[group]
    others = np.maximum(count - 1, 1)
    measures = [np.log(count), (np.bincount(groups, sure[places])[group] - sure[at]) / others]
    for beside in (tokens.near.at(codes, -1)[places - 1], tokens.near.at(codes, 1)[places]):
        settings = groups << 32 | beside
        first, beyond = _places(np.sort(settings), settings[own])
        measures += [np.log1p(count - (beyond - first)), (beyond - first - 1) / others]
    return measures


def _places(ordered: NDArray[Any], keys: NDArray[Any]) -> tuple[Indices, Indices]:
    return ordered.searchsorted(keys), ordered.searchsorted(keys, "right")
