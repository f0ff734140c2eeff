import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.document import Document, Layer, Span
from core.text.characters import can_cut
from core.text.sentences import all_with_sentences, split_sentences, with_sentences
from tests.corpora import corpus, needs_corpora

# Each | marks a boundary.
CASES = [
    "天亮了。|你走吗？|快走！",
    "天亮了。|3点就走。|Go吧。",
    "他说：“走吧。”|我们就走了。",
    "他說：「她問『好嗎？』」|沒有人回答。",
    "“天亮了。|走吧。”|“好。”",
    '"天亮了。|走吧。"|他站起来。',
    '他走了。|"等等！"|她喊。',
    "他问：\"你说'好。'\"|没人答。",
    "It's late.| 'Go home!'| She left.",
    "他说：“走吧。 ”|我们就走了。",
    "真的吗？！|太好了！！！|走。。。|好",
    "真的吗?!|太好了!|走｡|好﹗|行",
    "他走了。|（她没有走。）|天黑了。",
    "他（真的吗？）也来了。",
    "这位专家(?)没有来。",
    "他想了很久……|天黑了。",
    "他想了很久...|天黑了。",
    "他说：“我想想……”|天黑了。",
    "他走了……。|天黑了。",
    "我……我不知道。",
    "“……好吧。”|他说。",
    "……就这样结束了。",
    "有苹果、梨、桃……都很新鲜。",
    "有苹果和梨……等水果。",
    "他喊着“加油！”，跑了过去。",
    "响起了“加油！”的喊声。",
    "以“明天会更好吗？”为题。",
    "“走吧！”|等我回来再说。",
    "他读了《谁动了我的书？》这本书。|很好。",
    "增长33.6%。|利润３３．６万元。|版本是1.2.3。",
    "见https://example.org/a.b?q=1!2&r=3.5。|再见。",
    "见ｈｔｔｐ：／／ｅｘａｍｐｌｅ．ｏｒｇ／？ｑ＝１。|再见。",
    "看过www.example.org/a？|3天前上线的。",
    "看过www.example.org吗?|看过。",
    "写信给li.lei@example.org。|谢谢。",
    "青川大桥通车|\n本报讯 大桥昨天通车。|\r\n\r\n\u3000\u3000市民很高兴",
    "标题|  \n  正文。|\u2028下一段",
    "約翰．史密斯來了。|他很高興。",
    "约翰.史密斯访华",
    "他走了.|她来了.",
    "他走了.| 她来了",
    "一.总则如下.",
    "1. 总则。|2. 细则。",
    "Dr. Li met J. K. Wang in the U.S. Army.| He was 33.| She left.",
    "打开report.txt文件。|.NET也行。",
    "如果a!=b就停。",
    "好！\ufe0f|走。",
    "𠮷田来了。|😀真好。",
]
TEXTS = st.lists(
    st.sampled_from([*"。！？!?.…“”\"'（）《》、，\n\r 　一我的等3aA𠮷", "www.a.cn", "👩‍💻", "Mr"])
    | st.characters(),
    max_size=30,
).map("".join)


def sentences(text):
    return [text[span.start : span.end] for span in split_sentences(text)]


@pytest.mark.parametrize("case", CASES)
def test_boundaries(case):
    assert sentences(case.replace("|", "")) == [part.strip() for part in case.split("|")]


@pytest.mark.parametrize("text", ["", " ", "\n\r\n\u3000"])
def test_blank_text_has_no_sentences(text):
    assert sentences(text) == []


@settings(max_examples=500)
@given(TEXTS)
def test_sentences_hold_every_visible_character_once(text):
    assert Document("", text, {Layer.SENTENCES: split_sentences(text)}).fault() is None
    found = sentences(text)
    assert "".join("".join(found).split()) == "".join(text.split())
    assert all(one == one.strip() and not {"\n", "\r"} & set(one) for one in found)


@settings(max_examples=300)
@given(TEXTS, TEXTS)
def test_lines_are_split_independently(first, second):
    assert sentences(f"{first}\n{second}") == sentences(first) + sentences(second)


@settings(max_examples=300)
@given(st.lists(st.tuples(TEXTS, st.booleans()), max_size=4))
def test_a_batch_is_split_as_each_document_alone(rows):
    batch = [Document("", text, {Layer.SENTENCES: []} if has else {}) for text, has in rows]
    assert all_with_sentences(batch) == list(map(with_sentences, batch))


@settings(max_examples=300)
@given(st.text("。！.”我a\u0301\ufe0f\u200d👩🇨", max_size=12))
def test_no_character_is_cut(text):
    assert all(can_cut(text, span.end) for span in split_sentences(text))


@pytest.mark.parametrize(
    "unit",
    ["。", ".", " ", '"好!",', "我.", "《", "(?", "a@", "www.", "…、", "。 ", "！\u0301", ". "],
)
def test_long_runs_end(unit):
    """A matcher that backtracked over the run would not."""
    text = f"好{unit * 30_000}好"
    assert split_sentences(text)[-1].end == len(text)


def test_given_sentences_are_kept():
    given = Document("a", "一。二。", {Layer.SENTENCES: [Span(0, 4)]})
    assert with_sentences(given) is given
    assert with_sentences(Document("a", "一。二。")).sentences == [Span(0, 2), Span(2, 4)]


@needs_corpora
def test_no_word_of_peoples_daily_is_cut():
    for document in corpus("peoples-daily/dev.txt.gz"):
        ends = split_sentences(document.text).ends.tolist()
        assert set(ends) <= set(document.words.ends.tolist())
