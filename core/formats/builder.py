"""Putting a document together, for formats that give its text a token at a time."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import Any

from core.document import NO_ATTRS, Document, Layer, Span, Spans


class Builder:
    """Collects text and spans. `layers` are present in the document even if they stay empty."""

    def __init__(self, id: str, layers: Iterable[Layer] = ()) -> None:
        self.id = id
        self.length = 0
        self.meta: dict[str, Any] = {}
        self.pending = ""
        """What will part the next sentence from the last, if one comes."""
        self._parts: list[str] = []
        self._spans: dict[Layer, list[Span]] = {layer: [] for layer in layers}
        self._starts: list[int] = []
        self._ends: list[int] = []
        self._pos: list[str | None] = []

    def add_text(self, text: str) -> None:
        self._parts.append(text)
        self.length += len(text)

    def new_line(self) -> None:
        """Part what follows from the text so far, if there is any."""
        if self.length:
            self.add_text("\n")

    def add_tokens(self, tokens: Sequence[str]) -> list[int]:
        """Add tokens with nothing between them, and return all their edges."""
        edges = list(accumulate(map(len, tokens), initial=self.length))
        self.add_text("".join(tokens))
        return edges

    def add_words(
        self, starts: Iterable[int], ends: Iterable[int], pos: Iterable[str | None]
    ) -> None:
        """Mark words, which must follow those marked so far."""
        self._starts += starts
        self._ends += ends
        self._pos += pos

    def add_word(self, word: str, pos: str | None) -> None:
        if word.strip():
            self.add_words([self.length], [self.length + len(word)], [pos])
        self.add_text(word)

    def add_spans(self, layer: Layer, spans: Iterable[Span]) -> None:
        self._spans.setdefault(layer, []).extend(spans)

    def document(self) -> Document:
        layers: dict[Layer, Iterable[Span]] = dict(self._spans)
        if self._starts:
            layers[Layer.WORDS] = labelled_spans(self._starts, self._ends, self._pos)
        return Document(self.id, "".join(self._parts), in_order(layers), self.meta)


def in_order(layers: Mapping[Layer, Iterable[Span]]) -> dict[Layer, Iterable[Span]]:
    return {layer: layers[layer] for layer in Layer if layer in layers}


def labelled_spans(starts: Any, ends: Any, labels: Sequence[str | None]) -> Spans:
    """Spans without attributes, from columns that are in reading order."""
    table = {label: code for code, label in enumerate(dict.fromkeys(labels))}
    codes = list(map(table.__getitem__, labels))
    return Spans.from_arrays(starts, ends, codes, [(label, NO_ATTRS) for label in table])
