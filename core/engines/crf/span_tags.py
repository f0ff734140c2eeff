"""Spans as one tag for each token: begin, middle, end or single, for each label, and outside."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.engines.crf.chain import FORBIDDEN, Indices, Scores
from core.engines.crf.hashing import ranges

BEGIN, MIDDLE, END, SINGLE = range(4)


class SpanTags:
    """Tag `4 * label + part` lies in a span. The last tag is `outside`, if spans leave gaps."""

    def __init__(self, labels: int, *, gaps: bool = True) -> None:
        self.count = 4 * labels + gaps
        self.outside = 4 * labels
        parts = np.array([BEGIN, MIDDLE, END, SINGLE] * labels + [SINGLE] * gaps)
        self.opens = (parts == BEGIN) | (parts == SINGLE)
        """Which tags have a boundary before them."""
        self.closes = (parts == END) | (parts == SINGLE)

    def legal(self) -> NDArray[np.bool_]:
        """Which tag may follow which, as `train_crf` wants it."""
        opens, closes = np.append(self.opens, True), np.append(self.closes, True)
        label = np.arange(self.count + 1) // 4
        return np.where(closes[:, None], opens, ~opens & (label[:, None] == label))

    def encode(
        self, tokens: int, starts: NDArray[Any], ends: NDArray[Any], labels: NDArray[Any] | int = 0
    ) -> Indices:
        """The path for ranges of tokens that do not overlap."""
        path = np.full(tokens, self.outside)
        first = np.broadcast_to(4 * np.asarray(labels, np.intp), starts.shape)
        path[ranges(starts, ends)] = np.repeat(first + MIDDLE, ends - starts)
        path[starts] = first + BEGIN
        path[ends - 1] = first + np.where(ends - starts == 1, SINGLE, END)
        return path

    def decode(self, path: NDArray[Any]) -> tuple[Indices, Indices, Indices]:
        """The starts, ends and labels of the spans on a legal path."""
        inside = path != self.outside
        starts = np.flatnonzero(self.opens.take(path) & inside)
        ends = np.flatnonzero(self.closes.take(path) & inside) + 1
        return starts, ends, path[starts] >> 2

    def forbid_edges(self, scores: Scores, tokens: Indices) -> None:
        """Let no span begin or end just before these tokens, none of which opens a sequence."""
        in_span = np.arange(self.count) != self.outside
        scores[tokens] += FORBIDDEN * (self.opens & in_span)
        scores[tokens - 1] += FORBIDDEN * (self.closes & in_span)

    def force_edges(self, scores: Scores, tokens: Indices) -> None:
        """Let no span run on into these tokens from the one before."""
        scores[tokens] += FORBIDDEN * ~self.opens
