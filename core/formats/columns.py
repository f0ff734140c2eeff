"""Reading `bio`, `bmes` and `bioes`: a token to a line with its tag, by character or by word."""

import re
from collections.abc import Iterator, Sequence
from operator import add, itemgetter

from core.document import Document, Layer, Span
from core.formats import comments
from core.formats.account import Notice
from core.formats.builder import Builder
from core.formats.chunk_tags import TAG, chunks
from core.formats.column_dialects import (
    DOCSTART,
    POSITIONED,
    Dialect,
    cells_of,
    find_dialect,
    is_comment,
    upright,
)
from core.formats.offsets import NO_LABEL, tidy
from core.formats.source import Source
from core.formats.tag_rows import unfolded
from core.messages import phrase, shortened, tr

COLUMNS_LEFT_OUT = Notice(
    phrase("{n} further column left out."), phrase("{n} further columns left out."), mild=True
)
OTHER_TAGS = Notice(
    phrase("{n} further column of tags left out; it can be chosen instead (--column)."),
    phrase("{n} further columns of tags left out; one can be chosen instead (--column)."),
)
OTHER_MEMBERS = Notice(
    phrase("All but the tokens and tags of {n} record left out."),
    phrase("All but the tokens and tags of {n} records left out."),
    mild=True,
)

_HEADER = re.compile(r"(?i)(word|token|char|text)s?[\W_].*")

Block = list[tuple[int, str]]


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
    for block in _blocks(source, dialect):
        if rows := _regular_rows(block, dialect):
            _add_sentence(grouper, dialect, {}, rows, list(map(itemgetter(0), block)))
        else:
            _add_block(grouper, dialect, block)
        yield from grouper.finished()
    yield from grouper.finished(at_end=True)


def _blocks(source: Source, dialect: Dialect) -> Iterator[Block]:
    if dialect.folded:
        return _unfolded_blocks(source)
    # A spreadsheet saves an empty row as its separators.
    blocks = source.blocks(dialect.separator if dialect.separator in ",;" else "")
    if dialect.turned:
        return ([(number, upright(line)) for number, line in block] for block in blocks)
    return blocks


def _unfolded_blocks(source: Source) -> Iterator[Block]:
    for number, line in source.lines():
        if lines := unfolded(line):
            source.note(OTHER_MEMBERS, n=line[0] == "{" and line.count('":') > 2)
            yield [(number, token) for token in lines]
        elif line.strip() and not (number == 1 and _HEADER.fullmatch(line)):
            raise source.error(
                number,
                tr("“{line}” is not a sentence with a tag for each token.", line=shortened(line)),
                tr("Give it as many tags like O and B-LOC as it has tokens."),
            )


def _regular_rows(block: Block, dialect: Dialect) -> list[list[str]] | None:
    """The cells of the usual sentence, which has no comment, empty cell or odd line."""
    rows = [line.split(dialect.separator) for _, line in block]
    if set(map(len, rows)) != {dialect.width} or not all(map(all, rows)):
        return None
    tags, firsts = set(map(itemgetter(dialect.tag), rows)), {row[0][0] for row in rows}
    regular = all(TAG.fullmatch(tag) and tag[-1] != " " for tag in tags)
    return rows if regular and firsts.isdisjoint('#-"') else None


def _add_block(grouper: comments.Grouper, dialect: Dialect, block: Block) -> None:
    fields: dict[str, str] = {}
    rows: list[list[str]] = []
    numbers: list[int] = []
    for number, line in block:
        if line[0] in "#-" and (line.startswith(DOCSTART) or is_comment(line)):
            found = {"newdoc": ""} if line[0] == "-" else comments.field(line)
            if rows and found:
                _add_sentence(grouper, dialect, fields, rows, numbers)
                fields, rows, numbers = {}, [], []
            fields |= found
            continue
        cells = cells_of(line, dialect.separator, dialect.width)
        if len(cells) > dialect.tag and TAG.fullmatch(cells[dialect.tag]):
            rows.append(cells)
            numbers.append(number)
        elif number > 1 or not _HEADER.fullmatch(line):
            raise grouper.source.error(
                number,
                tr("“{line}” is not a token with a tag.", line=shortened(line)),
                tr("Write it like “上 B-LOC”; a blank line ends a sentence."),
            )
    _add_sentence(grouper, dialect, fields, rows, numbers)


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
    forms = list(map(itemgetter(dialect.token), rows))
    if dialect.positions:
        found = [POSITIONED.fullmatch(form) for form in forms]
        forms = [match[1] if match else form for match, form in zip(found, forms, strict=True)]
    text, starts = comments.spaced(forms, fields.get("text"), latin_gaps=dialect.by_word)
    ends = list(map(add, starts, map(len, forms)))
    tags = list(map(itemgetter(dialect.tag), rows))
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
        words = list(map(Span, starts, ends, _pos(rows, dialect))) if dialect.by_word else []
    _add_words(builder, origin, [word for word in words if text[word.start : word.end].strip()])
    if text.strip():
        edges = origin + len(text) - len(text.lstrip()), origin + len(text.rstrip())
        builder.add_spans(Layer.SENTENCES, [Span(*edges)])


def _pos(rows: list[list[str]], dialect: Dialect) -> Sequence[str | None]:
    cells = ["_" if dialect.pos is None else row[dialect.pos] for row in rows]
    return [None if cell == "_" else cell for cell in cells]


def _add_words(builder: Builder, origin: int, words: list[Span]) -> None:
    builder.add_words(
        [origin + word.start for word in words],
        [origin + word.end for word in words],
        [word.label for word in words],
    )
