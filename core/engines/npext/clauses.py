"""Tagged words as one column, cut into the stretches within which a phrase can lie."""

from collections.abc import Collection, Sequence
from functools import cached_property

import numpy as np

from core.document import NO_ATTRS, Document, Spans
from core.engines.lattice.arrays import Ints, Mask, running_total
from core.engines.lattice.page import shaped
from core.text.characters import fold

LONGEST_CLAUSE = 150
"""In words. Longer stretches are cut, so that the steps of a search stay few."""


class Clauses:
    """Each of the words `stops` is a clause by itself, so a headline reads like a sentence."""

    def __init__(self, documents: Sequence[Document], stops: Collection[str]) -> None:
        self.documents = documents
        self._offsets = running_total(np.array([len(one.text) + 1 for one in documents], np.int64))
        self.original = "".join(f"{one.text}\n" for one in documents)
        self.starts, self.ends = self.positions([one.words for one in documents])
        text = shaped(fold(self.original))
        ranges = zip(self.starts.tolist(), self.ends.tolist(), strict=True)
        self.words = [text[start:end] for start, end in ranges]
        self.tags = [tag or "" for one in documents for tag in one.words.labels]
        breaks = np.concatenate([self._offsets, *self.positions([d.sentences for d in documents])])
        opens = np.zeros(len(self.words) + 1, bool)
        opens[self.starts.searchsorted(breaks)] = True
        pauses = np.array([word in stops for word in self.words], bool)
        opens[1:] |= pauses
        opens[:-1] |= pauses
        places = np.arange(len(opens))
        opens |= (places - np.maximum.accumulate(places * opens)) % LONGEST_CLAUSE == 0
        self.edges = np.flatnonzero(opens)
        """The first word of each clause, and at last the number of words."""

    def __len__(self) -> int:
        return len(self.words)

    @cached_property
    def lengths(self) -> Ints:
        return np.diff(self.edges)

    @cached_property
    def clause(self) -> Ints:
        """Each word's."""
        return np.repeat(np.arange(len(self.lengths)), self.lengths)

    def positions(self, layers: Sequence[Spans]) -> tuple[Ints, Ints]:
        """The starts and ends in `original` of some spans of each document."""
        rows = [np.zeros((2, 0), np.int64)]
        for spans, offset in zip(layers, self._offsets, strict=False):
            rows.append(np.stack([spans.starts, spans.ends]) + offset)
        starts, ends = np.concatenate(rows, axis=1)
        return starts, ends

    def word_ranges(self, starts: Ints, ends: Ints) -> tuple[Ints, Ints, Mask]:
        """The words that ranges of the text touch, and which are whole words of one clause."""
        firsts, stops = self.ends.searchsorted(starts, "right"), self.starts.searchsorted(ends)
        exact = np.isin(starts, self.starts) & np.isin(ends, self.ends)
        return firsts, stops, exact & (stops <= self.clause_end(firsts))

    def clause_end(self, words: Ints) -> Ints:
        return self.edges.take(self.edges.searchsorted(words, "right"), mode="clip")

    def text(self, first: int, stop: int) -> str:
        return self.original[self.starts[first] : self.ends[stop - 1]]

    def spans(self, firsts: Ints, stops: Ints, label: str) -> list[Spans]:
        """Ranges of words, in reading order, as each document's phrases."""
        starts, ends = self.starts[firsts], self.ends[stops - 1]
        spans = Spans.from_arrays(starts, ends, starts * 0, [(label, NO_ATTRS)])
        cuts = starts.searchsorted(self._offsets).tolist()
        rows = zip(cuts, cuts[1:], self._offsets.tolist(), strict=False)
        return [spans[low:high].shifted(-offset) for low, high, offset in rows]
