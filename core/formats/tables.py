"""CSV and TSV: a document to a row, with one column of text and the others as metadata."""

import csv
import io
import json
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from core.document import Document
from core.formats import limits
from core.formats.account import Notice
from core.formats.records import dumps
from core.formats.source import Source
from core.formats.target import Target
from core.messages import phrase, tr

COLUMN_GUESSED = Notice(
    phrase("{n} table has no column “text”, so “{name}” was taken as the text (--column)."),
    phrase("{n} tables have no column “text”, so “{name}” was taken as the text (--column)."),
)
NO_TEXT = Notice(
    phrase("{n} row without text left out."), phrase("{n} rows without text left out.")
)
ABOVE_HEADER = Notice(
    phrase("{n} row above the header left out."), phrase("{n} rows above the header left out.")
)

TEXT_COLUMNS = (
    "text", "content", "sentence", "body", "review", "文本", "正文", "内容", "內容", "句子",
)  # fmt: skip
_ID_COLUMNS = ("id", "编号", "編號")
_DELIMITERS = ",\t;"
_ROWS_SAMPLED = 50
# A spreadsheet would run such a cell as a formula, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")


class _Layout(NamedTuple):
    skipped: int
    """How many rows come before the first document's."""
    names: list[str]
    text: int


def _sample(head: str, delimiter: str, quoting: Any = csv.QUOTE_MINIMAL) -> list[list[str]]:
    csv.field_size_limit(limits.MAX_WHOLE_BYTES)
    rows = csv.reader(io.StringIO(head), delimiter=delimiter, quoting=quoting)
    return list(islice((row for row in rows if any(map(str.strip, row))), _ROWS_SAMPLED))


def _find(row: list[str], names: Iterable[str]) -> int | None:
    cells = [cell.strip().casefold() for cell in row]
    return next((cells.index(name) for name in map(str.casefold, names) if name in cells), None)


def has_header(head: str) -> bool:
    """Whether the first line names several columns, one of them for text."""
    first = head.lstrip("\n").partition("\n")[0]
    rows = (row for delimiter in _DELIMITERS for row in _sample(first, delimiter))
    return any(len(row) > 1 and _find(row, TEXT_COLUMNS) is not None for row in rows)


def _delimiter(head: str, wanted: Iterable[str]) -> str:
    def merit(delimiter: str) -> tuple[bool, float, bool]:
        rows = _sample(head, delimiter)
        widths = [len(row) for row in rows]
        even = max((widths.count(width) for width in widths if width > 1), default=0)
        return any(_find(row, wanted) is not None for row in rows[:10]), even, delimiter == "\t"

    return max(_DELIMITERS, key=merit)


def _layout(rows: list[list[str]], source: Source) -> _Layout:
    chosen = source.options.column
    for index, row in enumerate(rows[:10]):
        if (column := _find(row, [chosen] if chosen else TEXT_COLUMNS)) is not None:
            source.note(ABOVE_HEADER, 1, sum(not row[0].startswith("sep=") for row in rows[:index]))
            return _Layout(index + 1, [name.strip() for name in row], column)
    width = max(map(len, rows))
    table = [row + [""] * (width - len(row)) for row in rows]
    numbers = [str(number) for number in range(1, width + 1)]
    if chosen and chosen not in numbers:
        raise source.error(
            1,
            tr("There is no column “{name}”.", name=chosen),
            tr("Choose one of: {names}.", names=", ".join(rows[0][:20])),
        )
    sizes = [sum(len(row[index].encode()) for row in table) for index in range(width)]
    column = int(chosen) - 1 if chosen else sizes.index(max(sizes))
    first = table[0][column]
    headed = len(table) > 1 and (first.isascii() or len(first) <= 4) and first[-1:].isalnum()
    names = [name.strip() for name in table[0]] if headed else numbers
    source.note(COLUMN_GUESSED, None, not chosen and (width > 1 or headed), name=names[column])
    return _Layout(int(headed), names, column)


def _rows(source: Source, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    # Scripts write TSV without quoting, so that a cell may begin with a quotation mark.
    bare = delimiter == "\t" and re.search(r'(?:^|[\t\n])"(?:[^"]|"")*+"[^\t\n]', source.head)
    reader = csv.reader(
        source.file.lines(keep_ends=True),
        delimiter=delimiter,
        quoting=csv.QUOTE_NONE if bare else csv.QUOTE_MINIMAL,
        skipinitialspace=bool(re.match(rf"[^\n{delimiter}]+{delimiter} ", source.head)),
        strict=True,
    )
    line = 1
    try:
        for row in reader:
            if any(map(str.strip, row)):
                yield line, row
            line = reader.line_num + 1
    except csv.Error:
        raise source.error(
            line,
            tr("A quoted cell in this row is not closed properly."),
            tr('End it with ", and write a " inside it as "".'),
        ) from None


def read(source: Source) -> Iterator[Document]:
    chosen = source.options.column
    rows = _rows(source, _delimiter(source.head, [chosen] if chosen else TEXT_COLUMNS))
    first = list(islice(rows, _ROWS_SAMPLED))
    if not first:
        return
    skipped, names, column = _layout([row for _, row in first], source)
    id_column = _find(names, _ID_COLUMNS)
    for number, (line, row) in enumerate(chain(first[skipped:], rows), 1):
        if any(map(str.strip, row[len(names) :])):
            raise source.error(
                line,
                tr("This row has more cells than the header."),
                tr("Put quotes around any cell that holds the separator."),
            )
        cells = {index: _unguarded(cell) for index, cell in enumerate(row) if cell}
        text = cells.pop(column, "")
        id = cells.pop(-1 if id_column is None else id_column, "").strip()
        if not text.strip():
            source.note(NO_TEXT, line)
            continue
        meta = {
            names[index].removeprefix("meta.") or str(index + 1): cell
            for index, cell in cells.items()
            if index < len(names)
        }
        yield Document(id or source.numbered_id(number), text, meta=meta)


def _unguarded(cell: str) -> str:
    return cell[1:] if cell[0] == "'" and _FORMULA.match(cell) else cell


def _guarded(value: Any) -> str:
    if not isinstance(value, str):
        return "" if value is None else dumps(value)
    return f"'{value}" if _FORMULA.match(value) else value


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    from tempfile import SpooledTemporaryFile

    def row(cells: Iterable[Any]) -> str:
        written = io.StringIO()
        delimiter = "\t" if target.suffix == ".tsv" else ","
        csv.writer(written, delimiter=delimiter).writerow(map(_guarded, cells))
        return written.getvalue()

    # The header needs the metadata of every document, so the rows wait in a file.
    with SpooledTemporaryFile(2**23, "w+") as waiting:
        keys: dict[str, None] = {}
        for document in documents:
            keys |= dict.fromkeys(document.meta)
            waiting.write(json.dumps([document.id, document.text, {**document.meta}]) + "\n")
        waiting.seek(0)
        # Without the mark, Excel reads UTF-8 in the system's code page.
        mark = "\ufeff" if target.suffix == ".csv" and target.options.encoding == "utf-8" else ""
        names = (f"meta.{key}" if key.lower() in ("id", "text") else key for key in keys)
        yield mark + row(["id", "text", *names])
        for id, text, meta in map(json.loads, waiting):
            yield row([id, text, *map(meta.get, keys)])
