"""Choosing what goes out, cutting it to length, and splitting it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.document import Attrs, Layer
from core.errors import JudouError
from core.exchange import Account, WriteOptions, read
from core.exchange.exporting import parse_split, parts_of, write_parts
from core.exchange.selection import Selection, selected
from tests.core.formats.helpers import covered, document, documents, said

REVIEWED = Attrs(reviewed=True)


def chosen(original, *, as_pieces=False, **choices):
    account = Account()
    return list(selected(original, Selection(**choices), account, as_pieces=as_pieces)), account


def test_only_reviewed_sentences():
    original = document(
        "林来了。陈来了。周来了。",
        sentences=[(0, 4, None, REVIEWED), (4, 8), (8, 12, None, REVIEWED)],
        entities=[(0, 1, "PER"), (4, 5, "PER"), (8, 9, "PER")],
    )
    pieces, _ = chosen(original, reviewed=True)
    assert [(one.id, one.text, covered(one)) for one in pieces] == [
        ("x@0", "林来了。", [("林", "PER")]),
        ("x@8", "周来了。", [("周", "PER")]),
    ]


def test_layers_labels_and_mapping():
    original = document("林到沪", words=[(0, 1)], entities=[(0, 1, "PER"), (2, 3, "LOC")])
    (found,), _ = chosen(
        original, layers={Layer.ENTITIES}, labels={"LOC"}, label_map={"LOC": "GPE", "PER": "X"}
    )
    assert (list(found.layers), covered(found)) == ([Layer.ENTITIES], [("沪", "GPE")])


def test_a_long_sentence_is_cut_at_a_pause():
    (found,), _ = chosen(document("今天有雨，港口照常通航。"), max_length=8)
    assert [text for text, _ in covered(found, Layer.SENTENCES)] == ["今天有雨，", "港口照常通航。"]


@given(original=documents(), limit=st.integers(1, 8), as_pieces=st.booleans())
def test_a_maximum_length_never_cuts_a_name(original, limit, as_pieces):
    pieces, account = chosen(original, max_length=limit, as_pieces=as_pieces)
    sentences = [one.excerpt(*sentence[:2]) for one in pieces for sentence in one.sentences]
    assert [name for one in sentences for name in covered(one)] == covered(original)
    assert "".join("".join(one.text for one in sentences).split()) == "".join(original.text.split())
    too_long = sum(len(one.text) > limit for one in sentences)
    assert too_long == sum(entry.count for entry in account.warnings)


def split(folder, corpus, shares=(80, 10, 10), seed=0, name="out.jsonl", encoding="utf-8"):
    account, selection = Account(), Selection(split=shares, seed=seed)
    options = WriteOptions(encoding=encoding)
    write_parts(parts_of(lambda: corpus, folder / name, options, selection, account), account)
    files = sorted(path for path in folder.rglob("*.jsonl") if path.stat().st_size)
    return {path.name: {one.id for one in read(path)} for path in files}, account


def test_a_split_is_seeded_and_ignores_order(tmp_path):
    corpus = [document(f"第{n}篇", str(n)) for n in range(50)]
    parts, _ = split(tmp_path, corpus)
    assert {name: len(ids) for name, ids in parts.items()} == {
        "out.dev.jsonl": 5, "out.test.jsonl": 5, "out.train.jsonl": 40,
    }  # fmt: skip
    assert len(set().union(*parts.values())) == 50
    assert split(tmp_path, corpus[::-1])[0] == parts
    assert split(tmp_path, corpus, seed=1)[0] != parts


@pytest.mark.parametrize("seed", range(4))
def test_equal_texts_stay_on_one_side(tmp_path, seed):
    corpus = [document(f"第{n % 10}篇{' ' * (n // 10)}", str(n)) for n in range(30)]
    parts, _ = split(tmp_path, corpus, (50, 25, 25), seed, "out")
    assert list(parts) == ["dev.jsonl", "test.jsonl", "train.jsonl"]
    assert sum(len({int(id) % 10 for id in ids}) for ids in parts.values()) == 10


def test_an_empty_part_is_reported(tmp_path):
    assert "too few documents" in said(split(tmp_path, [document("甲")])[1])[0]


def test_a_split_is_written_whole_or_not_at_all(tmp_path):
    for seed in range(3):
        with pytest.raises(JudouError, match="no character"):
            split(tmp_path, list(map(document, "甲乙😀")), seed=seed, encoding="big5")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("shares", ["80", "80,30", "a,b", "110,-10", "nan,1", "25,25,25,25"])
def test_what_is_no_split(shares):
    with pytest.raises(JudouError, match="not a split"):
        parse_split(shares)
