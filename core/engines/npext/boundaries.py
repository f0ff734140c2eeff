"""How probable it is that a phrase begins or ends between two parts of speech."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from core.engines.lattice.arrays import Floats, Ints
from core.engines.npext.clauses import Clauses

EDGE = "$"
"""The tag before and after a clause."""
_PREFIXES = (1, 2, 3, None)
"""A rare pair backs off to the pairs of its tags' first letters."""
_TRUST = 2.0
_BY_WORD = frozenset(("u", "p", "c", "w", "PART"))
"""PKU and UD tags that lump together what the paper's tag set tells apart, such as 的 and 了."""


class Gaps(NamedTuple):
    """For each word, the probability that a phrase begins before it, and that one ends after it."""

    lefts: Floats
    rights: Floats


def pairs_of(clauses: Clauses) -> tuple[list[str], list[str]]:
    """The two tags around the gap before each word, and around the gap after it."""
    rows = zip(clauses.tags, clauses.words, strict=True)
    tags = [tag + word if tag in _BY_WORD else tag for tag, word in rows]
    before, after = [EDGE, *tags], [*tags[1:], EDGE]
    for edge in clauses.edges[1:].tolist():
        before[edge] = after[edge - 1] = EDGE
    return list(map("{}\t{}".format, before, tags)), list(map("{}\t{}".format, tags, after))


class Boundaries:
    """`counts[pair]` is how often the pair was seen, with a left boundary, and with a right one."""

    def __init__(self, counts: Mapping[str, Sequence[int]]) -> None:
        self.counts = counts
        self._pooled: defaultdict[tuple[int | None, str, str], Floats] = defaultdict(
            lambda: np.zeros(3)
        )
        for pair, row in counts.items():
            if not 0 <= max(row[1:]) <= row[0]:
                raise ValueError(pair)
            first, second = pair.split("\t")
            for size in _PREFIXES:
                self._pooled[size, first[:size], second[:size]] += row

    @staticmethod
    def train(clauses: Clauses, firsts: Ints, stops: Ints) -> "Boundaries":
        before, after = pairs_of(clauses)
        counts: defaultdict[str, list[int]] = defaultdict(lambda: [0, 0, 0])
        seen = [*before, *(after[edge - 1] for edge in clauses.edges[1:].tolist())]
        marked = [before[at] for at in firsts.tolist()], [after[at - 1] for at in stops.tolist()]
        for column, pairs in enumerate((seen, *marked)):
            for pair in pairs:
                counts[pair][column] += 1
        return Boundaries(dict(sorted(counts.items())))

    def probabilities(self, pair: str) -> tuple[float, float]:
        """Of a left and of a right boundary."""
        first, _, second = pair.partition("\t")
        shares = np.zeros(2)
        for size in _PREFIXES:
            row = self._pooled.get((size, first[:size], second[:size]))
            if row is not None:
                shares = (row[1:] + _TRUST * shares) / (row[0] + _TRUST)
        return float(shares[0]), float(shares[1])

    def gaps(self, clauses: Clauses) -> Gaps:
        probabilities = cache(self.probabilities)
        before, after = pairs_of(clauses)
        return Gaps(
            np.array([probabilities(pair)[0] for pair in before]),
            np.array([probabilities(pair)[1] for pair in after]),
        )
