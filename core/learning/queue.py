"""The sentences most worth reading next: uncertain, and unlike each other."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.document import Document
from core.engines.adapted.adaptation import Adaptation
from core.engines.adapted.revision import Revision
from core.engines.crf.hashing import hashed
from core.text.characters import folded_codes

POOL = 1000
"""So many sentences are weighed at a time."""
_BITS = 22
_LEAST_DOUBT = 0.05
"""Even a sentence with nothing in doubt may hold a kind of name that the model has yet to meet."""
_SHORT = 10


class Offer(NamedTuple):
    index: int
    doubt: float
    """About how many of its names may be wrong or missing."""
    novelty: float
    """The share of its pairs of characters that no earlier sentence has."""


def worth_reading(
    adaptation: Adaptation, pool: Sequence[Document], known: Sequence[str], count: int
) -> list[Offer]:
    """The best of `pool`, which the base has tagged, for someone who has reviewed `known`."""
    if not pool:
        return []
    doubts = Revision(adaptation, pool).doubts()
    slots, owners = _pairs([sentence.text for sentence in pool])
    fresh = np.ones(2**_BITS, bool)
    fresh[_pairs(known)[0]] = False
    sizes = np.bincount(owners, minlength=len(pool))
    # A long sentence holds more doubt, but also takes longer to read.
    merit = (doubts + _LEAST_DOUBT) / np.sqrt(sizes + _SHORT)
    offers = []
    for _ in range(min(count, len(pool))):
        novelty = np.bincount(owners, fresh[slots], len(pool)) / sizes
        best = int((merit * (novelty + 1e-3)).argmax())
        offers.append(Offer(best, float(doubts[best]), float(novelty[best])))
        fresh[slots[owners == best]] = False
        merit[best] = -np.inf
    return offers


def _pairs(texts: Sequence[str]) -> tuple[NDArray[np.uint32], NDArray[np.intp]]:
    """A slot for each pair of neighbouring characters, and the text that it is in."""
    codes = folded_codes("".join(f"\n{text}" for text in texts) + "\n")
    codes[(codes >= ord("0")) & (codes <= ord("9"))] = ord("0")
    owners = np.repeat(np.arange(len(texts)), [len(text) + 1 for text in texts])
    return hashed("pair", codes[:-1], codes[1:]) >> np.uint32(32 - _BITS), owners
