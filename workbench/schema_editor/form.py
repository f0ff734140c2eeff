"""The fields of one label."""

from dataclasses import replace

from PySide6.QtCore import QRegularExpression, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor, QRegularExpressionValidator
from PySide6.QtWidgets import (
    QColorDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QToolButton,
    QWidget,
)

from core.document import Label
from core.document.schema import PALETTE
from core.messages import tr
from workbench.widgets.dialogs import present
from workbench.widgets.look import swatch


class LabelForm(QWidget):
    edited = Signal(object)
    """The `Label` with a new key, colour or note. The dialog reads a new name from `name`."""

    def __init__(self) -> None:
        super().__init__()
        self.label: Label | None = None
        self.name, self.key, self.note = QLineEdit(), QLineEdit(), QPlainTextEdit()
        self.key.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9A-Za-z]*"), self))
        self.key.setInputMethodHints(Qt.InputMethodHint.ImhLatinOnly)
        self.key.setPlaceholderText(tr("A digit or letter"))
        self.key.setToolTip(tr("In the text, a label's letter wins over a command's."))
        self.note.setTabChangesFocus(True)
        self.note.setPlaceholderText(
            tr("What belongs under this label. It is shown while tagging.")
        )
        colours = QHBoxLayout()
        colours.setSpacing(0)
        self.swatches = {colour: QToolButton() for colour in PALETTE}
        for number, (colour, button) in enumerate(self.swatches.items(), 1):
            button.setIcon(swatch(colour))
            button.setAccessibleName(tr("Colour {n}", n=number))
            button.clicked.connect(lambda _=False, colour=colour: self._edit(colour=colour))
        self.other = QToolButton()
        self.other.setText(tr("Other…"))
        self.other.setAccessibleName(tr("Another colour"))
        self.other.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.other.clicked.connect(self._choose_colour)
        for button in (*self.swatches.values(), self.other):
            button.setAutoRaise(True)
            button.setCheckable(button is not self.other)
            colours.addWidget(button)
        colours.addStretch()
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addRow(tr("&Name"), self.name)
        layout.addRow(tr("Shor&tcut"), self.key)
        layout.addRow(tr("Colour"), colours)
        layout.addRow(tr("&Guideline"), self.note)
        for field, name in (
            (self.name, tr("Name")),
            (self.key, tr("Shortcut")),
            (self.note, tr("Guideline")),
        ):
            field.setAccessibleName(name)
        self.key.textEdited.connect(self._key_typed)
        self.note.textChanged.connect(lambda: self._edit(note=self.note.toPlainText()))

    def show_label(self, label: Label | None) -> None:
        self.label = label
        self.setEnabled(label is not None)
        label = label or Label("")
        if self.name.text() != label.name:
            self.name.setText(label.name)
        self.key.setText(label.key)
        if self.note.toPlainText() != label.note:
            with QSignalBlocker(self.note):
                self.note.setPlainText(label.note)
        for colour, button in self.swatches.items():
            button.setChecked(colour == label.colour.upper())
        self.other.setIcon(swatch(label.colour))

    def _key_typed(self, text: str) -> None:
        """The character just typed takes the place of the old one."""
        self._edit(key=(text[self.key.cursorPosition() - 1] if text else "").upper())

    def _edit(self, **changes: str) -> None:
        if self.label:
            self.edited.emit(replace(self.label, **changes))  # type: ignore[arg-type]

    def _choose_colour(self) -> None:
        dialog = QColorDialog(QColor(self.label.colour if self.label else PALETTE[0]), self)
        dialog.colorSelected.connect(lambda colour: self._edit(colour=colour.name().upper()))
        present(dialog)
