import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.document import Document, Layer
from core.text import patterns
from core.text.characters import fold
from core.text.patterns import find_patterns
from tests.corpora import corpus, needs_corpora

EXPRESSIONS = {
    "DATE": """2024年3月5日 二〇二四年三月五日 一九九八年 二○○一年十二月三十一日 3月5号 十二月份
        去年12月 今年上半年 明年第一季度 2023年底 2023年度 1996—1997年 本月15日 3月3至5日 5月中旬
        98年3月 公元前221年 民国三十八年 光绪二十四年 20世纪80年代初 八十年代 二十一世纪 星期三
        上周五 正月十五 腊月二十三 大年初一 农历八月十五 2024-03-05 2024/3/5 2024.3.5 十八日 7日
        三季度 去年冬天 民國112年5月3號 禮拜天 二十世紀 08年""",
    "TIME": """下午3时 上午9时30分 晚上八点半 凌晨两点 三点一刻 十点钟 14:30 08:05:59 早上7:15
        十一时 23时59分59秒 晚上七八点 晚8时 下午两点十分 下午三點二十分 晚間十一時""",
    "MONEY": """100元 3.5亿美元 1,200万元 三千五百万元 两千多万元 数十万元 上亿元 20余万元人民币
        人民币300万元 新台币5000万 五块钱 三元五角 八毛钱 $12.50 ¥300 US$5 HK$1,000 €20万 5万英镑
        300至500元 1万5千元 壹佰贰拾元整 三点五亿日元 二十億歐元 新臺幣兩萬元 5000港幣""",
    "PERCENT": """33.6% -0.4% 5‰ 百分之三十 百分之三点五 百分之百 百分之12 千分之五 2.5个百分点
        三个百分点 七成 10-20% 兩成 三個百分點""",
}
CASES = [(label, word) for label, words in EXPRESSIONS.items() for word in words.split()]
LOOK_ALIKES = """
好一点 十分重要 这一点十分重要 晚上一点也不冷 早一点来 一点半点 提出三点意见 上涨12点 一时冲动
一时间 三年 工作了20年 2000年的历史 一日三餐 三日游 7日内 第3日 5号楼 今天 去年 多元
一元化 二元论 一元二次方程 万元户 三元里 一块石头 一成不变 统一成立 十月革命 三月饼
以21:19获胜 比分为11:10 3:2 A320元件 版本1.2.3 每周一次 四周一片漆黑
一个星期三天 https://example.org/2024-03-05/50%25?t=14:30
2024-03-05@example.org 住上1000年 一日，他来了
"""
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def found(text):
    return [(text[span.start : span.end], span.label) for span in find_patterns(text)]


@pytest.mark.parametrize(("label", "expression"), CASES)
def test_an_expression_is_found_whole_in_either_width(label, expression):
    for form in (expression, expression.translate(WIDE)):
        assert found(form) == [(form, label)]
        assert found(f"𠮷田写着{form}。") == [(form, label)]


@pytest.mark.parametrize("text", LOOK_ALIKES.split())
def test_look_alikes_are_left_alone(text):
    assert found(text) == []


def test_neighbours_are_told_apart():
    assert found("3月5日下午2时至6日9点，约50万元左右，从5%到7%") == [
        ("3月5日", "DATE"),
        ("下午2时", "TIME"),
        ("6日", "DATE"),
        ("9点", "TIME"),
        ("50万元", "MONEY"),
        ("5%", "PERCENT"),
        ("7%", "PERCENT"),
    ]
    assert found("一万元以上十万元以下") == [("一万元", "MONEY"), ("十万元", "MONEY")]
    assert found("会开完了。十日，他回到县里。") == [("十日", "DATE")]
    assert found("花了5日元") == [("5日元", "MONEY")]
    assert found("见 www.example.org/1 ，3月5日") == [("3月5日", "DATE")]


PIECES = st.sampled_from([word for _, word in CASES] + list("0159一二十万年月日点分元%.，的 \n𠮷"))


@settings(max_examples=300)
@given(st.lists(PIECES | st.text(max_size=2), max_size=10).map("".join))
def test_spans_are_flat_and_inside_the_text(text):
    spans = find_patterns(text)
    assert Document("", text, {Layer.WORDS: spans}).fault() is None


@settings(max_examples=300)
@given(st.lists(PIECES, max_size=8).map("".join))
def test_the_quick_gate_loses_nothing(text):
    grammar = "|".join([patterns._MONEY, patterns._PERCENT, patterns._DATE, patterns._TIME])
    slow = [
        match.span() for match in re.finditer(f"{patterns._BEGINNING}(?:{grammar})", fold(text))
    ]
    assert [(span.start, span.end) for span in find_patterns(text)] == slow


@pytest.mark.parametrize("unit", ["1", "一", "1,", "1.", "十万", "1-", "几", "$", "a@", "1年"])
def test_long_runs_end(unit):
    """A matcher that backtracked over the run would not."""
    assert found(unit * 30_000 + "元，5%")[-1] == ("5%", "PERCENT")


@needs_corpora
def test_expressions_respect_the_words_of_peoples_daily():
    total = aligned = 0
    for document in corpus("peoples-daily/dev.txt.gz"):
        starts, ends = set(document.words.starts.tolist()), set(document.words.ends.tolist())
        for span in find_patterns(document.text):
            total += 1
            aligned += span.start in starts and span.end in ends
    assert total > 800
    assert aligned / total > 0.985
