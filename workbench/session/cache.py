"""The documents last looked at, kept in step with the project."""

from collections import OrderedDict

from core.document import Document, Span, Spans, StaleEdit
from core.project import Project, Update

_KEPT = 24
_LARGE_CHANGE = 200
_MOST_TAGS = 100_000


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

    def peek(self, id: str, set_name: str | None) -> Document | None:
        return self._documents.get((set_name, id))

    def follow(self, update: Update) -> None:
        """Repeat small changes on the copies, so that a keystroke never reloads a long text."""
        if update.documents or (update.sets and update.history):
            self._documents.clear()
        for stale in update.rewritten:
            old = self._documents.pop(stale, None)
            if old and update.stretch and (new := self._patched(old, stale[0], update.stretch)):
                self._documents[stale] = new
        for change in update.changes:
            key = change.set_name, change.document_id
            document = self._documents.pop(key, None)
            if document and len(change.removed) + len(change.added) < _LARGE_CHANGE:
                try:
                    spans = change.apply(document.spans(change.layer))
                except StaleEdit:
                    # It was read after the change was made, or before an earlier one.
                    if new := self._patched(document, change.set_name, change.stretch):
                        self._documents[key] = new
                else:
                    self._documents[key] = document.with_layers({change.layer: spans})

    def _patched(self, old: Document, set_name: str, stretch: Span) -> Document | None:
        """With the stretch read afresh; `None` once unused tags have piled up."""
        low, high = stretch[:2]
        layers = {}
        for layer, new in self._project.spans_near(old, set_name, stretch).layers.items():
            spans = old.spans(layer)
            if len(spans.tags) > _MOST_TAGS:
                return None
            parts = spans[: spans.rank(low)], new.starting_in(low, high), spans[spans.rank(high) :]
            layers[layer] = Spans.joined(parts)
        return old.with_layers(layers)
