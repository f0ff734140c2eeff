import pytest

from core.analysis import score
from core.document import Document, Layer, Span
from core.engines import Model, open_model, train_engine
from core.engines.crf.training import AUXILIARY
from core.errors import JudouError
from core.progress import Cancelled, Progress
from tests.core.engines.crf.helpers import names, news, raw, tagged, words
from tests.core.marked import marked

BRIEF = {"epochs": 2}


def trained(documents, options=None):
    return open_model(Model.from_bytes(train_engine("crf", documents, options).to_bytes()))


def test_a_small_corpus_is_learned():
    key = news()[:3]
    scores = score(key, list(trained(key).tag(raw(key))), outermost=True)
    assert min(scores[layer].all.f1 for layer in ("words", "pos", "entities")) > 0.9


def test_one_sentence_is_enough_to_train_on():
    key = Document("d", "林舟到了", {Layer.WORDS: [Span(0, 2, "人"), Span(2, 4, "动")]})
    engine = trained([key.with_layers({Layer.ENTITIES: [Span(0, 2, "人名")]})])
    document = tagged(engine, key.text)
    assert (document.words, names(document)) == (key.words, [("林舟", "人名")])


@pytest.mark.parametrize("layer", [Layer.WORDS, Layer.ENTITIES])
def test_a_model_gives_only_what_its_corpus_had(layer):
    engine = trained([one.only([layer]) for one in news()[:2]], BRIEF)
    assert engine.gives == {layer}
    assert set(tagged(engine, news()[0].text).layers) == {Layer.SENTENCES, layer}


def test_words_need_no_part_of_speech():
    document = tagged(trained([marked("d", "他 到 了 上海 。")] * 3), "他到了上海。")
    assert words(document) == ["他", "到", "了", "上海", "。"]
    assert set(document.words.labels) == {None}


def test_the_model_follows_the_main_corpus_where_an_auxiliary_one_differs():
    text = "中美两国在上海会谈。"
    main = Document("", text, {Layer.ENTITIES: [Span(5, 7, "LOC")]})
    spans = [Span(0, 1, "LOC"), Span(1, 2, "LOC"), Span(5, 7, "LOC"), Span(7, 9, "EVENT")]
    other = Document("", text, {Layer.ENTITIES: spans}, {AUXILIARY: 1})
    assert names(tagged(trained([main] * 10 + [other] * 30), text)) == [("上海", "LOC")]


def test_training_twice_gives_the_same_file():
    first, second = (train_engine("crf", news()[:2], BRIEF).to_bytes() for _ in range(2))
    assert first == second


@pytest.mark.parametrize(
    ("documents", "said"),
    [
        ([], "no words, names or phrases"),
        ([Document("", "没有标注。")], "no words, names or phrases"),
        ([Document("", "没有名字。", {Layer.ENTITIES: []})], "no words, names or phrases"),
        (
            [
                Document(
                    "", "字" * 300, {Layer.ENTITIES: [Span(n, n + 1, str(n)) for n in range(300)]}
                )
            ],
            "300 different labels",
        ),
    ],
)
def test_a_corpus_that_cannot_teach_is_refused(documents, said):
    with pytest.raises(JudouError, match=said):
        train_engine("crf", documents)


class Watching(Progress):
    def __init__(self, patience=None):
        self.stages, self.patience = [], patience

    def stage(self, title, total=None):
        self.stages.append([title, total, 0])

    def advance(self, steps=1):
        self.stages[-1][2] += steps
        if len(self.stages) == self.patience:
            raise Cancelled


def test_every_stage_counts_up_to_its_total():
    progress = Watching()
    train_engine("crf", news()[:2], BRIEF, progress)
    assert len(progress.stages) == 4
    assert all(total == done for _, total, done in progress.stages)


def test_training_can_be_cancelled():
    with pytest.raises(Cancelled):
        train_engine("crf", news()[:2], BRIEF, Watching(patience=3))
