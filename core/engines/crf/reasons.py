"""Why this tag: its probability, the runner-up, and the strongest features between the two."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from core.document import Layer, Span
from core.engines.crf import words as segmenting
from core.engines.crf.chain import FORBIDDEN
from core.engines.crf.dictionary import Dictionary
from core.engines.crf.parameters import Parameters
from core.engines.crf.pos import pos_columns
from core.engines.crf.reading import Reading
from core.engines.crf.rivals import Contest
from core.engines.crf.templates import Columns
from core.engines.crf.tokens import Batch, Ranges
from core.engines.crf.wording import Wording
from core.engines.engine import Evidence, Explanation
from core.messages import tr
from core.text.patterns import PATTERN_LABELS, find_patterns

_SHOWN = 7
_FAINT = 0.05


class Reasons:
    """Explains one span of a batch of one document, whose `reading` begins at token `first`."""

    def __init__(
        self, stages: Parameters, batch: Batch, first: int, reading: Reading, span: Span
    ) -> None:
        self._stages, self._batch, self._reading, self._span = stages, batch, reading, span
        self._text = batch.text[span.start : span.end]
        start, end = (batch.at.searchsorted([span.start, span.end]) - first).tolist()
        sequence = reading.tokens.sequence[start : start + 1]
        self._tokens, self._at = reading.tokens.subset(sequence)
        self._low = int(self._at[0])
        self._start, self._end = start - self._low, end - self._low
        self._pieces = [batch.text[place] for place in batch.at[first + self._at].tolist()]
        self._pos_labels = stages.pos_tagger.labels if stages.pos_tagger else ()

    def of(self, layer: Layer, names: Dictionary | None) -> Explanation:
        """`names` are the user's."""
        if not self._start < self._end <= len(self._at):
            return Explanation(tr("The engine gives no tag that is blank or leaves its sentence."))
        if layer == Layer.WORDS:
            return self._word()
        if layer == Layer.ENTITIES and names:
            entry = self._among(self._reading.listed_names)
            if entry is not None:
                label = names.tags[entry]
                return Explanation(
                    tr("Your word list has “{text}” as {label}.", text=self._text, label=label)
                )
        return self._name(layer)

    def _among(self, spans: Ranges) -> int | None:
        """The label of the range that is the explained span, if there is one."""
        same = (spans.starts == self._low + self._start) & (spans.ends == self._low + self._end)
        return int(spans.labels[same][0]) if same.any() else None

    def _name(self, layer: Layer) -> Explanation:
        label, finder = self._span.label, self._stages.finders.get(layer)
        if finder is None or label not in finder.labels:
            if self._stages.patterns and layer == Layer.ENTITIES and label in PATTERN_LABELS:
                return self._pattern()
            return Explanation(tr("This model has not learned the label {label}.", label=label))
        columns, scores = self._reading.name_evidence(layer)
        columns, scores = self._cut(columns), scores[self._at]
        size = self._end - self._start
        tags = finder.tags.encode(size, np.array([0]), np.array([size]), finder.labels.index(label))
        if scores[self._start + np.arange(size), tags].min() < FORBIDDEN / 2:
            return _cuts_an_atom()
        contest = Contest.over(finder.crf, scores, self._start, tags)

        chance = contest.chance(contest.path, self._start, self._end)
        rivals = self._touching(Ranges(*finder.tags.decode(contest.rival)))
        low, high = self._extent(rivals)
        rival_chance = contest.chance(contest.rival, low, high)
        rival = " ".join(
            f"“{self._slice(start, end)}” {finder.labels[number] or ''}"
            for start, end, number in zip(*rivals, strict=True)
        )
        # The runner-up keeps its share of whatever calibration leaves over.
        confidence = float(finder.calibrated(np.array([chance], np.float32))[0])
        rival_chance = min(1, rival_chance / max(1 - chance, 1e-6)) * (1 - confidence)
        values = {"text": self._text, "label": label or "", "chance": percent(confidence)}
        values |= {"rival": rival or tr("no tag"), "rival_chance": percent(rival_chance)}
        given = self._among(self._reading.found(layer)[0]) == finder.labels.index(label)
        summary = (
            tr("“{text}” is {label} ({chance}). Runner-up: {rival} ({rival_chance}).", **values)
            if given
            else tr(
                "“{text}” as {label} has {chance}. Preferred: {rival} ({rival_chance}).", **values
            )
        )
        words = segmenting.words_on(columns["place"]) if "place" in columns else None
        wording = Wording(
            self._pieces, columns, self._start, self._end, self._pos_labels, finder.labels, words
        )
        return Explanation(summary, strongest(contest, finder.templates, wording))

    def _pattern(self) -> Explanation:
        values = {"text": self._text, "label": self._span.label}
        if self._span[:3] in [found[:3] for found in find_patterns(self._batch.text)]:
            return Explanation(tr("“{text}” fits a pattern for {label}.", **values))
        return Explanation(tr("“{text}” fits no pattern for {label}.", **values))

    def _word(self) -> Explanation:
        reading, size = self._reading, self._end - self._start
        if self._among(reading.listed_words) is not None:
            return Explanation(tr("Your word list has “{text}”.", text=self._text))
        scores = segmenting.obeying(reading.word_marks, reading.word_scores)[self._at]
        tags = segmenting.TAGS.encode(size, np.array([0]), np.array([size]))
        if scores[self._start + np.arange(size), tags].min() < FORBIDDEN / 2:
            return _cuts_an_atom()
        segmenter = reading.segmenter
        contest = Contest.over(segmenter.crf, scores, self._start, tags)
        rivals = self._touching(segmenting.words_on(contest.rival))
        given = self._among(reading.words) is not None
        if (
            scores[np.arange(len(scores)), contest.rival].min() < FORBIDDEN / 2
            or (contest.rival == contest.path).all()
        ):
            cut = Explanation(tr("“{text}” can only be one word.", text=self._text))
        else:
            values = {
                "text": self._text,
                "chance": percent(contest.chance(contest.path, self._start, self._end)),
                "rival": " | ".join(map(self._slice, rivals.starts, rivals.ends)),
                "rival_chance": percent(contest.chance(contest.rival, *self._extent(rivals))),
            }
            columns = segmenting.word_columns(self._tokens, segmenter.vocabulary)
            wording = Wording(self._pieces, columns, self._start, self._end)
            cut = Explanation(
                tr(
                    "“{text}” is one word ({chance}). Runner-up: {rival} ({rival_chance}).",
                    **values,
                )
                if given
                else tr(
                    "“{text}” as one word has {chance}. Preferred: {rival} ({rival_chance}).",
                    **values,
                ),
                strongest(contest, segmenter.templates, wording),
            )
        if self._span.label not in self._pos_labels or len(self._pos_labels) < 2:
            return cut
        pos = self._pos(segmenting.words_on(contest.path), given)
        return Explanation(f"{cut.summary} {pos.summary}", cut.evidence[:4] + pos.evidence)

    def _pos(self, words: Ranges, given: bool) -> Explanation:
        """`words` are those of the sequence; `given` says that they are the engine's own."""
        tagger, reading = self._reading.pos_tagger, self._reading
        if given:
            here = np.isin(reading.words.starts, self._at)
            words, scores = (
                reading.words.where(here).shifted(-self._low),
                reading.pos_scores()[here],
            )
        else:
            scores = tagger.scores(self._tokens, words)
        index = int(words.starts.searchsorted(self._start))
        number = tagger.labels.index(self._span.label)
        posterior = tagger.crf.posterior(scores, np.array([len(scores)]))
        chances = posterior.marginals()[index]
        rival = next(int(tag) for tag in np.argsort(-chances, kind="stable") if tag != number)
        path, other = posterior.likeliest(), posterior.likeliest()
        path[index], other[index] = number, rival
        values = {"label": self._span.label, "chance": percent(chances[number])}
        values |= {"rival": tagger.labels[rival], "rival_chance": percent(chances[rival])}
        columns = pos_columns(self._tokens, words, tagger.vocabulary)
        pieces = list(map(self._slice, words.starts, words.ends))
        wording = Wording(pieces, columns, index, index + 1, tagger.labels)
        evidence = strongest(Contest(tagger.crf, scores, path, other), tagger.templates, wording)
        return Explanation(
            tr(
                "Its part of speech is {label} ({chance}). Runner-up: {rival} ({rival_chance}).",
                **values,
            )
            if chances[number] >= chances[rival]
            else tr(
                "The part of speech {label} has {chance}. Preferred: {rival} ({rival_chance}).",
                **values,
            ),
            tuple(
                Evidence(tr("Part of speech: {reason}", reason=one.what), one.detail, one.weight)
                for one in evidence[:5]
            ),
        )

    def _cut(self, columns: Columns) -> Columns:
        return {name: column[self._at] for name, column in columns.items()}

    def _slice(self, start: int, end: int) -> str:
        return "".join(self._pieces[start:end])

    def _touching(self, spans: Ranges) -> Ranges:
        return spans.where((spans.starts < self._end) & (spans.ends > self._start))

    def _extent(self, spans: Ranges) -> tuple[int, int]:
        return int(spans.starts.min(initial=self._start)), int(spans.ends.max(initial=self._end))


def _cuts_an_atom() -> Explanation:
    return Explanation(
        tr(
            "The engine never gives this: it would cut a number, a Latin word, an address or a "
            "listed word, or cross a space or the edge of a name."
        )
    )


def strongest(contest: Contest, templates: Sequence[str], wording: Wording) -> tuple[Evidence, ...]:
    """Weights are log odds against the runner-up."""
    totals: defaultdict[tuple[str, str], float] = defaultdict(float)
    for template, token, weight in contest.weights(templates, wording.columns):
        totals[wording.of(template, token)] += weight
    totals[tr("Which tags tend to follow which"), ""] += contest.order_weight()
    ranked = sorted(totals.items(), key=lambda item: -abs(item[1]))[:_SHOWN]
    return tuple(
        Evidence(*about, round(weight, 2)) for about, weight in ranked if abs(weight) >= _FAINT
    )


def percent(chance: float) -> str:
    return f"{min(max(chance, 0.001), 0.999):.1%}"
