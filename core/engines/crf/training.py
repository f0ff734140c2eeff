"""Training every stage that a corpus can teach."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.document import Document, Layer, Spans
from core.engines.crf import names, pos, words
from core.engines.crf.chain import Indices, Scores
from core.engines.crf.hashing import Neighbours
from core.engines.crf.lessons import FOLDS, UNKNOWN, Lessons, NameLessons
from core.engines.crf.linear import Crf
from core.engines.crf.parameters import Parameters, packed_set
from core.engines.crf.templates import Columns, features, usable
from core.engines.crf.tokens import Ranges, Tokens
from core.engines.crf.trainer import Recipe, free_transitions, train_crf
from core.errors import JudouError
from core.messages import phrase, tr
from core.progress import Progress
from core.text import characters
from core.text.sentences import split_sentences

AUXILIARY = "auxiliary_corpus"
"""In a document's `meta`: a number above 0 for a corpus that only lends evidence about names."""

WORDS = Recipe(epochs=10, bits=22, dropout=0.15, cost=2, rate=0.1)
POS = Recipe(epochs=6, bits=22, dropout=0.2, cost=2, rate=0.1, min_count=2)
NAMES = Recipe(epochs=8, bits=23, dropout=0.3, cost=2, rate=0.1, min_count=2)

_MOST_LABELS = 250
_SMALL_CORPUS = 200_000
_REHEARSALS = 3
_PART = 100_000
_CALIBRATION_SHARE, _CALIBRATION_NAMES = 30, (100, 1500)
_TITLES = {Layer.ENTITIES: phrase("Learning names"), Layer.PHRASES: phrase("Learning phrases")}


def train_parameters(
    documents: Sequence[Document], epochs: int | None, progress: Progress, *, with_pos: bool
) -> Parameters:
    """`epochs` overrides each stage's own number."""
    progress.stage(tr("Preparing the corpus"))
    documents = [_with_short_sentences(one) for one in _counted(documents, progress)]
    lessons = Lessons(documents, [_guideline(document) for document in documents])
    trainer = _Trainer(lessons, epochs, progress)
    taught = [layer for layer in (Layer.WORDS, *_TITLES) if _teaches(lessons, layer)]
    if not taught:
        raise JudouError(
            tr("The training corpus has no words, names or phrases."),
            tr("Train on annotated text, such as an export of a corrected set."),
        )
    segmenter = pos_tagger = path = None
    if Layer.WORDS in taught:
        segmenter, path = trainer.segmenter(rehearse=len(taught) > 1)
        pos_tagger = trainer.pos_tagger() if with_pos and lessons.pos_labels else None
    finders = {layer: trainer.finder(layer, path) for layer in _TITLES if layer in taught}
    known = {layer: _known(documents, layer) for layer in taught if layer != Layer.PHRASES}
    return Parameters(segmenter, pos_tagger, finders, known=known)


def _counted(documents: Iterable[Document], progress: Progress) -> Iterable[Document]:
    for document in documents:
        yield document
        progress.advance()


def _guideline(document: Document) -> int:
    number = document.meta.get(AUXILIARY)
    return number if isinstance(number, int) and 0 < number < 256 else 0


def _with_short_sentences(document: Document) -> Document:
    """Sentences as tagging will find them, and cut too where the corpus cuts them."""
    found, given = split_sentences(document.text), document.sentences
    starts = np.union1d(found.starts, given.starts)
    ends = np.append(starts, len(document.text))[1:]
    sentences = Spans.from_arrays(starts, ends, np.zeros_like(starts), found.tags)
    return document.with_layers({Layer.SENTENCES: sentences})


def _teaches(lessons: Lessons, layer: Layer) -> bool:
    labels = lessons.labels(layer)
    if len(labels) > _MOST_LABELS:
        raise JudouError(
            tr("The layer “{layer}” has {n} different labels.", layer=layer, n=len(labels)),
            tr("Merge them into at most {n}.", n=_MOST_LABELS),
        )
    return bool(labels) and bool((lessons.spans(layer, labels)[0].labels != UNKNOWN).any())


def _known(documents: Sequence[Document], layer: Layer) -> NDArray[np.uint8]:
    strings: set[str] = set()
    for document in documents:
        if layer != Layer.WORDS or not _guideline(document):
            text, spans = characters.fold(document.text), document.spans(layer)
            stretches = map(slice, spans.starts.tolist(), spans.ends.tolist())
            strings.update(map(text.__getitem__, stretches))
    return packed_set(strings)


class _Trainer:
    def __init__(self, lessons: Lessons, epochs: int | None, progress: Progress) -> None:
        self._lessons, self._epochs, self._progress = lessons, epochs, progress

    def _recipe(self, recipe: Recipe, tokens: int) -> Recipe:
        """A small corpus needs fewer slots, all its features and more passes."""
        if tokens < _SMALL_CORPUS:
            bits = min(recipe.bits, max(12, tokens.bit_length() + 5))
            recipe = replace(recipe, bits=bits, min_count=1, epochs=20, batch_tokens=1000)
        return replace(recipe, epochs=self._epochs or recipe.epochs)

    def segmenter(self, *, rehearse: bool) -> tuple[words.Segmenter, Indices | None]:
        """The segmenter and, if names are to follow, its path through text it has not seen."""
        lessons, progress = self._lessons, self._progress
        chosen = lessons.having(Layer.WORDS)
        tokens, at, columns = lessons.by_folds(
            chosen,
            lambda fold, some, _: words.word_columns(some, lessons.vocabulary(fold)),
            progress,
        )
        folds = lessons.token_folds(chosen)[at]

        def fit(shown: NDArray[np.bool_], recipe: Recipe) -> Crf:
            lengths = tokens.lengths[shown[tokens.edges[:-1]]]
            facts = {name: column[shown] for name, column in columns.items()}
            hashes = features(words.TEMPLATES, facts, Neighbours(lengths))
            gold = lessons.word_path[at[shown]]
            return train_crf(hashes, lengths, gold, words.TAGS.legal(), recipe, progress)

        recipe = self._recipe(WORDS, len(tokens))
        brief = replace(recipe, epochs=(recipe.epochs + 2) // 3)
        progress.stage(tr("Learning words"), recipe.epochs + rehearse * _REHEARSALS * brief.epochs)
        final = fit(folds >= 0, recipe)
        segmenter = words.Segmenter(final, words.TEMPLATES, lessons.vocabulary())
        if not rehearse:
            return segmenter, None
        path = np.zeros(len(lessons.tokens), np.intp)
        self._segment(segmenter, ~chosen, path)
        for group in range(_REHEARSALS):
            blind = fit(folds % _REHEARSALS != group, brief)
            for fold in range(group, FOLDS, _REHEARSALS):
                understudy = words.Segmenter(blind, words.TEMPLATES, lessons.vocabulary(fold))
                self._segment(understudy, chosen & (lessons.folds == fold), path)
        return segmenter, path

    def _segment(self, segmenter: words.Segmenter, chosen: NDArray[Any], path: Indices) -> None:
        tokens, at = self._lessons.tokens.subset(np.flatnonzero(chosen))
        for first, part in tokens.parts(_PART):
            path[at[first : first + len(part)]] = segmenter.path(part, segmenter.scores(part))
            self._progress.advance(0)

    def pos_tagger(self) -> pos.PosTagger:
        lessons = self._lessons
        answers = np.full(len(lessons.tokens), UNKNOWN)
        answers[lessons.words.starts] = lessons.words.labels
        chosen = np.maximum.reduceat(answers, lessons.tokens.edges[:-1]) != UNKNOWN
        # A character outside all words counts as a word whose tag is unknown.
        path = np.where(lessons.word_path == UNKNOWN, words.TAGS.count - 1, lessons.word_path)

        def columns_of(fold: int, some: Tokens, at: Indices) -> Columns:
            return pos.pos_columns(some, words.words_on(path[at]), lessons.vocabulary(fold))

        tokens, at, columns = lessons.by_folds(chosen, columns_of, self._progress)
        gold = words.words_on(path[at])
        lengths, recipe = pos.word_counts(tokens, gold), self._recipe(POS, len(tokens))
        self._progress.stage(tr("Learning parts of speech"), recipe.epochs)
        hashes = features(pos.TEMPLATES, columns, Neighbours(lengths))
        legal = free_transitions(len(lessons.pos_labels))
        crf = train_crf(hashes, lengths, answers[at[gold.starts]], legal, recipe, self._progress)
        return pos.PosTagger(crf, pos.TEMPLATES, lessons.vocabulary(), tuple(lessons.pos_labels))

    def finder(self, layer: Layer, path: Indices | None) -> names.NameFinder:
        lessons = self._lessons
        taught = NameLessons(lessons, layer)
        guidelines = np.repeat(lessons.guidelines.astype(np.uint8), lessons.tokens.lengths)
        knowledge = [taught.knowledge(fold) for fold in range(FOLDS)]

        def columns_of(fold: int, some: Tokens, at: Indices) -> Columns:
            about_words = (None, None) if path is None else (path[at], lessons.vocabulary(fold))
            columns = names.name_columns(some, knowledge[fold], *about_words)
            return columns | {"guideline": guidelines[at]}

        held_out = _held_out(lessons, taught)
        tokens, at, columns = lessons.by_folds(
            taught.sequences & ~held_out, columns_of, self._progress
        )
        if not guidelines.any():
            del columns["guideline"]
        templates, recipe = usable(names.TEMPLATES, columns), self._recipe(NAMES, len(tokens))
        self._progress.stage(tr(_TITLES[layer]), recipe.epochs)
        hashes, legal = features(templates, columns, tokens.near), taught.tags.legal()
        crf = train_crf(hashes, tokens.lengths, taught.path[at], legal, recipe, self._progress)
        finder = names.NameFinder(crf, tuple(templates), taught.knowledge(), tuple(taught.labels))
        if held_out.any():
            tokens, at, columns = lessons.by_folds(held_out, columns_of, self._progress)
            found, chances = finder.find(tokens, finder.scores(tokens, columns))
            agrees = taught.tags.encode(len(tokens), *found) == taught.path[at]
            right = _all_within(agrees, found)
            finder = replace(finder, calibration=fit_calibration(chances, right))
        return finder if path is None else _related_to_words(finder, lessons, taught)


def _held_out(lessons: Lessons, taught: NameLessons) -> NDArray[np.bool_]:
    """Sequences kept back to calibrate confidences on, if the corpus can spare enough names."""
    leading = taught.sequences & (lessons.guidelines == 0)
    count = int(leading[lessons.tokens.sequence[taught.spans.starts]].sum())
    fewest, most = _CALIBRATION_NAMES
    share = min(max(1 / _CALIBRATION_SHARE, 3 * fewest / count), 0.1, most / count)
    held_out = np.zeros_like(leading)
    if count * share >= fewest:
        for fold in range(FOLDS):
            members = np.flatnonzero(leading & (lessons.folds == fold))
            held_out[members[: round(len(members) * share)]] = True
    return held_out


def _all_within(flags: NDArray[np.bool_], spans: Ranges) -> NDArray[np.bool_]:
    misses = np.append(0, np.cumsum(~flags))
    return misses[spans.ends] == misses[spans.starts]


def fit_calibration(chances: Scores, right: NDArray[np.bool_]) -> tuple[float, float]:
    """Logistic regression of being right on the CRF's log odds, held gently to no change."""
    inputs = np.stack([names.log_odds(chances), np.ones(len(chances))])
    neutral = np.array([1.0, 0.0])

    def loss(fit: NDArray[Any]) -> float:
        margins = np.where(right, 1, -1) * (fit @ inputs)
        return np.logaddexp(0, -margins).sum() + ((fit - neutral) ** 2).sum() / 2

    fit = neutral
    for _ in range(30):
        predicted = np.exp(-np.logaddexp(0, -fit @ inputs))
        curvature = (inputs * predicted * (1 - predicted)) @ inputs.T + np.eye(2)
        step = np.linalg.solve(curvature, inputs @ (predicted - right) + fit - neutral)
        fit = min((fit - step / 2**halvings for halvings in range(8)), key=loss)
    return round(max(float(fit[0]), 0.05), 4), round(float(fit[1]), 4)


def _related_to_words(
    finder: names.NameFinder, lessons: Lessons, taught: NameLessons
) -> names.NameFinder:
    """The finder, knowing how the corpus's names and words go together."""
    both = (taught.sequences & lessons.having(Layer.WORDS))[lessons.tokens.sequence]
    spans = taught.spans.where(both[taught.spans.starts])
    gold = lessons.words.where(both[lessons.words.starts])
    aligned = np.isin(spans.starts, gold.starts) & np.isin(spans.ends, gold.ends)
    if not len(aligned) or aligned.mean() < 0.98:
        return finder
    gold = gold.where(gold.labels != UNKNOWN)
    if not len(gold.starts):
        return replace(finder, whole_words=True)
    counts = np.zeros((2 * len(finder.labels) + 1, len(lessons.pos_labels)))
    np.add.at(counts, (names.roles(gold, spans), gold.labels), 1)
    expected = counts.sum(axis=1, keepdims=True) * counts.sum(axis=0) / counts.sum()
    usual = counts.argmax(axis=1)[:, None] == np.arange(counts.shape[1])
    one_tag = (counts.max(axis=1) > np.maximum(0.98 * counts.sum(axis=1), 50))[:, None]
    odd_pos = (one_tag & ~usual) | ((expected >= 50) & (counts < 0.01 * expected))
    return replace(finder, whole_words=True, odd_pos=odd_pos)
