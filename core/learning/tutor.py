"""Keeping a model up with a growing set of reviewed sentences.

A full training takes longer the more there are, so it happens now and then. In between, the last
one is tuned to the sentences that came since, which takes the same short time at any size.
"""

import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import NamedTuple

from core.document import Document, Schema
from core.engines import Engine
from core.engines.adapted.adaptation import Adaptation
from core.engines.adapted.adapting import remarks
from core.engines.adapted.examples import Example
from core.engines.adapted.gate import EVERY, FEWEST, Check, gated
from core.engines.adapted.sheets import READ_LAYERS, Task
from core.engines.adapted.training import outgrown, trained, tuned
from core.engines.engine import batches
from core.learning.notebook import Entry
from core.progress import SILENT, Progress

MOST_HELD_OUT = 100
"""Only the latest are held out. Older ones are then learned from like the rest."""
_MOST_TUNED = 200
_STALE_SHARE = 6
_REVISED = 60
"""Old sentences that a tuning goes over again, so that it does not unlearn them."""
_BATCH = 12_000


def labels_of(schema: Schema) -> dict[str, str]:
    """A project's labels, by all that engines call them."""
    aliases = {alias: label.name for label in schema.labels for alias in label.aliases}
    return aliases | {name: name for name in schema.names}


class Anchor(NamedTuple):
    """The last full training."""

    adaptation: Adaptation
    seen: frozenset[int]
    """The digests of its sentences."""


@dataclass(frozen=True)
class Course:
    """The reviewed sentences, each text once, parted into those to learn and to check on."""

    training: Sequence[Entry] = ()
    held_out: Sequence[Entry] = ()
    notes: Sequence[str] = ()

    @staticmethod
    def of(entries: Iterable[Entry], anchor: Anchor | None = None) -> "Course":
        """`entries` come with the one last changed last, and that one's tags count."""
        reviewed = [entry for entry in entries if entry.number is not None]
        first: dict[str, int] = {}
        for entry in sorted(reviewed, key=attrgetter("number")):
            first.setdefault(entry.sentence.text, entry.number or 0)
        by_text = {entry.sentence.text: entry for entry in reviewed}
        seen = anchor.seen if anchor else frozenset()
        spare = [
            text
            for text, number in first.items()
            if number % EVERY == EVERY - 1 and by_text[text].digest not in seen
        ]
        held_out = [by_text.pop(text) for text in spare[-MOST_HELD_OUT:]]
        labels = sorted(frozenset().union(*(entry.labels for entry in reviewed)))
        notes = remarks([entry.sentence for entry in reviewed], labels)
        return Course(list(by_text.values()), held_out, notes)

    def __len__(self) -> int:
        return len(self.training) + len(self.held_out)

    @property
    def lacking(self) -> int:
        """How many more sentences it takes before a model can be trained and checked."""
        return max(FEWEST - len(self), not self.held_out)


@dataclass(frozen=True)
class Standing:
    """Where learning stands."""

    in_use: Adaptation = field(default_factory=Adaptation)
    anchor: Anchor | None = None
    checks: Sequence[Check] = ()
    stale: bool = False
    """Whether a full training is due."""
    basis: int | None = None
    """Names the sentences that the last step saw."""

    def upon(self, anchor: Anchor | None) -> "Standing":
        return replace(self, anchor=anchor, basis=None)


class Tutor:
    """Trains on top of one base engine. Threads may share it; nothing it is given is changed."""

    def __init__(self, base: Callable[[], Engine], labels: Mapping[str, str]) -> None:
        self._base, self._frame = base, Adaptation(labels=labels)
        self._read: dict[str, Document] = {}

    def with_labels(self, labels: Mapping[str, str]) -> "Tutor":
        tutor = Tutor(self._base, labels)
        tutor._read = self._read
        return tutor

    def read(self, sentences: Sequence[Document], progress: Progress = SILENT) -> list[Document]:
        """The sentences as the base tags them. Each text is tagged once."""
        new = {one.text: one for one in sentences if one.text not in self._read}
        for batch in batches(new.values(), _BATCH):
            self._read |= {one.text: one for one in self._base().tag(batch, layers=READ_LAYERS)}
            progress.advance(0)
        return [self._read[sentence.text] for sentence in sentences]

    def _examples(self, entries: Sequence[Entry], progress: Progress) -> list[Example]:
        keys = [entry.sentence for entry in entries]
        return list(map(Example, keys, self.read(keys, progress)))

    def train(self, course: Course, progress: Progress = SILENT) -> Anchor:
        """A full training. It is put to use by the next `step`, if it passes."""
        entries = sorted(course.training, key=attrgetter("number"))
        examples = self._examples(entries, progress)
        adaptation = trained(self._frame, examples, progress, _tasks(examples))
        return Anchor(adaptation, frozenset(entry.digest for entry in entries))

    def step(self, standing: Standing, course: Course, progress: Progress = SILENT) -> Standing:
        """Tune the last full training to what is new, and use it if it is no worse."""
        anchor = standing.anchor
        if course.lacking:
            return Standing(self._frame)
        if anchor is None:
            return replace(standing, stale=True)
        new = [entry for entry in course.training if entry.digest not in anchor.seen]
        old = [entry for entry in course.training if entry.digest in anchor.seen]
        drift = max(len(new), len(anchor.seen) - len(old))
        stale = drift > min(_MOST_TUNED, len(old) // _STALE_SHARE)
        candidate = replace(anchor.adaptation, labels=self._frame.labels)
        if new:
            examples = self._examples(new[-_MOST_TUNED:], progress)
            stale = stale or outgrown(candidate, examples, _tasks(examples))
            revised = random.Random(len(new)).sample(old, min(_REVISED, len(old)))
            candidate = tuned(candidate, examples + self._examples(revised, progress), progress)
        held_out = self._examples(course.held_out, progress)
        in_use, checks = gated(standing.in_use, candidate, held_out)
        basis = sum(entry.digest for entry in (*course.training, *course.held_out))
        # With nothing new, as after reopening, no suggestion should change.
        in_use = standing.in_use if basis == standing.basis else in_use
        return Standing(in_use, anchor, checks, stale, basis)


def _tasks(examples: Sequence[Example]) -> list[Task]:
    """Someone who only corrects names has nothing to teach about words."""
    words = any(example.mends_words for example in examples)
    return list(Task) if words else [Task.NAMES, Task.INNER]
