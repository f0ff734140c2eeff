import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.document import Attrs, Change, Document, Layer, Span, Spans, StaleEdit
from core.document.edit import changes_between
from core.document.span import reading_order

spans = st.builds(
    lambda start, length, label, attrs: Span(start, start + length, label, Attrs(attrs)),
    st.integers(0, 30),
    st.integers(1, 8),
    st.sampled_from([None, "A", "B"]),
    st.sampled_from([{}, {"by": "person"}, {"list": [1, 2]}]),
)
layers = st.lists(spans, max_size=15)


def in_order(some):
    return sorted(set(some), key=reading_order)


@given(layers, st.integers(0, 40), st.integers(1, 9))
def test_queries_agree_with_a_plain_scan(some, start, length):
    layer, window = Spans(some), Span(start, start + length)
    assert layer == in_order(some)
    assert layer.overlapping(*window[:2]) == in_order(s for s in some if s.overlaps(window))
    assert layer.within(*window[:2]) == in_order(s for s in some if window.covers(s))
    assert not layer.outermost().has_overlaps()


@given(layers, layers, layers)
def test_changing_and_uniting_agree_with_sets(some, removed, added):
    removed = removed + some[::2]
    assert Spans(some).changed(removed, added) == in_order((set(some) - set(removed)) | set(added))
    assert Spans(some).union(Spans(added)) == in_order(some + added)


@given(layers, layers)
def test_the_changes_between_two_states_lead_from_one_to_the_other(some, added):
    before = Document("d", "字" * 40, {Layer.ENTITIES: some})
    after = before.with_layers({Layer.ENTITIES: before.entities.changed(some[:1], added)})
    layer = before.entities
    for change in changes_between("s", before, after):
        assert not set(change.removed) & set(change.added)
        layer = change.apply(layer)
        assert change.inverse().apply(layer) == before.entities
    assert layer == after.entities


@pytest.mark.parametrize(
    ("removed", "added"), [((Span(0, 1),), ()), ((), (Span(0, 2),)), ((), (Span(1, 3),))]
)
def test_a_change_that_no_longer_fits_is_refused(removed, added):
    with pytest.raises(StaleEdit):
        Change("s", "d", Layer.WORDS, removed, added).apply(Spans([Span(0, 2)]))


def test_attributes_never_change_and_cross_to_other_processes():
    span = Span(0, 1, "PER").with_attrs(note="查")
    with pytest.raises(TypeError):
        span.attrs["note"] = "x"
    document = Document("d", "林", {Layer.ENTITIES: [span]})
    assert pickle.loads(pickle.dumps(document)) == document


def test_an_absent_layer_differs_from_an_empty_one():
    assert Document("d", "林") != Document("d", "林", {Layer.ENTITIES: []})


def test_faults_name_the_span():
    assert "0-5" in Document("d", "林", {Layer.ENTITIES: [Span(0, 5)]}).fault()
    assert "overlap" in Document("d", "林晓舟", {Layer.WORDS: [Span(0, 2), Span(1, 3)]}).fault()
