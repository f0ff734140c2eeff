import pytest

from core.engines import open_model, train_engine
from core.errors import JudouError
from tests.core.engines.papers import engine, names, why, words
from tests.core.marked import marked


def test_a_name_whose_last_character_forms_a_word_with_the_next():
    assert names(engine("class-lm"), "邵启平等人参加了会议。") == ["邵启平/PER"]


def test_segmenting_first_makes_errors_that_the_unified_search_does_not():
    text = "邵启平等人参加了会议。"
    assert "人 参加" in words(engine("class-lm"), text)
    assert "人参 加" in words(engine("class-lm", unified=False), text)


@pytest.mark.parametrize(
    ("text", "outer", "inner"),
    [
        ("南京远帆电子有限公司昨天开业。", "南京远帆电子有限公司/ORG", "南京/LOC"),
        ("宋庆龄儿童基金会今天成立。", "宋庆龄儿童基金会/ORG", "宋庆龄/PER"),
    ],
)
def test_names_inside_an_organisation(text, outer, inner):
    assert names(engine("class-lm"), text) == [outer, inner]
    assert names(engine("class-lm", nested=False), text) == [outer]
    assert "inside a longer name" in why(engine("class-lm"), text, *inner.split("/"))


@pytest.mark.parametrize(
    ("text", "short"),
    [
        ("教授邵启舟来了。启舟很高兴。", "启舟/PER=邵启舟"),
        ("教授邵启舟来了。邵说很好。", "邵/PER=邵启舟"),
        ("汉娜·施泰因贝格来了。施泰因贝格很高兴。", "施泰因贝格/PER=汉娜·施泰因贝格"),
        ("南京邮电大学今天开学。南邮的学生很多。", "南邮/ORG=南京邮电大学"),
        ("远帆集团今天成立。远帆的产品很多。", "远帆/ORG=远帆集团"),
        ("中国和日本的代表讨论了中日关系。", "日/LOC=日本"),
    ],
)
def test_an_abbreviation_is_linked_to_the_full_name_before_it(text, short):
    plain = engine(
        "class-lm",
        person_abbreviations=False,
        place_abbreviations="none",
        organisation_abbreviations=False,
    )
    assert names(engine("class-lm"), text)[-1] == short
    assert not any("=" in name for name in names(plain, text))
    part, label, full_name = short.replace("=", "/").split("/")
    assert f"Short for: {full_name}" in why(engine("class-lm"), text, part, label)


def test_no_abbreviation_before_its_full_name_or_in_another_document():
    assert "南邮/ORG=南京邮电大学" not in names(
        engine("class-lm"), "南邮很大。南京邮电大学今天开学。"
    )
    documents = [marked("a", "南京邮电大学今天开学。"), marked("b", "南邮的学生很多。")]
    assert not list(engine("class-lm").tag(documents))[1].entities


def test_an_organisation_is_not_short_for_its_own_committee():
    assert names(engine("class-lm"), "联合国安理会今天开会。联合国很忙。")[-1] == "联合国/ORG"


def test_short_places_without_their_full_names_only_on_request():
    text = "双方讨论了中日关系。"
    assert names(engine("class-lm"), text) == []
    everything = engine("class-lm", place_abbreviations="all")
    assert names(everything, text) == ["中/LOC=中国", "日/LOC=日本"]


def test_it_explains_with_titles_verbs_and_both_probabilities():
    reasons = why(engine("class-lm"), "教授邵启舟指出，很好。", "邵启舟", "PER")
    for line in (
        "title: 教授",
        "verb of speech: 指出",
        "Context probability: P(<verb of speech> | <title> <Chinese personal name>)",
        "Entity probability: P(邵启舟 |",
    ):
        assert line in reasons


def test_it_learns_without_parts_of_speech():
    lines = [
        f"他 在 [[{city}]LOC 电子 公司]ORG 工作 。" for city in ("南京", "上海", "天津", "青川")
    ]
    model = train_engine("class-lm", [marked(str(n), line) for n, line in enumerate(lines)])
    assert names(open_model(model), "他在青川电子公司工作。") == ["青川电子公司/ORG", "青川/LOC"]


def test_a_bad_option_is_refused_with_the_choices():
    with pytest.raises(JudouError, match="linked, all, none"):
        engine("class-lm", place_abbreviations=True)
