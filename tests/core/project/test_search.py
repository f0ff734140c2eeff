import random
import re
from contextlib import suppress

import pytest

from core.document import Document
from core.errors import JudouError
from core.progress import Cancelled, Progress
from core.project import matchers
from core.project.matchers import TagSequence, TimedPattern, TooSlow
from core.project.search import By, Query, in_order, search
from tests.core.marked import fill
from tests.core.random_edits import guessed, random_text


@pytest.fixture
def project(project):
    fill(
        project,
        "𠮷/x [林/nr 晓舟/nr]PER 说/v ，/w [上海/ns]LOC 有/v 三/m 所/q 学校/n 。/w",
        "标题/n _ [[上海/ns]LOC 大学/n]ORG 的/u [顾/nr]PER 。/w 说/v 两/m 句/q",
        "[臺灣/ns]LOC 的/u ＧＤＰ/nx 100%/m",
    )
    return project


def found(project, *query, ids=None, **options):
    return [hit.text for hit in search(project, "mine", Query(*query, **options), ids)]


def test_a_hit_has_its_place_its_context_on_one_line_and_its_label(project):
    assert list(search(project, "mine", Query("上海"))) == [
        ("d0", 6, 8, "𠮷林晓舟说，", "上海", "有三所学校。", "LOC"),
        ("d1", 3, 5, "标题 ", "上海", "大学的顾。说两句", "LOC"),
    ]


def test_text_is_literal_and_can_ignore_script_and_width(project):
    assert found(project, ".") == found(project, "") == found(project, "台湾") == []
    assert found(project, "%") == ["%"]
    assert found(project, "台湾的GDP", loose=True) == ["臺灣的ＧＤＰ"]


def test_a_search_can_keep_to_some_documents_and_skips_removed_ones(project):
    assert found(project, "nr+", By.POS, ids=["d1"]) == ["顾"]
    assert found(project, "", By.LABEL, ids=["d2"]) == ["臺灣"]
    project.remove_documents(["d0"])
    assert found(project, "上海") == ["上海"]
    assert found(project, "", By.LABEL, "PER") == ["顾"]


def test_by_label(project):
    assert found(project, "", By.LABEL, "LOC") == ["上海", "上海", "臺灣"]
    assert found(project, "海", By.LABEL) == ["上海", "上海大学", "上海"]
    assert found(project, "台", By.LABEL, "LOC", loose=True) == ["臺灣"]
    assert found(project, "", By.LABEL, "' OR 1 --") == []


def test_without_a_set_only_text_is_searched(project):
    assert len(list(search(project, None, Query("上海")))) == 2
    assert list(search(project, None, Query("n", By.POS))) == []


@pytest.mark.parametrize(
    ("sequence", "hits"),
    [
        ("nr+ v", ["林晓舟说"]),
        ("nr+ 说", ["林晓舟说"]),
        ("m q n?", ["三所学校", "两句"]),
        ("ns n*|u", ["上海大学", "臺灣的"]),
        ("有|说/v * q", ["有三所", "说两句"]),
        ("100%/", ["100%"]),
        ("w v", []),
        ("zz", []),
    ],
)
def test_by_sequence_within_a_sentence(project, sequence, hits):
    assert found(project, sequence, By.POS) == hits


@pytest.mark.parametrize("seed", range(20))
def test_sequences_agree_with_a_plain_match_on_each_sentence(seed):
    rng = random.Random(seed)
    document = guessed(rng, random_text(rng, 200))
    items = [
        (rng.choice(["n", "v", "n|p", "*"]), rng.choice(["", "", "+", "?"]))
        for _ in range(rng.randint(1, 4))
    ]
    plain = "".join(f"(?:{tags.replace('*', '.')}){repeat}" for tags, repeat in items)
    expected = []
    for sentence in document.sentences:
        words = document.words.within(sentence.start, sentence.end)
        matches = filter(lambda match: match[0], re.finditer(plain, "".join(words.labels)))
        expected += [(words[m.start()].start, words[m.end() - 1].end) for m in matches]
    assert TagSequence(" ".join(map("".join, items))).ranges(document) == expected


def test_by_regular_expression(project):
    assert found(project, r"^\p{Han}{2}(?=大)|[三两].", By.REGEX) == ["三所", "上海", "两句"]
    assert found(project, "丂*", By.REGEX) == []


@pytest.mark.parametrize("pattern", ["(", "[a", "(?P<", "a{99999999}", "((a{99}){99}){99}"])
def test_a_bad_expression_is_our_error(project, pattern):
    with pytest.raises(JudouError, match="cannot be used"):
        found(project, pattern, By.REGEX)


def test_a_runaway_expression_is_stopped(project, monkeypatch):
    monkeypatch.setattr(matchers, "SECONDS_PER_DOCUMENT", 0.05)
    project.add_documents([Document("long", "啊" * 5000)])
    with pytest.raises(TooSlow):
        found(project, r"(啊|啊啊)+\1[^啊]", By.REGEX)


def test_the_allowance_is_shared_by_all_documents(monkeypatch):
    monkeypatch.setattr(matchers, "SECONDS_PER_SEARCH", 0.05)
    pattern = TimedPattern(r"(啊|啊啊)+\1[^啊]")
    with pytest.raises(TooSlow):
        for _ in range(100_000):
            pattern.ranges("啊" * 14)


def test_sequences_have_no_allowance_to_use_up_in_a_large_project(project, monkeypatch):
    monkeypatch.setattr(matchers, "SECONDS_PER_SEARCH", 0)
    assert found(project, "nr+", By.POS) == ["林晓舟", "顾"]


def test_random_queries_end_in_hits_or_our_error(monkeypatch):
    monkeypatch.setattr(matchers, "SECONDS_PER_DOCUMENT", 0.05)
    rng = random.Random(1)
    document = guessed(rng, random_text(rng))
    pieces = [*r"()[]{}|*+?\/^$.,1 nv林", "(?", "(?R)", "(?x)", "(?r)", r"\K", r"\p{", "{e<=1}"]
    for _ in range(1500):
        query = "".join(rng.choices(pieces, k=rng.randint(0, 7)))
        ranges = []
        with suppress(JudouError):
            ranges += TimedPattern(query).ranges(document.text)
        with suppress(JudouError):
            ranges += TagSequence(query).ranges(document)
        assert all(0 <= start < end <= len(document.text) for start, end in ranges)


def test_sorting_reads_the_left_context_outwards_in_pinyin_order(project):
    project.add_documents([Document("s", "安中甲吧，中安甲做，做波甲啊")])
    hits = list(search(project, "mine", Query("甲")))
    assert [hit.left[-1] for hit in in_order(hits, "left")] == ["安", "波", "中"]
    assert [hit.right[0] for hit in in_order(hits, "right", descending=True)] == ["做", "吧", "啊"]


def test_a_search_without_hits_can_be_cancelled(project):
    class Cancelling(Progress):
        def advance(self, steps=1):
            raise Cancelled

    with pytest.raises(Cancelled):
        list(search(project, "mine", Query("没有"), progress=Cancelling()))
