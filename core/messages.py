"""Words meant for people, in the language that the front end has chosen.

Every such string is a literal passed to `tr`, `tr_count` or `phrase`, which is how the
translation catalogue finds it. Without a translator, as on the command line, they stay English.
"""

from collections.abc import Callable, Iterable, Sequence

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Route all messages through `translate`; `str` restores English."""
    global _translate
    _translate = translate


def tr(message: str, /, **values: object) -> str:
    """Translate `message`, then fill its `{fields}` from `values`."""
    translated = _translate(message)
    return translated.format(**values) if values else translated


def tr_count(n: int, one: str, many: str, /, **values: object) -> str:
    """Like `tr`, for a message that counts `{n}` things."""
    return tr(one if n == 1 else many, n=f"{n:,}", **values)


def tr_list(items: Iterable[str]) -> str:
    """Items with the language's own comma between them."""
    return tr(", ").join(items)


def first_few(items: Sequence[str], most: int = 10) -> str:
    return ", ".join([*items[:most], "…"] if len(items) > most else items)


def shortened(text: object, length: int = 24) -> str:
    """Some of the user's text, on one line and short enough for a message or a title."""
    line = " ".join(str(text)[: 8 * length].split())
    return line if len(line) <= length else f"{line[: length - 1]}…"


def phrase(message: str, /) -> str:
    """Mark a constant for the catalogue; pass it to `tr` when it is shown."""
    return message
