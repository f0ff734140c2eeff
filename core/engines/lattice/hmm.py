"""A first-order hidden Markov model, decoded over many sequences at once."""

from dataclasses import dataclass

import numpy as np

from core.engines.lattice.arrays import Floats, Ints, group_starts

IMPOSSIBLE = 1e4
"""A cost that no path pays if it has a choice."""
_BLOCK = 1024


def transition_counts(states: Ints, sequence_of: Ints, size: int) -> Ints:
    """`[before, after]`, with a last row and column for the edge of a sequence."""
    stream = np.append(np.insert(states, group_starts(sequence_of), size), size)
    counts = np.bincount(stream[:-1] * (size + 1) + stream[1:], minlength=(size + 1) ** 2)
    return counts.reshape(size + 1, size + 1)


def costs_of(probabilities: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return (-np.log(probabilities)).clip(max=IMPOSSIBLE).astype(np.float32)


@dataclass(frozen=True)
class Hmm:
    transitions: Floats
    """Costs, laid out like `transition_counts`."""

    @staticmethod
    def of_counts(counts: Ints, smoothing: float | Floats) -> "Hmm":
        smoothed = counts + smoothing
        return Hmm(costs_of(smoothed / smoothed.sum(axis=1, keepdims=True).clip(1e-9)))

    def viterbi(self, emissions: Floats, lengths: Ints) -> tuple[Ints, Floats]:
        """Each token's state on the best path and each sequence's cost, from `[token, state]`."""
        states, totals = np.zeros(len(emissions), np.int64), np.zeros(len(lengths))
        firsts, order = lengths.cumsum() - lengths, np.argsort(-lengths, kind="stable")
        for low in range(0, len(order), _BLOCK):
            block = order[low : low + _BLOCK]
            totals[block] = self._decode(emissions, firsts[block], lengths[block], states)
        return states, totals

    def _decode(self, emissions: Floats, firsts: Ints, lengths: Ints, states: Ints) -> Floats:
        """Fill in `states` for sequences that come longest first."""
        inner = self.transitions[:-1, :-1]
        alive = (-lengths).searchsorted(-np.arange(lengths[0]))
        tables = [emissions[firsts].T + self.transitions[-1, :-1, None]]
        for step, count in enumerate(alive[1:].tolist(), 1):
            arrivals = (tables[-1][:, None, :count] + inner[:, :, None]).min(axis=0)
            tables.append(arrivals + emissions[firsts[:count] + step].T)
        edge = len(inner)
        following, totals = np.full(len(lengths), edge), np.zeros(len(lengths))
        for step, table in reversed(list(enumerate(tables))):
            count = table.shape[1]
            onward = table + self.transitions[:-1, following[:count]]
            ending = np.flatnonzero(following[:count] == edge)
            totals[ending] = onward[:, ending].min(axis=0)
            states[firsts[:count] + step] = following[:count] = onward.argmin(axis=0)
        return totals
