import numpy as np
import pytest

from core.engines.crf.hashing import Neighbours, hashed, string_ids
from core.engines.crf.linear import Crf
from core.engines.crf.span_tags import SpanTags
from core.engines.crf.trainer import Recipe, free_transitions, train_crf
from core.progress import Cancelled, Progress

RECIPE = Recipe(bits=12)


def task(seed):
    """A token's tag is the token before it, modulo 3."""
    random = np.random.default_rng(seed)
    lengths = random.integers(0, 12, 300)
    tokens = random.integers(1, 10, lengths.sum())
    before = Neighbours(lengths).at(tokens, -1)
    return [hashed("here", tokens), hashed("before", before)], lengths, before % 3


def accuracy(crf):
    features, lengths, gold = task(2)
    return (crf.viterbi(crf.scores(features), lengths) == gold).mean()


def test_learns_and_is_repeatable():
    first, second = (train_crf(*task(1), free_transitions(3), RECIPE) for _ in range(2))
    assert accuracy(first) == 1
    assert np.array_equal(first.weights, second.weights)


@pytest.mark.parametrize("as_mask", [False, True])
def test_learns_from_partial_labels(as_mask):
    features, lengths, gold = task(1)
    unknown = np.arange(len(gold)) % 3 > 0
    partial = np.where(unknown, -1, gold)
    if as_mask:
        partial = np.eye(3, dtype=bool)[gold] | unknown[:, None]
    assert accuracy(train_crf(features, lengths, partial, free_transitions(3), RECIPE)) == 1


def test_a_right_prior_leaves_nothing_to_learn():
    features, lengths, gold = task(1)
    prior = 20 * np.eye(3, dtype=np.float32)[gold]
    crf = train_crf(features, lengths, gold, free_transitions(3), RECIPE, prior=prior)
    assert not crf.weights.any()


def test_saved_weights_are_close():
    crf = train_crf(*task(1), free_transitions(3), RECIPE)
    again = Crf.from_arrays(crf.to_arrays("x"), "x")
    assert np.allclose(again.scores(task(2)[0]), crf.scores(task(2)[0]), atol=0.05)


def test_can_be_cancelled():
    class Stop(Progress):
        def advance(self, steps=1):
            raise Cancelled

    with pytest.raises(Cancelled):
        train_crf(*task(1), free_transitions(3), RECIPE, Stop())


def test_hashes_never_change():
    assert hashed("a", np.array([1]), string_ids(["句"])).tolist() == [141327768]


def test_neighbours_stop_at_the_edges():
    near, column = Neighbours(np.array([3, 0, 1, 2])), np.arange(1, 7)
    assert near.at(column, 1).tolist() == [2, 3, 0, 0, 6, 0]
    assert near.at(column, -2).tolist() == [0, 0, 1, 0, 0, 0]
    assert not near.at(column, 9).any()


def test_spans_survive_as_tags():
    spans = np.array([0, 1, 5]), np.array([1, 4, 7]), np.array([1, 0, 1])
    tags = SpanTags(2)
    path = tags.encode(8, *spans)
    assert tags.legal()[path[:-1], path[1:]].all()
    assert np.array_equal(tags.decode(path), spans)
