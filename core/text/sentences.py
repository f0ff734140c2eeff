"""Where sentences end."""

import re

import numpy as np

from core.document import NO_ATTRS, Document, Layer, Spans
from core.text.characters import URL, can_cut, cluster_at, narrow, trimmed

_CLOSERS = "”’」』)\\]}】》〉〕〗"
_LINE_ENDS = "\n\r\v\f\x85\u2028\u2029"
_SPACE = rf"[^\S{_LINE_ENDS}]"
# The leading class lets the matcher skip ordinary characters quickly.
_STOP = re.compile(rf"[{_LINE_ENDS}。!?….⋯‼⁉](?:(?<![{_LINE_ENDS}])[。!?….⋯‼⁉{_CLOSERS}]*)?")
_URL = re.compile(URL)
_TITLE = re.compile(rf"《[^《》{_LINE_ENDS}]{{1,40}}》")
# What shows that the sentence goes on: a comma, or the words that a quotation is part of.
_GOES_ON = re.compile(r"[,、;:]")
_EMBEDS_QUOTE = re.compile(
    r"的(?!确|士|確)|等(?![到待了候])|之[类類]|[为為]题|[这這][句样樣]?[的话話]的"
)
_NEXT_LATIN_SENTENCE = re.compile(rf"{_SPACE}+[\"“]?[A-Z\u4e00-\u9fff]")
_ABBREVIATION = re.compile(
    r"(?:\b(?:[A-Za-z]|Mr|Mrs|Ms|Dr|Prof|St|Jr|No|Co|Inc|Ltd|Corp|vs|etc|Fig)|(?<!\S)\d{1,3})$"
)
_HAN = re.compile(r"[\u4e00-\u9fff]")
_ENUMERATOR = re.compile(r"(?:^|\s)[一二三四五六七八九十]{1,3}$")


def split_sentences(text: str) -> Spans:
    """Cut after 。！？ with their closing quotes, after a final ellipsis, and at line ends.

    Sentences hold no whitespace at their edges, and together hold all other characters.
    """
    plain = narrow(text)
    shielded = _shielded(plain)
    ranges, start = [], 0
    for stop in _STOP.finditer(plain):
        if stop.start() < start or stop.start() in shielded or not _ends(plain, stop, start):
            continue
        end = stop.end()
        if plain[end : end + 1] in ('"', "'") and plain.count(plain[end], start, end) % 2:
            if _GOES_ON.match(plain, end + 1) or _EMBEDS_QUOTE.match(plain, end + 1):
                continue
            end += 1
        if plain[end : end + 1] > "\u02ff" and not can_cut(plain, end):
            end = cluster_at(plain, end)[1]
        ranges.append(trimmed(plain, start, end))
        start = end
    ranges.append(trimmed(plain, start, len(plain)))
    edges = np.array([edge for edge in ranges if edge[0] < edge[1]], np.int32).reshape(-1, 2)
    codes = np.zeros(len(edges), np.int32)
    return Spans.from_arrays(edges[:, 0].copy(), edges[:, 1].copy(), codes, [(None, NO_ATTRS)])


def with_sentences(document: Document) -> Document:
    """The document itself if it has sentences, else a copy that has."""
    if Layer.SENTENCES in document.layers:
        return document
    return document.with_layers({Layer.SENTENCES: split_sentences(document.text)})


def _shielded(plain: str) -> set[int]:
    """Positions inside addresses and 《titles》, where a mark ends nothing."""
    found = list(_TITLE.finditer(plain)) if "《" in plain else []
    if "://" in plain or "www." in plain or "@" in plain:
        found += _URL.finditer(plain)
    return {position for match in found for position in range(*match.span())}


def _ends(plain: str, stop: re.Match[str], start: int) -> bool:
    marks, before, after = stop[0], stop.start(), stop.end()
    if marks[0] in _LINE_ENDS:
        return True
    if _GOES_ON.match(plain, after):
        return False
    if marks[-1] in _CLOSERS and _EMBEDS_QUOTE.match(plain, after):
        return False
    if any(mark in marks for mark in "。!?‼⁉"):
        return marks[-1] != ")" or len(marks) > 2 or plain[before - 1 : before] != "("
    if "…" in marks or "⋯" in marks or "..." in marks:
        # An ellipsis in a list, as in 苹果、梨……等, leaves the sentence open.
        listed = "、" in plain[max(start, before - 8) : before]
        return before > start and not listed and not _EMBEDS_QUOTE.match(plain, after)
    lead = plain[max(start, before - 6) : before]
    if _HAN.match(lead[-1:]):
        follows = plain[after : after + 1]
        return not _ENUMERATOR.search(lead) and not (follows.isascii() and follows.isalnum())
    return bool(_NEXT_LATIN_SENTENCE.match(plain, after)) and not _ABBREVIATION.search(lead)
