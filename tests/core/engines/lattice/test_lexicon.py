from hypothesis import given
from hypothesis import strategies as st

from core.engines.lattice.lexicon import Lexicon
from core.text.characters import code_points

LETTERS = "山水人𠮷a"


@given(st.lists(st.text(LETTERS, max_size=4)), st.text(LETTERS, max_size=30))
def test_matches_agree_with_trying_every_range(words, text):
    found = Lexicon(words).matches(code_points(text))
    assert list(zip(*found, strict=True)) == [
        (start, end, words.index(text[start:end]))
        for start in range(len(text))
        for end in range(start + 1, len(text) + 1)
        if text[start:end] in words
    ]
