"""Texts, the spans over them, label schemas and edits."""

from core.document.document import Document, Layer
from core.document.edit import Change, Edit, StaleEdit
from core.document.schema import Label, Schema
from core.document.span import NO_ATTRS, Attrs, Span
from core.document.spans import NO_SPANS, Spans

__all__ = [
    "NO_ATTRS",
    "NO_SPANS",
    "Attrs",
    "Change",
    "Document",
    "Edit",
    "Label",
    "Layer",
    "Schema",
    "Span",
    "Spans",
    "StaleEdit",
]
