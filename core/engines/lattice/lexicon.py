"""Finding every word of a list in a text."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.text.characters import code_points

Ints = NDArray[np.int64]
_CODE_BITS = 21


class Matches(NamedTuple):
    """Match `i` is the word numbered `ids[i]`, from `starts[i]` to `ends[i]`."""

    starts: Ints
    ends: Ints
    ids: Ints


def positions_in(keys: Ints, wanted: Ints) -> Ints:
    """Where each wanted value is among the sorted `keys`, or -1."""
    if not len(keys):
        return np.full(len(wanted), -1)
    at = keys.searchsorted(wanted)
    return np.where(keys.take(at, mode="clip") == wanted, at, -1)


class Lexicon:
    """Words numbered in the order given, in a trie that is walked from all positions at once.

    Words are matched as they are written, so fold both them and the text, or neither.
    """

    def __init__(self, words: Iterable[str]) -> None:
        self.words = list(words)
        self.lengths = np.fromiter(map(len, self.words), np.int64, len(self.words))
        codes = code_points("".join(self.words))
        offsets = self.lengths.cumsum() - self.lengths
        # For each depth: the sorted (parent, character) keys, and the word that ends at each.
        self._levels: list[tuple[Ints, Ints]] = []
        alive = np.flatnonzero(self.lengths)[::-1]
        nodes = np.zeros(len(alive), np.int64)
        while len(alive):
            depth = len(self._levels)
            keys, nodes = np.unique(
                nodes << _CODE_BITS | codes[offsets[alive] + depth], return_inverse=True
            )
            ending = self.lengths[alive] == depth + 1
            word_at = np.full(len(keys), -1)
            word_at[nodes[ending]] = alive[ending]
            self._levels.append((keys, word_at))
            alive, nodes = alive[~ending], nodes[~ending]

    def __len__(self) -> int:
        return len(self.words)

    def __contains__(self, word: object) -> bool:
        return word in self.ids

    @cached_property
    def ids(self) -> dict[str, int]:
        """Each word's number; the first, if it was given twice."""
        return {word: number for number, word in reversed(list(enumerate(self.words)))}

    def matches(self, codes: NDArray[Any]) -> Matches:
        """All occurrences of all words in a text's code points, by start and then by end."""
        starts = np.arange(len(codes))
        nodes = np.zeros(len(codes), np.int64)
        found = [np.zeros((3, 0), np.int64)]
        for depth, (keys, word_at) in enumerate(self._levels):
            room = starts.searchsorted(len(codes) - depth)
            starts = starts[:room]
            nodes = positions_in(keys, nodes[:room] << _CODE_BITS | codes[starts + depth])
            starts, nodes = starts[nodes >= 0], nodes[nodes >= 0]
            if not len(starts):
                break
            ids = word_at[nodes]
            found.append(np.stack([starts, starts + depth + 1, ids])[:, ids >= 0])
        columns = np.concatenate(found, axis=1)
        return Matches(*columns[:, columns[0].argsort(kind="stable")])
