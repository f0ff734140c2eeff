import pytest

from core.document import Document
from core.engines import open_model
from tests.core.engines.papers import engine, names, why


@pytest.mark.parametrize(
    ("switch", "text", "name"),
    [
        ("persons", "记者林晓舟报道。", "林晓舟/PER"),
        ("transliterations", "专家克拉斯诺夫说。", "克拉斯诺夫/PER"),
        ("places", "他来自龙溪县。", "龙溪县/LOC"),
        ("organisations", "华兴电子工业有限公司昨天开业。", "华兴电子工业有限公司/ORG"),
        ("suffixes", "华兴电子工业有限公司昨天开业。", "华兴电子工业有限公司/ORG"),
        ("appellations", "邵书记来了。", "邵/PER"),
        ("abbreviations", "教授林晓舟来了。小林很高兴。", "小林/PER=林晓舟"),
        ("abbreviations", "教授林晓舟来了。晓舟很高兴。", "晓舟/PER=林晓舟"),
        ("abbreviations", "华兴电子研究院成立了。华电院很大。", "华电院/ORG=华兴电子研究院"),
    ],
)
def test_each_model_finds_its_names_and_can_be_switched_off(switch, text, name):
    assert name in names(engine("layered"), text)
    assert name not in names(engine("layered", **{switch: False}), text)


def test_ordinary_words_are_not_swallowed():
    text = "队员邵雯与教练谈话。"
    assert names(engine("layered"), text) == ["邵雯/PER"]
    assert "邵雯与/PER" in names(engine("layered", plain_words=False), text)


def test_it_explains_with_likelihoods_and_the_deciding_rule():
    reasons = why(engine("layered"), "记者林晓舟报道。林晓舟很忙。", "林晓舟", "PER")
    for line in (
        "it comes from the personal name model",
        "Rule 1: the longest three words: 林晓舟 / 很 / 忙",
        "Likelihood as a personal name: ",
        "It occurs 2 times in this document: ×2",
    ):
        assert line in reasons
    once = why(engine("layered", recurrence=False), "林晓舟报道。林晓舟很忙。", "林晓舟", "PER")
    assert "times in this document" not in once


def test_suffixes_add_up_their_confidences():
    name = "华兴电子工业有限公司"
    assert "电子工业有限公司 ×5" in why(engine("layered"), f"{name}开业。", name, "ORG")
    assert "公司 ×2" in why(engine("layered"), "华兴公司开业。", "华兴公司", "ORG")


LEXICON = "今天\n记者\n报道\n会议\n参加\n学校\n"
PERSONS = "林晓舟\n王建国\n李明远\n"


@pytest.mark.parametrize(
    ("files", "options"),
    [
        ({"words.txt": LEXICON}, {"person_list": PERSONS}),
        ({"words.txt": LEXICON, "names.tsv": PERSONS.replace("\n", "\tPER\n")}, {}),
        ({"jieba.txt": LEXICON.replace("\n", " 9 n\n") + PERSONS.replace("\n", " 3 nr\n")}, {}),
    ],
    ids=["lists", "gazetteer", "jieba dictionary"],
)
def test_it_is_trained_from_name_lists_and_a_lexicon_alone(judou, tmp_path, files, options):
    for name, content in (files | options).items():
        (tmp_path / name).write_text(content, encoding="utf-8")
    arguments = ["--from", "text", *(tmp_path / name for name in files)]
    arguments += [f"--option={name}={tmp_path / name}" for name in options]
    assert judou("train", *arguments, "--engine", "layered", "-o", tmp_path / "m").status == 0
    assert names(open_model(tmp_path / "m"), "记者王晓远今天参加会议。") == ["王晓远/PER"]


def test_no_name_reaches_over_a_space():
    (document,) = engine("layered").tag([Document("", "记者林 晓舟报道")])
    assert all(" " not in document.text_of(name) for name in document.entities)
