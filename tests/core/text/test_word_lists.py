import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import JudouError
from core.text.word_lists import Entry, format_word_list, label_tag, parse_word_list, pos_tag


@pytest.mark.parametrize(
    ("line", "entry"),
    [
        ("青川学院", Entry("青川学院")),
        ("青川学院 20 nt", Entry("青川学院", "nt", 20)),
        ("青川学院 20", Entry("青川学院", None, 20)),
        ("青川学院 nt", Entry("青川学院", "nt")),
        ("青川学院　２０　nt", Entry("青川学院", "nt", 20)),
        ("青川学院 n 1 nt 20", Entry("青川学院", "nt", 21)),
        ("青川学院,nt,20", Entry("青川学院", "nt", 20)),
        ("青川学院\tORG", Entry("青川学院", "ORG")),
        ("青川学院 ORG", Entry("青川学院", "ORG")),
        ("青川学院\t学校", Entry("青川学院", "学校")),
        ("Blue River Trust 2000", Entry("Blue River Trust", None, 2000)),
        ("Hong Kong SAR", Entry("Hong Kong SAR")),
        ("iPhone nz", Entry("iPhone", "nz")),
        ("1,000", Entry("1,000")),
        ("一不做，二不休", Entry("一不做，二不休")),
        ("#话题#", Entry("#话题#")),
    ],
)
def test_each_kind_of_line(line, entry):
    assert parse_word_list(f"\ufeff# a comment\r\n\r\n{line} \r\n") == (entry,)


def test_tags_imply_labels_and_back():
    assert Entry("青川", "ns").label == "LOC"
    assert Entry("青川", "LOC").pos == "ns"
    assert Entry("跑", "v").label is None
    assert (Entry("阿司匹林", "药品").label, Entry("阿司匹林", "药品").pos) == ("药品", None)


def test_a_repeated_word_keeps_its_last_tag():
    assert parse_word_list("青川 n\n青川 ns") == (Entry("青川", "ns"),)


def test_prose_is_refused_with_its_line():
    with pytest.raises(JudouError) as caught:
        parse_word_list("青川\n" + "字" * 65, "list.txt")
    assert caught.value.place == "list.txt:2"


@given(st.text(st.sampled_from(list('青川an tOR1.,;，#"\t\n')), max_size=30) | st.text())
def test_whatever_reads_is_written_back(text):
    try:
        entries = parse_word_list(text)
    except JudouError:
        return
    assert [e.word for e in parse_word_list(format_word_list(entries))] == [e.word for e in entries]


def test_a_table_is_read_by_its_header():
    text = 'Drugs\n\n词频; "Label"; Word; note\n3; 药物; "布洛芬"; ok\n;;头痛\n'
    assert parse_word_list(text) == (Entry("布洛芬", "药物", 3), Entry("头痛"))
    with pytest.raises(JudouError, match="6: This line has no word"):
        parse_word_list(f"{text}9;药物;")
    like_a_header = (Entry("甲", None, 2), Entry("word", "tag"))
    assert parse_word_list(format_word_list(like_a_header)) == like_a_header


def test_chinese_labels_are_told_from_sayings():
    entries = parse_word_list("布洛芬,药物\r\n头痛，症状\r\n板蓝根 药物\r\n")
    assert entries == (Entry("布洛芬", "药物"), Entry("头痛", "症状"), Entry("板蓝根", "药物"))
    proverbs = "吃一堑，长一智\n胜不骄，败不馁\n"
    assert [entry.word for entry in parse_word_list(proverbs)] == proverbs.split()


@pytest.mark.parametrize("name", ["ORG", "game", "nt", "药物", "NN", "7"])
def test_any_label_and_any_part_of_speech_can_be_written(name):
    entries = Entry("甲", label_tag(name)), Entry("乙", pos_tag(name))
    named, tagged = parse_word_list(format_word_list(entries))
    assert (named.label, tagged.pos) == (name, name)


def test_a_tag_with_a_stray_quote_is_written_so_that_it_reads_back():
    entries = parse_word_list('雾岭\t "3\n')
    assert parse_word_list(format_word_list(entries)) == entries


def test_one_chinese_label_among_other_labels():
    assert parse_word_list("青川学院,ORG\n林晓舟,PER\n咳嗽,症状\n")[2] == Entry("咳嗽", "症状")
    saying = (Entry("林晓舟", "PER"), Entry("不入虎穴，焉得虎子"))
    assert parse_word_list(format_word_list(saying)) == saying


@pytest.mark.parametrize("line", ['林晓舟,PER,"1,200"', "林晓舟\t1,200\tPER", "林晓舟;PER;1 200"])
def test_a_count_with_a_thousands_separator(line):
    assert parse_word_list(line) == (Entry("林晓舟", "PER", 1200),)
