from collections import defaultdict
from itertools import product

import numpy as np
import pytest

from core.document import Document
from core.engines.crf.candidates import (
    LEAST,
    in_order,
    likely_spans,
    overlapping,
    span_chances,
    winners,
    with_repeats,
)
from core.engines.crf.chain import FORBIDDEN, posterior
from core.engines.crf.span_tags import SpanTags
from core.engines.crf.tokens import Batch, Ranges
from core.text.sentences import with_sentences


def tokens_of(*texts):
    return Batch([with_sentences(Document("", text)) for text in texts]).tokens


def rows(spans):
    return list(zip(*(column.tolist() for column in spans), strict=True))


def spans_of(*triples):
    return Ranges(*np.array(triples).T)


@pytest.mark.parametrize("seed", range(4))
def test_likely_spans_are_those_that_counting_all_paths_finds(seed):
    random, tags, tokens = np.random.default_rng(seed), SpanTags(2), tokens_of("甲乙丙丁")
    scores = random.normal(0, 2, (4, tags.count)).astype(np.float32)
    moves = np.where(tags.legal(), random.normal(size=(10, 10)), FORBIDDEN).astype(np.float32)
    paths = np.array(list(product(range(tags.count), repeat=4)))
    edged = np.pad(paths, ((0, 0), (1, 1)), constant_values=-1)
    weights = np.exp(scores[range(4), paths].sum(1) + moves[edged[:, :-1], edged[:, 1:]].sum(1))
    expected = defaultdict(float)
    for path, share in zip(paths[weights > 0], weights[weights > 0] / weights.sum(), strict=True):
        for span in rows(tags.decode(path)):
            expected[span] += share
    chances = posterior(scores, tokens.lengths, moves)
    found = likely_spans(chances, tokens, 2)
    assert dict(zip(rows(found), span_chances(chances, found), strict=True)) == pytest.approx(
        {span: chance for span, chance in expected.items() if chance >= LEAST}, abs=1e-4
    )


def test_repeats_stay_within_their_document_and_cut_no_atom():
    tokens = tokens_of("林舟说林舟AB和ABC", "林舟林")
    found = with_repeats(tokens, spans_of((0, 2, 1), (5, 7, 0), (11, 12, 2)))
    assert rows(found) == [(0, 2, 1), (3, 5, 1), (5, 7, 0), (11, 12, 2), (13, 14, 2)]


def test_overlapping_pairs_are_those_that_comparing_all_finds():
    random = np.random.default_rng(0)
    starts = random.integers(30, size=40)
    spans = in_order(Ranges(starts, starts + random.integers(1, 5, 40), starts % 2))
    listed = list(enumerate(rows(spans)))
    assert sorted(rows(overlapping(spans))) == [
        (i, j) for i, a in listed for j, b in listed if i != j and a[0] < b[1] and b[0] < a[1]
    ]


def test_winners_never_overlap_even_when_tied():
    spans = spans_of((0, 2, 0), (0, 3, 0), (4, 6, 0), (5, 7, 0), (8, 9, 0))
    assert winners(spans, np.array([0.6, 0.7, 0.5, 0.5, 0.3]), 0.4).tolist() == [1, 2]
