"""A trained linear-chain CRF over hashed features, whatever its tokens and tags stand for."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.engines.crf.chain import Indices, Posterior, Scores, posterior, viterbi
from core.engines.crf.hashing import Hashes

MAX_BITS = 24
_MAX_WEIGHTS = 2**28
_LEVELS = 127
_CELLS_IN_CACHE = 2**16


class Crf:
    """Weights for features and transitions. It never changes once built.

    A feature's slot is the top `bits` bits of its hash. Only the `slots` that training filled have
    a row in `weights`; all others share row 0, which is zero.
    """

    def __init__(
        self, bits: int, slots: NDArray[Any], weights: Scores, transitions: Scores
    ) -> None:
        self.bits, self.slots, self.weights, self.transitions = bits, slots, weights, transitions
        self._rows = slot_rows(bits, slots)

    @property
    def tags(self) -> int:
        return self.weights.shape[1]

    def rows(self, hashes: Hashes) -> NDArray[np.int32]:
        """Where these features are in `weights`: what to look at to explain a score."""
        return self._rows.take(hashes >> np.uint32(32 - self.bits), mode="wrap")

    def scores(self, features: Iterable[Hashes]) -> Scores:
        """`[token, tag]`, from one or more columns of features. Add `FORBIDDEN` to constrain."""
        columns = [self.rows(column) for column in features]
        scores = np.empty((len(columns[0]), self.tags), np.float32)
        block = max(1, _CELLS_IN_CACHE // self.tags)
        for low in range(0, len(scores), block):
            sum_rows(self.weights, [rows[low : low + block] for rows in columns], scores[low:])
        return scores

    def viterbi(self, scores: Scores, lengths: NDArray[Any]) -> Indices:
        return viterbi(scores, lengths, self.transitions)

    def posterior(self, scores: Scores, lengths: NDArray[Any]) -> Posterior:
        return posterior(scores, lengths, self.transitions)

    def to_arrays(self, prefix: str, smallest: float = 0.0) -> dict[str, NDArray[Any]]:
        """Arrays for a model file: a byte for each weight of at least `smallest`, and bitmaps."""
        sizes = np.abs(self.weights)
        largest = max(float(sizes.max()), 1e-6)
        # Levels follow the square root, because most weights are small.
        levels = np.copysign(np.rint(np.sqrt(sizes / largest) * _LEVELS), self.weights)
        kept = (levels != 0) & (sizes >= smallest)
        used = kept.any(axis=1)
        filled = np.zeros(2**self.bits, bool)
        filled[self.slots[used[1:]]] = True
        return {
            f"{prefix}.slots": np.packbits(filled),
            f"{prefix}.kept": np.packbits(kept[used]),
            f"{prefix}.levels": levels[kept].astype(np.int8),
            f"{prefix}.largest": np.array([largest], np.float32),
            f"{prefix}.transitions": self.transitions,
        }

    @staticmethod
    def from_arrays(arrays: Mapping[str, NDArray[Any]], prefix: str) -> "Crf":
        """The reverse of `to_arrays`. Raises `ValueError` or `LookupError` if they do not fit."""
        filled = arrays[f"{prefix}.slots"]
        transitions = arrays[f"{prefix}.transitions"].astype(np.float32)
        largest = arrays[f"{prefix}.largest"].astype(np.float32)[0]
        bits, tags = (filled.size * 8).bit_length() - 1, len(transitions) - 1
        if not (
            3 <= bits <= MAX_BITS
            and filled.size * 8 == 2**bits
            and tags > 0
            and transitions.shape == (tags + 1, tags + 1)
            and np.isfinite(transitions).all()
            and transitions.max() < 50
            and 0 < largest < 1000
        ):
            raise ValueError(prefix)
        slots = np.flatnonzero(np.unpackbits(filled).view(bool))
        if len(slots) * tags > min(_MAX_WEIGHTS, arrays[f"{prefix}.kept"].size * 8):
            raise ValueError(prefix)
        kept = np.unpackbits(arrays[f"{prefix}.kept"], count=len(slots) * tags).view(bool)
        levels = arrays[f"{prefix}.levels"].astype(np.float32) / _LEVELS
        weights = np.zeros((len(slots) + 1, tags), np.float32)
        weights[1:].reshape(-1)[np.flatnonzero(kept)] = levels * np.abs(levels) * largest
        return Crf(bits, slots, weights, transitions)


def slot_rows(bits: int, slots: NDArray[Any]) -> NDArray[np.int32]:
    """For every slot, its row among the weights."""
    rows = np.zeros(2**bits, np.int32)
    rows[slots] = np.arange(1, len(slots) + 1, dtype=np.int32)
    return rows


def sum_rows(weights: Scores, columns: Iterable[NDArray[Any]], out: Scores) -> None:
    """Fill the beginning of `out` with each token's sum of rows of weights."""
    first, *others = columns
    total = weights.take(first, axis=0, out=out[: len(first)], mode="wrap")
    part = np.empty_like(total)
    for rows in others:
        total += weights.take(rows, axis=0, out=part, mode="wrap")
