"""The trained stages, and their place in a model file."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.document import Layer
from core.engines.crf.linear import Crf
from core.engines.crf.names import NameFinder, NameKnowledge
from core.engines.crf.pos import PosTagger
from core.engines.crf.vocabulary import Vocabulary
from core.engines.crf.words import Segmenter
from core.engines.model_file import Model, pack_strings, unpack_strings
from core.errors import JudouError
from core.messages import tr

VERSION = 1
"""Raised whenever a column of features changes its meaning."""

_SMALLEST_WEIGHT = 0.04


@dataclass(frozen=True)
class Parameters:
    """A stage is missing if the corpus had nothing to teach it."""

    segmenter: Segmenter | None = None
    pos_tagger: PosTagger | None = None
    finders: dict[Layer, NameFinder] = field(default_factory=dict)
    """For names and for phrases."""
    patterns: bool = False
    """Whether dates, times, money and percentages are added to the names."""
    known: dict[Layer, NDArray[np.uint8]] = field(default_factory=dict)
    """The words and the names seen in training, packed."""

    def to_model(self) -> Model:
        data: dict[str, Any] = {"version": VERSION, "patterns": self.patterns}
        arrays = {f"{layer}.known": packed for layer, packed in self.known.items()}
        if self.segmenter:
            data["words"] = {"templates": list(self.segmenter.templates)}
            arrays |= self.segmenter.crf.to_arrays("words", _SMALLEST_WEIGHT)
            arrays |= self.segmenter.vocabulary.to_arrays("words")
        if tagger := self.pos_tagger:
            data["pos"] = {"templates": list(tagger.templates), "labels": list(tagger.labels)}
            arrays |= tagger.crf.to_arrays("pos", _SMALLEST_WEIGHT)
        for layer, finder in self.finders.items():
            data[layer.value] = {
                "templates": list(finder.templates),
                "labels": list(finder.labels),
                "calibration": list(finder.calibration),
                "whole_words": finder.whole_words,
            }
            arrays |= finder.crf.to_arrays(layer, _SMALLEST_WEIGHT)
            arrays |= finder.knowledge.gazetteer.to_arrays(layer)
            arrays[f"{layer}.habits"] = finder.knowledge.habits
            if finder.odd_pos is not None:
                arrays[f"{layer}.odd_pos"] = finder.odd_pos
        return Model("crf", data, arrays)

    @staticmethod
    def from_model(model: Model) -> "Parameters":
        data, arrays = model.data, model.arrays
        if data["version"] > VERSION:
            raise JudouError(
                tr("This model was made by a newer Judou."), tr("Update Judou."), model.source
            )
        segmenter = pos_tagger = None
        if "words" in data:
            vocabulary = Vocabulary.from_arrays(arrays, "words")
            segmenter = Segmenter(*_stage(model, "words", 4), vocabulary)
            if "pos" in data:
                labels = tuple(map(str, data["pos"]["labels"]))
                pos_tagger = PosTagger(*_stage(model, "pos", len(labels)), vocabulary, labels)
        finders = {
            layer: _finder(model, layer, pos_tagger)
            for layer in (Layer.ENTITIES, Layer.PHRASES)
            if layer in data
        }
        known = {layer: arrays[f"{layer}.known"] for layer in Layer if f"{layer}.known" in arrays}
        if not (segmenter or finders):
            raise ValueError(data)
        return Parameters(segmenter, pos_tagger, finders, bool(data["patterns"]), known)


def packed_set(strings: set[str]) -> NDArray[np.uint8]:
    return pack_strings(sorted(string for string in strings if string.isprintable()))


def unpacked_set(packed: NDArray[np.uint8] | None) -> frozenset[str] | None:
    return None if packed is None else frozenset(unpack_strings(packed))


def _stage(model: Model, name: str, tags: int) -> tuple[Crf, tuple[str, ...]]:
    crf = Crf.from_arrays(model.arrays, name)
    if crf.tags != tags:
        raise ValueError(name)
    return crf, tuple(model.data[name]["templates"])


def _finder(model: Model, layer: Layer, pos_tagger: PosTagger | None) -> NameFinder:
    data, arrays = model.data[layer], model.arrays
    labels = tuple(None if label is None else str(label) for label in data["labels"])
    habits = arrays[f"{layer}.habits"].astype(np.uint16)
    knowledge = NameKnowledge(Vocabulary.from_arrays(arrays, layer), habits)
    slope, shift = map(float, data["calibration"])
    odd_pos = None
    if pos_tagger and f"{layer}.odd_pos" in arrays:
        odd_pos = arrays[f"{layer}.odd_pos"].reshape(2 * len(labels) + 1, pos_tagger.crf.tags) != 0
    crf, templates = _stage(model, layer, 4 * len(labels) + 1)
    whole_words = bool(data["whole_words"])
    return NameFinder(crf, templates, knowledge, labels, (slope, shift), whole_words, odd_pos)
