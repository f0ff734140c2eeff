"""Reading WebAnno TSV 3, as INCEpTION exports it. Offsets count UTF-16 units."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from core.document import Document, Layer, Span
from core.errors import JudouError
from core.formats import tokens
from core.formats.account import Notice
from core.formats.builder import Builder
from core.formats.offsets import NO_LABEL, UNLABELLED, Units, tidy
from core.formats.source import Source
from core.messages import phrase, shortened, tr

OTHER_LAYERS = Notice(
    phrase("{n} annotation of the layer {layer} left out."),
    phrase("{n} annotations of the layer {layer} left out."),
)

_ROW = re.compile(r"\d+-\d+(\.\d+)?\t(\d{1,12})-(\d{1,12})\t")
_VALUE = re.compile(r"((?:\\.|[^\\|\[])*+)(?:\[(\d+)\])?(?:\||$)")
_OWN_ID = re.compile(r"#Sentence\.id=(.+)#1")
_UNESCAPES = {"t": "\t", "n": "\n", "r": "\r", "f": "\f"}
_LONGEST_GAP = 1000


@dataclass
class _Columns:
    """What the header says about the columns after the token."""

    width: int = 0
    names: list[int] = field(default_factory=list)
    pos: int | None = None
    others: dict[int, str] = field(default_factory=dict)

    def add_layer(self, kind: str, declaration: str) -> None:
        name, *features = declaration.rstrip("|").split("|")
        wanted = [features.index(f) for f in ("value", "PosValue", "label") if f in features]
        column = self.width + (wanted[0] if wanted else 0)
        self.width += len(features) or 1
        if name.endswith(".POS"):
            self.pos = column
        elif kind == "SP" and (name.endswith(".NamedEntity") or ".dkpro." not in name):
            self.names.append(column)
        else:
            self.others[column] = name.rpartition(".")[2]


@dataclass
class _Draft:
    builder: Builder
    end: int = 0
    """Of the last sentence, as the file counts."""
    words: list[Span] = field(default_factory=list)
    names: dict[tuple[int, object], Span] = field(default_factory=dict)


def _unescaped(text: str) -> str:
    return re.sub(r"\\(.)", lambda found: _UNESCAPES.get(found[1], found[1]), text)


def read(source: Source) -> Iterator[Document]:
    columns, draft = _Columns(), None
    for block in source.blocks():
        texts, rows = [], []
        for number, line in block:
            if line.startswith("#T_"):
                columns.add_layer(line[3:5], line[6:].strip())
            elif line.startswith("#Text="):
                texts.append(_unescaped(line[6:]))
            elif own := _OWN_ID.fullmatch(line.rstrip()):
                if draft:
                    yield _document(draft, columns, source)
                draft = _Draft(Builder(_unescaped(own[1])), -1)
            elif not line.startswith("#"):
                rows.append((number, line))
        if rows:
            draft = draft or _Draft(Builder(source.stem))
            _add_sentence(draft, "\n".join(texts), rows, columns, source)
    if draft:
        yield _document(draft, columns, source)


def _add_sentence(
    draft: _Draft, text: str, rows: list[tuple[int, str]], columns: _Columns, source: Source
) -> None:
    builder, units = draft.builder, Units(text)
    first = None
    reach = origin = 0
    for number, line in rows:
        row = _ROW.match(line)
        form, *cells = line[row.end() :].split("\t") if row else [""]
        if not row or len(cells) < columns.width:
            raise _malformed(source, number, line)
        if first is None:
            first = int(row[2])
            # The text between sentences is not in the file; only its length is.
            gap = 0 if draft.end < 0 else min(first - draft.end, _LONGEST_GAP)
            builder.add_text("\n" * gap)
            origin = builder.length
        start, end = (units.from_utf16(int(edge) - first) for edge in row.group(2, 3))
        if not 0 <= start <= end <= len(text):
            raise _malformed(source, number, line)
        if not row[1]:
            if start < reach or start >= end or text[start:end] != _unescaped(form):
                raise _malformed(source, number, line)
            reach = end
            pos = next(_values(cells[columns.pos]), None) if columns.pos is not None else None
            draft.words.append(Span(origin + start, origin + end, pos and pos[0]))
        _add_names(draft, Span(origin + start, origin + end), cells, columns, source, number)
    builder.add_text(text)
    if text:
        builder.add_spans(Layer.SENTENCES, [Span(origin, builder.length)])
    draft.end = (first or 0) + units.to_utf16(len(text))


def _add_names(
    draft: _Draft, token: Span, cells: list[str], columns: _Columns, source: Source, number: int
) -> None:
    for column in columns.names:
        for index, (label, link) in enumerate(_values(cells[column])):
            key = column, link or (number, index)
            if key not in draft.names:
                source.note(UNLABELLED, number, label is None)
            known = draft.names.get(key, token)
            start, end = min(known.start, token.start), max(known.end, token.end)
            draft.names[key] = Span(start, end, label or NO_LABEL)
    for column, layer in columns.others.items():
        source.note(OTHER_LAYERS, number, cells[column] != "_", layer=layer)


def _values(cell: str) -> Iterator[tuple[str | None, str | None]]:
    """The labels stacked in a cell, each with the number that links it to other tokens."""
    position = 0
    while cell != "_" and position < len(cell) and (found := _VALUE.match(cell, position)):
        yield None if found[1] in ("*", "") else _unescaped(found[1]), found[2]
        position = found.end()


def _malformed(source: Source, number: int, line: str) -> JudouError:
    return source.error(
        number,
        tr("“{line}” does not fit its sentence or the header.", line=shortened(line)),
        tr("Export the file again as WebAnno TSV 3."),
    )


def _document(draft: _Draft, columns: _Columns, source: Source) -> Document:
    document = draft.builder.document()
    layers = {}
    forms = [document.text_of(word) for word in draft.words]
    if any(word.label for word in draft.words) or tokens.look_like_words(forms):
        layers[Layer.WORDS] = draft.words
    if columns.names:
        layers[Layer.ENTITIES] = tidy(draft.names.values(), document.text, source, None)
    return document.with_layers(layers)
