"""Plain text: a document to a file, a line, or a block between blank lines."""

import re
from collections.abc import Iterable, Iterator

from core.document import Document
from core.formats.source import Source
from core.formats.target import Target


def read(source: Source) -> Iterator[Document]:
    unit = source.options.unit or "file"
    if unit == "file":
        yield Document(source.stem, source.file.text())
    elif unit == "line":
        lines = (line for _, line in source.lines() if line.strip())
        for number, line in enumerate(lines, 1):
            yield Document(source.numbered_id(number), line)
    else:
        found = re.search(r"\r\n?|\n", next(source.file.pieces(), ""))
        line_end = found[0] if found else "\n"
        texts = (line_end.join(line for _, line in block) for block in source.blocks())
        for number, text in enumerate(filter(str.strip, texts), 1):
            yield Document(source.numbered_id(number), text)


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    """One document is written exactly; several are parted by a blank line."""
    gap = ""
    for document in documents:
        yield gap + document.text
        gap = "\n" if document.text.endswith("\n") else "\n\n"
