"""Tags like B-LOC in files that give a whole sentence to a line, as data loaders often want.

    我/O 在/O 上/B-LOC 海/I-LOC
    我 在 上 海⇥O O B-LOC I-LOC
    {"tokens": ["我", "在", "上", "海"], "ner_tags": ["O", "O", "B-LOC", "I-LOC"]}

Each such line is unfolded into the usual columns, a token to a line.
"""

import json
import re
from collections.abc import Sequence
from typing import Any

from core.formats.chunk_tags import TAG

_TOKEN_MEMBERS = ("tokens", "words", "text", "sentence")
_TAG_MEMBERS = ("ner_tags", "tags", "labels", "label", "ner")
_LINES_SAMPLED = 50
_UNWRITABLE = re.compile("[\n\r\0\ud800-\udfff]")


def unfolded(line: str) -> list[str] | None:
    """The line's tokens, each with a tab and its tag; `None` if it is not a tagged sentence."""
    if line.startswith('{"'):
        tokens, tags = _from_json(line)
    elif line.count("\t") == 1:
        text, written = line.split("\t")
        separator = "\x02" if "\x02" in line else " "
        tags = written.strip(" ").split(separator)
        tokens = text if len(text) == len(tags) else text.split(separator)
    else:
        pairs = [item.rpartition("/") for item in line.split(" ") if item]
        tokens, tags = [pair[0] for pair in pairs], [pair[2] for pair in pairs]
    if len(tokens) != len(tags) or not all(tokens) or not all(map(TAG.fullmatch, tags)):
        return None
    lines = [f"{token}\t{tag}" for token, tag in zip(tokens, tags, strict=True)]
    return None if _UNWRITABLE.search("".join(lines)) else lines or None


def unfolded_head(head: str) -> str | None:
    """The beginning of a file as columns, if most of its lines are tagged sentences."""
    lines = [line for line in head.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED] if line.strip()]
    sentences = [found for line in lines if (found := unfolded(line))]
    if sum(len(sentence) > 1 for sentence in sentences) < max(1, len(lines) / 2):
        return None
    return "\n\n".join(map("\n".join, sentences))


def _from_json(line: str) -> tuple[Sequence[str], list[str]]:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError):
        return [], []
    tokens = (record.get(name) for name in _TOKEN_MEMBERS)
    tags = (record.get(name) for name in _TAG_MEMBERS)
    return (
        next((found for found in tokens if isinstance(found, str) or _are_strings(found)), ""),
        next(filter(_are_strings, tags), None) or [],
    )


def _are_strings(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)
