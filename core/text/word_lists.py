"""Word lists: plain ones, gazetteers, and the user dictionaries of jieba and HanLP.

One entry stands on a line. After the word may come a tag and a count:

    青川师范学院            a plain list
    青川师范学院 20 nt      jieba; the count or the tag may be missing
    青川师范学院 nt 20 n 1  HanLP, also with commas; the most frequent tag is taken
    青川师范学院<TAB>ORG    a gazetteer, also with a comma

A tag in lower case is a part of speech and any other a label, unless written `/NN` or `[game]`.
"""

import csv
import re
from collections.abc import Iterable
from typing import NamedTuple

from core.errors import JudouError
from core.messages import tr
from core.text.characters import narrow
from core.text.lexicon import LONGEST_WORD

NAME_TAGS = {
    **dict.fromkeys(("nr", "nrf", "nrj", "nrt", "nrfg"), "PER"),
    **dict.fromkeys(("ns", "nsf"), "LOC"),
    **dict.fromkeys(("nt", "ntc", "ntcb", "ntcf", "ntch", "nth", "nto", "nts", "ntu"), "ORG"),
}
"""The part-of-speech tags of PKU, jieba and HanLP that mark a name, and its label."""

_COUNT = re.compile(r"\d{1,15}(?:\.\d+)?", re.ASCII)
_POS = re.compile(r"[a-z]{1,5}\d?|[A-Z]g")
_LABEL = re.compile(r"[A-Z][A-Z0-9_.-]+")
_MARKED = re.compile(r"/(?P<pos>.+)|\[(?P<label>.+)\]")
_CHINESE_LABEL = re.compile(r'([^\t"]*[^\s,;，"])[ \u3000,;，]+([\u3400-\u9fff]{1,8})')
_HEADER = re.compile(
    r'(?i)"?(?:word|name|text|entity|term|词|词语|词条|名称|实体)"?[\t,;，]"?'
    r"(?:tag|label|pos|type|count|freq|词性|词频|标签|类型|类别)"
)
_LINE_END = re.compile(r"\r\n|[\n\r]")


class Entry(NamedTuple):
    word: str
    tag: str | None = None
    """A part of speech in lower case, as in `nt`, or else the label of a name."""
    count: int | None = None

    @property
    def pos(self) -> str | None:
        """The part of speech that the tag gives or implies."""
        if self.tag and _POS.fullmatch(self.tag):
            return self.tag
        if marked := _MARKED.fullmatch(self.tag or ""):
            return marked["pos"]
        return {"PER": "nr", "LOC": "ns", "ORG": "nt"}.get(self.tag or "")

    @property
    def label(self) -> str | None:
        """The label of the name that this entry is, if it is one."""
        if self.tag and _POS.fullmatch(self.tag):
            return NAME_TAGS.get(self.tag)
        marked = _MARKED.fullmatch(self.tag or "")
        return marked["label"] if marked else self.tag


def label_tag(label: str) -> str:
    """The tag of an entry that is a name with this label."""
    return label if Entry("", label).label == label and not _is_count(label) else f"[{label}]"


def pos_tag(pos: str) -> str:
    """The tag of an entry that has this part of speech."""
    return pos if _POS.fullmatch(pos) else f"/{pos}"


def parse_word_list(text: str, source: str | None = None) -> tuple[Entry, ...]:
    """The entries in order. Blank lines and `# comments` are skipped; a repeated word counts once,
    with its last tag."""
    entries: dict[str, Entry] = {}
    lines = [line.strip().strip("\ufeff\u200b\x1a").strip() for line in _LINE_END.split(text)]
    labels = _chinese_labels(lines)
    for number, line in enumerate(lines, 1):
        if not line.strip(",;\t") and len(line) != 1:
            continue
        if line.startswith(("# ", "##")) or (number == 1 and _HEADER.match(line)):
            continue
        named = _labelled(line) if labels else None
        entry = named if named and named.tag in labels else _entry(line)
        if len(entry.word) > LONGEST_WORD or "\0" in line:
            raise JudouError(
                tr("This line is not a word of at most {n} characters.", n=LONGEST_WORD),
                tr("Write one word on a line, then its tag and count if it has them."),
                source,
                number,
            )
        entries[entry.word] = entry
    return tuple(entries.values())


def _labelled(line: str) -> Entry | None:
    found = _CHINESE_LABEL.fullmatch(line) if len(line) <= 2 * LONGEST_WORD else None
    return Entry(*found.groups()) if found else None


def _chinese_labels(lines: list[str]) -> set[str | None]:
    """The last part of a line such as `青川学院,机构` is a label only if most lines are like it."""
    tags = [entry.tag for entry in map(_labelled, lines) if entry]
    many = 2 * len(tags) > sum(map(bool, lines)) and len(set(tags)) < len(tags)
    return set(tags) if many else set()


def format_word_list(entries: Iterable[Entry]) -> str:
    """Text that `parse_word_list` reads back to the same entries."""
    text = "".join(f"{_line(entry)}\n" for entry in entries)
    return f"word\ttag\n{text}" if _HEADER.match(text) else text


def _line(entry: Entry) -> str:
    after = [str(field) for field in (entry.tag, entry.count) if field is not None]
    line = "\t".join([entry.word, *after])
    odd = line.startswith(("#", "\ufeff", "\u200b", "\x1a")) or not line.strip(",;")
    if odd or _labelled(line) or _entry(line) != entry:
        quoted = entry.word.replace('"', '""')
        return "\t".join([f'"{quoted}"', *after])
    return line


def _entry(line: str) -> Entry:
    word, *rest = _fields(line)
    rest = [field for field in rest if field]
    counts = [int(float(narrow(field))) for field in rest if _is_count(field)]
    tags = [field for field in rest if not _is_count(field)]
    if len(tags) == len(counts) > 1:
        return Entry(word, tags[counts.index(max(counts))], sum(counts))
    return Entry(word, tags[0] if tags else None, counts[0] if counts else None)


def _is_count(field: str) -> bool:
    return bool(_COUNT.fullmatch(narrow(field)))


def _is_tag(field: str) -> bool:
    return bool(_POS.fullmatch(field) or _LABEL.fullmatch(field) or _MARKED.fullmatch(field))


def _fields(line: str) -> list[str]:
    """The word, then what follows it. Spaces and commas may also be part of the word."""
    for delimiter in "\t,;，":
        if delimiter not in line and not (delimiter == "\t" and _is_quoted(line)):
            continue
        try:
            word, *rest = (cell.strip() for cell in next(csv.reader([line], delimiter=delimiter)))
        except csv.Error:
            break
        described = all(not cell or _is_count(cell) or _is_tag(cell) for cell in rest)
        if word and (delimiter == "\t" or (described and not word.isdigit())):
            return [word, *rest]
    parts = line.split()
    size = len(parts)
    while size > 1 and (_is_count(parts[size - 1]) or _is_tag(parts[size - 1])):
        size -= 1
    word, rest = " ".join(parts[:size]), parts[size:]
    if rest and word.isascii() and not any(_is_count(p) or p in NAME_TAGS for p in rest):
        # "Hong Kong SAR" and "ice cream" are one entry, "iPhone nz" is not.
        known = rest[-1] in ("n", "nz", "nx", "v", "eng", *NAME_TAGS.values())
        return [" ".join(parts[:-1]), rest[-1]] if known else [" ".join(parts)]
    return [word, *rest] if word else [line]


def _is_quoted(line: str) -> bool:
    return bool(re.fullmatch(r'"(?:[^"]|"")+"', line))
