"""Many documents as one text, for work that compares each place with all the others."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from core.analysis.scope import Aspect, Scope
from core.document import NO_ATTRS, Document, Spans
from core.text.characters import narrow
from core.text.sentences import with_sentences


class RunningText:
    """The documents end to end, a line end between each two."""

    def __init__(self, documents: Sequence[Document], aspect: Aspect, scope: Scope) -> None:
        self.documents, self.aspect, self.scope = documents, aspect, scope
        self.as_written = "\n".join(document.text for document in documents)
        self.text = narrow(self.as_written)
        self.offsets = [0, *accumulate(len(document.text) + 1 for document in documents)]
        chosen = [scope.select(one.spans(aspect.layer), one) for one in documents]
        self.spans = self.joined(chosen)
        """The spans that count, without their attributes."""
        self.words = self.joined([document.words for document in documents])
        self.sentences = self.joined([self._sentences(document) for document in documents])
        """The sentences whose tags count."""

    def _sentences(self, document: Document) -> Spans:
        if not self.aspect.is_in(document):
            return Spans()
        if self.scope.reviewed:
            return document.reviewed_sentences
        return with_sentences(document).sentences

    def joined(self, parts: Sequence[Spans]) -> Spans:
        """One layer of each document as a layer of the whole, with one code for each label."""
        labels = [label for part in parts for label in part.labels]
        codes = {label: i for i, label in enumerate(sorted(set(labels), key=lambda x: x or ""))}
        shift = np.repeat(np.array(self.offsets[:-1], np.int32), [len(part) for part in parts])
        nothing = np.zeros(0, np.int32)
        return Spans.from_arrays(
            np.concatenate([nothing, *(part.starts for part in parts)]) + shift,
            np.concatenate([nothing, *(part.ends for part in parts)]) + shift,
            [codes[label] for label in labels],
            [(label, NO_ATTRS) for label in codes],
        )

    def locate(self, position: int) -> tuple[int, int]:
        """The document that holds a position, and where that document starts."""
        document = bisect_right(self.offsets, position) - 1
        return document, self.offsets[document]

    def covered(self, spans: Spans, inside: bool = False) -> NDArray[np.bool_]:
        """Which characters lie in a span; with `inside`, which places before one cut a span."""
        steps = np.zeros(len(self.text) + 2, np.int32)
        np.add.at(steps, spans.starts + inside, 1)
        np.add.at(steps, spans.ends, -1)
        return steps.cumsum()[:-1] > 0
