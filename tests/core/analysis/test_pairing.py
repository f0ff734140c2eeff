import pytest

from core.analysis import pair_documents, score
from core.analysis.pairing import pair_with_each
from core.errors import JudouError
from tests.core.analysis.marked import named


def test_documents_pair_by_id_in_any_order():
    a, b = named("[林]PER来", "a"), named("[周]PER去", "b")
    pairing = pair_documents([a, b], [b, a])
    assert [pair[:2] for pair in pairing.pairs] == [(a, a), (b, b)]
    assert not pairing.notes


def test_documents_on_one_side_are_counted_and_named():
    keys = [named("[林]PER来", "a"), named("[周]PER去", "b")]
    responses = [named("[林]PER来", "a"), named("[上海]LOC", "c")]
    scores = score(keys, responses)
    assert scores["entities"].all == (2, 2, 1)
    assert scores.notes[:2] == [
        "1 document is only in the key: b.",
        "1 document is only in the response: c.",
    ]
    assert score(keys, responses, common=True)["entities"].all == (1, 1, 1)


def test_whitespace_and_width_are_aligned_with_a_note():
    scores = score([named("[ＩＢＭ]ORG在[上海]LOC\r\n")], [named(" [IBM ]ORG 在　[上 海]LOC")])
    assert scores["entities"].all == (2, 2, 2)
    assert "whitespace or character width" in scores.notes[0]


def test_another_text_is_refused_at_its_first_difference():
    with pytest.raises(JudouError) as refusal:
        pair_documents([named("标题\n林晓舟到上海。")], [named("标题 林晓舟到北京。")])
    assert "offset 7 (line 2)" in refusal.value.cause
    assert "上海" in refusal.value.cause and "北京" in refusal.value.cause


def test_sentences_find_their_documents_again():
    keys = [named("[林]PER来。\n[周]PER去。", "a"), named("在[上海]LOC。", "b")]
    pieces = [
        named(text, str(i)) for i, text in enumerate(["[林]PER来。", "周去。", "在[上海]LOC。"])
    ]
    assert score(keys, pieces)["entities"].all == (3, 2, 2)
    assert score(pieces, keys)["entities"].all == (2, 3, 2)
    assert "paired by their text" in score(keys, pieces).notes[0]


def test_several_responses_meet_on_the_same_documents():
    keys = [named("[上]LOC", "1"), named("[海]LOC", "2")]
    first, second = pair_with_each(keys, [keys, [named("[上海]LOC", "x")]])
    assert [p.key.text for p in first.pairs] == [p.key.text for p in second.pairs] == ["上\n海"]


def test_empty_sides():
    assert pair_documents([], []).pairs == []
    assert pair_documents([named("[林]PER")], []).key_only == ["d"]
    assert (
        score([named(""), named("[林]PER", "e")], [named("[林]PER", "x")])["entities"].all.f1 == 1
    )
