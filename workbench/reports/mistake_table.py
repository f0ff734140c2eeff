"""A table of errors in which one mistake, however often it is made, can be one row."""

from collections.abc import Callable, Sequence

from core.analysis.listing import Row
from core.messages import tr
from workbench.reports.readings import PlaceTable, Readings, Stacked
from workbench.session import Desk
from workbench.widgets.tables import Column


def times(row: Row) -> str:
    return f"×{len(row.cases):,}" if len(row.cases) > 1 else ""


def whereabouts(row: Row, readings: Readings) -> Stacked:
    count = len(row.cases)
    nth = tr("{n} of {all}", n=f"{row.at + 1:,}", all=f"{count:,}") if count > 1 else ""
    return Stacked(readings.source.id, nth)


class MistakeTable(PlaceTable[Row]):
    def __init__(
        self, desk: Desk, name: str, columns: Sequence[Column[Row]], show: Callable[[Row], object]
    ) -> None:
        super().__init__(desk, name, columns, show)
        self.earlier = self.command(
            tr("Previous Occurrence"), "Left", lambda row: self._turn(row, -1)
        )
        self.later = self.command(tr("Next Occurrence"), "Right", lambda row: self._turn(row, 1))

    def _turn(self, row: Row, step: int) -> None:
        row.at = (row.at + step) % len(row.cases)
        self.viewport().update()
        self.picked.emit(row)
