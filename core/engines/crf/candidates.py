"""Every stretch that might be a name, with the probability that the CRF gives it."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.engines.crf.chain import Indices, Posterior
from core.engines.crf.hashing import ranges
from core.engines.crf.span_tags import BEGIN, END, MIDDLE, SINGLE
from core.engines.crf.tokens import Ranges, Tokens
from core.engines.crf.vocabulary import LONGEST_ENTRY, vocabulary_of
from core.text.atoms import JOINED

Chances = NDArray[np.float64]

LEAST = 0.01
"""A span that is less likely is no candidate."""


def likely_spans(posterior: Posterior, tokens: Tokens, labels: int) -> Ranges:
    """All spans with at least the probability `LEAST`, overlapping or not."""
    first = 4 * np.arange(labels)
    starts, tags, _ = posterior.likely(first + SINGLE, LEAST)
    spans = [Ranges(starts, starts + 1, tags >> 2)]
    starts, tags, begun = posterior.likely(first + BEGIN, LEAST)
    so_far, limits = begun.astype(np.float64), tokens.edges[tokens.sequence[starts] + 1]
    length = 1
    while (alive := (so_far >= LEAST) & (starts + length < limits)).any():
        starts, tags, so_far, limits = starts[alive], tags[alive], so_far[alive], limits[alive]
        last, base = starts + (length - 1), tags & ~3
        closed = so_far * posterior.next_chances(last, tags, base + END)
        length += 1
        spans.append(Ranges(starts, starts + length, tags >> 2).where(closed >= LEAST))
        so_far, tags = so_far * posterior.next_chances(last, tags, base + MIDDLE), base + MIDDLE
    return in_order(Ranges.joined(spans))


def span_chances(posterior: Posterior, spans: Ranges) -> Chances:
    sizes = spans.ends - spans.starts
    tags = np.repeat(4 * spans.labels + MIDDLE, sizes)
    tags[np.cumsum(sizes) - sizes] += BEGIN - MIDDLE
    tags[np.cumsum(sizes) - 1] = 4 * spans.labels + np.where(sizes == 1, SINGLE, END)
    return posterior.run_chances(tags, spans.starts, spans.ends)


def with_repeats(tokens: Tokens, spans: Ranges) -> Ranges:
    """The spans, and with the same label, every other place in its passage with a span's text.

    A place that would cut an atom or a given word is left out.
    """
    seeds = spans.where(spans.ends - spans.starts <= LONGEST_ENTRY)
    vocabulary, passages = vocabulary_of(tokens, seeds), tokens.passage
    entries = vocabulary.entries(tokens.hasher(seeds.starts, seeds.ends))
    known = np.unique((passages[seeds.starts] << 24 | entries) << 8 | seeds.labels)
    alone = np.zeros(0x10000, bool)
    alone[tokens.codes[seeds.starts[seeds.ends - seeds.starts == 1]] & 0xFFFF] = True
    single = np.flatnonzero(alone.take(tokens.codes & 0xFFFF))
    singles = 1, single, vocabulary.entries(tokens.hasher(single, single + 1))
    found = [spans]
    for length, starts, entries in (singles, *vocabulary.matches(tokens)):
        keys = (passages[starts] << 24 | entries) << 8
        low, high = known.searchsorted(keys), known.searchsorted(keys + 256)
        starts = np.repeat(starts, high - low)
        found.append(Ranges(starts, starts + length, known[ranges(low, high)] & 255))
    again, joined = Ranges.joined(found), np.append(tokens.marks == JOINED, False)
    return in_order(again.where(~joined[again.starts] & ~joined[again.ends]))


def span_keys(spans: Ranges) -> NDArray[Any]:
    """One number for each span, equal only for equal spans, rising with the start."""
    return (spans.starts << 16 | spans.ends - spans.starts) << 8 | spans.labels


def in_order(spans: Ranges) -> Ranges:
    """By start, each once."""
    return spans.where(np.unique(span_keys(spans), return_index=True)[1])


def overlapping(spans: Ranges) -> tuple[Indices, Indices]:
    """The indices of all pairs that share a token, both ways round. The spans are in order."""
    index, beyond = np.arange(len(spans.starts)), spans.starts.searchsorted(spans.ends)
    earlier, later = np.repeat(index, beyond - index - 1), ranges(index + 1, beyond)
    return np.append(earlier, later), np.append(later, earlier)


def winners(spans: Ranges, chances: Chances, least: float) -> Indices:
    """Which spans are at least so likely, and likelier than any that they overlap."""
    chosen = np.flatnonzero(chances >= least)
    one, other = overlapping(spans.where(chosen))
    ours, theirs = chances[chosen[one]], chances[chosen[other]]
    return np.delete(chosen, one[(theirs > ours) | ((theirs == ours) & (other < one))])
