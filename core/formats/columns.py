"""A token to a line with its tag: `bio`, `bmes` and `bioes`, by character or by word."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from core.document import Document, Layer, Span
from core.formats import comments, tokens
from core.formats.account import Notice
from core.formats.builder import Builder
from core.formats.chunk_tags import TAG, chunks, spelled, tags_for
from core.formats.holding import tags_words
from core.formats.offsets import NO_LABEL, tidy
from core.formats.source import Source, quoted
from core.formats.target import Target
from core.messages import phrase, tr

COLUMNS_LEFT_OUT = Notice(
    phrase("{n} further column left out."), phrase("{n} further columns left out."), mild=True
)
OTHER_TAGS = Notice(
    phrase("{n} further column of tags left out; choose it with --column."),
    phrase("{n} further columns of tags left out; choose one with --column."),
)
LINE_ENDS_LOST = Notice(
    phrase("{n} line end inside a sentence left out."),
    phrase("{n} line ends inside sentences left out."),
)
DOCUMENTS_CUT = Notice(
    phrase("{n} document will be read back as one for each sentence."),
    phrase("{n} documents will be read back as one for each sentence."),
    mild=True,
)

_DOCSTART = "-DOCSTART-"
_SEPARATORS = ("\t", " ", ",", ";", "|", "/", "\u3000")
_POS = re.compile(r"[A-Za-z][A-Za-z0-9_$-]{0,11}|[^\w\s]{1,2}|-[A-Z]{3}-|_")
_POSITIONED = re.compile(r"(.+?)[0-9]+")
_LINE_END = re.compile("[\r\n]")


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


def _cells(line: str, separator: str, width: int | None = None) -> list[str]:
    """A line's columns. The first may be whitespace or the separator itself."""
    cells = line.rstrip(" \t").split(separator)
    if len(cells) == width and "" not in cells:
        return cells
    if separator == "\t" and len(cells) == 1:
        return _cells(line, " ", width)
    if not cells[0] and len(cells) > 2 and not cells[1]:
        cells = [separator, *cells[2:]]
    if separator in " \t":
        cells = cells[:1] + [cell.strip(" ") for cell in cells[1:] if cell]
    if width and len(cells) > width == 2 and TAG.fullmatch(cells[-1]):
        cells = [separator.join(cells[:-1]), cells[-1]]
    return [cells[0] or " ", *cells[1:]]


def _is_comment(line: str) -> bool:
    return line.startswith("#") and (
        bool(comments.field(line)) or not any(map(TAG.fullmatch, re.split("[\t ,;|/]", line)[1:]))
    )


def find_dialect(head: str, column: str | None = None) -> Dialect | None:
    """How the file's lines are laid out, if they are tokens with tags."""
    lines = [
        line
        for line in head.split("\n", 4000)[:4000]
        if line.strip(" \t") and not line.startswith(_DOCSTART) and not _is_comment(line)
    ]
    for separator in _SEPARATORS:
        if not lines or sum(separator in line for line in lines) < len(lines) / 2:
            continue
        rows = [_cells(line, separator) for line in lines]
        width = Counter(map(len, rows)).most_common(1)[0][0]
        rows = [_cells(line, separator, width) for line in lines]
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
    found = [_POSITIONED.fullmatch(word) for word in words]
    lone = sum(len(tokens.clusters(match[1])) == 1 for match in found if match)
    return all(found) and lone > 0.9 * len(words) and not all(map(str.isascii, words))


def read(source: Source) -> Iterator[Document]:
    dialect = find_dialect(source.head, source.options.column) or Dialect("\t", 2, 0, 1)
    if source.options.column not in (None, str(dialect.tag + 1)):
        raise source.error(
            None,
            tr("Column “{name}” holds no tags.", name=source.options.column),
            tr("Give the number of a column with tags like B-LOC, counting from 1."),
        )
    others = dialect.width - dialect.token - dialect.tag_columns - 1 - (dialect.pos is not None)
    source.note(COLUMNS_LEFT_OUT, None, max(0, others))
    source.note(OTHER_TAGS, None, 0 if source.options.column else dialect.tag_columns - 1)
    grouper = comments.Grouper(source, [Layer.SENTENCES])
    for block in source.blocks():
        fields: dict[str, str] = {}
        rows: list[list[str]] = []
        numbers: list[int] = []
        for number, line in block:
            if line[0] in "#-" and (line.startswith(_DOCSTART) or _is_comment(line)):
                found = {"newdoc": ""} if line[0] == "-" else comments.field(line)
                if rows and found:
                    _add_sentence(grouper, dialect, fields, rows, numbers)
                    fields, rows, numbers = {}, [], []
                fields |= found
                continue
            cells = _cells(line, dialect.separator, dialect.width)
            if len(cells) > dialect.tag and TAG.fullmatch(cells[dialect.tag]):
                rows.append(cells)
                numbers.append(number)
            elif number > 1 or not re.fullmatch(r"(?i)(word|token|char|text)s?\W.*", line):
                raise source.error(
                    number,
                    tr("“{line}” is not a token with a tag.", line=quoted(line)),
                    tr("Write it like “上 B-LOC”; a blank line ends a sentence."),
                )
        _add_sentence(grouper, dialect, fields, rows, numbers)
        yield from grouper.finished()
    yield from grouper.finished(at_end=True)


def _add_sentence(
    grouper: comments.Grouper,
    dialect: Dialect,
    fields: dict[str, str],
    rows: list[list[str]],
    numbers: list[int],
) -> None:
    if not rows:
        grouper.carry(fields)
        return
    source, builder = grouper.source, grouper.builder_for(fields)
    builder.new_line()
    forms = [row[dialect.token] for row in rows]
    if dialect.positions:
        found = [_POSITIONED.fullmatch(form) for form in forms]
        forms = [match[1] if match else form for match, form in zip(found, forms, strict=True)]
    text, starts = comments.spaced(forms, fields.get("text"), latin_gaps=dialect.by_word)
    ends = [start + len(form) for start, form in zip(starts, forms, strict=True)]
    tags = [row[dialect.tag] for row in rows]
    segments = dialect.segments and set(tags) <= set("BIMES")
    ranges = chunks(tags, numbers, source, ended=dialect.scheme != "bio")
    origin = builder.length
    builder.add_text(text)
    if segments:
        words = [Span(starts[low], ends[high - 1]) for low, high, _ in ranges]
    else:
        builder.add_spans(Layer.ENTITIES, [])
        for low, high, label in ranges:
            name = Span(starts[low], ends[high - 1], label or NO_LABEL)
            for start, end, *_ in tidy([name], text, source, numbers[low]):
                builder.add_spans(Layer.ENTITIES, [Span(origin + start, origin + end, name.label)])
        pos = [None if dialect.pos is None else _pos(row[dialect.pos]) for row in rows]
        words = list(map(Span, starts, ends, pos)) if dialect.by_word else []
    _add_words(builder, origin, [word for word in words if text[word.start : word.end].strip()])
    if text.strip():
        edges = origin + len(text) - len(text.lstrip()), origin + len(text.rstrip())
        builder.add_spans(Layer.SENTENCES, [Span(*edges)])


def _pos(cell: str) -> str | None:
    return None if cell == "_" else cell


def _add_words(builder: Builder, origin: int, words: list[Span]) -> None:
    builder.add_words(
        [origin + word.start for word in words],
        [origin + word.end for word in words],
        [word.label for word in words],
    )


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    options = target.options
    for document in documents:
        text = document.text
        if options.by_word:
            tokens.note_missing_words(document, target)
        found = tokens.tokens_of(
            document, target, by_word=options.by_word, spaces_inside=options.separator == "\t"
        )
        with_pos = options.by_word and document.has_pos
        lines = [comments.comment("newdoc id", document.id)] if options.markers else []
        sentences = list(tokens.sentences_of(document, found, target))
        position = kept = 0
        for sentence, following in zip(sentences, [*sentences[1:], None], strict=False):
            # Whitespace is kept as tokens, each with the sentence on its line.
            before = _LINE_END.split(text[position : sentence.start])[-1]
            after = _LINE_END.split(text[sentence.end : following and following.start])[0]
            position = sentence.end + len(after)
            spaced = _with_spaces(text, sentence, sentence.start - len(before), position)
            target.note(LINE_ENDS_LOST, document, text.count("\n", sentence.start, sentence.end))
            kept += sum(text[token.start].isspace() for token in spaced.tokens)
            kept += sum(text.count(" ", token.start, token.end) for token in sentence.tokens)
            lines += _sentence_lines(document, spaced, with_pos, target)
        tokens.note_spaces_lost(document, target, kept)
        target.note(DOCUMENTS_CUT, document, len(sentences) > 1 and not options.markers)
        yield "".join(lines)


def _with_spaces(text: str, sentence: tokens.Sentence, start: int, end: int) -> tokens.Sentence:
    found: list[Span] = []
    for token in [*sentence.tokens, Span(end, end)]:
        if start < token.start:
            found += [
                Span(at, at + 1) for at in range(start, token.start) if text[at] not in "\r\n"
            ]
        found.append(token)
        start = token.end
    return sentence._replace(tokens=found[:-1])


def _sentence_lines(
    document: Document, sentence: tokens.Sentence, with_pos: bool, target: Target
) -> list[str]:
    separator = target.options.separator
    ranges = [
        (low, high, spelled(name, document, target))
        for low, high, name in tokens.token_ranges(sentence)
    ]
    if tags_words(document, target.options):
        words = sentence._replace(names=document.words.within(*sentence[:2]).all())
        ranges = [(index, index + 1, "") for index in range(len(sentence.tokens))]
        ranges += ((low, high, "") for low, high, _ in tokens.token_ranges(words))
    tags = tags_for(len(sentence.tokens), ranges, target.options.format or "bio")
    if with_pos:
        pos = ["_".join((token.label or "_").split()) for token in sentence.tokens]
        tags = [separator.join(pair) for pair in zip(pos, tags, strict=True)]
    lines = [
        f"{document.text[token.start : token.end]}{separator}{tag}\n"
        for token, tag in zip(sentence.tokens, tags, strict=True)
    ]
    return [*lines, "\n"]
