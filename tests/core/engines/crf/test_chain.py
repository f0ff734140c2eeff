"""The batched algorithms against trying every path."""

from itertools import product

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from core.engines.crf.chain import FORBIDDEN, likeliest_tags, posterior, viterbi
from core.engines.crf.span_tags import SpanTags

LENGTHS = st.lists(st.integers(0, 4), max_size=5)
SEEDS = st.integers(0, 10**6)
TAGS = SpanTags(1)


def problem(lengths, seed):
    random = np.random.default_rng(seed)
    scores = random.normal(0, 2, (sum(lengths), TAGS.count)).astype(np.float32)
    scores[:, :-1][random.random((len(scores), TAGS.count - 1)) < 0.2] += FORBIDDEN
    transitions = np.where(TAGS.legal(), random.normal(size=TAGS.legal().shape), FORBIDDEN)
    return scores, np.array(lengths, int), transitions.astype(np.float32)


def every_path(scores, lengths, transitions):
    """For each sequence: its first token, and the probability of each path through it."""
    for start, length in zip(np.cumsum(lengths) - lengths, lengths, strict=True):
        if length:
            paths = np.array(list(product(range(TAGS.count), repeat=length)))
            edged = np.pad(paths, ((0, 0), (1, 1)), constant_values=-1)
            totals = transitions[edged[:, :-1], edged[:, 1:]].sum(axis=1, dtype=float)
            totals += scores[start + np.arange(length), paths].sum(axis=1)
            yield start, paths, np.exp(totals) / np.exp(totals).sum()


@given(st.lists(st.integers(0, 9), max_size=5), SEEDS)
def test_decoding_only_doubtful_tokens_changes_nothing(lengths, seed):
    random, lengths = np.random.default_rng(seed), np.array(lengths, int)
    scores = random.normal(size=(lengths.sum(), 5)).astype(np.float32)
    plain = np.flatnonzero(random.random(len(scores)) < 0.5)
    scores[plain, random.integers(0, 5, len(plain))] += 45
    transitions, given = random.normal(0, 2, (6, 6)).astype(np.float32), scores.copy()
    wanted = posterior(scores, lengths, transitions).likeliest()
    assert likeliest_tags(scores, lengths, transitions, 30).tolist() == wanted.tolist()
    assert (scores == given).all()


@given(LENGTHS, SEEDS)
def test_viterbi_finds_the_best_path(lengths, seed):
    case = problem(lengths, seed)
    best = [tag for _, paths, chances in every_path(*case) for tag in paths[chances.argmax()]]
    assert viterbi(*case).tolist() == best


@given(LENGTHS, SEEDS)
def test_marginals_and_transition_counts_sum_over_paths(lengths, seed):
    case = problem(lengths, seed)
    marginals, counts = np.zeros(case[0].shape), np.zeros(case[2].shape)
    for start, paths, chances in every_path(*case):
        np.add.at(marginals, (start + np.arange(paths.shape[1]), paths), chances[:, None])
        edged = np.pad(paths, ((0, 0), (1, 1)), constant_values=-1)
        np.add.at(counts, (edged[:, :-1], edged[:, 1:]), chances[:, None])
    found = posterior(*case)
    assert np.allclose(found.marginals(), marginals, atol=1e-4)
    assert np.allclose(found.transition_counts(), counts, atol=1e-4)
    assert found.likeliest().tolist() == marginals.argmax(axis=1).tolist()


@given(LENGTHS, SEEDS)
def test_confidence_is_the_share_of_paths_with_the_span(lengths, seed):
    case = problem(lengths, seed)
    path = viterbi(*case)
    starts, ends, _ = TAGS.decode(path)
    expected = [
        chances[(paths[:, start - first : end - first] == path[start:end]).all(axis=1)].sum()
        for first, paths, chances in every_path(*case)
        for start, end in zip(starts, ends, strict=True)
        if first <= start < first + paths.shape[1]
    ]
    assert np.allclose(posterior(*case).confidence(path, starts, ends), expected, atol=1e-4)


def test_huge_scores_give_probabilities():
    scores, lengths, transitions = problem([300, 200], 1)
    marginals = posterior(scores * 100, lengths, transitions).marginals()
    assert ((marginals >= 0) & (marginals <= 1.001)).all()
