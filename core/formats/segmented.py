"""Words parted by spaces, as in the SIGHAN bakeoffs."""

from collections.abc import Iterable, Iterator

from core.document import Document
from core.formats import tokens
from core.formats.builder import Builder
from core.formats.source import Source
from core.formats.target import Target


def read(source: Source) -> Iterator[Document]:
    unit = source.options.unit or "line"
    groups: Iterable[Iterable[tuple[int, str]]]
    if unit == "line":
        groups = ([line] for line in source.lines() if line[1].strip())
    else:
        groups = source.blocks() if unit == "block" else [source.lines()]
    for number, lines in enumerate(groups, 1):
        builder = Builder(source.stem if unit == "file" else source.numbered_id(number))
        for _, line in lines:
            if words := line.split():
                builder.new_line()
                edges = builder.add_tokens(words)
                builder.add_words(edges[:-1], edges[1:], [None] * len(words))
        if builder.length:
            yield builder.document()


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    """A line for each line of the text, so that SIGHAN's scorer can pair them."""
    for document in documents:
        tokens.note_missing_words(document, target)
        tokens.note_spaces_lost(document, target)
        text, position = document.text, 0
        parts: list[str] = []
        for token in tokens.tokens_of(document, target):
            gap = text[position : token.start]
            breaks = gap.count("\n") or gap.count("\r")
            parts += "\n" * breaks or (" " if position else ""), text[token.start : token.end]
            position = token.end
        yield "".join(parts) + "\n"
