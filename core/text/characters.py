"""Characters as engines see them, and the places where a text may be cut."""

from functools import cache

import numpy as np
import regex
from numpy.typing import NDArray

URL = (
    r"(?:(?:https?|ftp)://|www\.)[A-Za-z0-9\-._~:/?#@!$&*+,;=%]*[A-Za-z0-9/_#=~%-]"
    r"|(?<![A-Za-z0-9._%+-])[A-Za-z0-9._%+-]{1,64}@[A-Za-z0-9-]{1,63}(?:\.[A-Za-z0-9-]{1,63})+"
)
"""A web or e-mail address, as a pattern for text of narrow characters."""

_CLUSTER = regex.compile(r"\X")
_BMP = 0x10000
_SHORT = 100
"""Up to this length, NumPy costs more than it saves."""
# Readings that OpenCC leaves alone, because they are also characters of the simplified script.
_VARIANTS = {"著": "着", "妳": "你", "牠": "它", "「": "“", "」": "”", "『": "‘", "』": "’"}


def code_points(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)


def text_from(codes: NDArray[np.uint32]) -> str:
    return codes.astype("<u4").tobytes().decode("utf-32-le", "surrogatepass")


@cache
def _narrow_table() -> NDArray[np.uint32]:
    table = np.arange(_BMP, dtype=np.uint32)
    table[0xFF01:0xFF5F] -= 0xFEE0
    for wide, plain in zip("\u3000\u00a0￥￡｡､｢｣", "  ¥£。、「」", strict=True):
        table[ord(wide)] = ord(plain)
    return table


@cache
def _fold_table() -> NDArray[np.uint32]:
    import opencc

    table = np.arange(_BMP, dtype=np.uint32)
    han = "\n".join(text_from(table[0x3400:0xA000]))
    simple = code_points(opencc.OpenCC("t2s").convert(han))[::2]
    table[0x3400:0xA000] = np.where(simple < _BMP, simple, table[0x3400:0xA000])
    for variant, plain in _VARIANTS.items():
        table[ord(variant)] = ord(plain)
    return table[_narrow_table()]


@cache
def _folded_plane() -> str:
    """`_fold_table` for `str.translate`, which leaves alone the characters past its end."""
    return text_from(_fold_table())


def _through(table: NDArray[np.uint32], text: str) -> NDArray[np.uint32]:
    codes = code_points(text)
    return np.where(codes < _BMP, table.take(codes, mode="clip"), codes)


def narrow(text: str) -> str:
    """The text with full-width forms made ASCII. Offsets stay as they are."""
    return text_from(_through(_narrow_table(), text))


def folded_codes(text: str) -> NDArray[np.uint32]:
    """The code points of `fold(text)`."""
    return _through(_fold_table(), text)


def fold(text: str) -> str:
    """The text narrow and in simplified script, character by character, so offsets stay.

    Engines train and tag on this form, which is why widths and scripts tag alike.
    """
    if len(text) <= _SHORT:
        return text.translate(_folded_plane())
    return text_from(folded_codes(text))


def forms_of(char: str) -> str:
    """Every character that folds like this one, itself included."""
    table = _fold_table()
    if ord(char) >= _BMP:
        return char
    return text_from(np.flatnonzero(table == table[ord(char)]).astype(np.uint32))


def cluster_at(text: str, position: int) -> tuple[int, int]:
    """The range of the grapheme cluster (a flag, a ZWJ emoji, CRLF) that holds `position`."""
    position = max(0, min(position, len(text) - 1))
    start = position
    while start > 0 and position - start < 256 and not _always_starts_cluster(text, start):
        start -= 1
    for match in _CLUSTER.finditer(text, start):
        if match.end() > position:
            return match.span()
    return 0, 0


def _always_starts_cluster(text: str, position: int) -> bool:
    char = text[position]
    return " " <= char <= "~" or "\u4e00" <= char <= "\u9fff"


def can_cut(text: str, position: int) -> bool:
    """Whether `position` lies between two grapheme clusters."""
    return position <= 0 or position >= len(text) or cluster_at(text, position)[0] == position


def trimmed(text: str, start: int, end: int) -> tuple[int, int]:
    """The range without whitespace at either edge; empty if that is all it holds."""
    while start < end and text[start].isspace():
        start += 1
    while start < end and text[end - 1].isspace():
        end -= 1
    return start, end
