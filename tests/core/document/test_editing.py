import random
from itertools import combinations

import pytest

from core.document import Attrs, Document, Label, Layer, Schema, Span, editing
from core.document.merging import follow, in_schema
from tests.core.random_edits import edited, guessed, random_text


def tagged(words, *names):
    """A document from words split by `|`, and names given as (string, label)."""
    text, spans = "", []
    for word in words.split("|"):
        spans.append(Span(len(text), len(text) + len(word), "n"))
        text += word
    entities = [
        Span(text.index(name), text.index(name) + len(name), label, Attrs(confidence=0.9))
        for name, label in names
    ]
    layers = {Layer.SENTENCES: [Span(0, len(text))], Layer.WORDS: spans, Layer.ENTITIES: entities}
    return Document("d", text, layers)


def words_of(document):
    return "|".join(map(document.text_of, document.words))


def names_of(document):
    return [(document.text_of(name), name.label) for name in document.entities]


def assert_consistent(document):
    assert document.fault() is None
    covered = "".join(map(document.text_of, document.words))
    assert covered == "".join(document.text.split())
    for layer in editing.TAG_LAYERS:
        tags = document.spans(layer).all()
        assert not any(a.crosses(b) or a[:2] == b[:2] for a, b in combinations(tags, 2))
        assert all(
            tag.covers(word) for tag in tags for word in document.words if tag.overlaps(word)
        )


def test_a_name_that_cuts_a_word_splits_it():
    result = editing.add_tag(tagged("去|南京市"), Span(1, 3, "LOC"))
    assert words_of(result) == "去|南京|市"
    assert result.entities[0].by_person


def test_a_new_name_replaces_those_inside_it_unless_it_nests():
    document = tagged("青川|学院", ("青川", "LOC"))
    outer = Span(0, 4, "ORG")
    assert names_of(editing.add_tag(document, outer)) == [("青川学院", "ORG")]
    nested = editing.add_tag(document, outer, nest=True)
    assert names_of(nested) == [("青川学院", "ORG"), ("青川", "LOC")]


def test_joining_words_takes_the_name_along():
    result = editing.join_words(tagged("林晓|舟|到", ("林晓", "PER")), 2)
    assert (words_of(result), names_of(result)) == ("林晓舟|到", [("林晓舟", "PER")])


def test_of_two_names_that_meet_in_a_joined_word_the_first_gets_it():
    result = editing.join_words(tagged("林晓|舟|青川", ("林晓", "PER"), ("舟青川", "LOC")), 2)
    assert names_of(result) == [("林晓舟", "PER"), ("青川", "LOC")]


def test_a_sentence_cannot_end_inside_a_name():
    with pytest.raises(editing.CannotEdit):
        editing.split_sentence(tagged("青川|学院", ("青川学院", "ORG")), 2)


@pytest.mark.parametrize("seed", range(40))
def test_layers_agree_after_any_edits(seed):
    rng = random.Random(seed)
    document = guessed(rng, random_text(rng))
    for _ in range(40):
        document = edited(rng, document)
        assert_consistent(document)


@pytest.mark.parametrize("seed", range(60))
def test_tagging_again_overrules_no_decision(seed):
    rng = random.Random(seed)
    work = guessed(rng, random_text(rng))
    for _ in range(10):
        work = edited(rng, work)
    result = follow(work, guessed(rng, work.text))
    assert result.fault() is None
    assert "".join(map(work.text_of, result.words)) == "".join(work.text.split())
    for layer in (Layer.SENTENCES, Layer.WORDS, Layer.ENTITIES):
        assert {span for span in work.spans(layer) if span.by_person} <= set(result.spans(layer))
        for sentence in work.reviewed_sentences:
            here = sentence[:2]
            assert result.spans(layer).within(*here) == work.spans(layer).within(*here)
    deleted = {span[:2] for span in work.spans(Layer.REJECTED) if not span.attrs}
    assert not deleted & {name[:2] for name in set(result.entities) - set(work.entities)}


def test_tagging_again_replaces_old_guesses_but_not_under_the_caret():
    old, new = tagged("林晓|舟|到|青川", ("林晓", "PER")), tagged("林晓舟|到|青川", ("青川", "LOC"))
    assert follow(old, new) == new
    held = follow(old, new, [Span(0, 3)])
    assert words_of(held) == "林晓|舟|到|青川"
    assert names_of(held) == [("林晓", "PER"), ("青川", "LOC")]


def test_an_engine_speaks_in_the_labels_of_the_schema():
    schema = Schema((Label("人名", aliases=("PER",)),))
    document = tagged("林晓舟|到|青川", ("林晓舟", "PER"), ("青川", "LOC"))
    assert names_of(in_schema(document, schema, drop_others=True)) == [("林晓舟", "人名")]
    assert len(in_schema(document, schema, drop_others=False).entities) == 2
