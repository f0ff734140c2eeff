"""All that the engine learns from: lists of names and a lexicon, given or taken from a corpus."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from core.document import Document
from core.engines.lattice.corpus import read_corpus
from core.engines.lattice.edges import LABELS
from core.engines.lattice.page import shaped
from core.progress import Progress
from core.text.characters import fold
from core.text.word_lists import Entry, parse_word_list

NAME_LABELS = ("PER", "LOC", "ORG")


@dataclass
class Lists:
    """Strings in their folded shape, with how often each was seen."""

    words: Counter[str] = field(default_factory=Counter)
    names: dict[str, Counter[str]] = field(
        default_factory=lambda: {label: Counter() for label in NAME_LABELS}
    )
    surname_lengths: dict[str, int] = field(default_factory=dict)
    """Where a corpus cuts each person into words; 0 for nowhere."""

    def add_corpus(self, documents: Sequence[Document], progress: Progress) -> None:
        corpus = read_corpus(documents, progress)
        for edges in (corpus.tokens, corpus.compounds):
            strings = corpus.page.strings(edges.starts, edges.ends)
            for string, kind in zip(strings, edges.kinds.tolist(), strict=True):
                (self.names[LABELS[kind]] if kind in LABELS else self.words)[string] += 1
        self.surname_lengths |= corpus.surname_lengths

    def add_entries(self, entries: Iterable[Entry], label: str | None = None) -> None:
        """Entries are names if they say so or if `label` does, and common words otherwise."""
        entries = list(entries)
        strings = shaped(fold("\n".join(entry.word for entry in entries))).split("\n")
        for entry, string in zip(entries, strings, strict=False):
            self.names.get(label or entry.label or "", self.words)[string] += entry.count or 1

    def add_layers(self, documents: Sequence[Document]) -> None:
        """The words of some documents and the names of others."""
        for one in documents:
            self.add_entries(Entry(one.text_of(word)) for word in one.words)
            names = (name for name in one.entities if name.label in NAME_LABELS)
            self.add_entries(Entry(one.text_of(name), name.label) for name in names)

    def add_plain(self, document: Document) -> None:
        """A text without annotations, if it is a word list and not prose."""
        lines = document.text.splitlines()
        if 2 * sum(line.rstrip().endswith(("。", "！", "？")) for line in lines) < len(lines):
            self.add_entries(parse_word_list(document.text, document.id))
