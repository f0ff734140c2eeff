"""The sentences that a person has been to, and how the engine had done in each."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.document import Document, Layer, Span, Spans
from core.document.merging import touching
from core.engines.adapted.examples import digest, units
from core.engines.adapted.gate import Tally
from core.learning.memory import Decision, decisions_in
from core.progress import SILENT, Progress

LAYERS = (Layer.SENTENCES, Layer.WORDS, Layer.ENTITIES, Layer.REJECTED)
"""What a notebook reads of a document."""
_VERSION = 1

Key = tuple[str, int]
"""A sentence: its document's id, and where it starts."""


@dataclass(frozen=True)
class Entry:
    sentence: Document
    end: int
    number: int | None
    """Its place in the order of reviewing; None if it is not reviewed."""

    @cached_property
    def decisions(self) -> list[Decision]:
        return decisions_in(self.sentence, reviewed=self.number is not None)

    @cached_property
    def digest(self) -> int:
        return digest(self.sentence)

    @cached_property
    def labels(self) -> frozenset[str]:
        return frozenset(filter(None, self.sentence.entities.labels))


class Notebook:
    """Follows one annotation set. One thread at a time may use it."""

    def __init__(self) -> None:
        self._entries: dict[Key, Entry] = {}
        """The one last changed comes last."""
        self._starts: dict[str, set[int]] = {}
        self._record: dict[Key, tuple[int, Tally]] = {}
        """Every sentence that was ever reviewed: its number, and how the proposals compared."""

    @property
    def documents(self) -> list[str]:
        """The ids of those that a person has worked on."""
        return list(self._starts)

    def entries(self) -> list[Entry]:
        return list(self._entries.values())

    def read(
        self,
        work: Document,
        proposed: Document,
        stretch: Span | None = None,
        progress: Progress = SILENT,
    ) -> None:
        """Take in a stretch that has changed, or else the whole document.

        `proposed` has what the engine gave for each sentence before a person came to it.
        """
        low, high = _widened(work, stretch) if stretch else (0, len(work.text))
        part = work.only(LAYERS).excerpt(low, high)
        starts = self._starts.setdefault(work.id, set())
        gone = {start for start in starts if low <= start < high}
        for unit in _visited(part):
            sentence, key = part.excerpt(*unit[:2]), (work.id, low + unit.start)
            sentence = sentence.with_layers({Layer.ENTITIES: sentence.entities})
            old = self._entries.get(key)
            gone.discard(key[1])
            if old and _alike(old, sentence, reviewed=unit.reviewed):
                continue
            number = None
            if unit.reviewed:
                # At the first reading the record is older than the run, and knows better.
                if old or stretch or key not in self._record:
                    offered = proposed.entities.within(key[1], low + unit.end).shifted(-key[1])
                    number = self._record.get(key, (len(self._record),))[0]
                    self._record[key] = number, Tally.of(sentence.entities, offered)
                number = self._record[key][0]
            self._entries.pop(key, None)
            self._entries[key] = Entry(sentence, low + unit.end, number)
            starts.add(key[1])
            progress.advance(0)
        for start in gone:
            self._entries.pop((work.id, start), None)
        starts -= gone
        if not starts:
            del self._starts[work.id]

    def forget(self, document_id: str) -> None:
        for start in self._starts.pop(document_id, ()):
            self._entries.pop((document_id, start), None)

    def record(self) -> list[Tally]:
        """For each reviewed sentence in the order of reviewing, the names as they were proposed."""
        entries = self._entries
        return [
            tally
            for key, (_, tally) in self._record.items()
            if (entry := entries.get(key)) and entry.number is not None
        ]

    def to_bytes(self) -> bytes:
        """What reading the project again could not bring back: the record and the order."""
        record = [[*key, *tally] for key, (_, tally) in self._record.items()]
        data = {"version": _VERSION, "record": record, "order": list(self._entries)}
        return json.dumps(data, separators=(",", ":")).encode()

    @staticmethod
    def from_bytes(content: bytes) -> tuple["Notebook", list[Key]]:
        """A notebook that has yet to read its documents, and the order for `arrange`.

        Raises `ValueError` if the content is damaged or newer.
        """
        notebook = Notebook()
        try:
            data = json.loads(content)
            if data["version"] > _VERSION:
                raise ValueError(data["version"])
            for id, start, *counts in data["record"]:
                tally = Tally(*(int(count) for count in counts))
                notebook._record.setdefault((str(id), int(start)), (len(notebook._record), tally))
            return notebook, [(str(id), int(start)) for id, start in data["order"]]
        except (LookupError, OverflowError, RecursionError, TypeError) as error:
            raise ValueError(content[:80]) from error

    def arrange(self, order: list[Key]) -> None:
        """Put these sentences first, as the ones that were changed longest ago."""
        entries = self._entries
        self._entries = {key: entries[key] for key in order if key in entries} | entries


def _widened(work: Document, stretch: Span) -> tuple[int, int]:
    """Out to the edges of sentences that no name crosses."""
    low, high = stretch[:2]
    while True:
        around = [*work.sentences.overlapping(low, high), *work.entities.overlapping(low, high)]
        wider = (
            min([low, *(one.start for one in around)]),
            max([high, *(one.end for one in around)]),
        )
        if wider == (low, high):
            return wider
        low, high = wider


def _visited(document: Document) -> Iterator[Span]:
    """The sentences that are reviewed, or hold a name that a person added or deleted."""
    names, sentences = document.entities, document.sentences
    decided = names[names.mask(lambda name: name.by_person)]
    visited = sentences.mask(lambda sentence: sentence.reviewed)
    visited |= touching(sentences, decided) | touching(sentences, document.spans(Layer.REJECTED))
    # The neighbours come along, in case a name runs on into one.
    near = visited | np.roll(visited, 1) | np.roll(visited, -1)
    joined = Spans(units(document, sentences[near]))
    return iter(joined[touching(joined, sentences[visited])])


def _alike(old: Entry, sentence: Document, *, reviewed: bool) -> bool:
    return (
        (old.number is not None) == reviewed
        and old.sentence.text == sentence.text
        and all(old.sentence.spans(layer) == sentence.spans(layer) for layer in LAYERS[1:])
    )
