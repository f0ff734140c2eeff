"""How a file of tokens and tags is laid out, told from its first lines."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from core.formats import comments, tokens
from core.formats.chunk_tags import TAG
from core.formats.tag_rows import unfolded_head

DOCSTART = "-DOCSTART-"
POSITIONED = re.compile(r"(.+?)[0-9]+")
_SEPARATORS = ("\t", " ", ",", ";", "|", "/", "\u3000")
_POS = re.compile(r"[A-Za-z][A-Za-z0-9_$-]{0,11}|[^\w\s]{1,2}|-[A-Z]{3}-|_")
_QUOTED = re.compile(r'"([^"]*[,;][^"]*|"")"')
_TURNED = re.compile(r"(?<=[\t ])(\w{2,40})[-_]([BIMES])$", re.MULTILINE)


@dataclass(frozen=True)
class Dialect:
    separator: str
    width: int
    token: int
    tag: int
    pos: int | None = None
    tag_columns: int = 1
    share: float = 1.0
    """How many of the lines fit."""
    scheme: str = "bio"
    by_word: bool = False
    positions: bool = False
    """Whether a digit after each character gives its place in its word, as in the Weibo corpus."""
    segments: bool = False
    """Whether tags without a label occur. A sentence of only those marks words, not names."""
    folded: bool = False
    """Whether a line holds a whole sentence."""
    turned: bool = False
    """Whether tags are written like LOC-B."""


def upright(lines: str) -> str:
    """With B-LOC for LOC-B."""
    return _TURNED.sub(r"\2-\1", lines)


def cells_of(line: str, separator: str, width: int | None = None) -> list[str]:
    """A line's columns. The first may be whitespace or the separator itself."""
    cells = line.rstrip(" \t").split(separator)
    if len(cells) == width and "" not in cells and line[0] != '"':
        return cells
    if separator == "\t" and len(cells) == 1:
        return cells_of(line, " ", width)
    if not cells[0] and len(cells) > 2 and not cells[1]:
        cells = [separator, *cells[2:]]
    if separator in " \t":
        cells = cells[:1] + [cell.strip(" ") for cell in cells[1:] if cell]
    if width and len(cells) > width == 2 and TAG.fullmatch(cells[-1]):
        cells = [separator.join(cells[:-1]), cells[-1]]
    if separator in ",;" and (found := _QUOTED.fullmatch(cells[0])):
        cells[0] = found[1].replace('""', '"')
    return [cells[0] or " ", *cells[1:]]


def is_comment(line: str) -> bool:
    return line.startswith("#") and (
        bool(comments.field(line)) or not any(map(TAG.fullmatch, re.split("[\t ,;|/]", line)[1:]))
    )


def find_dialect(head: str, column: str | None = None) -> Dialect | None:
    """How the file's lines are laid out, if they are tokens with tags."""
    if (unfolded := unfolded_head(head)) and (dialect := _in_columns(unfolded, None)):
        return replace(dialect, folded=True)
    if (mended := upright(head)) != head and not re.search(r"[\t ][BIS][-_]\w", head):
        dialect = _in_columns(mended, column)
        return dialect and replace(dialect, turned=True)
    return _in_columns(head, column)


def _in_columns(head: str, column: str | None) -> Dialect | None:
    lines = [
        line
        for line in head.split("\n", 4000)[:4000]
        if line.strip(" \t") and not line.startswith(DOCSTART) and not is_comment(line)
    ]
    for separator in _SEPARATORS:
        if not lines or sum(separator in line for line in lines) < len(lines) / 2:
            continue
        rows = [cells_of(line, separator) for line in lines]
        width = Counter(map(len, rows)).most_common(1)[0][0]
        rows = [cells_of(line, separator, width) for line in lines]
        table = list(zip(*(row for row in rows if len(row) == width), strict=True))
        if width < 40 and (dialect := _dialect_of(table, separator, len(lines), column)):
            return dialect
    return None


def _dialect_of(
    table: list[tuple[str, ...]], separator: str, lines: int, column: str | None
) -> Dialect | None:
    fitting = {
        index: sum(bool(TAG.fullmatch(cell)) for cell in table[index])
        for index in range(1, len(table))
    }
    tagged = [index for index, count in fitting.items() if count >= len(table[0]) / 2]
    if not tagged:
        return None
    chosen = int(column) - 1 if column and re.fullmatch("[0-9]{1,3}", column) else None
    tag = chosen if chosen in tagged else tagged[-1]
    token = int(tag > 1 and all(cell.isdecimal() for cell in table[0]) and table[0][0] in "01")
    words, tags = table[token], [cell for cell in table[tag] if TAG.fullmatch(cell)]
    positions = len(words) > 1 and _has_positions(words)
    by_word = not positions and tokens.look_like_words(words)
    pos = token + 1
    has_pos = by_word and pos < tag and pos not in tagged and all(map(_POS.fullmatch, table[pos]))
    prefixes = {tag[0] for tag in tags}
    return Dialect(
        separator,
        len(table),
        token,
        tag,
        pos if has_pos and set(table[pos]) - {"-", "_"} else None,
        len(tagged),
        fitting[tag] / lines,
        "bmes" if "M" in prefixes else "bioes" if prefixes & set("ESLU") else "bio",
        by_word,
        positions,
        segments=any(len(tag) == 1 and tag != "O" for tag in tags),
    )


def _has_positions(words: tuple[str, ...]) -> bool:
    found = [POSITIONED.fullmatch(word) for word in words]
    lone = sum(len(tokens.clusters(match[1])) == 1 for match in found if match)
    return all(found) and lone > 0.9 * len(words) and not all(map(str.isascii, words))
