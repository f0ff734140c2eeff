"""A user's own words and names, which overrule the model unless it has a good reason."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from core.engines.crf.tokens import NO_RANGES, Batch, Ranges, Tokens
from core.engines.engine import Options
from core.errors import JudouError
from core.messages import tr
from core.text.atoms import JOINED
from core.text.characters import fold
from core.text.lexicon import Lexicon
from core.text.word_lists import Entry


class Dictionary:
    """Strings, each with a tag or `None`. Width and script make no difference."""

    def __init__(self, entries: Mapping[str, str | None]) -> None:
        tags = {fold(string).strip(): tag for string, tag in entries.items()}
        self._lexicon = Lexicon(list(tags))
        self.tags: Sequence[str | None] = list(tags.values())

    def occurrences(self, batch: Batch) -> Ranges:
        """All of them, by start, labelled with the entry's number."""
        return batch.token_ranges(*self._lexicon.matches(batch.folded))


def dictionaries(options: Options) -> tuple[Dictionary | None, Dictionary | None]:
    """The user's words and names, from the options `dictionary`, `words` and `names`."""
    entries = _entries(options, "dictionary")
    words = {entry.word: entry.pos for entry in entries}
    names = {entry.word: entry.label for entry in entries if entry.label}
    words |= {entry.word: entry.tag for entry in _entries(options, "words")}
    for entry in _entries(options, "names"):
        if not entry.tag:
            raise _unusable("names")
        names[entry.word] = entry.tag
    return Dictionary(words) if words else None, Dictionary(names) if names else None


def _entries(options: Options, name: str) -> list[Entry]:
    """From a mapping of strings to tags, or a list of strings or of (string, tag, count)."""
    value = options[name] or ()
    if isinstance(value, str):
        raise _unusable(name)
    try:
        rows = value.items() if isinstance(value, Mapping) else value
        entries = [Entry(row) if isinstance(row, str) else Entry(*row) for row in rows]
    except TypeError as error:
        raise _unusable(name) from error
    if not all(isinstance(e.word, str) and isinstance(e.tag, str | None) for e in entries):
        raise _unusable(name)
    return entries


def _unusable(name: str) -> JudouError:
    return JudouError(
        tr("The option “{name}” is not a table of strings and their tags.", name=name),
        tr("Write it like {example}.", example='{"青川师范学院": "ORG"}'),
    )


def chosen(found: Ranges, tokens: Tokens, guarded: NDArray[np.bool_]) -> Ranges:
    """The occurrences to obey: leftmost and longest, of those that cut nothing firm.

    `guarded` marks the places within words that the model knows and is sure of. An occurrence may
    end there only if another takes over, which is how a dictionary splits a known word.
    """
    if not len(found.starts):
        return NO_RANGES
    whole = np.append(tokens.marks == JOINED, False)
    sequence = tokens.sequence
    found = found.where(~whole[found.starts] & ~whole[found.ends] & (found.ends > found.starts))
    found = found.where(sequence[found.starts] == sequence[found.ends - 1])
    firm = np.append(guarded, False)
    firm[np.intersect1d(found.starts, found.ends)] = False
    found = found.where(~firm[found.starts] & ~firm[found.ends])
    found = found.where(np.lexsort((-found.ends, found.starts)))
    kept, reach = [], 0
    for index, (start, end) in enumerate(np.stack(found[:2], axis=1).tolist()):
        if start >= reach:
            kept.append(index)
            reach = end
    return found.where(np.array(kept, np.intp))
