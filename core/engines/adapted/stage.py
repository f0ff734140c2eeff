"""One task's CRF. It starts from the base's answer, and its weights say where to depart from it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.engines.adapted.habits import Habits
from core.engines.adapted.marks import Marks
from core.engines.adapted.sheets import TEMPLATES, Sheet, Task
from core.engines.crf.chain import Indices, Posterior, Scores, posterior
from core.engines.crf.hashing import ranges
from core.engines.crf.linear import Crf
from core.engines.crf.names import log_odds
from core.engines.crf.span_tags import SpanTags
from core.engines.crf.templates import Columns, features
from core.engines.crf.trainer import Recipe, free_transitions, train_crf
from core.progress import Progress

UNKNOWN = -1

_TRUST = {Task.NAMES: 1.5, Task.INNER: 0.0, Task.WORDS: 2.0, Task.POS: 3.0}
"""The head start of each tag that the base gives."""
_BOLDNESS = np.float32(0.6)
"""Taken from the tag “outside”: a CRF that has seen little proposes too few names."""
_COOLING = np.float32(0.6)
"""Training with a margin makes scores too far apart to be read as probabilities."""
_WILD = 0.2
"""A name less likely than this is not proposed."""
_FULL = Recipe(epochs=10, rate=0.06, dropout=0.35, cost=2.5, batch_tokens=2000)
_QUICK = replace(_FULL, epochs=4, rate=0.05, dropout=0.25, min_batches=8)
_SMALLEST_WEIGHT = 0.01


@dataclass(frozen=True)
class Tags:
    """The way between a task's spans and the tags of its CRF."""

    task: Task
    labels: tuple[str | None, ...]

    @cached_property
    def spans(self) -> SpanTags:
        """For all tasks but parts of speech, where each label is a tag."""
        return SpanTags(len(self.labels), gaps=self.task is not Task.WORDS)

    @property
    def count(self) -> int:
        return len(self.labels) if self.task is Task.POS else self.spans.count

    def legal(self) -> NDArray[np.bool_]:
        return free_transitions(self.count) if self.task is Task.POS else self.spans.legal()

    def path(self, sheet: Sheet, marks: Marks) -> Indices:
        """The tags of these units; `UNKNOWN` for a span that this CRF could not give."""
        numbers = marks.numbers(self.labels)
        if self.task is Task.POS:
            path = np.full(len(sheet), UNKNOWN)
            path[marks.starts] = numbers
            return path
        path = self.spans.encode(len(sheet), marks.starts, marks.ends, numbers)
        odd = (numbers < 0) | (sheet.sequence[marks.starts] != sheet.sequence[marks.ends - 1])
        path[ranges(marks.starts[odd], marks.ends[odd])] = UNKNOWN
        path[path == self.count] = UNKNOWN
        return path

    def marks(self, path: Indices) -> Marks:
        if self.task is Task.POS:
            starts = np.arange(len(path))
            ends, numbers = starts + 1, path
        else:
            starts, ends, numbers = self.spans.decode(path)
        return replace(Marks.plain(starts, ends), labels=np.array(self.labels, object)[numbers])

    def head_start(self, sheet: Sheet) -> Scores:
        """Scores with which an untrained CRF gives just what the base gave."""
        path, guesses = self.path(sheet, sheet.guesses), sheet.guesses
        scores = np.zeros((len(sheet), self.count), np.float32)
        sureness = np.append(guesses.chances, 1)[guesses.holders(np.arange(len(sheet)))]
        known = np.flatnonzero(path != UNKNOWN)
        scores[known, path[known]] = _TRUST[self.task] * sureness[known]
        return scores


@dataclass(frozen=True)
class Stage:
    tags: Tags
    templates: tuple[str, ...]
    habits: Habits
    crfs: tuple[Crf, ...]
    """Their scores add up: one from a full training, then perhaps one for later examples."""
    calibration: tuple[float, float] = (1.0, 0.0)
    """The slope and shift that turn its log odds into true ones."""

    @staticmethod
    def trained(tags: Tags, sheet: Sheet, key: Marks, progress: Progress) -> "Stage":
        """`progress` advances by `Stage.STEPS`."""
        path, templates = tags.path(sheet, key), TEMPLATES[tags.task]
        habits, columns = Habits.learn(tags.task, sheet, path)
        hashes, recipe = features(templates, columns, sheet.near), _sized(_FULL, sheet)
        prior = tags.head_start(sheet)
        crf = train_crf(hashes, sheet.lengths, path, tags.legal(), recipe, progress, prior)
        return Stage(tags, templates, habits, (crf,))

    STEPS = _FULL.epochs

    @property
    def untuned(self) -> "Stage":
        return replace(self, crfs=self.crfs[:1])

    def tuned(self, sheet: Sheet, key: Marks, progress: Progress) -> "Stage":
        """This stage as fully trained, with a quick correction from these examples."""
        first, tags = self.crfs[0], self.tags
        hashes = list(features(self.templates, self.columns(sheet), sheet.near))
        prior, recipe = first.scores(hashes) + tags.head_start(sheet), _sized(_QUICK, sheet)
        crf = train_crf(
            hashes, sheet.lengths, tags.path(sheet, key), tags.legal(), recipe, progress, prior,
            transitions=first.transitions,
        )  # fmt: skip
        return replace(self, crfs=(first, crf))

    def columns(self, sheet: Sheet) -> Columns:
        return self.habits.columns(self.tags.task, sheet)

    def scores(self, sheet: Sheet) -> Scores:
        hashes = list(features(self.templates, self.columns(sheet), sheet.near))
        scores = self.tags.head_start(sheet)
        for crf in self.crfs:
            scores += crf.scores(hashes)
        if self.tags.task is Task.NAMES:
            scores[:, -1] -= _BOLDNESS
        return scores

    def posterior(self, scores: Scores, lengths: Indices) -> Posterior:
        return posterior(scores * _COOLING, lengths, self.crfs[0].transitions * _COOLING)

    def read(self, sheet: Sheet, scores: Scores) -> Marks:
        """The best spans, in tokens. Names come with their calibrated probabilities."""
        path = self.crfs[0].viterbi(scores, sheet.lengths)
        found = self.tags.marks(path)
        if self.tags.task in (Task.NAMES, Task.INNER) and len(found):
            raw = self.posterior(scores, sheet.lengths).confidence(path, found.starts, found.ends)
            found = replace(found, chances=self.calibrated(raw)).where(raw >= _WILD)
        return sheet.in_tokens(found)

    def calibrated(self, chances: NDArray[Any]) -> NDArray[np.float64]:
        slope, shift = self.calibration
        return 1 / (1 + np.exp(-(slope * log_odds(chances) + shift).clip(-50, 50)))

    def to_parts(self) -> tuple[dict[str, Any], dict[str, NDArray[Any]]]:
        """Its JSON and its arrays, for a model file."""
        task = self.tags.task
        arrays = self.habits.to_arrays(task)
        for number, crf in enumerate(self.crfs):
            arrays |= crf.to_arrays(f"{task}.{number}", _SMALLEST_WEIGHT)
        data = {
            "labels": list(self.tags.labels),
            "templates": list(self.templates),
            "calibration": list(self.calibration),
            "tuned": len(self.crfs) > 1,
        }
        return data, arrays

    @staticmethod
    def from_parts(task: Task, data: Any, arrays: Mapping[str, NDArray[Any]]) -> "Stage":
        """Raises `ValueError`, `TypeError` or `LookupError` if they do not fit."""
        tags = Tags(task, tuple(None if label is None else str(label) for label in data["labels"]))
        numbers = range(1 + bool(data["tuned"]))
        crfs = tuple(Crf.from_arrays(arrays, f"{task}.{number}") for number in numbers)
        slope, shift = map(float, data["calibration"])
        templates = tuple(data["templates"])
        if (
            any(crf.tags != tags.count for crf in crfs)
            or not np.isfinite([slope, shift]).all()
            or not 0 < len(templates) < 200
            or (task is not Task.POS and (crfs[0].transitions[~tags.legal()] > -1e3).any())
        ):
            raise ValueError(task)
        return Stage(tags, templates, Habits.from_arrays(arrays, task, task), crfs, (slope, shift))


def _sized(recipe: Recipe, sheet: Sheet) -> Recipe:
    """With enough slots that few features share one."""
    return replace(recipe, bits=min(22, max(14, len(sheet).bit_length() + 7)))
