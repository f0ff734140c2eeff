"""Showing users' text as text, where Qt would take it for markup."""

from html import escape
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from workbench.widgets import look

W = TypeVar("W", bound=QWidget)


def named(widget: W, name: str) -> W:
    """The widget, with the name that a screen reader gives it."""
    widget.setAccessibleName(name)
    return widget


def prose(widget: W) -> W:
    """A table or box that holds our own sentences, set in the punctuation of their language."""
    widget.setFont(QApplication.font())
    return widget


def heading(text: str, scale: float = 1) -> QLabel:
    label = plain_label(text)
    font = label.font()
    font.setBold(True)
    font.setPointSizeF(font.pointSizeF() * scale)
    label.setFont(font)
    return label


def plain_label(text: str = "", *, wrap: bool = False, parent: QWidget | None = None) -> QLabel:
    label = QLabel(parent)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    return label


def paint_hint(widget: QWidget, hint: str) -> None:
    """In the middle of an empty widget, what to do next."""
    with QPainter(widget) as painter:
        # Not a table's own font, whose quotation marks are as wide as Chinese text needs.
        painter.setFont(QApplication.font())
        painter.setPen(look.quiet())
        flags = Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextWordWrap.value
        painter.drawText(widget.rect().adjusted(16, 4, -16, -4), flags, hint)


def tip(text: str) -> str:
    """Text for a tooltip."""
    return f"<qt>{escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def caption(text: str) -> str:
    """Text for a button, tab or menu, where & would mark a key."""
    return text.replace("&", "&&")
