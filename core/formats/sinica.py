"""Sinica Treebank clauses, as words, parts of speech and maximal noun phrases."""

import re
from collections.abc import Iterator

from core.document import Document, Layer, Span
from core.errors import JudouError
from core.formats import limits
from core.formats.builder import Builder
from core.formats.source import Source
from core.messages import tr

_PART = re.compile(r"([^()|]*)([()|])")


def read(source: Source) -> Iterator[Document]:
    whole_file = source.options.unit == "file"
    builder = Builder(source.stem, [Layer.PHRASES])
    lines = ((number, line.strip()) for number, line in source.lines() if line.strip())
    for count, (number, line) in enumerate(lines, 1):
        if not whole_file:
            builder = Builder(source.numbered_id(count), [Layer.PHRASES])
        tree, mark, rest = line.rpartition(")#")
        tree = tree + ")" if mark else rest
        if tree.startswith("#"):
            tree = "".join(tree.split(None, 1)[1:])
        builder.new_line()
        start = builder.length
        _add_tree(builder, tree, source, number)
        ending = re.fullmatch(r"(.*)\((\w+)\)", rest) if mark else None
        if punctuation := (ending[1] if ending else rest if mark else "").strip():
            builder.add_word(punctuation, ending[2] if ending else None)
        builder.add_spans(Layer.SENTENCES, [Span(start, builder.length)])
        if not whole_file:
            yield builder.document()
    if whole_file:
        yield builder.document()


def _add_tree(builder: Builder, tree: str, source: Source, number: int) -> None:
    open_nodes: list[tuple[str, int]] = []
    origin = builder.length
    if not tree.endswith(")"):
        raise _broken(source, number)
    for content, mark in _PART.findall(tree):
        if mark == "(":
            open_nodes.append((content.rpartition(":")[2].strip(), builder.length))
            if len(open_nodes) > limits.MAX_NESTING:
                raise limits.too_deep(source.name, number)
            continue
        if not open_nodes:
            raise _broken(source, number)
        if content.strip():
            *roles, word = content.strip().split(":")
            if not roles or not word:
                raise _broken(source, number)
            builder.add_word(word, roles[-1])
        if mark == ")":
            category, start = open_nodes.pop()
            outermost = all(above != "NP" for above, _ in open_nodes)
            if category == "NP" and outermost and start < builder.length:
                builder.add_spans(Layer.PHRASES, [Span(start, builder.length, "NP")])
    if open_nodes or builder.length == origin:
        raise _broken(source, number)


def _broken(source: Source, number: int) -> JudouError:
    return source.error(
        number,
        tr("This line is not a whole Sinica tree."),
        tr("Write it like NP(Head:Nab:书)#。(PERIODCATEGORY), with every bracket closed."),
    )
