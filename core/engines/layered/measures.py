"""The engine against annotated text: the thesis's own measures, and thresholds fitted by them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from core.document import Document, Layer
from core.engines.lattice.page import Page
from core.engines.layered.engine import LayeredEngine
from core.engines.layered.filtering import Rule, Token
from core.engines.layered.lists import NAME_LABELS
from core.messages import tr
from core.progress import Progress
from core.text.sentences import with_sentences

_STEP, _MOST_STEPS, _ROUNDS = 1.25, 6, 2
_RECALL_WEIGHTS = {"PER": 2.0, "LOC": 1.0, "ORG": 1.0}
"""The framework is built to miss few persons."""

Names = set[tuple[int, int, str | None]]


class RuleRow(NamedTuple):
    """Decisions that reached a rule, those that it made, and those in which it was wrong."""

    rule: Rule
    ambiguous: int
    resolved: int
    errors: int


def _page_and_key(engine: LayeredEngine, documents: Sequence[Document]) -> tuple[Page, Names]:
    page = engine.page([with_sentences(one).only([Layer.SENTENCES]) for one in documents])
    return page, {
        (name.start + offset, name.end + offset, name.label)
        for document, offset in zip(documents, page.offsets.tolist(), strict=False)
        for name in document.entities.outermost()
        if name.label in NAME_LABELS
    }


def _found(tokens: Sequence[Token]) -> Names:
    return {(start, end, name.label) for start, end, name, _ in tokens if name}


def _key_words(documents: Sequence[Document], page: Page, names: Names) -> dict[int, int]:
    """The end of the word at each start, with each name as one word."""
    words = {
        word.start + offset: word.end + offset
        for document, offset in zip(documents, page.offsets.tolist(), strict=False)
        for word in document.words
    }
    for start, end, _ in names:
        for inside in range(start, end):
            words.pop(inside, None)
        words[start] = end
    return words


def excluding_rate(engine: LayeredEngine, documents: Sequence[Document]) -> float:
    """One less the share of false names among the words that are no names."""
    page, key = _page_and_key(engine, documents)
    false = _found(engine.analyse(page).tokens) - key
    return 1 - len(false) / max(len(_key_words(documents, page, key)) - len(key), 1)


def rule_table(engine: LayeredEngine, documents: Sequence[Document]) -> list[RuleRow]:
    """A decision is wrong if the right word was on offer and another was taken."""
    page, key = _page_and_key(engine, documents)
    words = _key_words(documents, page, key)
    analyser, tokens, _ = engine.analyse(page)
    made = Counter(token.rule for token in tokens)
    wrong = Counter(
        rule
        for start, end, _, rule in tokens
        if words.get(start) in analyser.ends[start] and words[start] != end
    )
    rules = [rule for rule in Rule if Rule.LONGEST <= rule <= Rule.FORWARD]
    return [
        RuleRow(rule, sum(made[later] for later in rules[at:]), made[rule], wrong[rule])
        for at, rule in enumerate(rules)
    ]


def text_thresholds(
    engine: LayeredEngine, documents: Sequence[Document], progress: Progress
) -> Mapping[str, float]:
    """Move each threshold while that helps on documents that the engine has not learned from."""
    page, key = _page_and_key(engine, documents)

    def merit(thresholds: Mapping[str, float]) -> float:
        progress.advance(0)
        found = _found(engine.analyse(page, thresholds).tokens)
        right, given, true = (Counter(n[2] for n in names) for names in (found & key, found, key))
        return sum(
            (1 + weight**2) * right[label] / max(weight**2 * true[label] + given[label], 1)
            for label, weight in _RECALL_WEIGHTS.items()
        )

    thresholds = dict(engine.thresholds)
    progress.stage(tr("Fitting thresholds"), _ROUNDS * len(thresholds))
    best = merit(thresholds)
    for model in [*thresholds] * _ROUNDS:
        before = thresholds[model]
        for factor in (_STEP, 1 / _STEP):
            for _ in range(_MOST_STEPS):
                tried = {**thresholds, model: round(thresholds[model] * factor, 3)}
                if (value := merit(tried)) <= best:
                    break
                thresholds, best = tried, value
            if thresholds[model] != before:
                break
        progress.advance()
    return thresholds
