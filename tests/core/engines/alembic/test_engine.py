import pytest

from core.analysis import score
from core.document import Document, Layer, Span
from core.engines import Model, load_engine, open_model, train_engine
from core.engines.alembic.ruled import RuledEngine, read_rules
from core.engines.alembic.rules.syntax import parse_rules
from core.engines.alembic.steering import steered
from core.engines.table import bundled_model
from core.errors import JudouError
from core.text.word_lists import Entry
from tests.benchmarks import alembic as benchmark
from tests.core.engines.alembic.helpers import names, tagged, words
from tests.core.marked import marked
from tests.corpora import corpus, needs_corpora

TEXT = "记者郝雨桐从上海交通大学到了北京。"
NAMES = ["郝雨桐/PER", "上海交通大学/ORG", "北京/LOC"]


def test_it_finds_words_parts_of_speech_and_names():
    document = tagged(load_engine("alembic"), TEXT)
    assert words(document).startswith("记者/n 郝/nr 雨桐/nr 从/p 上海/ns")
    assert names(document) == NAMES


def test_rules_correct_the_most_frequent_tag():
    plain = load_engine("alembic", {"pos_rules": 0})
    assert "了/u" in words(tagged(plain, "他来了。"))
    assert "了/y" in words(tagged(load_engine("alembic"), "他来了。"))


def test_given_words_and_tags_are_built_on_and_left_alone():
    given = marked("", "他/x 到/v 发展/ns 。/w")
    (document,) = load_engine("alembic").tag([given], [Layer.WORDS])
    assert document.words == given.words
    assert names(document) == ["发展/LOC"]


def test_why_lists_the_rules_in_order():
    rules = parse_rules("LOC: left2=到 -> label _X\n\n_X: -> label CITY", "my.rules")
    engine = RuledEngine(load_engine("alembic"), rules)
    reasons = engine.explain(tagged(engine, TEXT), Layer.ENTITIES, Span(14, 16, "CITY"))
    assert reasons.summary == "These rules made this tag, in this order."
    assert [one.what for one in reasons.evidence[-3:]] == [
        "word: pos=ns -> create LOC",
        *map(str, rules.rules),
    ]
    assert reasons.evidence[-1].detail == "北京/_X → 北京/CITY (my.rules:3)"
    assert (
        "do not give"
        in engine.explain(Document("", TEXT), Layer.ENTITIES, Span(14, 16, "LOC")).summary
    )


def test_rules_correct_another_engine():
    rules = parse_rules("word: word=记者 -> split 1, pos v k\nLOC: left2=到 -> label CITY")
    document = tagged(RuledEngine(load_engine("crf"), rules), TEXT)
    assert words(document).startswith("记/v 者/k ")
    assert names(document) == [*NAMES[:2], "北京/CITY"]
    assert document.entities[0].confidence


def test_rules_after_a_segmenter_get_parts_of_speech():
    engine = RuledEngine(load_engine("mms"), read_rules("organisations"))
    assert names(tagged(engine, TEXT)) == ["上海交通大学/ORG"]


@pytest.mark.parametrize("base", ["crf", "alembic", "mms"])
def test_a_gazetteer_steers_an_engine_that_is_built(base):
    engine = load_engine(base)
    for one in (engine, RuledEngine(engine, parse_rules(""))):
        document = tagged(
            steered(one, [Entry("青花小碗", "WARE"), Entry("买了", "v")], {}), "他买了青花小碗。"
        )
        assert "买了" in words(document)
        assert "青花小碗/WARE" in names(document) or one.name == "mms"


def test_it_learns_any_labels_from_a_corpus_without_words():
    drugs = ["阿莫西林", "布洛芬", "青霉素", "红霉素", "板蓝根", "阿司匹林"]
    texts = {f"患者服用{drug}后好转。": Span(4, 4 + len(drug), "药品") for drug in drugs}
    key = [Document(text, text, {Layer.ENTITIES: [name]}) for text, name in texts.items()]
    engine = open_model(Model.from_bytes(train_engine("alembic", key).to_bytes()))
    assert names(tagged(engine, "他服用人参后好转。")) == ["人参/药品"]


@pytest.mark.parametrize("part", ["rules", "names", "lists", "tags", "segmenter"])
@pytest.mark.parametrize("value", [None, {"pos": "word:", "names": 3}])
def test_a_damaged_model_is_refused(part, value):
    model = bundled_model("alembic")
    with pytest.raises(JudouError):
        open_model(Model("alembic", {**model.data, part: value}, model.arrays))


@needs_corpora
def test_the_figures_on_peoples_daily_hold():
    dev, engine, keep = corpus("peoples-daily/dev.txt.gz"), load_engine("alembic"), [Layer.WORDS]
    for name, least in (("mms", 93), ("mmseg", 94), ("unigram", 95)):
        assert benchmark.f1(dev, load_engine(name).tag(dev), "words") > least
    assert benchmark.f1(dev, engine.tag(benchmark.without_pos(dev), keep, keep), "pos") > 93.5
    given = benchmark.name_figures(dev, engine.tag(dev, keep))
    assert given["all"] > 93
    assert given["ORG"] > 82
    assert benchmark.muc_f(dev, RuledEngine(None, read_rules("organisations")).tag(dev, keep)) > 83
    assert score(dev, engine.tag(dev), outermost=True)["entities"].all.f1 > 0.8
