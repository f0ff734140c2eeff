"""The labels of an import or export, each of which can be left out or given another name."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QCompleter,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from core.messages import tr
from workbench.widgets.tables import Index

LABEL, NEW_LABEL, COUNT = range(3)
_ROOT = QModelIndex()
_Role = Qt.ItemDataRole


def _alignment(column: int) -> Qt.AlignmentFlag:
    side = Qt.AlignmentFlag.AlignRight if column == COUNT else Qt.AlignmentFlag.AlignLeft
    return side | Qt.AlignmentFlag.AlignVCenter


class _Labels(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.rows: list[tuple[str, int]] = []
        self.new_labels: dict[str, str] = {}
        """Empty for a label that is left out."""
        self._titles = tr("Label"), tr("Becomes"), tr("Names")

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == _Role.TextAlignmentRole:
            return _alignment(section)
        return self._titles[section] if role == _Role.DisplayRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        more = {LABEL: Qt.ItemFlag.ItemIsUserCheckable, NEW_LABEL: Qt.ItemFlag.ItemIsEditable}
        return super().flags(index) | more.get(index.column(), Qt.ItemFlag.NoItemFlags)

    def data(self, index: Index, role: int = 0) -> Any:
        label, count = self.rows[index.row()]
        new = self.new_labels.get(label, label)
        if role == _Role.DisplayRole:
            return (label, new or tr("(left out)"), f"{count:,}")[index.column()]
        if role == _Role.EditRole:
            return new
        if role == _Role.CheckStateRole and index.column() == LABEL:
            return Qt.CheckState.Checked if new else Qt.CheckState.Unchecked
        return _alignment(index.column()) if role == _Role.TextAlignmentRole else None

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        label = self.rows[index.row()][0]
        if role == _Role.CheckStateRole:
            value = label if Qt.CheckState(value) is Qt.CheckState.Checked else ""
        self.new_labels[label] = str(value).strip()
        self.dataChanged.emit(self.index(index.row(), LABEL), self.index(index.row(), NEW_LABEL))
        return True


class _Completing(QStyledItemDelegate):
    def __init__(self, known: Sequence[str], parent: QWidget) -> None:
        super().__init__(parent)
        self._known = known

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = QLineEdit(parent)
        completer = QCompleter(list(self._known), editor)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        editor.setCompleter(completer)
        editor.setAccessibleName(tr("New label"))
        return editor


class LabelTable(QTableView):
    changed = Signal()

    def __init__(self, known: Sequence[str]) -> None:
        """`known` labels are offered while a new one is typed."""
        super().__init__()
        self._model = _Labels(self)
        self.setModel(self._model)
        self.setItemDelegateForColumn(NEW_LABEL, _Completing(known, self))
        self.setAccessibleName(tr("Labels"))
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(triggers.EditKeyPressed | triggers.AnyKeyPressed)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setHighlightSections(False)
        self._model.dataChanged.connect(self.changed)
        self.doubleClicked.connect(self._rename)

    def _rename(self, index: QModelIndex) -> None:
        self.setCurrentIndex(index.siblingAtColumn(NEW_LABEL))
        self.edit(self.currentIndex())

    @property
    def mapping(self) -> dict[str, str]:
        """New labels for old; an empty one leaves the names out."""
        return {old: new for old, new in self._model.new_labels.items() if old != new}

    def set_mapping(self, mapping: Mapping[str, str]) -> None:
        self._model.new_labels = dict(mapping)

    def show_labels(self, counts: Counter[str | None]) -> None:
        rows = [(label, count) for label, count in counts.most_common() if label]
        if rows != self._model.rows:
            self._model.beginResetModel()
            self._model.rows = rows
            self._model.endResetModel()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a cell that is being edited ends the editing, and not the dialog."""
        editing = self.state() is QAbstractItemView.State.EditingState
        super().keyPressEvent(event)
        if editing:
            event.accept()
