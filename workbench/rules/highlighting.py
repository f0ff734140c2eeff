"""Colours for rule files."""

from PySide6.QtCore import QRegularExpression
from PySide6.QtGui import QFont, QSyntaxHighlighter, QTextCharFormat, QTextDocument

from core.engines.alembic.rules.rule import FEATURES, VERBS
from core.engines.alembic.rules.syntax import PLACE
from workbench.widgets import look

_FEATURE = "|".join(FEATURES)
_KINDS = {
    "comment": r"(?<![^\s])[#;].*",
    "text": r'"(?:[^"\\]|\\.)*+"|(?<=[=|])/(?:[^/\\]|\\.)++/',
    "list": r"@[^\s|:：,]+",
    "anchor": r"^\s*+(?:(?:list|version)(?=\s)|[^\s:：#;(@]++(?=\s*[:：]))",
    "test": rf"\b(?:(?:{PLACE})(?:\.(?:{_FEATURE}))?|{_FEATURE})(?=\s*[!！]?[=＝])|\bor\b",
    "action": rf"->|→|(?<=[>→,，])\s*+(?:{'|'.join(VERBS)})\b",
}
_TOKEN = QRegularExpression("|".join(f"(?<{kind}>{pattern})" for kind, pattern in _KINDS.items()))
_HUES = {"text": look.DOUBTFUL, "list": look.GOOD, "test": "#0072B2", "action": "#A64CA6"}


class Highlighter(QSyntaxHighlighter):
    def __init__(self, document: QTextDocument) -> None:
        super().__init__(document)
        self._formats = _formats()

    def follow_theme(self) -> None:
        self._formats = _formats()
        self.rehighlight()

    def highlightBlock(self, text: str) -> None:
        found = _TOKEN.globalMatch(text)
        while found.hasNext():
            token = found.next()
            kind = next(kind for kind in _KINDS if token.hasCaptured(kind))
            self.setFormat(token.capturedStart(), token.capturedLength(), self._formats[kind])


def _formats() -> dict[str, QTextCharFormat]:
    formats = {kind: QTextCharFormat() for kind in _KINDS}
    for kind, hue in _HUES.items():
        formats[kind].setForeground(look.ink(hue))
    formats["comment"].setForeground(look.quiet())
    for kind in ("anchor", "action"):
        formats[kind].setFontWeight(QFont.Weight.Bold)
    return formats
