"""Training the stages on examples: in full, or quickly on top of a full training."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from core.engines.adapted.adaptation import Adaptation
from core.engines.adapted.examples import Example
from core.engines.adapted.marks import NO_MARKS, Marks
from core.engines.adapted.reading import sheet_for
from core.engines.adapted.sheets import Page, Sheet, Task
from core.engines.adapted.stage import Stage
from core.engines.adapted.tags import Tags
from core.engines.crf.tokens import Batch
from core.errors import JudouError
from core.messages import phrase, tr
from core.progress import SILENT, Progress

_MOST_LABELS = 250
_TITLES = {
    Task.NAMES: phrase("Learning names"),
    Task.INNER: phrase("Learning nested names"),
    Task.WORDS: phrase("Learning words"),
    Task.POS: phrase("Learning parts of speech"),
}


class _Lesson:
    """The examples that teach one task, as its stage reads them."""

    def __init__(self, task: Task, examples: Sequence[Example], frame: Adaptation) -> None:
        self._task, self._frame = task, frame
        self._examples = [example for example in examples if example.teaches(task)]
        if task is Task.INNER and not any(one.answer(task) for one in self._examples):
            self._examples = []

    @cached_property
    def _batch(self) -> Batch:
        return Batch([example.read for example in self._examples])

    @cached_property
    def sheet(self) -> Sheet:
        task, batch, upon = self._task, self._batch, NO_MARKS
        if task in (Task.INNER, Task.POS):
            upon = Marks.of(batch, [example.ground(task) for example in self._examples])
        return sheet_for(task, Page.of(batch, batch.documents), self._frame, upon)

    @cached_property
    def key(self) -> Marks:
        key = Marks.of(self._batch, [example.answer(self._task) for example in self._examples])
        if self._task is Task.WORDS:
            return Marks.plain(key.starts, key.ends)
        return self.sheet.in_units(key.where(key.labels.astype(bool)))

    def __bool__(self) -> bool:
        return bool(self._examples) and len(self.sheet) > 0

    @cached_property
    def agreement(self) -> float:
        """The share of the key's and the base's spans that both have."""
        key, guesses = self.key.triples(), self.sheet.guesses.triples()
        return 2 * len(key & guesses) / (len(key) + len(guesses)) if key or guesses else 1

    @property
    def departs(self) -> bool:
        return self.agreement < 1

    def tags(self, *, with_guesses: bool) -> Tags:
        labels = {*self.key.labels, *(self.sheet.guesses.labels if with_guesses else ())}
        if self._task is Task.POS:
            labels.discard(None)
        if len(labels) > _MOST_LABELS:
            raise JudouError(
                tr("The examples have {n} different labels.", n=len(labels)),
                tr("Merge them into at most {n}.", n=_MOST_LABELS),
            )
        return Tags(self._task, tuple(sorted(labels, key=lambda label: label or "")))


def trained(
    frame: Adaptation,
    examples: Sequence[Example],
    progress: Progress = SILENT,
    tasks: Sequence[Task] = tuple(Task),
) -> Adaptation:
    """`frame` with a new stage for each task in which the examples depart from the base."""
    stages, base_pos = {}, True
    for task in tasks:
        progress.stage(tr(_TITLES[task]), Stage.STEPS)
        lesson = _Lesson(task, examples, frame)
        if lesson and lesson.departs:
            if task is Task.POS:
                base_pos = lesson.agreement > 0.5
            tags = lesson.tags(with_guesses=task is not Task.POS or base_pos)
            if tags.labels:
                stages[task] = Stage.trained(tags, lesson.sheet, lesson.key, progress)
    return replace(frame, stages=stages, base_pos=base_pos)


def tuned(
    adaptation: Adaptation, examples: Sequence[Example], progress: Progress = SILENT
) -> Adaptation:
    """The stages as last trained in full, corrected for these examples.

    It takes a time that depends on the examples alone, and learns no new label.
    """
    stages = {}
    for task, stage in adaptation.stages.items():
        lesson = _Lesson(task, examples, adaptation)
        stages[task] = stage.tuned(lesson.sheet, lesson.key, progress) if lesson else stage
    return replace(adaptation, stages=stages)


def outgrown(adaptation: Adaptation, examples: Sequence[Example], tasks: Sequence[Task]) -> bool:
    """Whether the examples have a label, or call for a stage, that tuning cannot add."""
    for task in tasks:
        lesson, stage = _Lesson(task, examples, adaptation), adaptation.stages.get(task)
        if lesson and (
            set(lesson.key.labels) - set(stage.tags.labels) if stage else lesson.departs
        ):
            return True
    return False
