"""A dialog that takes text by pasting or typing."""

from collections.abc import Callable

from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from core.messages import tr
from workbench.widgets.plain import named

_EDITABLE = 50_000


class PasteDialog(QDialog):
    def __init__(self, parent: QWidget, take: Callable[[str], object]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Paste Text"))
        self.resize(620, 380)
        self.field = named(QPlainTextEdit(tabChangesFocus=True), tr("Text"))
        self.field.setPlaceholderText(tr("Paste Chinese text here. It becomes one document."))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.add = buttons.addButton(tr("Add and Tag"), QDialogButtonBox.ButtonRole.AcceptRole)
        layout = QVBoxLayout(self)
        layout.addWidget(self.field)
        layout.addWidget(buttons)
        QShortcut(QKeySequence("Ctrl+Return"), self, self.add.click)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.accepted.connect(lambda: take(self._text()))
        self.field.textChanged.connect(self._check)

        # The editor would turn CRLF and no-break spaces into something else, and crawl on a book.
        self._clipboard = QGuiApplication.clipboard().text()
        self.field.setPlainText(self._clipboard[:_EDITABLE])
        self.field.setReadOnly(len(self._clipboard) > _EDITABLE)
        self.field.selectAll()
        self._as_pasted = self.field.toPlainText()
        self._check()

    def _text(self) -> str:
        text = self.field.toPlainText()
        return self._clipboard if text == self._as_pasted else text

    def _check(self) -> None:
        self.add.setEnabled(bool(self.field.toPlainText().strip()))
