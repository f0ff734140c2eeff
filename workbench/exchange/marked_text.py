"""Documents as running text with their words and names marked, for the import preview."""

from collections.abc import Sequence

from PySide6.QtGui import QFont, QTextCharFormat, QTextCursor, QTextDocument

from core.document import Document, Schema
from workbench.widgets import look

_WORD_GAP = "·"


def fill(page: QTextDocument, documents: Sequence[Document], schema: Schema) -> None:
    """Each document under its id: `[南京·大学]ORG`, with any parts of speech after the words."""
    labels = [label for document in documents for label in document.entities.labels if label]
    schema = schema.including(labels)
    page.clear()
    cursor = QTextCursor(page)
    cursor.beginEditBlock()
    faint = QTextCharFormat()
    faint.setForeground(look.quiet())
    for document in documents:
        cursor.insertText(f"{document.id}\n", faint)
        _insert(cursor, document, schema, faint)
        cursor.insertText("\n\n", faint)
    cursor.endEditBlock()


def _insert(
    cursor: QTextCursor, document: Document, schema: Schema, faint: QTextCharFormat
) -> None:
    marks: list[tuple[int, int, int, str, str | None]] = []
    starts = set(document.words.starts.tolist())
    for word in document.words:
        if word.label:
            marks.append((word.end, 0, 0, f"/{word.label}", None))
        if word.end in starts:
            marks.append((word.end, 2, 0, " " if word.label else _WORD_GAP, None))
    for rank, tag in enumerate(document.entities.union(document.phrases)):
        hue = look.label_hue(schema, tag.label)
        marks += (tag.start, 3, rank, "[", hue), (tag.end, 1, -rank, f"]{tag.label or ''}", hue)
    position = 0
    around = [QTextCharFormat()]
    for at, _, _, mark, mark_hue in sorted(marks):
        cursor.insertText(document.text[position:at], around[-1])
        position = at
        if mark_hue and mark == "[":
            around.append(QTextCharFormat())
            around[-1].setBackground(look.tint(mark_hue))
        style = QTextCharFormat(around[-1])
        style.merge(faint)
        if mark_hue:
            style.setForeground(look.ink(mark_hue))
            style.setFontWeight(QFont.Weight.Bold)
        if mark_hue and mark != "[":
            cursor.insertText("]", style)
            style.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSuperScript)
            mark = mark[1:]
            around.pop()
        cursor.insertText(mark, style)
    cursor.insertText(document.text[position:].rstrip(), around[-1])
