"""Where on a sheet a rule's conditions hold. All places are tested at once, as arrays."""

import time
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from core.engines.alembic.rules.checks import RuleError, compiled
from core.engines.alembic.rules.lists import among, folded, salted
from core.engines.alembic.rules.rule import (
    ANY_LABEL,
    SELF,
    TEXT_FEATURES,
    Anchor,
    Rule,
    Test,
    Value,
    side_and_count,
)
from core.engines.alembic.rules.sheet import NOWHERE, Mask, Sheet, expanded
from core.messages import tr
from core.text.lexicon import Hashes, Indices, hashes_of

_PATTERN_SECONDS = 1.0
"""How long a pattern may take on one word, and on all of them beyond the time that each adds."""
_SECONDS_A_WORD = 1e-4


class Sites(NamedTuple):
    """Stretches that a rule is tried on: their first and last words, and their characters."""

    first: Indices
    last: Indices
    starts: Indices
    ends: Indices

    def picked(self, which: Mask | Indices) -> "Sites":
        first = self.first[which]
        # Sharing one array is what marks sites as single words.
        last = first if self.first is self.last else self.last[which]
        return Sites(first, last, self.starts[which], self.ends[which])


def word_sites(sheet: Sheet, words: Indices) -> Sites:
    return Sites(words, words, sheet.starts[words], sheet.ends[words])


def phrase_sites(sheet: Sheet) -> Sites:
    return Sites(*sheet.phrase_words, sheet.phrases.starts, sheet.phrases.ends)


def matches(rule: Rule, sheet: Sheet) -> Sites:
    """The sites of the rule's anchor that meet all its conditions, in reading order."""
    conditions = sorted(rule.conditions, key=_cost)
    try:
        if rule.anchor.kind == "word":
            sites = _likely_words(rule, conditions, sheet)
        else:
            sites = anchored(rule.anchor, sheet)
        for tests in conditions:
            if not len(sites.first):
                break
            passed = holds(tests[0], sheet, sites)
            for test in tests[1:]:
                passed = passed | holds(test, sheet, sites)
            sites = sites.picked(np.flatnonzero(passed))
    except TimeoutError:
        raise RuleError(
            tr("Expected a pattern that ends soon, but this rule's takes too long."),
            tr("Simplify it: avoid a repeat inside a repeat."),
            rule.source,
            rule.line,
            1,
        ) from None
    return sites


def anchored(anchor: Anchor, sheet: Sheet) -> Sites:
    """The phrases, or the runs of words, that an anchor names."""
    if anchor.kind == "list":
        return sheet.memo("lists", anchor, lambda: _runs(anchor.names, sheet))

    def phrases() -> Sites:
        sites = phrase_sites(sheet)
        wanted = _tag_mask(tuple(map(Value, anchor.names or (ANY_LABEL,))), sheet)
        return sites.picked(wanted[sheet.phrases.tags] & (sites.first <= sites.last))

    return sheet.memo("phrases", anchor, phrases)


def _runs(names: tuple[str, ...], sheet: Sheet) -> Sites:
    lexicons = map(sheet.book.lexicon, names)
    found = [one.matches_at(sheet.hasher, sheet.words.starts, len(sheet.text)) for one in lexicons]
    starts = np.concatenate([one.starts for one in found])
    ends = np.concatenate([one.ends for one in found])
    sites = Sites(*sheet.words_over(starts, ends), starts, ends)
    sites = sites.picked((sheet.starts[sites.first] == starts) & (sheet.ends[sites.last] == ends))
    sites = sites.picked(sites.first <= sites.last)
    listed = _text_mask("word", tuple(Value(name, "list") for name in names), sheet, sites)
    sites = sites.picked(listed & (sites.last <= sheet.sentence_last[sites.first]))
    return sites.picked(np.lexsort((-sites.ends, sites.starts)))


def _cost(tests: tuple[Test, ...]) -> int:
    """An order that tries the quick and choosy conditions first."""
    place, feature, values, negated = tests[0]
    if (
        len(tests) > 1
        or negated
        or place in ("any", "all")
        or feature not in (*TEXT_FEATURES, "pos")
    ):
        return 5
    if feature == "pos":
        return 3
    return 2 if values[0].kind != "literal" else feature != "word"


def _likely_words(rule: Rule, conditions: list[tuple[Test, ...]], sheet: Sheet) -> Sites:
    """The words to try, found from the index of the first condition rather than by trying all."""
    if conditions and _cost(conditions[0]) < 5 and Value("") not in conditions[0][0].values:
        place, feature, values, _ = conditions[0][0]
        words = sheet.memo(
            "pos" if feature == "pos" else "lists",
            ("where", feature, values),
            lambda: np.flatnonzero(_word_mask(feature, values, sheet, slice(-1))),
        )
        side, count = side_and_count(place)
        words = words + {"left": count, "right": -count}.get(side, 0)
        words = words[words.searchsorted(0) : words.searchsorted(sheet.size)]
    else:
        words = np.arange(sheet.size)
    return word_sites(sheet, words[sheet.owners[words] < 0] if rule.does("create") else words)


def words_at(place: str, sheet: Sheet, sites: Sites) -> Indices:
    """The word at a numbered place of each site, or `NOWHERE`."""
    side, count = side_and_count(place)
    if side == "left":
        words = sites.first - count
        return np.where(words >= sheet.sentence_first[sites.first], words, NOWHERE)
    if side == "right":
        words = sites.last + count
        return np.where(words <= sheet.sentence_last[sites.last], words, NOWHERE)
    if count == 1:
        return sites.last if side == "rwd" else sites.first
    words = sites.last - count + 1 if side == "rwd" else sites.first + count - 1
    return np.where(sites.last - sites.first + 1 >= count, words, NOWHERE)


def holds(test: Test, sheet: Sheet, sites: Sites) -> Mask:
    place, feature, values, negated = test
    single = sites.first is sites.last
    if place == SELF and not single and feature not in ("pos", "label"):
        passed = _stretch_mask(feature, values, sheet, sites)
    elif place in ("any", "all") or (place == SELF and not single):
        rows, words = expanded(sites.first, sites.last + 1)
        inside = _word_mask(feature, values, sheet, words)
        counts = np.bincount(rows[inside], minlength=len(sites.first))
        passed = counts > (0 if place == "any" else sites.last - sites.first)
    else:
        passed = _word_mask(feature, values, sheet, words_at(place, sheet, sites))
    return ~passed if negated else passed


def _word_mask(
    feature: str, values: tuple[Value, ...], sheet: Sheet, words: Indices | slice
) -> Mask:
    if feature == "pos":
        return _tag_mask(values, sheet)[sheet.pos[words]]
    if feature == "label":
        return _tag_mask(values, sheet)[np.append(sheet.phrases.tags, 0)[sheet.owners[words]]]
    if feature not in TEXT_FEATURES:
        assert not isinstance(words, slice)
        return _stretch_mask(feature, values, sheet, word_sites(sheet, words))
    if len(values) == 1 and values[0].kind == "literal":
        table, lengths = _literals(values)
        return (
            word_hashes(sheet, feature, lengths[0] if feature != "word" else 0)[words] == table[0]
        )

    def of_all_words() -> Mask:
        examples, kinds = sheet.memo("words", "kinds", lambda: _kinds(sheet))
        return _text_mask(feature, values, sheet, word_sites(sheet, examples))[kinds]

    return sheet.memo("lists", (feature, values), of_all_words)[words]


def word_hashes(sheet: Sheet, feature: str = "word", length: int = 0) -> Hashes:
    """The hash of each word, or of as much of its prefix or suffix as `length` and it allow."""

    def compute() -> Hashes:
        return sheet.hasher(*affix(feature, length, sheet.starts, sheet.ends))

    return sheet.memo("words", (feature, length), compute)


def affix(feature: str, length: int, starts: Indices, ends: Indices) -> tuple[Indices, Indices]:
    if feature == "word" or not length:
        return starts, ends
    if feature == "prefix":
        return starts, np.minimum(starts + length, ends)
    return np.maximum(ends - length, starts), ends


def _kinds(sheet: Sheet) -> tuple[Indices, Indices]:
    """One example of each distinct word, and for each word the number of its example."""
    keys = salted(word_hashes(sheet), sheet.editions[sheet.document])
    _, examples, kinds = np.unique(keys, return_index=True, return_inverse=True)
    return examples, kinds


def _stretch_mask(feature: str, values: tuple[Value, ...], sheet: Sheet, sites: Sites) -> Mask:
    if feature in TEXT_FEATURES:
        return _text_mask(feature, values, sheet, sites)
    if feature == "elsewhere":
        return _elsewhere(values, sheet, sites)
    sizes = sites.ends - sites.starts if feature == "length" else sites.last - sites.first + 1
    return np.logical_or.reduce([sizes == int(value.text) for value in values])


def _text_mask(feature: str, values: tuple[Value, ...], sheet: Sheet, sites: Sites) -> Mask:
    passed = np.zeros(len(sites.first), bool)
    tables = [(*_literals(values), False)]
    tables += [(*sheet.book.table(value.text), True) for value in values if value.kind == "list"]
    for table, lengths, by_edition in tables:
        for length in lengths[:1] if feature == "word" else lengths:
            hashes = sheet.hasher(*affix(feature, length, sites.starts, sites.ends))
            if by_edition:
                hashes = salted(hashes, sheet.editions[sheet.document[sites.first]])
            passed |= among(table, hashes)
    for value in values:
        if value.kind == "pattern":
            edges = zip(sites.starts.tolist(), sites.ends.tolist(), strict=True)
            passed |= _found(value, [sheet.text[a:b] for a, b in edges])
    return passed


def _found(pattern: Value, texts: Sequence[str]) -> Mask:
    search, found = compiled(pattern.text).search, np.zeros(len(texts), bool)
    deadline = time.thread_time() + _PATTERN_SECONDS + _SECONDS_A_WORD * len(texts)
    for number, text in enumerate(texts):
        found[number] = bool(text and search(text, timeout=_PATTERN_SECONDS))
        if time.thread_time() > deadline:
            raise TimeoutError
    return found


@lru_cache(maxsize=8192)
def _literals(values: tuple[Value, ...]) -> tuple[Hashes, list[int]]:
    words = folded(value.text for value in values if value.kind == "literal")
    return np.sort(hashes_of(words)), sorted({*map(len, words)})


def _tag_mask(values: tuple[Value, ...], sheet: Sheet) -> Mask:
    """Which of the sheet's tags are among the values."""
    numbers = [sheet.number(value.text) for value in values if value.kind == "literal"]
    mask = np.full(len(sheet.tags), Value(ANY_LABEL) in values)
    mask[0] = False
    mask[numbers] = True
    for value in values:
        if value.kind == "pattern":
            mask |= _found(value, sheet.tags)
    return mask


def _elsewhere(values: tuple[Value, ...], sheet: Sheet, sites: Sites) -> Mask:
    """Whether each site's text is another phrase of its document, or a word of one."""

    def mentions() -> tuple[Hashes, Indices, Indices]:
        wholes = anchored(Anchor("phrase", tuple(value.text for value in values)), sheet)
        rows, words = expanded(wholes.first, wholes.last + 1)
        hashes = np.append(sheet.hasher(wholes.starts, wholes.ends), word_hashes(sheet)[words])
        rows = np.append(np.arange(len(wholes.first)), rows)
        keys = salted(hashes, sheet.document[wholes.first[rows]])
        order = np.lexsort((rows, keys))
        return keys[order], wholes.starts[rows[order]], wholes.ends[rows[order]]

    keys, starts, ends = sheet.memo("phrases", ("elsewhere", values), mentions)
    if not len(keys):
        return np.zeros(len(sites.first), bool)
    own = salted(sheet.hasher(sites.starts, sites.ends), sheet.document[sites.first])
    low, high = keys.searchsorted(own), keys.searchsorted(own, "right")
    rows = np.flatnonzero(low < high)
    passed = np.zeros(len(own), bool)
    for other in (low[rows], high[rows] - 1):
        passed[rows] |= (ends[other] <= sites.starts[rows]) | (starts[other] >= sites.ends[rows])
    return passed
