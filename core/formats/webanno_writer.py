"""Writing WebAnno TSV 3.3. Documents in one file follow each other, told apart by sentence ids."""

import re
from collections.abc import Iterable, Iterator
from itertools import count

from core.document import Document
from core.formats import tokens
from core.formats.offsets import NO_LABEL, Units
from core.formats.target import Target

_HEADER = (
    "#FORMAT=WebAnno TSV 3.3\n"
    "#T_SP=de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS|PosValue\n"
    "#T_SP=de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity|value\n\n"
)
_RESERVED = re.compile(r"[\\\[\]|_;*\t\n\r\f]|->")
_RESERVED_IN_TEXT = re.compile(r"[\\\t\r\f]")
_ESCAPES = {"\t": "t", "\n": "n", "\r": "r", "\f": "f"}


def _escaped(text: str, reserved: re.Pattern[str] = _RESERVED) -> str:
    return reserved.sub(lambda found: "\\" + _ESCAPES.get(found[0], found[0]), text)


def write(documents: Iterable[Document], target: Target) -> Iterator[str]:
    yield _HEADER
    sentence_numbers, links = count(1), count(1)
    origin = 0
    for document in documents:
        text, units = document.text, Units(document.text)
        found = tokens.tokens_of(document, target, spaces_inside=True)
        lines: list[str] = []
        position = lost = 0
        for index, sentence in enumerate(tokens.sentences_of(document, found, target), 1):
            gap = text[position : sentence.start]
            lost += len(gap) - (gap.count("\n") if index > 1 else 0)
            position = sentence.end
            lines += "", f"#Sentence.id={_escaped(document.id)}#{index}"
            written = _escaped(text[sentence.start : sentence.end], _RESERVED_IN_TEXT)
            lines += (f"#Text={line}" for line in written.split("\n"))
            number, cells = next(sentence_numbers), _name_cells(sentence, links)
            for n, (token, cell) in enumerate(zip(sentence.tokens, cells, strict=True), 1):
                start, end = (origin + units.to_utf16(edge) for edge in token[:2])
                lines.append(
                    f"{number}-{n}\t{start}-{end}\t{_escaped(document.text_of(token))}"
                    f"\t{_escaped(token.label or '') or '_'}\t{cell}\t"
                )
        target.note(tokens.SPACES_LOST, document, lost + len(text[position:].replace("\n", "")))
        origin += units.to_utf16(len(text)) + 1
        yield "".join(f"{line}\n" for line in lines)


def _name_cells(sentence: tokens.Sentence, links: Iterator[int]) -> list[str]:
    ranges = tokens.token_ranges(sentence)
    stacks: list[list[int]] = [[] for _ in sentence.tokens]
    for index, (low, high, _) in enumerate(ranges):
        for stack in stacks[low:high]:
            stack.append(index)
    values = [
        _escaped(name.label or NO_LABEL)
        + (f"[{next(links)}]" if high - low > 1 or len(stacks[low]) > 1 else "")
        for low, high, name in ranges
    ]
    return ["|".join(values[index] for index in stack) or "_" for stack in stacks]
