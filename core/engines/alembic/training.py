"""Learning all of the `alembic` engine from a corpus, or only rules for its names."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from core.document import Document, Layer
from core.engines.alembic.corpus_lists import (
    PARTS,
    count_usage,
    label_lists,
    parts_of,
    vocabulary_lists,
)
from core.engines.alembic.engine import AlembicEngine
from core.engines.alembic.guessing import Guesser
from core.engines.alembic.knowledge import Knowledge
from core.engines.alembic.learning.names import NameTask
from core.engines.alembic.learning.search import Step, learn, rules_of
from core.engines.alembic.learning.words import MergingTask, PosTask
from core.engines.alembic.ruled import bundled_alembic
from core.engines.alembic.rules.lists import ListBook
from core.engines.alembic.rules.rule import Rule, RuleSet
from core.engines.alembic.rules.sheet import Sheet
from core.engines.alembic.segmenting.engine import with_bundled_names
from core.engines.alembic.segmenting.segmenter import MERGING, Reading, Segmenter
from core.engines.alembic.trial import starting_points
from core.engines.alembic.vocabulary import Vocabulary, tagged_words
from core.engines.engine import require_layer
from core.errors import JudouError
from core.messages import tr
from core.progress import SILENT, Progress
from core.text.sentences import with_sentences

_MERGING_CHARACTERS = 400_000
"""Merging rules are few and general, so a sample of the corpus teaches them all."""


@dataclass(frozen=True)
class Example:
    """Documents as rules would find them, and the same documents as they should be."""

    start: Sequence[Document]
    key: Sequence[Document]

    def name_task(
        self,
        book: ListBook,
        labels: Collection[str],
        beta: float,
        editions: Sequence[int] | None = None,
    ) -> NameTask:
        sheet = Sheet(self.start, book, editions)
        key = sheet.ranges(document.entities.outermost() for document in self.key)
        return NameTask(sheet, key, labels, beta)

    def pos_task(self, book: ListBook) -> PosTask:
        sheet = Sheet(self.start, book)
        return PosTask(sheet, sheet.ranges(document.words for document in self.key))

    def named(self) -> list[Document]:
        """The words that rules would find, under the names that they should give."""
        pairs = zip(self.start, self.key, strict=True)
        return [start.with_layers({Layer.ENTITIES: key.entities}) for start, key in pairs]

    def checked(self, labels: Collection[str] | None) -> Collection[str]:
        """These labels, which the key must use; by default, all that it does."""
        used = sorted({label for d in self.key for label in d.entities.labels if label})
        for label in sorted({*(labels or ())} - {*used}):
            raise JudouError(
                tr("The corpus has no name with the label “{label}”.", label=label),
                tr("Its labels are: {names}.", names=", ".join(used)),
            )
        return labels or used


@dataclass(frozen=True)
class Learned:
    rules: RuleSet
    steps: list[Step]
    beta: float

    def text(self) -> str:
        """A rule file, in which a comment gives each rule's F on the training data."""
        return self.rules.text(
            [f"F {100 * step.train.f(self.beta):.2f}" for step in self.steps[1:]]
        )


def least_gain(size: int) -> float:
    """What a rule must gain in a key of this size; less would mostly learn accidents."""
    return 0.3 if size < 50 else 0.9 if size < 2000 else 1.8


def learn_name_rules(
    train: Example,
    book: ListBook,
    most: int = 150,
    *,
    test: Example | None = None,
    labels: Collection[str] | None = None,
    beta: float = 1.0,
    progress: Progress = SILENT,
    all_lists: bool = False,
) -> Learned:
    """Rules for names, with the lists that they draw from the corpus. They may also use `book`."""
    require_layer(train.key, Layer.ENTITIES)
    labels = train.checked(labels)
    progress.stage(tr("Learning rules for names"), most)
    parts = parts_of(train.key)
    whole, by_part = count_usage(train.named(), parts)
    lists = label_lists(whole, labels)
    editions = [{**book.editions[0], **label_lists(whole - part, labels)} for part in by_part]
    task = train.name_task(ListBook(*editions), labels, beta, parts)
    held_out = test.name_task(book.changed(lists), labels, beta) if test else None
    steps = learn(task, most, least_gain(task.tally.key), progress, held_out)
    rules = tuple(rules_of(steps))
    used = {name for rule in rules for name in rule.list_names()}
    kept = {name: tuple(words) for name, words in lists.items() if all_lists or name in used}
    return Learned(RuleSet(rules, kept), steps, beta)


def learn_pos_rules(
    train: Example,
    book: ListBook,
    most: int = 150,
    *,
    test: Example | None = None,
    progress: Progress = SILENT,
) -> Learned:
    """Rules that correct the parts of speech that an engine gave."""
    require_layer(train.key, Layer.WORDS, pos=True)
    progress.stage(tr("Learning rules for parts of speech"), most)
    task, held_out = train.pos_task(book), test.pos_task(book) if test else None
    steps = learn(task, most, least_gain(task.tally.key), progress, held_out)
    return Learned(RuleSet(tuple(rules_of(steps))), steps, 1.0)


def train_alembic(
    documents: Sequence[Document], most: Mapping[str, int], beta: float, progress: Progress
) -> tuple[Knowledge, dict[str, RuleSet]]:
    """A corpus with names but no words takes words and their POS from the bundled model."""
    worded = [with_sentences(document) for document in documents if document.words]
    named = [
        with_sentences(document) for document in documents if Layer.ENTITIES in document.layers
    ]
    if not any(document.entities for document in named):
        named = []
    if worded or not named:
        knowledge = with_bundled_names(Knowledge.gathered(worded, progress))
        pos, merging = learn_word_rules(worded, knowledge, most["pos"], most["merging"], progress)
        rules = {"pos": RuleSet(tuple(pos)), "merging": RuleSet(tuple(merging))}
    else:
        knowledge, rules = bundled_alembic().knowledge, dict(bundled_alembic().rules)
    rules["names"] = RuleSet()
    if named:
        tagger = AlembicEngine(knowledge, rules, "unigram", (), {}, False)
        start = starting_points(named, tagger, [Layer.WORDS], progress, layers=[Layer.WORDS])
        learned = learn_name_rules(
            Example(start, named),
            knowledge.book,
            most["names"],
            beta=beta,
            progress=progress,
            all_lists=True,
        )
        rules["names"] = learned.rules
    return knowledge, rules


def learn_word_rules(
    documents: Sequence[Document],
    knowledge: Knowledge,
    most_pos: int,
    most_merging: int,
    progress: Progress,
) -> tuple[list[Rule], list[Rule]]:
    """Rules for parts of speech, and rules that merge characters."""
    parts = parts_of(documents)
    tagged = [tagged_words(document) for document in documents]
    progress.stage(tr("Making word lists"), PARTS)
    vocabularies = []
    for part in range(PARTS):
        others = [words for words, own in zip(tagged, parts, strict=True) if own != part]
        vocabularies.append(Vocabulary.counted(others) if any(others) else knowledge.vocabulary)
        progress.advance()
    book = ListBook(*({**vocabulary_lists(one), **knowledge.lists} for one in vocabularies))
    pos_rules: list[Rule] = []
    if any(knowledge.vocabulary.tags):
        progress.stage(tr("Learning rules for parts of speech"), most_pos)
        sheet = Sheet(documents, book, parts)
        key = sheet.words
        for part, vocabulary in enumerate(vocabularies):
            Guesser(vocabulary).fill(
                sheet, np.flatnonzero(sheet.editions[sheet.document[:-1]] == part)
            )
        pos_rules = rules_of(
            learn(PosTask(sheet, key), most_pos, max(least_gain(sheet.size), 1.5), progress)
        )
    progress.stage(tr("Learning rules that merge characters"), most_merging)
    step = sum(len(document.text) for document in documents) // _MERGING_CHARACTERS + 1
    sample = documents[::step]
    reading = Reading.of([document.only([Layer.SENTENCES]) for document in sample])
    sheet = Segmenter(knowledge, MERGING, book).merging_sheet(reading, parts[::step])
    key = sheet.ranges(document.words for document in sample)
    task = MergingTask(sheet, key._replace(tags=key.tags * 0))
    return pos_rules, rules_of(learn(task, most_merging, least_gain(sheet.size) * 2, progress))
