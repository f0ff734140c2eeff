"""Spans that a file gives as numbers: other units, and the repairs that such spans need."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any

import regex

from core.document import NO_ATTRS, Attrs, Span
from core.errors import JudouError
from core.formats.account import Notice
from core.formats.records import whole
from core.formats.source import Source
from core.messages import phrase, shortened, tr
from core.text.characters import can_cut, cluster_at

MOVED = Notice(
    phrase("{n} span moved to where its stored text is."),
    phrase("{n} spans moved to where their stored text is."),
)
TRIMMED = Notice(
    phrase("{n} span trimmed of whitespace at its edge."),
    phrase("{n} spans trimmed of whitespace at their edges."),
)
BLANK = Notice(
    phrase("{n} span without any text left out."), phrase("{n} spans without any text left out.")
)
WIDENED = Notice(
    phrase("{n} span widened to whole characters."),
    phrase("{n} spans widened to whole characters."),
)
REPEATED = Notice(phrase("{n} repeated span left out."), phrase("{n} repeated spans left out."))
RELATIONS = Notice(
    phrase("{n} relation or event left out."), phrase("{n} relations or events left out.")
)
UNLABELLED = Notice(
    phrase("{n} span without a label given the label MISC."),
    phrase("{n} spans without a label given the label MISC."),
)
NO_LABEL = "MISC"

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
_SEARCH_REACH = 200


class Units:
    """Converts between one text's code points and the other things that tools count."""

    def __init__(self, text: str) -> None:
        self.text = text

    @cached_property
    def _astral(self) -> list[int]:
        return [match.start() for match in _ASTRAL.finditer(self.text)]

    @cached_property
    def _astral_in_utf16(self) -> list[int]:
        return [position + rank for rank, position in enumerate(self._astral)]

    @cached_property
    def _line_ends(self) -> list[int]:
        found = re.finditer("\r\n", self.text)
        return [match.start() - rank for rank, match in enumerate(found)]

    @cached_property
    def _clusters(self) -> list[int]:
        return [0, *(match.end() for match in regex.finditer(r"\X", self.text))]

    def to_utf16(self, position: int) -> int:
        return position + bisect_left(self._astral, position)

    def from_utf16(self, offset: int) -> int:
        return offset - bisect_left(self._astral_in_utf16, offset)

    def from_graphemes(self, offset: int) -> int:
        return self._clusters[offset] if 0 <= offset < len(self._clusters) else -1

    def from_short_line_ends(self, offset: int) -> int:
        """For an offset that counts CRLF as one."""
        return offset + bisect_left(self._line_ends, offset)

    @property
    def readings(self) -> tuple[Callable[[int], int], ...]:
        """The ways in which tools count, each as a conversion to code points."""
        return (
            int,
            self.from_utf16,
            self.from_short_line_ends,
            lambda offset: self.from_short_line_ends(self.from_utf16(offset)),
            self.from_graphemes,
        )

    def locate(
        self, start: int, end: int, stored: Sequence[str], shift: int
    ) -> tuple[int, int] | None:
        """Where a span really is, if its text is one of the spellings in `stored`.

        Failing all the ways to count, it is the place nearest to `start` moved by `shift`.
        """
        for convert in self.readings:
            low, high = convert(start), convert(end)
            if 0 <= low <= high <= len(self.text):
                found = self.text[low:high]
                if found in stored or found.replace("\r\n", "\n") in stored:
                    return low, high
        start, end = start + shift, end + shift
        origin = max(0, start - _SEARCH_REACH)
        near = self.text[origin : max(0, end) + _SEARCH_REACH]
        places = [
            (abs(origin + match.start() - start), origin + match.start(), origin + match.end())
            for spelling in stored
            if spelling
            for match in re.finditer(re.escape(spelling), near)
        ]
        return min(places)[1:] if places else None


class SpanReader:
    """Checks and repairs the spans that one record of a file lays over its text."""

    def __init__(self, source: Source, text: str, line: int | None) -> None:
        self.source, self.text, self.line = source, text, line
        self.units = Units(text)
        self.spans: list[Span] = []
        self._shift = 0
        """How far the last span had to be moved."""

    def add(
        self, start: Any, end: Any, label: Any, stored: Any = None, attrs: Attrs = NO_ATTRS
    ) -> None:
        """Take a span, with the text that the file says it covers if it says so."""
        start, end = self.offset(start), self.offset(end)
        if isinstance(stored, str):
            start, end = self.located(start, end, [stored, stored.replace("\\n", "\n")])
        if not 0 <= start <= end <= len(self.text):
            raise self.source.error(
                self.line,
                tr(
                    "The span {start}-{end} lies outside the text of {length} characters.",
                    start=start,
                    end=end,
                    length=len(self.text),
                ),
                tr("Correct its offsets."),
            )
        label = "" if label is None else str(label).strip()
        if not label:
            self.source.note(UNLABELLED, self.line)
            label = NO_LABEL
        self.spans += tidy([Span(start, end, label, attrs)], self.text, self.source, self.line)

    def offset(self, value: Any) -> int:
        value = whole(value)
        if type(value) is int or (isinstance(value, str) and re.fullmatch("[0-9]{1,12}", value)):
            return int(value)
        raise self.source.error(
            self.line,
            tr("“{value}” is not an offset.", value=shortened(value)),
            tr("Give each span a start and an end as whole numbers."),
        )

    def located(self, start: int, end: int, stored: Sequence[str]) -> tuple[int, int]:
        if (
            0 <= start <= end <= len(self.text)
            and self.text[start:end].strip() == stored[0].strip()
        ):
            return start, end
        found = self.units.locate(start, end, stored, self._shift)
        if found is None:
            raise self.mismatch(start, end, stored[0])
        if found != (start, end):
            self.source.note(MOVED, self.line)
        self._shift = found[0] - start
        return found

    def mismatch(self, start: int, end: int, stored: str) -> JudouError:
        return self.source.error(
            self.line,
            tr(
                "The span {start}-{end} should be “{stored}”, but the text there is “{found}”.",
                start=start,
                end=end,
                stored=shortened(stored),
                found=shortened(self.text[start:end]),
            ),
            tr("Correct its offsets, or restore the text that was annotated."),
        )

    def distinct(self) -> list[Span]:
        spans = list(dict.fromkeys(self.spans))
        self.source.note(REPEATED, self.line, len(self.spans) - len(spans))
        return spans


def tidy(
    spans: Iterable[Span], text: str, source: Source, line: int | None, blanks: str | None = None
) -> list[Span]:
    """The spans without `blanks` (any whitespace) at their edges, and over whole characters."""
    kept = []
    for span in spans:
        start, end = span.start, span.end
        covered = text[start:end]
        if not covered.strip():
            source.note(BLANK, line)
            continue
        if covered != covered.strip(blanks):
            start += len(covered) - len(covered.lstrip(blanks))
            end = start + len(covered.strip(blanks))
            source.note(TRIMMED, line)
        if not (_is_edge(text, start) and _is_edge(text, end)):
            start, end = cluster_at(text, start)[0], cluster_at(text, end - 1)[1]
            source.note(WIDENED, line)
        kept.append(span if (start, end) == span[:2] else span._replace(start=start, end=end))
    return kept


def _is_edge(text: str, position: int) -> bool:
    return "\u4e00" <= text[position : position + 1] <= "\u9fff" or can_cut(text, position)
