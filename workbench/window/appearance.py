"""Fonts, the light and dark palettes, and the language."""

import sys
from functools import cache, partial

from PySide6.QtCore import QLibraryInfo, QLocale, QSettings, Qt, QTranslator
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPainter, QPalette
from PySide6.QtWidgets import QApplication, QProxyStyle, QStyle, QStyleOption, QToolTip, QWidget

from core.messages import set_translator
from workbench.translations import COMPILED, CONTEXT
from workbench.widgets.look import cross, is_dark, tint

SYSTEM, LIGHT, DARK = "system", "light", "dark"
ENGLISH, CHINESE = "en", "zh_CN"
LANGUAGES = {ENGLISH: "English", CHINESE: "简体中文"}

_BOXES = (
    QStyle.PrimitiveElement.PE_IndicatorCheckBox,
    QStyle.PrimitiveElement.PE_IndicatorRadioButton,
)
_ON, _SELECTED = QStyle.StateFlag.State_On, QStyle.StateFlag.State_Selected
_Role = QPalette.ColorRole
_COLOURS = {  # light, dark
    _Role.Window: ("#F3F2EF", "#2B2D31"),
    _Role.Base: ("#FFFFFF", "#1E1F22"),
    _Role.AlternateBase: ("#F7F7F5", "#25272A"),
    _Role.Button: ("#F6F5F3", "#383A40"),
    _Role.Text: ("#1D1E20", "#E4E5E7"),
    _Role.WindowText: ("#1D1E20", "#E4E5E7"),
    _Role.ButtonText: ("#1D1E20", "#E4E5E7"),
    _Role.PlaceholderText: ("#6B6E73", "#9A9DA3"),
    _Role.Highlight: ("#9CC4F0", "#31598C"),
    _Role.HighlightedText: ("#101114", "#FFFFFF"),
    _Role.Accent: ("#2F6FBF", "#6AA6F0"),
    _Role.Link: ("#1A5FB4", "#7DB3F5"),
    _Role.Mid: ("#CFCDC8", "#484B52"),
    _Role.ToolTipBase: ("#FFFDF4", "#383A40"),
    _Role.ToolTipText: ("#1D1E20", "#E4E5E7"),
}


class _Style(QProxyStyle):
    """Fusion, where check boxes, pressed buttons and the current tab can be seen in the dark."""

    def drawControl(
        self,
        element: QStyle.ControlElement,
        option: QStyleOption,
        painter: QPainter,
        widget: QWidget | None = None,
    ) -> None:
        super().drawControl(element, option, painter, widget)
        if element is QStyle.ControlElement.CE_TabBarTabShape and option.state & _SELECTED:
            box = option.rect.adjusted(1, 0, -1, 0)
            box.setHeight(2)
            painter.fillRect(box, option.palette.accent())

    def standardIcon(
        self,
        standardIcon: QStyle.StandardPixmap,
        option: QStyleOption | None = None,
        widget: QWidget | None = None,
    ) -> QIcon:
        if standardIcon is QStyle.StandardPixmap.SP_LineEditClearButton:
            return cross()
        return super().standardIcon(standardIcon, option, widget)

    def drawPrimitive(
        self,
        element: QStyle.PrimitiveElement,
        option: QStyleOption,
        painter: QPainter,
        widget: QWidget | None = None,
    ) -> None:
        super().drawPrimitive(element, option, painter, widget)
        if element is QStyle.PrimitiveElement.PE_PanelButtonTool and option.state & _ON:
            painter.fillRect(
                option.rect.adjusted(1, 1, -1, -1), tint(option.palette.accent().color())
            )
        if element in _BOXES and is_dark():
            painter.save()
            painter.setPen(option.palette.placeholderText().color())
            painter.setBrush(Qt.BrushStyle.NoBrush)
            round_ = element is QStyle.PrimitiveElement.PE_IndicatorRadioButton
            (painter.drawEllipse if round_ else painter.drawRect)(
                option.rect.adjusted(0, 0, -1, -1)
            )
            painter.restore()


def dress(app: QApplication) -> None:
    """Apply the user's choices. The theme goes on following the system's."""
    _prepare(app)
    _apply_theme(app)
    _apply_language(app)


def chosen(setting: str) -> str:
    """The `theme` or the `language` that the user has asked for."""
    return str(QSettings().value(setting, SYSTEM))


@cache
def _prepare(app: QApplication) -> None:
    app.setStyle(_Style("Fusion"))
    if family := _bundled_font():
        font = app.font()
        font.setFamilies([family, *font.families()])
        font.setPointSizeF(max(font.pointSizeF(), 9.5))
        app.setFont(font)
    app.styleHints().colorSchemeChanged.connect(lambda: _apply_theme(app))


def _bundled_font() -> str | None:
    """Windows and macOS always have a Chinese font; a Linux machine may have none."""
    if sys.platform != "linux":
        return None
    from noto_cjk_sans_otc import FONT_PATH

    families = QFontDatabase.applicationFontFamilies(
        QFontDatabase.addApplicationFont(str(FONT_PATH))
    )
    return next((name for name in families if name == "Noto Sans CJK SC"), None)


def _apply_theme(app: QApplication) -> None:
    theme = chosen("theme")
    system_dark = app.styleHints().colorScheme() is Qt.ColorScheme.Dark
    dark = theme == DARK or (theme != LIGHT and system_dark)
    palette = QPalette(QColor(_COLOURS[_Role.Button][dark]), QColor(_COLOURS[_Role.Window][dark]))
    for role, pair in _COLOURS.items():
        palette.setColor(role, QColor(pair[dark]))
    for role in (_Role.Text, _Role.WindowText, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(("#A0A2A6", "#74777D")[dark]))
    app.setPalette(palette)
    QToolTip.setPalette(palette)


def language() -> str:
    if chosen("language") in LANGUAGES:
        return chosen("language")
    preferred = QLocale.system().uiLanguages()
    return CHINESE if preferred and preferred[0].startswith("zh") else ENGLISH


def _apply_language(app: QApplication) -> None:
    for old in app.findChildren(QTranslator):
        app.removeTranslator(old)
        old.setParent(None)
    set_translator(str)
    # A Chinese font sets quotation marks and ellipses a whole em wide, which English cannot have.
    # Where users' text is shown, full-width forms must still look so.
    font, as_written = app.font(), app.font()
    font.setFeature(QFont.Tag("pwid"), language() == ENGLISH)
    as_written.setFeature(QFont.Tag("pwid"), False)
    app.setFont(font)
    for kind in ("QAbstractItemView", "QLineEdit", "QPlainTextEdit", "QTextEdit"):
        app.setFont(as_written, kind)  # type: ignore[arg-type]
    if language() == CHINESE:
        ours, qts = QTranslator(app), QTranslator(app)
        ours.load(str(COMPILED))
        qts.load(f"qtbase_{CHINESE}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        app.installTranslator(qts)
        app.installTranslator(ours)
        set_translator(cache(partial(app.translate, CONTEXT)))
