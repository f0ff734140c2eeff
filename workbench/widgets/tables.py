"""A table over any list of rows, and a cell that shows a stretch of text in its context."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from workbench.widgets import look
from workbench.widgets.plain import paint_hint, tip

Row = TypeVar("Row")
Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_ONE_LINE = str.maketrans("\n\r\t", "↵  ")


class InContext(NamedTuple):
    """A cell whose `text` stands out between its neighbours, in line with the rows around it."""

    left: str
    text: str
    right: str
    hue: str = look.DOUBTFUL

    def __str__(self) -> str:
        return f"{self.left}【{self.text}】{self.right}"


@dataclass(frozen=True)
class Column(Generic[Row]):
    title: str
    cell: Callable[[Row], object]
    """Text, a number or an `InContext`."""
    width: int = 0
    """In digits; 0 shares out the room that is left."""
    numeric: bool = False
    order: Callable[[Row], Any] | None = None
    """With a sort key, a click on the heading sorts."""
    tip: Callable[[Row], str] | None = None


class RowsModel(QAbstractTableModel, Generic[Row]):
    def __init__(self, columns: Sequence[Column[Row]], parent: QWidget) -> None:
        super().__init__(parent)
        self.columns = columns
        self.rows: Sequence[Row] = ()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation is Qt.Orientation.Horizontal:
            if role == Qt.ItemDataRole.DisplayRole:
                return self.columns[section].title
            if role == Qt.ItemDataRole.TextAlignmentRole:
                return _alignment(self.columns[section])
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return str(self.cell(index)).translate(_ONE_LINE)
        column = self.columns[index.column()]
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return _alignment(column)
        if role == Qt.ItemDataRole.ToolTipRole and column.tip:
            return tip(column.tip(self.rows[index.row()]))
        return None

    def cell(self, index: Index) -> object:
        return self.columns[index.column()].cell(self.rows[index.row()])


def _alignment(column: Column[Any]) -> Qt.AlignmentFlag:
    side = Qt.AlignmentFlag.AlignRight if column.numeric else Qt.AlignmentFlag.AlignLeft
    return side | Qt.AlignmentFlag.AlignVCenter


class _Cells(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model = index.model()
        cell = model.cell(index) if isinstance(model, RowsModel) else None
        if not isinstance(cell, InContext):
            super().paint(painter, option, index)
            return
        background = QStyle.PrimitiveElement.PE_PanelItemViewItem
        option.widget.style().drawPrimitive(background, option, painter, option.widget)
        left, text, right = (part.translate(_ONE_LINE) for part in cell[:3])
        metrics, box = option.fontMetrics, option.rect.adjusted(4, 0, -4, 0)
        text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, box.width() * 3 // 5)
        x, width = box.left() + box.width() * 2 // 5, metrics.horizontalAdvance(text) + 6
        middle = Qt.AlignmentFlag.AlignVCenter
        painter.save()
        painter.setClipRect(box)
        painter.setPen(option.palette.text().color())
        hit = QRect(x, box.top() + 2, width, box.height() - 4)
        painter.fillRect(hit, look.tint(cell.hue, 0.28))
        painter.fillRect(x, hit.bottom() - 1, width, 2, look.ink(cell.hue))
        painter.drawText(hit, Qt.AlignmentFlag.AlignCenter, text)
        before = QRect(box.left(), box.top(), x - box.left() - 2, box.height())
        left = metrics.elidedText(left, Qt.TextElideMode.ElideLeft, before.width())
        painter.drawText(before, Qt.AlignmentFlag.AlignRight | middle, left)
        after = box.adjusted(x + width + 2 - box.left(), 0, 0, 0)
        right = metrics.elidedText(right, Qt.TextElideMode.ElideRight, after.width())
        painter.drawText(after, Qt.AlignmentFlag.AlignLeft | middle, right)
        painter.restore()


class Table(QTableView, Generic[Row]):
    """Rows of one line each. While it is empty it shows `hint`, which says what to do next."""

    picked = Signal(object)
    """The user made this row the current one, or clicked it again."""
    entered = Signal(object)
    """Enter or a double click on this row."""

    def __init__(self, name: str, columns: Sequence[Column[Row]], hint: str = "") -> None:
        super().__init__()
        self.columns, self.hint = columns, hint
        self._model = RowsModel(columns, self)
        self.setModel(self._model)
        self.setItemDelegate(_Cells(self))
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        header, digit = self.horizontalHeader(), self.fontMetrics().horizontalAdvance("0")
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(any(column.order for column in columns))
        header.sortIndicatorChanged.connect(lambda: self.show_rows(self.rows))
        for number, column in enumerate(columns):
            if column.width:
                fitting = max(digit * column.width + 12, header.sectionSizeHint(number))
                header.resizeSection(number, fitting)
            else:
                header.setSectionResizeMode(number, QHeaderView.ResizeMode.Stretch)
        self.pressed.connect(lambda index: self.picked.emit(self.rows[index.row()]))
        self.doubleClicked.connect(lambda index: self.entered.emit(self.rows[index.row()]))

    @property
    def rows(self) -> Sequence[Row]:
        return self._model.rows

    @property
    def current(self) -> Row | None:
        index = self.currentIndex()
        return self.rows[index.row()] if index.isValid() else None

    def show_rows(self, rows: Sequence[Row], hint: str | None = None) -> None:
        """Replace the rows. The scroll position and the number of the current row stay."""
        header = self.horizontalHeader()
        section = header.sortIndicatorSection()
        if 0 <= section < len(self._model.columns) and (key := self._model.columns[section].order):
            falling = header.sortIndicatorOrder() is Qt.SortOrder.DescendingOrder
            rows = sorted(rows, key=key, reverse=falling)
        number, scrolled = self.currentIndex().row(), self.verticalScrollBar().value()
        self.hint = self.hint if hint is None else hint
        self._model.beginResetModel()
        self._model.rows = rows
        self._model.endResetModel()
        if number >= 0 and rows:
            self.make_current(min(number, len(rows) - 1))
        self.verticalScrollBar().setValue(scrolled)

    def make_current(self, number: int) -> None:
        """Select a row without `picked`."""
        # Not `setCurrentIndex`, which adds to the selection while Ctrl happens to be down.
        flags = QItemSelectionModel.SelectionFlag
        index = self._model.index(number, 0)
        self.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex().row()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and before >= 0:
            self.entered.emit(self.current)
            return
        super().keyPressEvent(event)
        if self.currentIndex().row() not in (before, -1):
            self.picked.emit(self.current)

    def keyboardSearch(self, search: str) -> None:
        """Off: it would read every row, and panes have their own uses for letters."""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.rows:
            paint_hint(self.viewport(), self.hint)
