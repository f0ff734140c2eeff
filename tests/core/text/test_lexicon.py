import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from core.text.characters import code_points
from core.text.lexicon import Lexicon, RangeHasher, hashes_of

TEXT = st.text("青川𠮷a\0", max_size=30)


@given(st.lists(st.text("青川𠮷a\0", max_size=4), unique=True), TEXT)
def test_matches_are_those_of_a_plain_search(words, text):
    expected = sorted(
        (start, start + len(word), number)
        for number, word in enumerate(words)
        for start in range(len(text))
        if word and text.startswith(word, start)
    )
    assert list(zip(*Lexicon(words).matches(code_points(text)), strict=True)) == expected


@given(TEXT, TEXT, TEXT)
def test_a_word_hashes_alike_wherever_it_stands(before, word, after):
    hasher, start = RangeHasher(code_points(before + word + after)), np.array([len(before)])
    assert hasher(start, start + len(word)) == hashes_of([word])
