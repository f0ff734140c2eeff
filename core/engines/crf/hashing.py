"""Features as 32-bit hashes, made a whole column at a time.

Saved models depend on these exact numbers, so they can never change.
"""

import zlib
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Hashes = NDArray[np.uint32]

_MIXER = np.uint32(0x9E3779B1)


def string_id(string: str) -> int:
    return zlib.crc32(string.encode("utf-8", "surrogatepass"))


def string_ids(strings: Iterable[str]) -> Hashes:
    """A number for each string that is the same on every run, to pass to `hashed`."""
    return np.fromiter(map(string_id, strings), np.uint32)


def hashed(template: str, first: NDArray[Any], *others: NDArray[Any]) -> Hashes:
    """One feature for each token: the template's name joined with columns of integers."""
    hashes = first.astype(np.uint32, copy=False) ^ np.uint32(string_id(template))
    hashes *= _MIXER
    for column in others:
        hashes ^= column.astype(np.uint32, copy=False)
        hashes *= _MIXER
    return hashes


class StringHasher:
    """Hashes stretches of a text in constant time each, so that equal strings hash alike."""

    def __init__(self, codes: NDArray[np.uint32]) -> None:
        mixed = codes * _MIXER
        mixed ^= mixed >> np.uint32(15)
        powers, self._inverses = _powers(len(codes).bit_length())
        self._sums = np.zeros(len(codes) + 1, np.uint32)
        np.cumsum(mixed * powers[: len(codes)], out=self._sums[1:])

    def __call__(self, starts: NDArray[Any], ends: NDArray[Any]) -> Hashes:
        return (self._sums.take(ends) - self._sums.take(starts)) * self._inverses.take(starts)

    def windows(self, length: int) -> Hashes:
        """The hashes of all stretches of this length."""
        sums = self._sums[length:] - self._sums[:-length]
        return sums * self._inverses[: len(sums)]


@lru_cache(maxsize=4)
def _powers(bits: int) -> tuple[Hashes, Hashes]:
    inverse = pow(int(_MIXER), -1, 2**32)
    inverses = np.cumprod(np.full(2**bits, inverse, np.uint32), dtype=np.uint32) * _MIXER
    return np.cumprod(np.full(2**bits, _MIXER), dtype=np.uint32), inverses


class Neighbours:
    """Looks left and right within sequences that lie end to end in one column."""

    def __init__(self, lengths: NDArray[Any]) -> None:
        self._ends = np.cumsum(lengths)
        self._lengths = lengths
        self._outside: dict[int, NDArray[np.intp]] = {}

    def at(self, column: NDArray[Any], offset: int) -> NDArray[Any]:
        """Each token's neighbour `offset` places on, or 0 beyond the edge of its sequence."""
        if offset == 0:
            return column
        moved = np.empty_like(column)
        if offset > 0:
            moved[:-offset] = column[offset:]
        else:
            moved[-offset:] = column[:offset]
        moved[self._beyond(offset)] = 0
        return moved

    def _beyond(self, offset: int) -> NDArray[np.intp]:
        if offset not in self._outside:
            steps = np.arange(abs(offset))[:, None]
            near = self._ends - 1 - steps if offset > 0 else self._ends - self._lengths + steps
            self._outside[offset] = near[steps < self._lengths]
        return self._outside[offset]


def ranges(starts: NDArray[Any], ends: NDArray[Any]) -> NDArray[np.intp]:
    """Every index of every range, one range after another."""
    lengths = ends - starts
    return np.arange(lengths.sum()) + np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)
