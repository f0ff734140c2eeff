"""What can be told about names from a list of them: origin, surnames and keywords."""

from collections import Counter
from collections.abc import Collection, Iterable
from math import log

FOREIGN_DOT = "·"
NAME_PREFIXES = "老小阿"
NAME_SUFFIXES = "老总氏某公嫂"
DOUBLE_SURNAMES = frozenset(
    "欧阳 司马 诸葛 上官 司徒 皇甫 东方 夏侯 尉迟 公孙 慕容 令狐 端木 长孙 宇文 申屠".split()  # noqa: SIM905
)
# Seeds only, from which the rest is learned.
_COMMON_SURNAMES = (
    "王李张刘陈杨黄赵吴周徐孙朱胡郭何高林郑谢许宋唐韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈"
    "姚卢姜崔钟谭陆汪范金石廖贾夏韦付方白邹孟熊秦邱江尹薛阎段侯龙史陶黎贺顾毛郝龚邵万钱严武戴孔向汤"
)
_COMMON_SOUNDS = "斯尔克德拉特里尼夫罗利卡阿巴布维奥洛塔纳科萨姆基亚诺莱娜蒂迪普瓦伊"


class _Letters:
    """A smoothed distribution over characters."""

    def __init__(self, characters: Iterable[str]) -> None:
        self._counts = Counter(characters)
        self._total = self._counts.total() + 0.05 * 4000

    def score(self, text: str) -> float:
        return sum(log((self._counts[char] + 0.05) / self._total) for char in text)


def surname_length(name: str) -> int:
    """How many characters of a Chinese full name are the surname, or a wife's two surnames."""
    return 2 if len(name) > 3 or (len(name) == 3 and name[:2] in DOUBLE_SURNAMES) else 1


def foreign_names(
    persons: Collection[str], places: Collection[str], chinese: Collection[str] = ()
) -> tuple[set[str], set[str]]:
    """The transliterated ones among personal and place names. `chinese` are known not to be."""
    foreign = {name for name in persons if name not in chinese and not _may_be_chinese(name)}
    native = {*chinese, *(n for n in persons if len(n) == 3 and n[0] in _COMMON_SURNAMES)}
    for _ in range(3):
        sounds = _Letters(_COMMON_SOUNDS + "".join(foreign))
        surnames = _Letters([*_COMMON_SURNAMES, *NAME_PREFIXES, *(name[0] for name in native)])
        given = _Letters("".join(name[1:] for name in native))
        foreign = {
            name
            for name in persons
            if name not in chinese
            and (
                not _may_be_chinese(name)
                or sounds.score(name)
                > max(
                    surnames.score(name[0]) + given.score(name[1:]),
                    given.score(name) if len(name) == 2 else -1e9,
                )
            )
        }
        native = set(persons) - foreign
    abroad: set[str] = set()
    for _ in range(3):
        sounds = _Letters(_COMMON_SOUNDS + "".join(foreign) + "".join(abroad))
        home = _Letters("".join(name for name in places if name not in abroad))
        abroad = {name for name in places if sounds.score(name) > home.score(name)}
    return foreign, abroad


def _may_be_chinese(name: str) -> bool:
    short = len(name) <= 3 or (len(name) == 4 and name[:2] in DOUBLE_SURNAMES)
    return short and FOREIGN_DOT not in name and not any(map(str.isascii, name))


def endings(names: Iterable[str], words: Collection[str], least: int = 3) -> Counter[str]:
    """The keywords that end at least `least` names after a stem of two or more characters.

    A keyword is one character or one of `words`, and each name counts for its longest.
    """
    names = list(names)
    found = Counter(end for name in names for end in _ends_of(name, words))
    longest = (next((e for e in _ends_of(n, words) if found[e] >= least), "") for n in names)
    return Counter(filter(None, longest))


def _ends_of(name: str, words: Collection[str]) -> list[str]:
    ends = (name[cut:] for cut in range(max(2, len(name) - 4), len(name)))
    return [end for end in ends if len(end) == 1 or end in words]
