"""The JSON objects of a file: one to a line, one after another, or all in an array."""

import gc
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

import numpy as np

from core.errors import JudouError
from core.formats import limits
from core.formats.source import Source
from core.messages import shortened, tr

T = TypeVar("T")
_BETWEEN = re.compile(r"[\s,]*")
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")
_PLAIN = bytes(set(range(256)) - set(b'[{]}"'))
_ENCODER = json.JSONEncoder(ensure_ascii=False)
_DECODER = json.JSONDecoder(strict=False, parse_constant=lambda name: None)


class Record(NamedTuple):
    """One object, with its place in the file."""

    data: dict[str, Any]
    source: Source
    line: int
    number: int

    def get(self, holder: Any, name: str, kind: type[T]) -> T:
        """A member of this object or of one inside it; an empty value if it is absent."""
        if not isinstance(holder, dict):
            raise self.misshapen(holder)
        value = holder.get(name)
        if value is None:
            return kind()
        if not isinstance(value, kind):
            raise self.source.error(
                self.line,
                tr("“{name}” cannot be {value}.", name=name, value=shortened(dumps(value))),
                tr("Correct it, or name the file's format."),
            )
        return value

    def text(self, *names: str) -> str:
        for name in names:
            if self.data.get(name) is not None:
                return self.get(self.data, name, str)
        raise self.source.error(
            self.line,
            tr("This record has no “{name}”.", name=names[0]),
            tr("Add it, or name the file's format."),
        )

    def misshapen(self, value: Any) -> JudouError:
        return _misshapen(value, self.source.name, self.line)

    @property
    def id(self) -> str:
        value = whole(self.data.get("id"))
        if value is None or value == "":
            return self.source.numbered_id(self.number)
        return value if isinstance(value, str) else dumps(value)

    def meta(self, *known: str) -> dict[str, Any]:
        """The member `meta`, and all members that the format gives no meaning."""
        extra = {name: value for name, value in self.data.items() if name not in ("id", *known)}
        if isinstance(extra.get("meta", {}), dict | None):
            meta = extra.pop("meta", None) or {}
            return {**extra, **meta}
        return extra


def _misshapen(value: Any, source: str, line: int) -> JudouError:
    return JudouError(
        tr("{value} has the wrong shape for this format.", value=shortened(dumps(value))),
        tr("Correct it, or name the file's format."),
        source,
        line,
    )


def whole(value: Any) -> Any:
    """7 for the 7.0 that data frames write; any other value as it is."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


def dumps(value: Any) -> str:
    return _ENCODER.encode(value)


def json_line(record: Mapping[str, Any]) -> str:
    return one_line(dumps(record)) + "\n"


def one_line(written: str) -> str:
    """JSON without the characters that `str.splitlines` also takes for line ends."""
    for char in "\x85\u2028\u2029":
        written = written.replace(char, f"\\u{ord(char):04x}")
    return written


@contextmanager
def collector_paused() -> Iterator[None]:
    """Parsing makes a list for every span, and each would be searched for cycles many times."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def is_json_lines(source: Source) -> bool:
    first = source.head.lstrip().partition("\n")[0].strip()
    return first.startswith("{") and (first.endswith("}") or len(first) > 1000)


def records(source: Source) -> Iterator[Record]:
    parts = source.lines() if is_json_lines(source) else [(1, source.file.text())]
    found = (pair for line, text in parts for pair in objects(source.name, text, line))
    for number, (line, data) in enumerate(found, 1):
        yield Record(data, source, line, number)


def objects(source: str, text: str, line: int) -> Iterator[tuple[int, dict[str, Any]]]:
    """The objects in `text`, which begins at `line`, each with its own line."""
    text = text.rstrip().removesuffix("\x1a")
    counted, position = 0, len(text) - len(text.lstrip())
    in_array = text.startswith("[", position)
    position += in_array
    while True:
        position = _BETWEEN.match(text, position).end()  # type: ignore[union-attr]
        line += text.count("\n", counted, position)
        counted = position
        if position == len(text) - in_array and (not in_array or text.endswith("]")):
            return
        try:
            with collector_paused():
                data, end = _DECODER.raw_decode(text, position)
            if _SURROGATE_ESCAPE.search(text, position, end):
                dumps(data).encode()
        except (ValueError, RecursionError) as error:
            raise _invalid(source, error, text, position, line) from None
        if not isinstance(data, dict):
            raise _misshapen(data, source, line)
        if _is_too_deep(text[position:end]):
            raise limits.too_deep(source, line)
        position = end
        yield line, data


def _is_too_deep(written: str) -> bool:
    """Whether valid JSON nests beyond the limit. No Python loop runs over its values."""
    if written.count("[") + written.count("{") <= limits.MAX_NESTING:
        return False
    marks = written.encode().replace(b"\\\\", b"").replace(b'\\"', b"").translate(_STEPS, _PLAIN)
    steps = np.frombuffer(b"".join(marks.split(b'"')[::2]), np.int8)
    return bool(steps.cumsum(dtype=np.int32).max() > limits.MAX_NESTING)


def _invalid(source: str, error: Exception, text: str, position: int, line: int) -> JudouError:
    if isinstance(error, RecursionError):
        return limits.too_deep(source, line)
    if isinstance(error, UnicodeError):
        cause = tr("This record holds half of a UTF-16 surrogate pair.")
        return JudouError(cause, tr("Remove it, or restore the whole character."), source, line)
    column = None
    if isinstance(error, json.JSONDecodeError):
        line += text.count("\n", position, error.pos)
        column = error.colno
    return JudouError(
        tr("This is not valid JSON."),
        tr("Look here for a missing quote, comma or bracket."),
        source,
        line,
        column,
    )
