"""The documents last looked at, kept in step with the project."""

from collections import OrderedDict

from core.document import Document, StaleEdit
from core.project import Project, Update

_KEPT = 24
_LARGE_CHANGE = 200


class DocumentCache:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._documents: OrderedDict[tuple[str | None, str], Document] = OrderedDict()

    def get(self, id: str, set_name: str | None) -> Document:
        key = set_name, id
        if key not in self._documents:
            self._documents[key] = self._project.document(id, set_name)
            if len(self._documents) > _KEPT:
                self._documents.popitem(last=False)
        self._documents.move_to_end(key)
        return self._documents[key]

    def follow(self, update: Update) -> None:
        """Repeat small changes on the copies, so that a keystroke never reloads a long text."""
        if update.documents or update.sets:
            self._documents.clear()
        for stale in update.rewritten:
            self._documents.pop(stale, None)
        for change in update.changes:
            key = change.set_name, change.document_id
            document = self._documents.pop(key, None)
            if document and len(change.removed) + len(change.added) < _LARGE_CHANGE:
                try:
                    spans = change.apply(document.spans(change.layer))
                except StaleEdit:
                    continue  # It was read after the change was made, or before an earlier one.
                self._documents[key] = document.with_layers({change.layer: spans})
