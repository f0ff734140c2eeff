"""Errors filtered, grouped and sorted for a table, in a way that follows each edit cheaply."""

from bisect import bisect_left, insort
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from core.analysis.ledger import Case, Turnover
from core.progress import SILENT, Progress


@dataclass(eq=False, slots=True)
class Row:
    """One error, or all the errors of one mistake in reading order."""

    cases: list[Case]
    at: int = 0
    """Which of them is shown."""

    @property
    def case(self) -> Case:
        return self.cases[self.at]


Order = Callable[[Row], Any]


def most_frequent(row: Row) -> int:
    return -len(row.cases)


def _place(case: Case) -> tuple[int, int, int]:
    return case.error.place


class Listing:
    def __init__(
        self,
        cases: Iterable[Case],
        test: Callable[[Case], bool] = lambda case: True,
        order: Order = most_frequent,
        *,
        grouped: bool = True,
        progress: Progress = SILENT,
    ) -> None:
        """`order` may look only at the first case of a row, and at their number."""
        self._test, self._order, self._grouped = test, order, grouped
        self._rows: dict[object, Row] = {}
        self.count = 0
        """How many errors pass the test."""
        for case in sorted(filter(test, cases), key=_place):
            self._rows.setdefault(self._name(case), Row([])).cases.append(case)
            self.count += 1
            progress.advance(0)
        self.rows = sorted(self._rows.values(), key=order)
        """Ties are in reading order."""

    def number_of(self, case: Case) -> int | None:
        """Where the row stands that holds this case, or others of its mistake."""
        row = self._rows.get(self._name(case))
        return None if row is None else self._number(row)

    def follow(self, turnover: Turnover, current: Row | None = None) -> None:
        """A row stays at the case it shows if it is `current` or was turned, else at its first."""
        moved: dict[object, tuple[Row, Case | None]] = {}
        for cases, sign in zip(turnover, (-1, 1), strict=True):
            for case in filter(self._test, cases):
                name = self._name(case)
                row = self._rows.setdefault(name, Row([]))
                if name not in moved:
                    moved[name] = row, row.case if row.at or row is current else None
                    if row.cases:
                        del self.rows[self._number(row)]
                at = bisect_left(row.cases, _place(case), key=_place)
                if sign > 0:
                    row.cases.insert(at, case)
                else:
                    del row.cases[row.cases.index(case, at)]
                self.count += sign
        for name, (row, shown) in moved.items():
            if row.cases:
                if shown:
                    row.at = bisect_left(row.cases, _place(shown), key=_place) % len(row.cases)
                insort(self.rows, row, key=self._key)
            else:
                del self._rows[name]

    def _name(self, case: Case) -> object:
        return case.mistake if self._grouped else case.error

    def _key(self, row: Row) -> tuple[Any, ...]:
        return self._order(row), _place(row.cases[0])

    def _number(self, row: Row) -> int:
        return self.rows.index(row, bisect_left(self.rows, self._key(row), key=self._key))
