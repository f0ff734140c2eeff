"""Causes and strings, ranked by the F1 that mending their errors would gain."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from core.analysis.causes import Cause, Diagnosis
from core.analysis.comparison import Comparison
from core.analysis.counts import Counts
from core.analysis.disagreements import Error
from core.messages import tr
from core.progress import SILENT, Progress


class Gain(NamedTuple):
    name: str
    """A cause's id, or a string."""
    errors: int
    f1: float
    """How far exact F1 would rise."""


class FixFirst(NamedTuple):
    causes: list[Gain]
    """An error counts under each of its causes, so these gains do not add up."""
    strings: list[Gain]

    def to_json(self, limit: int | None = None) -> dict[str, Any]:
        return {
            member: [
                {field: gain.name, "errors": gain.errors, "f1_gain": gain.f1}
                for gain in gains[:limit]
            ]
            for member, field, gains in (
                ("causes", "cause", self.causes),
                ("strings", "text", self.strings),
            )
        }


def mended(counts: Counts, errors: Iterable[Error]) -> Counts:
    """The counts once the response has the key's spans in place of its own in these errors."""
    gained = dropped = 0
    for error in errors:
        gained += len(error.key)
        dropped += len(error.response)
    return Counts(counts.key, counts.response + gained - dropped, counts.correct + gained)


def all_causes(diagnosis: Diagnosis, progress: Progress = SILENT) -> dict[Error, list[Cause]]:
    errors = diagnosis.comparison.errors()
    progress.stage(tr("Looking for causes"), len(errors))
    found = {}
    for error in errors:
        found[error] = diagnosis.causes(error)
        progress.advance()
    return found


def fix_first(comparison: Comparison, causes: Mapping[Error, Sequence[Cause]]) -> FixFirst:
    """Rescore with each cause's errors mended, then with each string's."""
    by_cause, by_string = defaultdict(list), defaultdict(list)
    pairs, counts = comparison.pairs, comparison.counts().all
    for error, found in causes.items():
        by_string[pairs[error.document].key.text[error.start : error.end]].append(error)
        for cause in found:
            by_cause[cause.id].append(error)
    return FixFirst(_ranked(by_cause, counts), _ranked(by_string, counts))


def _ranked(groups: Mapping[str, list[Error]], counts: Counts) -> list[Gain]:
    gains = [
        Gain(name, len(errors), mended(counts, errors).f1 - counts.f1)
        for name, errors in groups.items()
    ]
    return sorted(gains, key=lambda gain: (-gain.f1, -gain.errors, gain.name))
