"""A text, with the layers that one annotation set has over it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from core.document.span import Span
from core.document.spans import NO_SPANS, Spans
from core.messages import phrase, tr


class Layer(StrEnum):
    SENTENCES = "sentences"
    WORDS = "words"
    """A word's label is its part of speech, or `None`."""
    ENTITIES = "entities"
    PHRASES = "phrases"
    REJECTED = "rejected"
    """Names that a person deleted, which tagging must not bring back. A deleted phrase has the
    attribute `layer: "phrases"`."""

    @property
    def flat(self) -> bool:
        """Whether spans of this layer may never overlap."""
        return self in (Layer.SENTENCES, Layer.WORDS)

    @property
    def caption(self) -> str:
        return tr(_CAPTIONS[self])


# Calling an enumeration is slow, and documents are made by the million.
_LAYERS = {layer: layer for layer in Layer}
_CAPTIONS = {
    Layer.SENTENCES: phrase("Sentences"),
    Layer.WORDS: phrase("Words"),
    Layer.ENTITIES: phrase("Names"),
    Layer.PHRASES: phrase("Phrases"),
    Layer.REJECTED: phrase("Deleted tags"),
}


@dataclass(frozen=True, init=False, slots=True)
class Document:
    """An id, a text that never changes, metadata, and layers of spans.

    A layer that is missing from `layers` was never annotated, which differs from being empty.
    The properties `sentences`, `words`, `entities` and `phrases` give no spans in both cases.
    """

    id: str
    text: str
    layers: Mapping[Layer, Spans]
    meta: Mapping[str, Any]

    def __init__(
        self,
        id: str,
        text: str,
        layers: Mapping[Layer, Iterable[Span]] | None = None,
        meta: Mapping[str, Any] | None = None,
    ) -> None:
        columns = {
            _LAYERS.get(layer) or Layer(layer): spans if type(spans) is Spans else Spans(spans)
            for layer, spans in (layers or {}).items()
        }
        object.__setattr__(self, "id", id)
        object.__setattr__(self, "text", text)
        object.__setattr__(self, "layers", columns)
        object.__setattr__(self, "meta", meta or {})

    def __reduce__(self) -> tuple[type["Document"], tuple[object, ...]]:
        return Document, (self.id, self.text, self.layers, self.meta)

    def spans(self, layer: Layer) -> Spans:
        return self.layers.get(layer, NO_SPANS)

    @property
    def sentences(self) -> Spans:
        return self.spans(Layer.SENTENCES)

    @property
    def words(self) -> Spans:
        return self.spans(Layer.WORDS)

    @property
    def entities(self) -> Spans:
        return self.spans(Layer.ENTITIES)

    @property
    def phrases(self) -> Spans:
        return self.spans(Layer.PHRASES)

    @property
    def reviewed_sentences(self) -> Spans:
        return self.sentences[self.sentences.mask(lambda sentence: sentence.reviewed)]

    @property
    def has_pos(self) -> bool:
        return bool(self.words.mask(lambda word: word.label is not None).any())

    def text_of(self, span: Span) -> str:
        return self.text[span.start : span.end]

    def with_layers(self, layers: Mapping[Layer, Iterable[Span]]) -> "Document":
        """A copy in which these layers are added or replaced."""
        return Document(self.id, self.text, {**self.layers, **layers}, self.meta)

    def only(self, layers: Iterable[Layer]) -> "Document":
        """A copy without any other layers."""
        kept = {layer: self.layers[layer] for layer in layers if layer in self.layers}
        return Document(self.id, self.text, kept, self.meta)

    def excerpt(self, start: int, end: int, id: str | None = None) -> "Document":
        """A stretch of the text as a document of its own, with the spans wholly inside it."""
        layers = {
            layer: spans.within(start, end).shifted(-start) for layer, spans in self.layers.items()
        }
        return Document(self.id if id is None else id, self.text[start:end], layers, self.meta)

    def fault(self) -> str | None:
        """Why these spans cannot belong to this text, or `None` if they can."""
        for layer, spans in self.layers.items():
            bad = (spans.starts < 0) | (spans.ends <= spans.starts) | (spans.ends > len(self.text))
            if bad.any():
                span = spans[bad][0]
                return tr(
                    "The span {start}-{end} in “{layer}” is empty or lies outside the text of "
                    "{length} characters.",
                    start=span.start,
                    end=span.end,
                    layer=layer,
                    length=len(self.text),
                )
            if layer.flat and spans.has_overlaps():
                at = int(spans.starts[1:][spans.starts[1:] < spans.ends[:-1]][0])
                return tr("Two spans in “{layer}” overlap at {at}.", layer=layer, at=at)
        return None
