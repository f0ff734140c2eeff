"""Why a range is a name or is not: its likelihoods, and the rule that decided."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import log

import numpy as np

from core.document import Layer, Span
from core.engines.engine import Evidence, Explanation
from core.engines.layered.filtering import Analyser, Rule, Token
from core.engines.layered.likelihood import MODELS, Likelihoods
from core.engines.layered.pool import Candidate, Source
from core.messages import phrase, tr

_TITLES = {
    "PER": phrase("Likelihood as a personal name"),
    "TRA": phrase("Likelihood as a transliteration"),
    "LOC": phrase("Likelihood as a place name"),
    "ORG": phrase("Likelihood as an organisation name"),
}


def explanation(
    likelihoods: Likelihoods,
    thresholds: Mapping[str, float],
    analyser: Analyser,
    tokens: Sequence[Token],
    layer: Layer,
    span: Span,
) -> Explanation:
    page = analyser.page
    text = page.original[span.start : span.end]
    near = [token for token in tokens if token.start < span.end and span.start < token.end]
    reading = " / ".join(page.original[token.start : token.end] for token in near)
    exact = len(near) == 1 and near[0][:2] == span[:2]
    name = near[0].name if exact else analyser.pool.get(span[:2])
    if layer == Layer.WORDS:
        summary = tr("The rules cut this text as {reading}.", reading=reading)
    elif name is None:
        summary = tr(
            "“{text}” is no candidate. The rules cut it as {reading}.", text=text, reading=reading
        )
    elif exact:
        summary = tr(
            "“{text}” is {label}: it comes from {source}, and passed the filter.",
            text=text, label=name.label, source=tr(name.source.value),
        )  # fmt: skip
    else:
        summary = tr(
            "“{text}” is a candidate from {source}, but the rules cut it as {reading}.",
            text=text, source=tr(name.source.value), reading=reading,
        )  # fmt: skip
    evidence = [_decision(analyser, token) for token in near[:6]]
    if layer == Layer.ENTITIES or name:
        stem = page.text[span.start : span.start + name.stem if name and name.stem else span.end]
        evidence += _likelihoods(likelihoods, thresholds, stem)
    return Explanation(summary, (*evidence, *(_boosts(name) if name else ())))


def _decision(analyser: Analyser, token: Token) -> Evidence:
    page = analyser.page
    edges: Sequence[int] = token[:2]
    if Rule.LONGEST <= token.rule <= Rule.FORWARD:
        stop = int(page.ends[page.clause_at(np.array([token.start]))[0]])
        edges = [edge for edge in analyser.decide(token.start, stop)[2] if edge <= stop]
    return Evidence(token.rule.caption, " / ".join(page.original[a:b] for a, b in pairwise(edges)))


def _likelihoods(
    likelihoods: Likelihoods, thresholds: Mapping[str, float], text: str
) -> Iterator[Evidence]:
    for model, (shortest, longest) in MODELS.items():
        if shortest <= len(text) <= longest and not any(map(str.isascii, text)):
            value = float(likelihoods.of_strings(model, [text])[0])
            detail = tr(
                "{value} for “{text}”; the threshold is {threshold}.",
                value=f"{value:.2f}", text=text, threshold=f"{thresholds[model]:.2f}",
            )  # fmt: skip
            yield Evidence(
                tr(_TITLES[model[:3]]), detail, log(max(value, 0.01) / thresholds[model])
            )


def _boosts(name: Candidate) -> Iterator[Evidence]:
    if name.full_name:
        yield Evidence(tr("Short for"), name.full_name)
    elif name.source != Source.LISTED:
        if name.times > 1:
            yield Evidence(tr("Times in this document"), str(name.times))
        if name.confidence > 1:
            yield Evidence(tr("Confidence from its suffixes"), f"×{name.confidence}")
        detail = f"{name.likelihood:.2f} / {name.threshold:.2f}"
        yield Evidence(tr("Final likelihood against its threshold"), detail, log(name.strength))
