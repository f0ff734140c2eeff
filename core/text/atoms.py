"""What no engine may cut: Latin words, numbers, addresses, emoji and other grapheme clusters."""

import re
from functools import cache

import numpy as np
import regex
from numpy.typing import NDArray

from core.text.characters import URL, code_points, narrow, text_from

FREE, JOINED, CUT = range(3)
"""Between two characters a word boundary is the engine's choice, forbidden, or certain."""

_SPACE, _LETTER, _DIGIT, _POINT, _COMMA, _APOSTROPHE, _ADDRESS, _CLUSTERING = (
    np.uint8(1 << bit) for bit in range(8)
)
_ALPHANUMERIC = _LETTER | _DIGIT
_BMP = 0x10000
_URL = re.compile(URL)
_CLUSTER = regex.compile(r"\X")


@cache
def _kind_table() -> NDArray[np.uint8]:
    """Flags for each character; the last entry serves all beyond the Basic Multilingual Plane."""
    plane = text_from(np.arange(_BMP, dtype=np.uint32))
    table = np.zeros(_BMP + 1, np.uint8)
    for kind, pattern in (
        (_SPACE, r"[\s\x1c-\x1f]+"),
        (_LETTER, r"[[\p{Latin}\p{Greek}\p{Cyrillic}]&&\p{L}]+"),
        (_DIGIT, "[0-9０-９]+"),
        (_POINT, "[.．]"),
        (_COMMA, ","),
        (_APOSTROPHE, "['’]"),
        (_ADDRESS, "[.．/／]"),
        (_CLUSTERING, r"[^\p{GCB=Other}\p{GCB=Control}\r\n]+"),
    ):
        for match in regex.finditer(pattern, plane, regex.V1):
            table[match.start() : match.end()] |= kind
    table[_BMP] = _CLUSTERING
    return table


def whitespace(text: str) -> NDArray[np.bool_]:
    """Which characters are whitespace, and so belong to no word."""
    return (_kind_table().take(code_points(text), mode="clip") & _SPACE).view(bool)


def boundaries(text: str) -> NDArray[np.uint8]:
    """`FREE`, `JOINED` or `CUT` for the place before each character, and for the text's end.

    Whitespace is cut off on both sides, even from a combining mark. Addresses are cut off too.
    Each call has a fixed cost of some 50 microseconds: join short texts with line ends first.
    """
    kinds = _kind_table().take(code_points(text), mode="clip")
    marks = np.zeros(len(text) + 1, np.uint8)
    alphanumeric = (kinds & _ALPHANUMERIC) != 0
    marks[1:-1] = alphanumeric[1:] & alphanumeric[:-1]
    _join_across_marks(kinds, marks)
    _join_addresses(text, kinds, marks)
    _join_clusters(text, kinds, marks)
    spaces = np.flatnonzero((kinds & _SPACE).view(bool))
    marks[spaces] = marks[spaces + 1] = marks[0] = marks[-1] = CUT
    return marks


def _join_across_marks(kinds: NDArray[np.uint8], marks: NDArray[np.uint8]) -> None:
    """33.6, 12,000 and don't."""
    at = np.flatnonzero((kinds & (_POINT | _COMMA | _APOSTROPHE)) != 0)
    padded = np.concatenate([kinds, np.zeros(4, np.uint8)])
    mark, around = kinds[at], padded[at - 1] & padded[at + 1]
    thousands = (padded[at + 2] & padded[at + 3] & ~padded[at + 4] & _DIGIT) != 0
    in_number = ((mark & _POINT) != 0) | ((mark == _COMMA) & thousands)
    at = at[((around == _DIGIT) & in_number) | ((around == _LETTER) & (mark == _APOSTROPHE))]
    marks[at] = marks[at + 1] = JOINED


def _join_addresses(text: str, kinds: NDArray[np.uint8], marks: NDArray[np.uint8]) -> None:
    # Every address has a dot or a slash before a letter or digit, so only such lines are searched.
    hints = np.flatnonzero(((kinds[:-1] & _ADDRESS) != 0) & ((kinds[1:] & _ALPHANUMERIC) != 0))
    if not len(hints):
        return
    codes = code_points(text)
    outside = (codes <= 0x20) | ((codes > 0x7E) & ((codes < 0xFF01) | (codes > 0xFF5E)))
    fences = np.concatenate([[-1], np.flatnonzero(outside), [len(text)]])
    after = np.unique(fences.searchsorted(hints))
    for start, end in zip((fences[after - 1] + 1).tolist(), fences[after].tolist(), strict=True):
        if end - start < 5:
            continue
        stretch = text[start:end]
        if "ｗ" in stretch or "／" in stretch or "＠" in stretch:
            stretch = narrow(stretch)
        for match in _URL.finditer(stretch):
            marks[start + match.start() : start + match.end()] = JOINED
            marks[start + match.start()] = marks[start + match.end()] = CUT


def _join_clusters(text: str, kinds: NDArray[np.uint8], marks: NDArray[np.uint8]) -> None:
    at = np.flatnonzero(kinds >= _CLUSTERING)
    if not len(at):
        return
    # Two other characters in a row always have a cluster boundary between them.
    gaps = np.flatnonzero(np.diff(at) > 2)
    starts, ends = at[np.append(0, gaps + 1)] - 1, at[np.append(gaps, -1)] + 2
    for start, end in zip(starts.clip(0).tolist(), ends.tolist(), strict=True):
        for cluster in _CLUSTER.finditer(text[start:end]):
            low, high = start + cluster.start(), start + cluster.end()
            if high - low > 1:
                marks[low + 1 : high] = JOINED
                if kinds[low] == _LETTER and high < len(text) and kinds[high] == _LETTER:
                    marks[high] = JOINED
