import random

import pytest
from seqeval.metrics import classification_report
from seqeval.scheme import IOB2

from core.analysis import Aspect, Counts, Scope, score
from core.analysis.bootstrap import intervals
from core.analysis.breakdown import label_accuracy
from core.analysis.measures import Measure
from core.analysis.training import Training, vocabulary
from core.document import Attrs, Document, Layer, Span
from core.errors import JudouError
from tests.core.analysis.marked import compared, named, random_sides, worded


def bio(document):
    tags = ["O"] * len(document.text)
    for start, end, label, _ in document.entities:
        tags[start:end] = [f"B-{label}"] + [f"I-{label}"] * (end - start - 1)
    return tags


@pytest.mark.parametrize("seed", range(20))
def test_exact_scores_equal_seqeval_in_strict_mode(seed):
    keys, responses = random_sides(random.Random(seed))
    theirs = classification_report(
        *([bio(document) for document in side] for side in (keys, responses)),
        mode="strict", scheme=IOB2, output_dict=True, zero_division=0,
    )  # fmt: skip
    for counts in (score(keys, responses)["entities"], compared(keys, responses).counts()):
        ours = {**counts.by_label, "micro avg": counts.all, "macro avg": counts.macro}
        assert ours.keys() == theirs.keys() - {"weighted avg"}
        for name, row in ours.items():
            expected = [theirs[name][figure] for figure in ("precision", "recall", "f1-score")]
            assert [row.precision, row.recall, row.f1] == pytest.approx(expected)


def most_matches(keys, responses):
    """The largest one-to-one matching by label and overlap, by augmenting paths."""
    owner = {}

    def place(key, tried):
        for other in responses:
            if other.label == key.label and other.overlaps(key) and other not in tried:
                tried.add(other)
                if other not in owner or place(owner[other], tried):
                    owner[other] = key
                    return True
        return False

    return sum(place(key, set()) for key in keys)


@pytest.mark.parametrize("seed", range(20))
def test_lenient_measures_equal_their_definitions(seed):
    (key,), (response,) = random_sides(random.Random(seed), 1, 120)
    comparison = compared(key, response)
    sizes = len(key.entities), len(response.entities)
    edges = [{span[:2] for span in side.entities} for side in (key, response)]
    characters = [
        {(at, span.label) for span in side.entities for at in range(span.start, span.end)}
        for side in (key, response)
    ]
    assert comparison.counts(Measure.BOUNDARY).all == (*sizes, len(edges[0] & edges[1]))
    assert comparison.counts(Measure.OVERLAP).all == (
        *sizes,
        most_matches(key.entities.all(), response.entities.all()),
    )
    assert comparison.counts(Measure.CHARACTER).all == (
        *map(len, characters),
        len(characters[0] & characters[1]),
    )


def test_words_and_parts_of_speech():
    key, response = worded("林/nr 晓舟/nr 到/v 上海/ns"), worded("林晓舟/nr 到/p 上海/ns")
    scores = score([key], [response])
    assert list(scores) == ["words", "pos"]
    assert scores["words"].all == (4, 3, 2)
    assert scores["pos"].all == (4, 3, 1)
    assert label_accuracy(compared(key, response, Aspect.POS)) == 0.5


def test_out_of_vocabulary_figures():
    comparison = compared(worded("林 晓舟 到 上海"), worded("林晓舟 到 上海"), Aspect.WORDS)
    found = vocabulary(comparison, Training.of([worded("林 来 到 北京")]).words)
    assert (found.oov_rate, found.oov_recall, found.iv_recall) == (0.5, 0.5, 0.5)


def test_labels_narrow_only_the_layers_that_use_them():
    key = named("[林]PER到[上海]LOC", words="林/nr 到/v 上海/ns")
    scores = score([key], [key], ["PER", "GPE"])
    assert (scores["entities"].all.key, scores["pos"].all.key) == (1, 3)
    assert scores.notes == ["Neither side uses GPE."]


def test_a_label_that_the_key_never_uses_is_pointed_out():
    scores = score([named("[林]PER三日到")], [named("[林]PER[三日]DATE到")])
    assert scores["entities"].all == (1, 2, 1)
    assert "never uses DATE" in scores.notes[0]


def test_only_reviewed_sentences_count_when_asked():
    key, response = named("[林]PER来。[周]PER去。"), named("[林]PER来。周[去]LOC。")
    with pytest.raises(JudouError, match="reviewed"):
        score([key], [response], reviewed=True)
    sentences = [Span(0, 3, None, Attrs(reviewed=True)), Span(3, 6)]
    key = key.with_layers({Layer.SENTENCES: sentences})
    assert score([key], [response], reviewed=True)["entities"].all == (1, 1, 1)


def test_nested_names_count_unless_left_out():
    key, response = named("[[青川]LOC大学]ORG"), named("[青川大学]ORG")
    assert score([key], [response])["entities"].all == (2, 1, 1)
    assert score([key], [response], outermost=True)["entities"].all == (1, 1, 1)


@pytest.mark.parametrize(
    ("attrs", "response", "expected"),
    [
        ({"status": "opt"}, "青川地区", Counts(0, 0, 0)),
        ({"status": "opt"}, "[青川]LOC地区", Counts(1, 1, 0)),
        ({"alt": "青川"}, "[青川]LOC地区", Counts(1, 1, 1)),
        ({"alt_labels": "ORG"}, "[青川地区]ORG", Counts(1, 1, 1)),
    ],
)
def test_a_key_may_leave_choices_open(attrs, response, expected):
    key = Document("d", "青川地区", {Layer.ENTITIES: [Span(0, 4, "LOC", Attrs(attrs))]})
    assert score([key], [named(response)])["entities"].all == expected


def test_sides_without_a_common_layer_are_refused():
    with pytest.raises(JudouError, match="no layer in common"):
        score([named("[上海]LOC")], [worded("上海")])


def test_intervals_hold_the_score_and_shrink_with_more_text():
    widths = []
    for documents in (25, 400):
        comparison = compared(*random_sides(random.Random(1), documents))
        for measure, spread in intervals(comparison).items():
            counts = comparison.counts(measure)
            assert spread.f1[0] < counts.all.f1 < spread.f1[1]
            assert spread.macro[0] < counts.macro.f1 < spread.macro[1]
            assert spread.by_label["A"][0] < counts.rows["A"].f1 < spread.by_label["A"][1]
        widths.append(spread.f1[1] - spread.f1[0])
    assert 2.5 < widths[0] / widths[1] < 6.5


def test_one_document_is_resampled_by_sentence_and_one_sentence_not_at_all():
    comparison = compared("[林]PER来。[周]PER去。" * 10, "[林]PER来。周去。" * 10)
    low, high = intervals(comparison)[Measure.EXACT].recall
    assert low < 0.5 < high
    assert intervals(compared("[林]PER来。", "林来。", scope=Scope())) == {}
