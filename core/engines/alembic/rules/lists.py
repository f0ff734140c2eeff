"""Word lists as rules use them: folded, and ready to be looked up for many ranges at once."""

from collections.abc import Collection, Iterable, Mapping

import numpy as np
from numpy.typing import NDArray

from core.text.characters import fold
from core.text.lexicon import Hashes, Indices, Lexicon, hashes_of

Lists = Mapping[str, Collection[str]]

_SALT = np.uint64(0xD6E8FEB86659FD93)


def salted(hashes: Hashes, groups: Indices) -> Hashes:
    """Hashes that agree only within a group, such as a document."""
    return hashes + groups.astype(np.uint64) * _SALT


def folded(words: Iterable[str]) -> list[str]:
    return fold("".join(f"{word}\0" for word in words)).split("\0")[:-1]


def among(table: Hashes, hashes: Hashes) -> NDArray[np.bool_]:
    """Which hashes are in a sorted table."""
    if len(table) <= 1:
        return hashes == table[0] if len(table) else np.zeros(len(hashes), bool)
    return table.take(table.searchsorted(hashes), mode="clip") == hashes


class ListBook:
    """Lists by name, prepared when first used.

    Tagging has one edition of them. Learning has several, so that each part of the corpus sees
    lists made from the other parts; otherwise rules would trust the lists blindly.
    """

    def __init__(self, *editions: Lists) -> None:
        self.editions = editions or ({},)
        self._tables: dict[str, tuple[Hashes, list[int]]] = {}
        self._lexicons: dict[str, Lexicon] = {}

    @property
    def names(self) -> list[str]:
        return list(self.editions[0])

    def table(self, name: str) -> tuple[Hashes, list[int]]:
        """The sorted hashes of the entries, salted by edition, and the lengths that occur."""
        if name not in self._tables:
            editions = [folded(lists.get(name, ())) for lists in self.editions]
            words = [word for edition in editions for word in edition]
            numbers = np.repeat(np.arange(len(editions)), list(map(len, editions)))
            lengths = sorted({*map(len, words)} - {0})
            self._tables[name] = np.sort(salted(hashes_of(words), numbers)), lengths
        return self._tables[name]

    def lexicon(self, name: str) -> Lexicon:
        """The entries of all editions."""
        if name not in self._lexicons:
            words = {word for lists in self.editions for word in lists.get(name, ())}
            self._lexicons[name] = Lexicon(folded(words))
        return self._lexicons[name]

    def changed(self, lists: Lists, additions: Lists | None = None) -> "ListBook":
        """A book in which `lists` replace their namesakes, and `additions` extend theirs."""
        additions = additions or {}
        editions = [{**edition, **lists} for edition in self.editions]
        for edition in editions:
            edition.update({k: (*edition.get(k, ()), *more) for k, more in additions.items()})
        book = ListBook(*editions)
        touched = {*lists, *additions}
        book._tables = {k: v for k, v in self._tables.copy().items() if k not in touched}
        book._lexicons = {k: v for k, v in self._lexicons.copy().items() if k not in touched}
        return book
