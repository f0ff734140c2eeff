"""Places where a corpus may be wrong, each with the tags that seem likelier."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from core.analysis.mistakes import Reading, place_to_json, spans_to_json
from core.analysis.running_text import RunningText
from core.analysis.scope import Aspect
from core.document import Document, Span


class Finding(NamedTuple):
    document: int
    start: int
    end: int
    current: tuple[Span, ...]
    suggested: tuple[Span, ...]
    score: float
    """From 0 to 1: how strongly the evidence favours the suggestion. It ranks; it is no promise."""
    reasons: tuple[str, ...]

    def to_json(self, documents: Sequence[Document], aspect: Aspect) -> dict[str, Any]:
        source = documents[self.document]
        return {
            **place_to_json(source.id, source.text, self.start, self.end),
            "current": spans_to_json(source.text, self.current, aspect),
            "suggested": spans_to_json(source.text, self.suggested, aspect),
            "score": round(self.score, 4),
            "reasons": self.reasons,
        }


def finding_at(
    corpus: RunningText,
    origin: int,
    current: Reading,
    suggested: Reading,
    score: float,
    reasons: tuple[str, ...],
) -> Finding:
    """A finding from two readings counted from `origin`, less the spans that they share."""
    document, offset = corpus.locate(origin)
    shift = origin - offset
    ours, theirs = (
        tuple(Span(a + shift, b + shift, label or None) for a, b, label in one
              if (a, b, label) not in other)
        for one, other in ((current, suggested), (suggested, current))
    )  # fmt: skip
    start, end = min(s.start for s in ours + theirs), max(s.end for s in ours + theirs)
    return Finding(document, start, end, ours, theirs, score, reasons)


def ranked(findings: Iterable[Finding]) -> list[Finding]:
    """The strongest finding for each place, best first."""
    kept = []
    taken: set[tuple[int, int]] = set()
    for finding in sorted(findings, key=lambda one: (-one.score, one[:3])):
        spots = [(finding.document, at) for at in range(finding.start, finding.end)]
        if taken.isdisjoint(spots):
            taken.update(spots)
            kept.append(finding)
    return kept
