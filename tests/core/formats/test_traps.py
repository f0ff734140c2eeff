"""Faults that users of other tools have reported, one test to a kind."""

import codecs
import json

import pytest

from core.analysis import score
from core.document import Layer
from core.errors import JudouError
from core.exchange import Account, read
from core.formats.decoding import decode
from tests.core.formats.helpers import covered, document, only, parsed, said, triples, written


def label_studio(text, start, end, stored):
    value = {"start": start, "end": end, "text": stored, "labels": ["LOC"]}
    return json.dumps([{"data": {"text": text}, "annotations": [{"result": [{"value": value}]}]}])


def test_utf16_offsets_from_and_to_doccano():
    found = only('{"id":1,"text":"😀我在上海","label":[[4,6,"LOC"]]}')
    assert triples(found.entities) == [(3, 5, "LOC")]
    assert json.loads(written([found], "doccano")[0])["label"] == [[4, 6, "LOC"]]


def test_offsets_that_disagree_with_the_stored_text_are_repaired():
    (found,), account = parsed(label_studio("𠮷田在上海", 4, 6, "上海"))
    assert triples(found.entities) == [(3, 5, "LOC")]
    assert said(account) == ["1 span moved to where its stored text is."]


@pytest.mark.parametrize("cluster", ["😀", "🇨🇳", "👨‍👩‍👧", "葛\U000e0100"])
def test_no_token_cuts_a_character(cluster):
    content, _ = written([document(f"好{cluster}啊", entities=[])], "bio")
    assert content == f"好\tO\n{cluster}\tO\n啊\tO\n\n"


def test_a_span_that_cuts_a_character_is_widened():
    (found,), account = parsed('{"text":"好🇨🇳啊","entities":[[0,2,"X"]]}')
    assert covered(found) == [("好🇨🇳", "X")]
    assert said(account) == ["1 span widened to whole characters."]


@pytest.mark.parametrize(("offsets", "repairs"), [("4 6", 0), ("3 5", 1)])
def test_crlf_is_kept_and_brat_is_repaired_from_its_text_column(tmp_path, offsets, repairs):
    (tmp_path / "a.txt").write_bytes("你好\r\n上海".encode())
    (tmp_path / "a.ann").write_bytes(f"T1\tLOC {offsets}\t上海\r\n".encode())
    account = Account()
    (found,) = read(tmp_path, account=account)
    assert (found.text, triples(found.entities)) == ("你好\r\n上海", [(4, 6, "LOC")])
    assert len(account.warnings) == repairs


def test_a_byte_order_mark_is_not_text():
    assert only(codecs.BOM_UTF8 + "上海".encode()).text == "上海"
    assert covered(only(codecs.BOM_UTF8 + "上 B-LOC\n海 I-LOC\n".encode())) == [("上海", "LOC")]
    assert decode(codecs.BOM_UTF8 + "上海 ns\n".encode()) == "上海 ns\n"


@pytest.mark.parametrize("encoding", ["gbk", "big5", "utf-16", "utf-16-le", "utf-16-be"])
def test_legacy_encodings(encoding):
    assert only("上海".encode(encoding)).text == "上海"


def test_legacy_encodings_are_read_with_their_extensions():
    assert only("𠮷田在上海".encode("gb18030"), encoding="gb2312").text == "𠮷田在上海"
    assert only("這裏的碁盤".encode("cp950")).text == "這裏的碁盤"
    assert (
        only("佢哋喺香港做嘢，我們都知道".encode("big5hkscs")).text == "佢哋喺香港做嘢，我們都知道"
    )


def test_bytes_valid_in_two_encodings_are_read_as_chinese():
    assert only("学习".encode("gbk")).text == "学习"
    assert only("学习".encode("gbk"), encoding="utf-8").text == "ѧϰ"


@pytest.mark.parametrize("space", ["\u3000", " "])
@pytest.mark.parametrize("separator", [" ", "\t"])
def test_a_space_as_a_token(space, separator):
    found = only(f"甲{separator}B-PER\n{space}{separator}O\n乙{separator}O\n")
    assert found.text == f"甲{space}乙"


def test_a_space_in_a_token():
    found = only("New York\tB-LOC\n")
    assert covered(found, Layer.WORDS) == [("New York", None)]
    assert covered(found) == [("New York", "LOC")]


@pytest.mark.parametrize(("text", "start"), [("记者\u3000王明", 3), ("回复  好的", 4)])
def test_spaces_in_tagged_text_are_kept_or_reported(text, start):
    original = document(text, entities=[(start, start + 2, "PER")])
    content, account = written([original], "bio")
    assert (only(content).text, only(content).entities) == (text, original.entities)
    assert not account.warnings
    assert any("whitespace" in message for message in said(written([original], "pku")[1]))


def test_a_span_with_a_trailing_space_is_trimmed():
    for member in ("entities", "label"):
        (found,), account = parsed(json.dumps({"text": "上海 很大", member: [[0, 3, "LOC"]]}))
        assert triples(found.entities) == [(0, 2, "LOC")]
        assert said(account) == ["1 span trimmed of whitespace at its edge."]


def test_a_newline_in_a_sentence_to_conllu():
    original = document("他去\n上海", sentences=[(0, 5)], words=[(0, 1), (1, 2), (3, 5)])
    lines = written([original], "conllu")[0].split("\n")
    assert "# text = 他去 上海" in lines
    assert "2\t去\t_\t_\t_\t_\t_\t_\t_\tSpacesAfter=\\n" in lines


@pytest.mark.parametrize("ending", ["", "\n", "\n\n", "\n\n\n\n"])
def test_blank_lines_at_the_end(ending):
    assert len(only(f"上 B-LOC\n海 I-LOC{ending}").sentences) == 1


@pytest.mark.parametrize("closer", ["]nt", "]/nt"])
def test_slashes_and_brackets_in_words(closer):
    found = only(f"1/2/m //w [2024]5号/nz [/w [南京/ns 大学/n{closer}")
    words = [word for word, _ in covered(found, Layer.WORDS)]
    assert words == ["1/2", "/", "[2024]5号", "[", "南京", "大学"]
    assert covered(found) == [("南京大学", "ORG")]


@pytest.mark.parametrize("format", ["bio", "conllu", "pku", "muc", "prodigy", "webanno"])
def test_a_name_that_cuts_a_word_splits_it(format):
    words = [(0, 1, "r"), (1, 2, "v"), (2, 5, "n"), (5, 6, "y")]
    original = document("他去南京市了", words=words, entities=[(2, 4, "LOC")])
    content, account = written([original], format, by_word=True)
    found = only(content, format=format)
    assert [word for word, _ in covered(found, Layer.WORDS)] == ["他", "去", "南京", "市", "了"]
    assert covered(found) == [("南京", "LOC")]
    assert "1 word split where a tag or whitespace cuts it." in said(account)


def test_no_words_yet():
    content, account = written([document("我在上海", entities=[(2, 4, "LOC")])], "bio")
    assert content.split()[1::2] == ["O", "O", "B-LOC", "I-LOC"]
    assert not account.warnings


def test_nesting_in_a_flat_format():
    nested = document("南京大学", entities=[(0, 4, "ORG"), (0, 2, "LOC")])
    content, account = written([nested], "bio")
    assert covered(only(content)) == [("南京大学", "ORG")]
    assert said(account) == ["1 nested span left out."]
    with pytest.raises(JudouError, match="1 nested span left out"):
        written([nested], "bio", account=Account(strict=True))


def test_i_without_b():
    (found,), account = parsed("上 I-LOC\n海 I-LOC\n北 B-LOC\n京 I-LOC\n")
    assert covered(found) == [("上海", "LOC"), ("北京", "LOC")]
    assert [entry.count for entry in account.warnings] == [1]


def test_m_and_e_tags():
    key, response = (
        only("".join(f"{char} {tag}-LOC\n" for char, tag in zip("上海北京", tags, strict=True)))
        for tags in ("BEBE", "BIIE")
    )
    counts = score([key], [response])["entities"].all
    assert (counts.key, counts.response, counts.correct) == (2, 1, 0)


def test_a_label_that_changes_midway_is_reported_with_its_line():
    content = "去 O\n南 B-LOC\n大 E-ORG\n"
    (warning,) = parsed(content)[1].warnings
    assert "changes its label" in warning.message
    assert warning.places[0].endswith("x.txt:3")
    with pytest.raises(JudouError) as caught:
        parsed(content, account=Account(strict=True))
    assert caught.value.line == 3


def test_hyphens_and_dots_in_labels():
    assert covered(only("王 B-PER-NAM\n国 B-GPE.NOM\n")) == [("王", "PER-NAM"), ("国", "GPE.NOM")]
