import pytest

from core.text.tagsets import TAGSETS, guess_tagset
from tests.corpora import corpus, needs_corpora


@pytest.mark.parametrize("key", TAGSETS)
def test_tags_and_meanings_are_distinct(key):
    tagset = TAGSETS[key]
    assert len(set(tagset.names)) == len({tag.meaning for tag in tagset.tags}) == len(tagset.tags)
    assert all(tag.example for tag in tagset.tags)
    assert guess_tagset(tagset.names) == key


def test_a_tag_is_found_by_name():
    assert TAGSETS["pku"].get("ns").meaning == "place name"
    assert TAGSETS["pku"].get("NN") is None


@pytest.mark.parametrize(
    ("tags", "key"),
    [
        ([*"nnnvv", "vvn", None], "pku"),
        (["NN", "X", "PU"], "ctb"),
        (["NOUN", "X"], "ud"),
        (["Nab", "VC2", "Dd", "n"], None),
        ([None], None),
        ([], None),
    ],
)
def test_guessing(tags, key):
    assert guess_tagset(tags) == key


@needs_corpora
def test_the_tags_of_real_corpora():
    def tags(name):
        return [tag for document in corpus(name) for tag in document.words.labels]

    assert set(tags("peoples-daily/dev.txt.gz")) <= set(TAGSETS["pku"].names)
    assert guess_tagset(tags("sinica/dev.txt.gz")) is None
