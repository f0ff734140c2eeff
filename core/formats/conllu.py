"""CoNLL-U, with names as `NE=B-LOC` in the last column."""

import re
from collections.abc import Iterable, Iterator

from core.document import Document, Layer, Span
from core.formats import comments, tokens
from core.formats.account import Notice
from core.formats.chunk_tags import TAG, chunks, spelled, tags_for
from core.formats.offsets import NO_LABEL
from core.formats.source import Source
from core.formats.target import Target
from core.formats.universal_pos import UPOS, universal
from core.messages import phrase, tr

SYNTAX = Notice(
    phrase("The dependencies, lemmas and features of {n} sentence left out."),
    phrase("The dependencies, lemmas and features of {n} sentences left out."),
    mild=True,
)

_ESCAPES = {" ": r"\s", "\t": r"\t", "\r": r"\r", "\n": r"\n", "|": r"\p", "\\": "\\\\"}
_UNESCAPES = {escape: char for char, escape in _ESCAPES.items()}
_ESCAPE = re.compile(r"\\[strnp\\]|\\u(?![dD][89a-fA-F]|0000)[0-9A-Fa-f]{4}")
_NAME_KEYS = ("NE", "name", "NER", "ner")


def read(source: Source) -> Iterator[Document]:
    # A file in which no token says so has not recorded that Chinese has no spaces.
    spaces_known = bool(re.search("Spaces?(After|Before)=|# newdoc", source.head))
    has_names = any(f"{key}=" in line for line in source.file.lines() for key in _NAME_KEYS)
    grouper = comments.Grouper(source, [Layer.SENTENCES, Layer.ENTITIES][: 1 + has_names])
    for block in source.blocks():
        fields: dict[str, str] = {}
        rows, numbers = [], []
        for number, line in block:
            if line.startswith("#"):
                fields |= comments.field(line)
                continue
            cells = line.rstrip(" \t").split("\t")
            if len(cells) != 10 or not cells[1] or not re.fullmatch(r"\d+([-.]\d+)?", cells[0]):
                raise source.error(
                    number,
                    tr("This line is not a CoNLL-U word."),
                    tr("It needs ten columns parted by tabs, the first a number."),
                )
            if cells[0].isdecimal():
                rows.append(cells)
                numbers.append(number)
        if rows:
            _add_sentence(grouper, fields, rows, numbers, spaces_known)
        else:
            grouper.carry(fields)
        yield from grouper.finished()
    yield from grouper.finished(at_end=True)


def _add_sentence(
    grouper: comments.Grouper,
    fields: dict[str, str],
    rows: list[list[str]],
    numbers: list[int],
    spaces_known: bool,
) -> None:
    source, builder = grouper.source, grouper.builder_for(fields)
    miscs = [dict(item.partition("=")[::2] for item in row[9].split("|")) for row in rows]
    forms = [row[1] for row in rows]
    if spaces_known:
        text, starts = "", []
        for form, misc in zip(forms, miscs, strict=True):
            text += _unescaped(misc.get("SpacesBefore", ""))
            starts.append(len(text))
            plain = "" if misc.get("SpaceAfter") == "No" else " "
            text += form + _unescaped(misc.get("SpacesAfter", plain))
    else:
        text, starts = comments.spaced(forms, fields.get("text"), latin_gaps=True)
    builder.add_text("\n" if builder.length and ("newpar" in fields or not spaces_known) else "")
    builder.add_text(builder.pending)
    starts = [builder.length + start for start in starts]
    ends = [start + len(form) for start, form in zip(starts, forms, strict=True)]
    # The space that is implied after a sentence's last word counts only if another follows.
    implied = spaces_known and not miscs[-1].keys() & {"SpaceAfter", "SpacesAfter"}
    builder.add_text(text[:-1] if implied else text)
    builder.pending = " " * implied
    columns = (3, 4) if (source.options.column or "").lower() in ("upos", "4") else (4, 3)
    pos = [next((row[at] for at in columns if row[at] not in ("_", "")), None) for row in rows]
    builder.add_words(starts, ends, pos)
    builder.add_spans(Layer.SENTENCES, [Span(starts[0], ends[-1])])
    tags = [next((misc[key] for key in _NAME_KEYS if key in misc), "O") for misc in miscs]
    for tag, number in zip(tags, numbers, strict=True):
        if not TAG.fullmatch(tag):
            cause = tr("“{tag}” is not a name's tag.", tag=tag)
            raise source.error(number, cause, tr("Write it like NE=B-LOC."))
    for low, high, label in chunks(tags, numbers, source):
        builder.add_spans(Layer.ENTITIES, [Span(starts[low], ends[high - 1], label or NO_LABEL)])
    source.note(SYNTAX, n=any(row[5] != "_" or row[6] != "_" for row in rows))


def _unescaped(spaces: str) -> str:
    return _ESCAPE.sub(lambda found: _UNESCAPES.get(found[0]) or chr(int(found[0][2:], 16)), spaces)


def _escaped(spaces: str) -> str:
    return "".join(_ESCAPES.get(char) or f"\\u{ord(char):04X}" for char in spaces)


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    for document in documents:
        tokens.note_missing_words(document, target)
        found = tokens.tokens_of(document, target)
        if not found:
            continue
        text = document.text
        lines = [comments.comment("newdoc id", document.id)]
        lines += (comments.comment(f"meta::{k}", str(v)) for k, v in plain_meta(document).items())
        following = iter([*(token.start for token in found[1:]), len(text)])
        for number, sentence in enumerate(tokens.sentences_of(document, found, target), 1):
            lines.append(comments.comment("sent_id", f"{'_'.join(document.id.split())}-{number}"))
            lines.append(comments.comment("text", " ".join(text[slice(*sentence[:2])].split())))
            ranges = [
                (low, high, spelled(name, document, target, r"\s|="))
                for low, high, name in tokens.token_ranges(sentence)
            ]
            tags = tags_for(len(sentence.tokens), ranges, "bio")
            for index, (token, tag) in enumerate(zip(sentence.tokens, tags, strict=True), 1):
                misc = [f"NE={tag}"] if Layer.ENTITIES in document.layers else []
                gap = text[token.end : next(following)]
                if gap != " " or token is found[-1]:
                    misc.append(f"SpacesAfter={_escaped(gap)}" if gap else "SpaceAfter=No")
                if token is found[0] and token.start:
                    misc.append(f"SpacesBefore={_escaped(text[: token.start])}")
                lines.append(
                    f"{index}\t{text[token.start : token.end]}\t_\t{_pos_columns(token.label)}"
                    f"\t_\t_\t_\t_\t{'|'.join(misc) or '_'}\n"
                )
            lines.append("\n")
        yield "".join(lines)


def plain_meta(document: Document) -> dict[str, object]:
    """The metadata that a comment can hold."""
    return {
        name: value
        for name, value in document.meta.items()
        if re.fullmatch(r"\w{1,50}", name) and not isinstance(value, list | dict | None)
    }


def _pos_columns(pos: str | None) -> str:
    if not pos:
        return "_\t_"
    return f"{pos}\t_" if pos in UPOS else f"{universal(pos)}\t{'_'.join(pos.split())}"
