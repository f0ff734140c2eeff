"""The part-of-speech tag sets that are built in, with what each tag means."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from core.messages import phrase


@dataclass(frozen=True)
class PosTag:
    name: str
    meaning: str
    """To be shown through `tr`."""
    example: str
    """Words with this tag, or a phrase with the word in 【】."""


@dataclass(frozen=True)
class TagSet:
    title: str
    """To be shown through `tr`."""
    tags: tuple[PosTag, ...]
    """Everyday tags come first."""

    @property
    def names(self) -> list[str]:
        return [tag.name for tag in self.tags]

    def get(self, name: str | None) -> PosTag | None:
        return next((tag for tag in self.tags if tag.name == name), None)


_PKU = (
    PosTag("n", phrase("noun"), "桌子 办法"),
    PosTag("v", phrase("verb"), "研究 走"),
    PosTag("a", phrase("adjective"), "漂亮 快"),
    PosTag("d", phrase("adverb"), "已经 很"),
    PosTag("m", phrase("numeral"), "三 第一 许多"),
    PosTag("q", phrase("measure word"), "个 公斤"),
    PosTag("r", phrase("pronoun"), "我们 这 什么"),
    PosTag("p", phrase("preposition"), "从 对于"),
    PosTag("c", phrase("conjunction"), "和 但是"),
    PosTag("u", phrase("auxiliary particle"), "的 了 等"),
    PosTag("w", phrase("punctuation"), "， 。 《"),
    PosTag("nr", phrase("person's name"), "林 晓舟"),
    PosTag("ns", phrase("place name"), "上海 太湖"),
    PosTag("nt", phrase("organisation's name"), "联合国 新华社"),
    PosTag("nz", phrase("other proper name"), "汉语 诺贝尔奖"),
    PosTag("nx", phrase("string of letters"), "GDP App"),
    PosTag("t", phrase("time word"), "今天 三月"),
    PosTag("s", phrase("place word"), "门口 国内"),
    PosTag("f", phrase("direction word"), "上 之间"),
    PosTag("b", phrase("distinguishing word"), "大型 主要"),
    PosTag("z", phrase("state word"), "雪白 静悄悄"),
    PosTag("vn", phrase("verb used as a noun"), "经济【发展】"),
    PosTag("vd", phrase("verb used as an adverb"), "【持续】增长"),
    PosTag("an", phrase("adjective used as a noun"), "克服【困难】"),
    PosTag("ad", phrase("adjective used as an adverb"), "【认真】学习"),
    PosTag("j", phrase("abbreviation"), "环保 政协"),
    PosTag("i", phrase("idiom"), "画蛇添足"),
    PosTag("l", phrase("fixed expression"), "总而言之"),
    PosTag("y", phrase("sentence-final particle"), "吗 吧"),
    PosTag("e", phrase("interjection"), "哎呀 喂"),
    PosTag("o", phrase("sound word"), "哗啦 叮当"),
    PosTag("h", phrase("prefix"), "【非】金属"),
    PosTag("k", phrase("suffix"), "孩子【们】"),
    PosTag("g", phrase("bound morpheme"), "【桌】上"),
    PosTag("x", phrase("character that is no morpheme"), "【蝴】蝶"),
    PosTag("Ng", phrase("noun morpheme"), "护【林】"),
    PosTag("Vg", phrase("verb morpheme"), "【观】海"),
    PosTag("Ag", phrase("adjective morpheme"), "【巨】石"),
    PosTag("Dg", phrase("adverb morpheme"), "【甚】好"),
    PosTag("Tg", phrase("time morpheme"), "【昨】夜"),
    PosTag("Bg", phrase("distinguishing morpheme"), "【次】高峰"),
    PosTag("Mg", phrase("numeral morpheme"), "【甲】方"),
    PosTag("Rg", phrase("pronoun morpheme"), "【吾】乡"),
    PosTag("Yg", phrase("particle morpheme"), "如此而已【耳】"),
)

_CTB = (
    PosTag("NN", phrase("noun"), "桌子 办法"),
    PosTag("NR", phrase("proper name"), "上海 林晓舟"),
    PosTag("NT", phrase("time word"), "今天 三月"),
    PosTag("VV", phrase("verb"), "研究 走"),
    PosTag("VA", phrase("adjective as predicate"), "风景很【美】"),
    PosTag("VC", phrase("copula"), "他【是】老师"),
    PosTag("VE", phrase("verb of having or being there"), "有 没有"),
    PosTag("AD", phrase("adverb"), "已经 很"),
    PosTag("JJ", phrase("modifier of a noun"), "【大型】设备"),
    PosTag("PN", phrase("pronoun"), "我们 自己"),
    PosTag("DT", phrase("determiner"), "这 每"),
    PosTag("CD", phrase("cardinal number"), "三 一百"),
    PosTag("OD", phrase("ordinal number"), "第一"),
    PosTag("M", phrase("measure word"), "个 公斤"),
    PosTag("P", phrase("preposition"), "从 对于"),
    PosTag("LC", phrase("direction word"), "上 之间"),
    PosTag("CC", phrase("coordinating conjunction"), "和 或者"),
    PosTag("CS", phrase("subordinating conjunction"), "如果 虽然"),
    PosTag("DEC", phrase("的 that closes a relative clause"), "他买【的】书"),
    PosTag("DEG", phrase("的 of possession or association"), "老师【的】书"),
    PosTag("DER", phrase("得 before a complement"), "跑【得】快"),
    PosTag("DEV", phrase("地 after an adverbial"), "慢慢【地】走"),
    PosTag("AS", phrase("aspect particle"), "了 着 过"),
    PosTag("SP", phrase("sentence-final particle"), "吗 吧"),
    PosTag("ETC", phrase("particle that closes a list"), "等 等等"),
    PosTag("MSP", phrase("other particle"), "【所】需"),
    PosTag("BA", phrase("把 or 将 before an object"), "【把】门关上"),
    PosTag("LB", phrase("passive marker with an agent"), "【被】风吹走"),
    PosTag("SB", phrase("passive marker without an agent"), "【被】吹走"),
    PosTag("IJ", phrase("interjection"), "哎呀 喂"),
    PosTag("ON", phrase("sound word"), "哗啦 叮当"),
    PosTag("FW", phrase("foreign word"), "OK"),
    PosTag("PU", phrase("punctuation"), "， 。 《"),
    PosTag("URL", phrase("web address"), "www.example.org"),
    PosTag("EM", phrase("emoticon"), "^_^"),
    PosTag("IC", phrase("broken-off word"), "【研】、研究"),
    PosTag("NOI", phrase("garbled characters"), "锟斤拷"),
    PosTag("X", phrase("anything else"), "3【x】4"),
)

_UD = (
    PosTag("NOUN", phrase("noun"), "桌子 办法"),
    PosTag("PROPN", phrase("proper name"), "上海 林"),
    PosTag("VERB", phrase("verb"), "研究 走"),
    PosTag("ADJ", phrase("adjective"), "漂亮 大型"),
    PosTag("ADV", phrase("adverb"), "已经 很"),
    PosTag("PRON", phrase("pronoun"), "我们 自己"),
    PosTag("DET", phrase("determiner"), "这 每"),
    PosTag("NUM", phrase("numeral"), "三 第一"),
    PosTag("ADP", phrase("preposition or postposition"), "从 之间"),
    PosTag("AUX", phrase("auxiliary verb or aspect marker"), "可以 是 了"),
    PosTag("CCONJ", phrase("coordinating conjunction"), "和 或者"),
    PosTag("SCONJ", phrase("subordinating conjunction"), "如果 虽然"),
    PosTag("PART", phrase("particle or affix"), "的 吗"),
    PosTag("INTJ", phrase("interjection"), "哎呀 喂"),
    PosTag("PUNCT", phrase("punctuation"), "， 。 《"),
    PosTag("SYM", phrase("symbol"), "% +"),
    PosTag("X", phrase("anything else"), "OK"),
)

TAGSETS = {
    "pku": TagSet(phrase("Peking University (PKU)"), _PKU),
    "ctb": TagSet(phrase("Penn Chinese Treebank (CTB)"), _CTB),
    "ud": TagSet(phrase("Universal Dependencies (UD)"), _UD),
}


def guess_tagset(tags: Iterable[str | None]) -> str | None:
    """The key of the tag set that knows the most of these tags, if it knows over four in five.

    Repeats count, so a few slips in a corpus do not matter.
    """
    counts = Counter(tag for tag in tags if tag)
    known = {key: sum(counts[name] for name in tagset.names) for key, tagset in TAGSETS.items()}
    best = max(known, key=known.__getitem__)
    return best if 5 * known[best] > 4 * counts.total() else None
