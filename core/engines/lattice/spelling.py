"""How the members of a class are spelled: a trigram over symbols and their position tags."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.engines.lattice.arrays import Arrays, Floats, Ints, nested, part_of
from core.engines.lattice.ngram import NGram
from core.text.lexicon import positions_in, spread

_NOTHING, _FIRST, _INNER, _LAST, _ALONE = range(5)
_UNSEEN_SYMBOLS = 3000
"""Among how many symbols the probability of those not seen in training is shared."""


@dataclass(frozen=True)
class Spelling:
    """Generates `first s1 inner s2 last s3`, each item given the two before it.

    Symbols are any integers: code points, or the numbers of words and classes.
    """

    alphabet: Ints
    positions: NGram
    symbols: NGram

    @staticmethod
    def train(members: Sequence[Sequence[int]]) -> "Spelling":
        lengths = np.array([len(member) for member in members], np.int64)
        symbols = np.fromiter(chain.from_iterable(members), np.int64)
        alphabet, numbers = np.unique(symbols, return_inverse=True)
        rows, places = spread(lengths)
        before, position_before, position = _steps(numbers + 2, places, lengths[rows])
        size = len(alphabet) + _UNSEEN_SYMBOLS
        return Spelling(
            alphabet,
            NGram.of_rows([before, position_before, position], size),
            NGram.of_rows([before, position, numbers + 2], size),
        )

    def costs(
        self, symbols: NDArray[Any], starts: Ints, ends: Ints, last: int | None = None
    ) -> Floats:
        """The negative log probability of each range of `symbols` as a whole member.

        `last` stands in for the last symbol of every range.
        """
        rows, places = spread(ends - starts)
        members = symbols[starts[rows] + places].astype(np.int64)
        if last is not None:
            members[(ends - starts).cumsum() - 1] = last
        numbers = positions_in(self.alphabet, members) + 2
        before, position_before, position = _steps(numbers, places, (ends - starts)[rows])
        steps = self.positions.costs(before, position_before, position)
        steps += self.symbols.costs(before, position, numbers)
        return np.bincount(rows, steps, len(starts)).astype(np.float64)

    def to_arrays(self) -> Arrays:
        models = {"positions": self.positions.to_arrays(), "symbols": self.symbols.to_arrays()}
        return {"alphabet": self.alphabet, **nested(models)}

    @staticmethod
    def from_arrays(arrays: Arrays) -> "Spelling":
        models = (NGram.from_arrays(part_of(arrays, part)) for part in ("positions", "symbols"))
        return Spelling(arrays["alphabet"], *models)


def _steps(numbers: Ints, places: Ints, lengths: Ints) -> tuple[Ints, Ints, Ints]:
    """For each symbol: the one before, that one's position tag, and its own."""
    first, last = places == 0, places == lengths - 1
    position = np.where(first, np.where(last, _ALONE, _FIRST), np.where(last, _LAST, _INNER))
    return np.roll(numbers, 1) * ~first, np.roll(position, 1) * ~first, position
