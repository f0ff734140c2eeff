"""Rules that would mend one error, with what each would do to the rest of the key."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from core.document import Layer
from core.engines.alembic.learning.search import Task
from core.engines.alembic.rules.rule import REACH, SELF, Action, Anchor, Rule, RuleSet, Test, Value
from core.engines.alembic.rules.running import run_rules
from core.engines.alembic.rules.sheet import Ranges, Sheet
from core.engines.alembic.trial import Trial, Verdict
from core.progress import SILENT, Progress

_MOST_TRIED = 1500
_LONGEST_SPLIT = 99

Rules = tuple[Rule, ...]
Item = tuple[int, int, int]


class Suggestion(NamedTuple):
    rules: Rules
    """One rule, or a few where words have to be cut before they can be joined."""
    fixed: int
    broken: int

    def __str__(self) -> str:
        return "\n".join(map(str, self.rules))


def suggest_rules(
    trial: Trial,
    document: int,
    start: int,
    end: int,
    layer: Layer = Layer.ENTITIES,
    most: int = 8,
    progress: Progress = SILENT,
) -> list[Suggestion]:
    """The best rules for the errors in a range of the trial's document of this number."""
    sheet = trial.sheet.fork()
    start, end = (int(sheet.offsets[document]) + at for at in (start, end))
    task_on = trial.word_task if layer == Layer.WORDS else trial.name_task
    task = task_on(sheet)
    task.only = start, end
    candidates = [_recutting(task, start, end) if layer == Layer.WORDS else (), *_proposed(task)]
    fewest = errors = _errors(task, start, end)
    suggestions: list[Suggestion] = []
    for rules in filter(None, candidates):
        progress.advance(0)
        tried = sheet.fork()
        run_rules(rules, tried)
        left = _errors(task_on(tried), start, end)
        if left < fewest:
            # Those that mend the error in part give way to one that does better.
            fewest, suggestions = left, []
        if left == fewest < errors and len(suggestions) < most:
            results = trial.run(RuleSet(rules)).results
            counts = (sum(one.count(v) for one in results) for v in (Verdict.FIXED, Verdict.BROKEN))
            suggestions.append(Suggestion(rules, *counts))
        if len(suggestions) == most and not fewest:
            break
    suggestions.sort(key=lambda one: one.broken - one.fixed)
    return [one for one in suggestions if one.fixed >= one.broken] or suggestions[:1]


def _proposed(task: Task) -> Iterator[Rules]:
    """The learner's proposals, best first. Of those with the same effect, only the shortest."""
    proposals = {rule: None for family in task.families() for _, rule in family.proposals(0.0)}
    rules = sorted(proposals, key=lambda rule: len(rule.conditions))[:_MOST_TRIED]
    effects: dict[tuple[float, tuple[Action, ...]], Rule] = {}
    for rule in rules:
        effects.setdefault((task.gain(rule), rule.actions), rule)
    return ((effects[effect],) for effect in sorted(effects, key=lambda effect: -effect[0]))


def _over(ranges: Ranges, start: int, end: int) -> list[Item]:
    near = ranges.picked((ranges.starts < end) & (ranges.ends > start))
    return list(zip(*(column.tolist() for column in near), strict=True))


def _errors(task: Task, start: int, end: int) -> int:
    answers = task.answers.picked(task.counted(task.answers))
    size = 3 if task.key.tags.any() else 2
    key, given = ({item[:size] for item in _over(one, start, end)} for one in (task.key, answers))
    return len(key ^ given)


def _recutting(task: Task, start: int, end: int) -> Rules:
    """Rules that name the very words: first the missing cuts, then the merges."""
    sheet, rules = task.sheet.fork(), []
    wanted = _over(task.key, start, end)
    tags = {low: sheet.tags[tag] for low, _, tag in wanted}

    def add(words: list[Item], action: Action, pos: list[str]) -> None:
        actions = (action, Action("pos", tuple(pos))) if all(pos) else (action,)
        rules.append(Rule(Anchor("word"), _spelling(sheet, words), actions))
        run_rules(rules[-1:], sheet)

    for cut in sorted({edge for low, high, _ in wanted for edge in (low, high)}):
        for low, high, tag in _over(sheet.words, cut, cut):
            if cut - low <= _LONGEST_SPLIT:
                halves = [tags.get(at) or sheet.tags[tag] for at in (low, cut)]
                add([(low, high, tag)], Action("split", (str(cut - low),)), halves)
    for low, high, tag in wanted:
        parts = _over(sheet.words, low, high)
        if 1 < len(parts) <= REACH + 1 and all(a[1] == b[0] for a, b in pairwise(parts)):
            add(parts, Action("merge", (f"left{len(parts) - 1}",)), [sheet.tags[tag]])
    return tuple(rules)


def _spelling(sheet: Sheet, words: list[Item]) -> tuple[tuple[Test], ...]:
    places = [*(f"left{n}" for n in range(len(words) - 1, 0, -1)), SELF]
    return tuple(
        (Test(place, "word", (Value(sheet.text[low:high]),)),)
        for place, (low, high, _) in zip(places, words, strict=True)
    )
