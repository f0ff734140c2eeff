"""Penn Chinese Treebank brackets, as words, parts of speech and maximal noun phrases."""

import re
from collections.abc import Iterator

from core.document import Document, Layer, Span
from core.errors import JudouError
from core.formats import limits
from core.formats.builder import Builder
from core.formats.source import Source
from core.messages import tr

_PART = re.compile(
    r"\(\s*+(?P<pos>[^\s()]++)\s++(?P<word>[^\s()]++|[()])\s*+\)|\(\s*+(?P<node>[^\s()]*+)|\)|[^\s()]+"
)
_ID = re.compile(r"<DOC(?:ID|NO)>\s*([^<\s]+)", re.IGNORECASE)
_BRACKETS = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}


def read(source: Source) -> Iterator[Document]:
    """A DOC element or a file with SGML is a document; in a file of bare trees, each tree is."""
    by_tree = source.options.unit != "file" and not source.head.lstrip().startswith("<")
    builder, count = Builder(source.stem, [Layer.PHRASES]), 0
    tree: list[str] = []
    first = depth = 0
    for number, line in source.lines():
        if line.lstrip().startswith("<") or not (tree or "(" in line or ")" in line):
            if tree:
                raise _broken(source, first)
            if line.upper().startswith(("<DOC>", "<DOC ")) and builder.length:
                yield builder.document()
                count += 1
                builder = Builder(source.numbered_id(count + 1), [Layer.PHRASES])
            if found := _ID.search(line):
                builder.id = found[1]
            elif by_tree and line.strip() and line.lstrip()[0] not in "<#*;":
                raise _broken(source, number)
            continue
        first = first if tree else number
        tree.append(line)
        bare = re.sub(r"\([^\s()]++\s[()]\)", "", line)
        depth += bare.count("(") - bare.count(")")
        if depth > limits.MAX_NESTING:
            raise limits.too_deep(source.name, first)
        if depth <= 0:
            _add_trees(builder, "\n".join(tree), source, first)
            tree, depth = [], 0
            if by_tree and builder.length:
                count += 1
                builder.id = source.numbered_id(count)
                yield builder.document()
                builder = Builder("", [Layer.PHRASES])
    if tree:
        raise _broken(source, first)
    if builder.length:
        yield builder.document()


def _add_trees(builder: Builder, trees: str, source: Source, line: int) -> None:
    open_nodes: list[tuple[str, int]] = []
    words: list[tuple[str, str]] = []
    phrases: list[tuple[int, int]] = []
    for part in _PART.finditer(trees):
        if part["node"] is not None:
            open_nodes.append((re.split("[-=]", part["node"])[0], len(words)))
            if len(open_nodes) > limits.MAX_NESTING:
                raise limits.too_deep(source.name, line)
        elif not open_nodes or not (part["word"] or part[0] == ")"):
            raise _broken(source, line + trees.count("\n", 0, part.start()))
        elif part["word"]:
            if part["pos"] != "-NONE-":
                words.append((_BRACKETS.get(part["word"], part["word"]), part["pos"]))
        else:
            category, low = open_nodes.pop()
            if category == "NP" and low < len(words) and all(c != "NP" for c, _ in open_nodes):
                phrases.append((low, len(words)))
            if not open_nodes and words:
                _add_sentence(builder, words, phrases)
                words, phrases = [], []
    if open_nodes:
        raise _broken(source, line)


def _add_sentence(
    builder: Builder, words: list[tuple[str, str]], phrases: list[tuple[int, int]]
) -> None:
    builder.new_line()
    edges = builder.add_tokens([word for word, _ in words])
    builder.add_words(edges[:-1], edges[1:], [pos for _, pos in words])
    builder.add_spans(Layer.SENTENCES, [Span(edges[0], edges[-1])])
    builder.add_spans(Layer.PHRASES, [Span(edges[low], edges[high], "NP") for low, high in phrases])


def _broken(source: Source, line: int) -> JudouError:
    return source.error(
        line,
        tr("The tree here is not whole."),
        tr("Write it like (IP (NP (PN 我)) (VP (VV 来))), with every bracket closed."),
    )
