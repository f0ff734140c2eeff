"""Colours and icons that suit both the light and the dark theme."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QRectF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPen, QPixmap
from PySide6.QtSvg import QSvgRenderer

import icons
from core.document import Schema
from core.document.schema import PALETTE

GOOD, BAD, DOUBTFUL = "#009E73", "#D55E00", "#E69F00"
"""Hues for `ink` and `tint`. Colour is never the only signal."""


def is_dark() -> bool:
    return QGuiApplication.palette().color(QPalette.ColorRole.Base).lightness() < 128


def label_hue(schema: Schema, name: str | None) -> str:
    label = schema.get(name)
    return label.colour if label else PALETTE[-1]


def mixed(one: QColor, other: QColor, share: float) -> QColor:
    """`one`, moved this share of the way to `other`."""
    channels = [(one.red(), other.red()), (one.green(), other.green()), (one.blue(), other.blue())]
    red, green, blue = (round(a + (b - a) * share) for a, b in channels)
    return QColor(red, green, blue)


def tint(hue: str | QColor, strength: float = 0.2) -> QColor:
    """A background of this hue that ordinary text can be read on."""
    base = QGuiApplication.palette().color(QPalette.ColorRole.Base)
    return mixed(base, QColor(hue), strength * (1.5 if is_dark() else 1))


def ink(hue: str | QColor) -> QColor:
    """A colour of this hue for text and lines."""
    colour = QColor(hue)
    brightness = (0.3 * colour.red() + 0.59 * colour.green() + 0.11 * colour.blue()) / 255
    if is_dark():
        return mixed(colour, QColor("white"), max(0, (0.72 - brightness) / (1.01 - brightness)))
    return mixed(colour, QColor("black"), max(0, 1 - 0.36 / max(brightness, 0.01)))


def quiet(share: float = 0.38) -> QColor:
    """The colour of text that matters less."""
    palette = QGuiApplication.palette()
    roles = QPalette.ColorRole
    return mixed(palette.color(roles.Text), palette.color(roles.Base), share)


def icon(name: str) -> QIcon:
    """An SVG of `icons`, whose `currentColor` becomes the colour of text."""
    source = (Path(icons.__file__).parent / f"{name}.svg").read_text("utf-8")
    source = source.replace("currentColor", quiet(0.15).name())
    renderer = QSvgRenderer(QByteArray(source.encode()))
    result = QIcon()
    for size in (20, 40, 128):
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter, QRectF(0, 0, size, size))
        result.addPixmap(pixmap)
    return result


def cross() -> QIcon:
    """For clearing a field, in a grey that shows in either theme."""
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor("#85888E"), 3))
        painter.drawLine(8, 8, 24, 24)
        painter.drawLine(8, 24, 24, 8)
    return QIcon(pixmap)


def swatch(hue: str) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(hue))
        painter.drawRoundedRect(4, 4, 24, 24, 6, 6)
    return QIcon(pixmap)
