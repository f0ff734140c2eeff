import pytest

from core.document import Document, Layer, Span
from core.engines.lattice import stretches
from tests.core.engines.papers import engine

TEXT = "南京邮电大学今天开学，教授邵启舟来了。\n 南邮的学生很多，启舟很高兴。" * 6
ENGINES = pytest.mark.parametrize("name", ["roles", "class-lm", "layered"])


@pytest.mark.parametrize("name", ["roles", "class-lm"])
def test_stretches_give_what_the_whole_document_gives(name, monkeypatch):
    documents = [Document("short", "你好"), Document("long", TEXT * 11), Document("empty", "")]
    whole = list(engine(name).tag(documents))
    monkeypatch.setattr(stretches, "STRETCH", 300)
    assert list(engine(name).tag(documents)) == whole


@ENGINES
def test_no_stretch_cuts_a_kept_word(name, monkeypatch):
    monkeypatch.setattr(stretches, "STRETCH", 500)
    text = "林晓舟在看书，" * 400
    words = [Span(at, at + 5) for at in range(0, len(text), 5)]
    (tagged,) = engine(name).tag([Document("", text, {Layer.WORDS: words})], keep=[Layer.WORDS])
    assert [word[:2] for word in tagged.words] == [word[:2] for word in words]
