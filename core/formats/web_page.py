"""The readable text of an HTML page, a paragraph to a line."""

import re
from collections.abc import Iterator
from html import unescape

from core.document import Document
from core.formats.source import Source

_MARKUP = re.compile(
    r"<!--.*?(?:-->|\Z)|<[!?][^>]*+>?"
    r"|<(/?)([A-Za-z][^\s/>]*+)(?:=\s*+\"[^\"]*+\"?|=\s*+'[^']*+'?|[^>])*+>?",
    re.DOTALL,
)
_BLOCK = re.compile(
    "address|article|aside|blockquote|body|br|caption|center|d[dlt]|div|fig(?:caption|ure)|footer"
    "|form|h[1-6r]|header|li|main|[ou]l|p|pre|section|table|t[dhr]"
)
_UNSEEN = re.compile("script|style|title|noscript|template|nav|svg|select|textarea|iframe|r[pt]")
_SPACES = re.compile("[ \t\r\n\f]+")
# Browsers show nothing for a line break in the source between two Chinese characters.
_WRAPPED = re.compile("(?<=[\u2e80-\uffef])[ \t]*+[\r\n][ \t\r\n]*+(?=[\u2e80-\uffef])")


def read(source: Source) -> Iterator[Document]:
    # No character has so long a number, and `unescape` fails on the longest.
    page = re.sub(r"&#\d{8,};?", "\ufffd", source.file.text())
    lines: list[str] = []
    parts: list[str] = []
    meta = {}
    position, verbatim = 0, False
    while position <= len(page):
        tag = _MARKUP.search(page, position)
        parts.append(page[position : tag.start() if tag else None])
        position = tag.end() if tag else len(page) + 1
        name = (tag[2] or "").lower() if tag else "body"
        if tag and _UNSEEN.fullmatch(name) and not tag[1] and not tag[0].endswith("/>"):
            ending = "</ruby|<r[bpt]|</r[pt]" if name in ("rp", "rt") else f"</{name}"
            end = re.compile(ending, re.IGNORECASE).search(page, position)
            if name == "title" and end:
                meta["title"] = _flowed(page[position : end.start()])
            position = end.start() if end else len(page)
        elif _BLOCK.fullmatch(name):
            text = "".join(parts)
            lines += unescape(text).splitlines() if verbatim else [_flowed(text)]
            parts = []
            if tag and name == "pre":
                verbatim = not tag[1]
    if text := "\n".join(line for line in lines if line.strip()):
        yield Document(source.stem, text, meta=meta)


def _flowed(text: str) -> str:
    return unescape(_SPACES.sub(" ", _WRAPPED.sub("", text))).replace("\xa0", " ").strip(" ")
