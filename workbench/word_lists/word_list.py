"""One of a project's word lists."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import blake2b

from core.text.word_lists import Entry, format_word_list, parse_word_list


@dataclass(frozen=True)
class WordList:
    """The user's own entries, and the words that they have taken off the bundled list of its name.

    It is kept as text, so that a project with a large dictionary opens without reading it.
    """

    text: str = ""
    removed: frozenset[str] = field(default_factory=frozenset)

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        """Slow for a long list, the first time: ask on a worker's thread."""
        return parse_word_list(self.text)

    @cached_property
    def stamp(self) -> str:
        return blake2b("\0".join([self.text, *sorted(self.removed)]).encode()).hexdigest()

    def over(self, bundled: Collection[str]) -> list[str]:
        """The words that rules see."""
        own = [entry.word for entry in self.entries]
        return list(dict.fromkeys([*own, *(word for word in bundled if word not in self.removed)]))

    def adding(self, entries: Sequence[Entry]) -> "WordList":
        """A word that is there already gets the new tag."""
        words = {entry.word for entry in entries}
        kept = self.without(words)
        added = WordList(kept.text + format_word_list(entries), self.removed - words)
        return added._knowing((*kept.entries, *entries))

    def without(self, words: Collection[str], bundled: Collection[str] = ()) -> "WordList":
        """`bundled` are those of the words that the bundled list has."""
        kept = tuple(entry for entry in self.entries if entry.word not in words)
        lines = self.text.split("\n")[:-1]
        if len(lines) == len(self.entries):
            pairs = zip(lines, self.entries, strict=True)
            text = "".join(f"{line}\n" for line, entry in pairs if entry.word not in words)
        else:
            text = format_word_list(kept)
        return WordList(text, self.removed | set(bundled))._knowing(kept)

    def _knowing(self, entries: tuple[Entry, ...]) -> "WordList":
        vars(self)["entries"] = entries
        return self
