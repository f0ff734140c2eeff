"""The text of a Word document, a paragraph to a line, with tracked changes accepted."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from typing import NoReturn
from xml.parsers import expat

from core.document import Document
from core.formats import limits
from core.formats.source import Source
from core.messages import tr

_BODY = "word/document.xml"
_UNSEEN = ("del", "moveFrom", "Fallback", "rt", "pPr")
_MARKS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, OSError, RuntimeError,
    ValueError,
)  # fmt: skip


class _Collector:
    def __init__(self, source: str) -> None:
        self.parts: list[str] = []
        self._source = source
        self._open: list[str] = []
        self._unseen = 0

    def start(self, tag: str, attributes: object) -> None:
        name = tag.rpartition(":")[2]
        self._open.append(name)
        self._unseen += name in _UNSEEN
        if len(self._open) > limits.MAX_NESTING:
            raise limits.too_deep(self._source, None)
        if name in _MARKS and not self._unseen:
            self.parts.append(_MARKS[name])

    def end(self, tag: str) -> None:
        name = self._open.pop()
        self._unseen -= name in _UNSEEN
        if name == "p" and not self._unseen:
            self.parts.append("\n")

    def text(self, text: str) -> None:
        if self._open[-1] == "t" and not self._unseen:
            self.parts.append(text)


def _refuse(*declaration: object) -> NoReturn:
    raise ValueError("Word declares no entities, and they can expand without bound.")


def read(source: Source) -> Iterator[Document]:
    collector, parser = _Collector(source.name), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = collector.start, collector.end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = collector.text, _refuse
    try:
        with zipfile.ZipFile(io.BytesIO(source.file.data())) as package:
            body = package.getinfo(_BODY)
            limits.check_unpacked(source.name, body.compress_size, body.file_size)
            if body.file_size > limits.MAX_WHOLE_BYTES:
                raise limits.too_large(source.name, limits.MAX_WHOLE_BYTES)
            with package.open(body) as stream:
                parser.ParseFile(stream)
    except _DAMAGE as error:
        raise source.error(
            None,
            tr("This is not a Word document, or it is damaged."),
            tr("Unpack it if it is an archive; save a spreadsheet as CSV."),
        ) from error
    if text := "\n".join(line for line in "".join(collector.parts).split("\n") if line.strip()):
        yield Document(source.stem, text)
