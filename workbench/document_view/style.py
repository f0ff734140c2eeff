"""The sizes, fonts and colours of the page, and the user's switches for it."""

from dataclasses import dataclass, fields, replace
from functools import cache

from PySide6.QtCore import QRectF, QSettings, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QGuiApplication, QPainter, QPixmap

from core.document import Layer
from workbench.widgets import look

SIZES = (12, 14, 16, 18, 20, 22, 25, 28, 32, 38, 46, 56)


@dataclass(frozen=True)
class Switches:
    words: bool = True
    pos: bool = True
    names: bool = True
    phrases: bool = True
    response: bool = False
    """Draw the response set's names beneath the text."""
    snap: bool = True
    size: int = 20
    """Of the text, in pixels."""

    @staticmethod
    def load() -> "Switches":
        settings = QSettings()
        stored = {
            field.name: settings.value(f"view/{field.name}", field.default, type(field.default))
            for field in fields(Switches)
        }
        switches = Switches(**stored)  # type: ignore[arg-type]
        return switches if switches.size in SIZES else replace(switches, size=Switches.size)

    def save(self) -> None:
        for name, value in vars(self).items():
            QSettings().setValue(f"view/{name}", value)

    @property
    def tag_layers(self) -> tuple[Layer, ...]:
        return (Layer.ENTITIES,) * self.names + (Layer.PHRASES,) * self.phrases


class Style:
    """Made anew when the zoom or the theme changes."""

    def __init__(self, switches: Switches, pixel_ratio: float) -> None:
        self.switches, self.pixel_ratio = switches, pixel_ratio
        size = switches.size
        self.font = _font(size)
        self.spacing = size / 7
        self.font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, self.spacing)
        self.small = _font(max(9, round(size * 0.54)))
        self.small_metrics = QFontMetricsF(self.small)
        self.text_height = round(size * 1.34)
        self.baseline = round(size * 1.04)
        self.lane = round(self.small.pixelSize() * 1.27)
        self.gap = round(size * 0.22)
        self.margin = max(26, round(size * 1.4))

        palette = QGuiApplication.palette()
        self.paper, self.text = palette.base().color(), palette.text().color()
        self.accent = palette.accent().color()
        self.selection = QColor(self.accent)
        self.selection.setAlpha(85)
        self.hairline, self.quiet = look.quiet(0.72), look.quiet(0.4)
        self.reading = look.mixed(self.paper, self.text, 0.09)
        self.reviewed = look.tint(look.GOOD, 0.06)
        self.ink, self.tint = cache(look.ink), cache(look.tint)
        self.pos_tag = cache(self._pos_tag)

    def _pos_tag(self, label: str, room: int, decided: bool) -> QPixmap:
        """A part of speech, centred in its word's width and squeezed if need be."""
        font = QFont(self.small)
        font.setUnderline(decided)
        width = max(self.small_metrics.horizontalAdvance(label), 1)
        squeeze = max(min(1, (room - 2) / width), 0.55)
        pixmap = QPixmap(round(room * self.pixel_ratio), round((self.lane + 2) * self.pixel_ratio))
        pixmap.setDevicePixelRatio(self.pixel_ratio)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setFont(font)
            painter.setPen(self.text if decided else self.quiet)
            painter.scale(squeeze, 1)
            box = QRectF(0, -1, room / squeeze, self.lane + 1)
            flags = Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextDontClip.value
            painter.drawText(box, flags, label)
        return pixmap


def _font(pixels: int) -> QFont:
    font = QGuiApplication.font()
    font.clearFeatures()
    font.setPixelSize(pixels)
    return font
