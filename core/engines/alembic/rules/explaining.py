"""Which rules made a span, in order."""

from collections.abc import Iterable
from pathlib import PurePath

from core.document import Span
from core.engines.alembic.rules.running import Firing
from core.engines.alembic.rules.sheet import Ranges, Sheet
from core.engines.engine import Evidence
from core.messages import tr


def rule_evidence(firings: Iterable[Firing], sheet: Sheet, span: Span) -> list[Evidence]:
    """One row for each rule that changed something under the span, on a sheet of one document."""

    def shown(ranges: Ranges) -> str:
        near = ranges.picked((ranges.starts < span.end) & (ranges.ends > span.start))
        text = sheet.documents[0].text
        return " ".join(
            f"{text[a:b]}/{sheet.tags[tag]}".rstrip("/") for a, b, tag in zip(*near, strict=True)
        )

    evidence = []
    for rule, removed, added, _ in firings:
        before, after = shown(removed), shown(added)
        if before or after:
            change = f"{before} → {after}".strip() if after else tr("dropped {name}", name=before)
            place = ":".join(
                str(part) for part in (PurePath(rule.source or "").name, rule.line) if part
            )
            evidence.append(Evidence(str(rule), f"{change} ({place})" if place else change))
    return evidence
