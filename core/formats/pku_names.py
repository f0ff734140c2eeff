"""The names that People's Daily implies by its parts of speech."""

import re
from collections.abc import Iterator, Sequence

ARTICLE_ID = re.compile(r"\d{8}-\d\d-\d{3}")
NAME_TAGS = {
    "nr": "PER", "nrf": "PER", "nrg": "PER", "nrj": "PER", "nr1": "PER", "nr2": "PER",
    "ns": "LOC", "nsf": "LOC", "nt": "ORG",
}  # fmt: skip
COMPOUND_TAGS = {"PER": "nr", "LOC": "ns", "ORG": "nt"}
_LONG_SURNAMES = """
    欧阳 司马 诸葛 上官 皇甫 司徒 夏侯 东方 尉迟 公孙 慕容 长孙 宇文 令狐 端木 轩辕 闻人 独孤 南宫
    呼延 西门 澹台 申屠 太史 钟离 濮阳 淳于 司空 赫连 万俟 鲜于
    歐陽 司馬 諸葛 東方 尉遲 公孫 長孫 軒轅 聞人 獨孤 南宮 西門 鍾離 濮陽
"""
COMPOUND_SURNAMES = frozenset(_LONG_SURNAMES.split())

WordRange = tuple[int, int, str]
"""The index of a first word, the index after the last, and a label."""


def names_in(
    words: Sequence[str], tags: Sequence[str], compounds: Sequence[WordRange], nested: bool
) -> list[WordRange]:
    """The names of one line, given its bracketed compounds with their tags."""
    names = [(low, high, NAME_TAGS[tag]) for low, high, tag in compounds if tag in NAME_TAGS]
    walls = {edge for low, high, _ in names for edge in (low, high)}
    persons = {index for low, high, label in names if label == "PER" for index in range(low, high)}
    bracketed = {(low, high) for low, high, _ in names}
    implied: list[WordRange] = []
    run: list[int] = []
    for index in [index for index, tag in enumerate(tags) if tag in NAME_TAGS]:
        label = NAME_TAGS[tags[index]]
        if label != "PER":
            implied.append((index, index + 1, label))
        elif index not in persons:
            if run and (run[-1] + 1 < index or index in walls):
                implied += _persons(words, tags, run[0], run[-1] + 1)
                run = []
            run.append(index)
    if run:
        implied += _persons(words, tags, run[0], run[-1] + 1)
    if not names:
        return implied
    names += [name for name in implied if name[:2] not in bracketed]
    if nested:
        return names
    outermost, reach = [], 0
    for name in sorted(names, key=lambda name: (name[0], -name[1])):
        if name[0] >= reach:
            outermost.append(name)
            reach = name[1]
    return outermost


def _persons(words: Sequence[str], tags: Sequence[str], low: int, high: int) -> Iterator[WordRange]:
    """Surname and given name are two words; a married woman may have two surnames."""
    if high - low == 3 and [len(word) for word in words[low:high]] == [1, 1, 2]:
        yield low, high, "PER"
        return
    while low < high:
        joins = low + 1 < high and (
            tags[low + 1] in ("nrg", "nr2")
            or (tags[low] != "nrg" and (len(words[low]) == 1 or words[low] in COMPOUND_SURNAMES))
        )
        yield low, low + 1 + joins, "PER"
        low += 1 + joins
