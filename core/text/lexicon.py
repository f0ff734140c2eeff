"""Finding many words in a text at once, by hashes of its ranges."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.text.characters import code_points

Hashes = NDArray[np.uint64]
Indices = NDArray[np.int64]

LONGEST_WORD = 64
"""Longer entries are never found, which keeps matching linear."""

_BASE = 0x9E3779B97F4A7C15
_INVERSE = pow(_BASE, -1, 2**64)


class Matches(NamedTuple):
    """Match `i` is the word numbered `ids[i]`, from `starts[i]` to `ends[i]`."""

    starts: Indices
    ends: Indices
    ids: Indices


class RangeHasher:
    """A 64-bit hash of any range of a text in constant time. Equal strings hash alike."""

    def __init__(self, codes: NDArray[np.uint32]) -> None:
        size = len(codes)
        self._sums = np.zeros(size + 1, np.uint64)
        np.cumsum((codes + np.uint64(1)) * _powers(_BASE, size), out=self._sums[1:])
        self._shifts = _powers(_INVERSE, size + 1)

    def __call__(self, starts: Indices, ends: Indices) -> Hashes:
        return (self._sums[ends] - self._sums[starts]) * self._shifts[starts]


def _powers(base: int, count: int) -> Hashes:
    return np.cumprod(np.full(count, base, np.uint64), dtype=np.uint64)


def _packed(words: Sequence[str]) -> tuple[RangeHasher, Indices, Indices]:
    lengths = np.fromiter(map(len, words), np.int64, len(words))
    return RangeHasher(code_points("".join(words))), lengths.cumsum() - lengths, lengths


def hashes_of(words: Sequence[str]) -> Hashes:
    """What a `RangeHasher` gives wherever each word occurs."""
    hasher, starts, lengths = _packed(words)
    return hasher(starts, starts + lengths)


def positions_in(table: NDArray[np.integer], values: NDArray[np.integer]) -> Indices:
    """Where each value stands in a sorted table, or -1."""
    if not len(table):
        return np.full(len(values), -1, np.int64)
    at = table.searchsorted(values).clip(max=len(table) - 1)
    return np.where(table[at] == values, at, -1)


def spread(counts: Indices) -> tuple[Indices, Indices]:
    """Every pair `(i, k)` with `k < counts[i]`, in order, as two columns."""
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) - (counts.cumsum() - counts)[rows]


class Lexicon:
    """A fixed list of words. Fold both the words and the text, or neither."""

    def __init__(self, words: Iterable[str]) -> None:
        self.words = list(words)

    def __len__(self) -> int:
        return len(self.words)

    def __contains__(self, word: object) -> bool:
        return word in self.ids

    @cached_property
    def ids(self) -> dict[str, int]:
        return {word: number for number, word in enumerate(self.words)}

    @cached_property
    def lengths(self) -> Indices:
        return np.fromiter(map(len, self.words), np.int64, len(self.words))

    @cached_property
    def _prefixes(self) -> list[tuple[Hashes, Indices]]:
        """For each length, the sorted hashes of all prefixes, and the word that each is, or -1."""
        hasher, starts, lengths = _packed(self.words)
        ids = np.flatnonzero((lengths > 0) & (lengths <= LONGEST_WORD))
        levels: list[tuple[Hashes, Indices]] = []
        while len(ids):
            length = len(levels) + 1
            table, slots = np.unique(hasher(starts[ids], starts[ids] + length), return_inverse=True)
            whole = lengths[ids] == length
            words = np.full(len(table), -1, np.int64)
            words[slots[whole]] = ids[whole]
            levels.append((table, words))
            ids = ids[~whole]
        return levels

    def matches(self, codes: NDArray[np.uint32]) -> Matches:
        """Every occurrence of every word, by start and then by length.

        A word that was given twice is found under its last number.
        """
        return self.matches_at(RangeHasher(codes), np.arange(len(codes)), len(codes))

    def matches_at(self, hasher: RangeHasher, starts: Indices, size: int) -> Matches:
        """Like `matches`, but only from the rising `starts`, in a text of `size` characters."""
        found = [np.zeros((3, 0), np.int64)]
        for length, (table, words) in enumerate(self._prefixes, 1):
            starts = starts[starts + length <= size]
            slots = positions_in(table, hasher(starts, starts + length))
            starts, ids = starts[slots >= 0], words[slots[slots >= 0]]
            if not len(starts):
                break
            found.append(np.stack([starts, starts + length, ids])[:, ids >= 0])
        rows = np.concatenate(found, axis=1)
        return Matches(*rows[:, rows[0].argsort(kind="stable")])
