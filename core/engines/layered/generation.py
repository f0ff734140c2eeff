"""The first phase: every string that may be a name, from genuine names up to whole ones."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from core.engines.engine import Options
from core.engines.lattice.arrays import Floats, Ints
from core.engines.lattice.names import FOREIGN_DOT
from core.engines.lattice.page import Page
from core.engines.layered.knowledge import Knowledge
from core.engines.layered.likelihood import MODELS, Likelihoods
from core.engines.layered.pool import Candidate, Pool, Source, offer
from core.engines.layered.teams import surviving
from core.text.lexicon import Lexicon, RangeHasher

SUSPECT = 0.6
"""The share of its threshold from which the segmentation checker may revive a candidate."""
_GREATEST_BOOST = 2.0
_MOST_DESCRIPTIONS = 4
_LISTED_LIKELIHOOD = 0.3
_MODELS = {
    "PER": (Source.PERSON, "PER", "persons"),
    "TRA": (Source.SOUND, "PER", "transliterations"),
    "LOC": (Source.PLACE, "LOC", "places"),
    "ORG": (Source.ORGANISATION, "ORG", "organisations"),
}
_SWITCHES = {"PER": "persons", "LOC": "places", "ORG": "organisations"}

Stems = defaultdict[int, list[tuple[int, str, float]]]
"""By their end: the start, model and likelihood of what may stand before a suffix."""


def ranges_of(lexicon: Lexicon, page: Page) -> Iterator[tuple[int, int, str]]:
    """The lexicon's words where the page allows them."""
    starts, ends, ids = lexicon.matches(page.codes)
    fit = page.allows(starts, ends)
    words = map(lexicon.words.__getitem__, ids[fit].tolist())
    return zip(starts[fit].tolist(), ends[fit].tolist(), words, strict=True)


class Generator:
    def __init__(self, knowledge: Knowledge, options: Options) -> None:
        self.knowledge, self.options = knowledge, options
        self.likelihoods = Likelihoods(knowledge)
        self.words = frozenset((*knowledge.words, *knowledge.frequent))
        self._listed = Lexicon(list(knowledge.listed))
        self._place_suffixes = Lexicon(knowledge.place_suffixes)
        self._suffixes = Lexicon(knowledge.organisation_suffixes)
        self._descriptions = Lexicon(knowledge.businesses)
        self._affairs = frozenset(knowledge.affairs)

    def generate(self, page: Page, thresholds: Mapping[str, float]) -> tuple[Pool, Pool]:
        """The candidates, and the suspects that fell a little short."""
        pool: Pool = {}
        suspects: Pool = {}
        stems: Stems = defaultdict(list)
        for start, end, name in ranges_of(self._listed, page):
            label = self.knowledge.listed[name]
            if self.options[_SWITCHES[label]]:
                pool[start, end] = Candidate(Source.LISTED, label)
            if len(name) > 1:
                stems[end].append((start, f"listed {label}", _LISTED_LIKELIHOOD))
        places = list(ranges_of(self._place_suffixes, page)) if self.options["places"] else []
        tails = list(self._tails(page)) if self.options["organisations"] else []
        before_suffix = np.zeros(len(page.codes) + 1, bool)
        before_suffix[[row[0] for row in (*places, *tails)]] = True
        for model in MODELS:
            source, label, switch = _MODELS[model[:3]]
            if not self.options[switch]:
                continue
            threshold = thresholds[model]
            for start, end, likelihood, times in self._genuine(
                page, model, threshold, before_suffix
            ):
                if before_suffix[end]:
                    stems[end].append((start, model, likelihood))
                if likelihood >= SUSPECT * threshold:
                    candidate = Candidate(source, label, likelihood, threshold, times)
                    offer(pool if likelihood >= threshold else suspects, start, end, candidate)
        if self.options["teams"]:
            self._disband_teams(page, pool)
        if self.options["suffixes"]:
            _whole_places(pool, stems, places, thresholds["LOC+"])
            _whole_organisations(pool, stems, tails, thresholds["ORG+"])
        return _allowed(page, pool), _allowed(page, suspects)

    def _genuine(
        self, page: Page, model: str, threshold: float, before_suffix: Ints
    ) -> Iterator[tuple[int, int, float, int]]:
        members = page.han
        if model == "TRA":
            sounds = self.likelihoods.tables[model].take(page.codes, mode="clip") > 0
            members = sounds & (page.han | (page.codes == ord(FOREIGN_DOT)))
        starts, ends = page.ranges_within(members, *MODELS[model])
        likelihoods = self.likelihoods.of(model, page.codes, starts, ends)
        floor = np.where(before_suffix[ends], 0.02, SUSPECT * threshold / _GREATEST_BOOST)
        fit = (likelihoods >= floor) & page.han[starts] & page.han[ends - 1]
        if model == "ORG3":
            frequent = np.isin(page.codes, [ord(char) for char in self.knowledge.frequent])
            fit &= ~frequent[starts] & ~frequent[ends - 1]
        starts, ends, likelihoods = starts[fit], ends[fit], likelihoods[fit]
        times, boosts = recurrence(page, starts, ends)
        if self.options["recurrence"]:
            likelihoods = likelihoods * boosts
        return zip(*(c.tolist() for c in (starts, ends, likelihoods, times)), strict=True)

    def _disband_teams(self, page: Page, pool: Pool) -> None:
        ranges = [at for at, candidate in pool.items() if candidate.source == Source.SOUND]
        documents = page.document_at(np.array([start for start, _ in ranges], np.int64)).tolist()
        teams: defaultdict[int, dict[str, int]] = defaultdict(dict)
        for document, (start, end) in zip(documents, ranges, strict=True):
            teams[document][page.text[start:end]] = pool[start, end].times

        def is_word(part: str) -> bool:
            return part in self.words or (len(part) > 2 and part in self.knowledge.listed)

        kept = {document: surviving(times, is_word) for document, times in teams.items()}
        for document, (start, end) in zip(documents, ranges, strict=True):
            if page.text[start:end] not in kept[document]:
                del pool[start, end]

    def _tails(self, page: Page) -> Iterator[tuple[int, int, int]]:
        """Each run of descriptions with a suffix, and the confidence that they add."""
        descriptions: defaultdict[int, list[str]] = defaultdict(list)
        for _, end, word in ranges_of(self._descriptions, page):
            descriptions[end].append(word)
        for start, end, suffix in ranges_of(self._suffixes, page):
            yield start, end, min(len(suffix) - 1, 2)
            reached = {start: max(1, min(len(suffix) - 1, 2))}
            for _ in range(_MOST_DESCRIPTIONS):
                reached = {
                    at - len(word): confidence + (word in self._affairs)
                    for at, confidence in reached.items()
                    for word in descriptions.get(at, ())
                }
                yield from ((at, end, confidence) for at, confidence in reached.items())


def recurrence(page: Page, starts: Ints, ends: Ints) -> tuple[Ints, Floats]:
    """How often each range's text is among these in its document, and the boost for that."""
    documents = page.document_at(starts)
    keys = RangeHasher(page.codes)(starts, ends) + documents.astype(np.uint64)
    _, alike, counts = np.unique(keys, return_inverse=True, return_counts=True)
    base = (1 + 400 / np.diff(page.offsets)[documents]).clip(max=2)
    return counts[alike], (base ** (counts[alike] - 1).clip(max=500)).clip(max=_GREATEST_BOOST)


def _whole_places(
    pool: Pool, stems: Stems, suffixes: list[tuple[int, int, str]], threshold: float
) -> None:
    for stop, end, _ in suffixes:
        for start, model, likelihood in stems.get(stop, ()):
            if model in ("LOC2", "LOC3", "TRA", "listed LOC") and 2 * likelihood >= threshold:
                whole = Candidate(
                    Source.WHOLE_PLACE, "LOC", 2 * likelihood, threshold, 1, stop - start, 2
                )
                offer(pool, start, end, whole)


def _whole_organisations(
    pool: Pool, stems: Stems, tails: list[tuple[int, int, int]], threshold: float
) -> None:
    places = {
        end: start
        for (start, end), one in sorted(pool.items(), reverse=True)
        if one.source == Source.LISTED and one.label == "LOC"
    }
    for stop, end, added in tails:
        for start, model, likelihood in stems.get(stop, ()):
            likelihood *= 1 + added
            if model not in ("LOC2", "LOC3") and likelihood >= threshold:
                for first in {start, places.get(start, start)}:
                    whole = Candidate(
                        Source.WHOLE_ORGANISATION,
                        "ORG",
                        likelihood,
                        threshold,
                        1,
                        stop - first,
                        1 + added,
                    )
                    offer(pool, first, end, whole)


def _allowed(page: Page, pool: Pool) -> Pool:
    starts, ends = np.array(list(pool), np.int64).reshape(-1, 2).T
    fit = page.allows_name(starts, ends).tolist()
    return {at: one for (at, one), allowed in zip(pool.items(), fit, strict=True) if allowed}
