from itertools import pairwise

import numpy as np
import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

from core.text.atoms import CUT, JOINED, boundaries, whitespace

AWKWARD = "句读𠮷a1.,/@ \r\n\u3000\u0301\u200d\ufe0f\u20e3👩🏽🇨🇳❤©\u0600\u1100\u1161가क्ष\ud800"


@pytest.mark.parametrize(
    "pieces",
    [
        "用|iPhone15|拍",
        "涨|33.6|%|到|12,000|,|5|元",
        "３３．６|，|１２３",
        "don't|和|cafe\u0301s|和|Москва",
        "见|https://example.org/a?b=1|。",
        "写|给|a.b@example.org|吧",
        "ｗｗｗ．ａ．ｃｎ|上",
        "好|👩🏽‍💻|🇨🇳|🇫🇷|1️⃣|𠮷|野",
        "a| |b|\r|\n|1|.",
    ],
)
def test_what_stays_whole(pieces):
    text = pieces.replace("|", "")
    cuts = np.flatnonzero(boundaries(text) != JOINED)
    assert "|".join(text[start:end] for start, end in pairwise(cuts)) == pieces


@given(st.text(AWKWARD, max_size=40))
def test_whitespace_is_cut_off_and_clusters_are_joined(text):
    marks = boundaries(text)
    assert whitespace(text).tolist() == [char.isspace() for char in text]
    edges = {match.start() for match in regex.finditer(r"\X", text)}
    assert marks[0] == marks[-1] == CUT
    for at in range(1, len(text)):
        if text[at].isspace() or text[at - 1].isspace():
            assert marks[at] == CUT
        elif at not in edges:
            assert marks[at] == JOINED


def test_whitespace_is_what_python_calls_so():
    plane = "".join(map(chr, range(0x10010)))
    assert whitespace(plane).tolist() == [char.isspace() for char in plane]
