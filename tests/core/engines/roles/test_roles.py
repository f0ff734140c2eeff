import pytest

from core.document import Document, Layer
from core.engines import open_model, train_engine
from core.errors import JudouError
from tests.core.engines.papers import engine, names, tagged, why, words
from tests.core.marked import marked


@pytest.mark.parametrize(
    ("text", "name", "roles"),
    [
        ("记者林晓舟报道。", "林晓舟", "林/SS 晓/GH 舟/GT"),
        ("邵启平等人参加了会议。", "邵启平", "邵/SS 启/GH 平等/TR"),
        ("这位队长孙启舟很能干。", "孙启舟", "孙/SS"),
        ("他对白晓舟说了一句话。", "白晓舟", "晓/GH 舟/GT"),
        ("董事长王国舟出席。", "王国舟", "王国/WH 舟/GT"),
        ("谭朝阳先生来了。", "谭朝阳", "谭/SS 朝阳/WG"),
        ("欧阳晓舟同志来了。", "欧阳晓舟", "晓/GH 舟/GT"),
        ("专家施泰因贝格说。", "施泰因贝格", "施/TH"),
    ],
)
def test_persons_are_found_by_their_roles_even_inside_other_words(text, name, roles):
    assert names(engine("roles"), text) == [f"{name}/PER"]
    assert roles in why(engine("roles"), text, name, "PER")


def test_a_word_that_straddles_a_name_is_split():
    assert words(engine("roles"), "邵启平等人参加了会议。") == "邵 启平 等 人 参加 了 会议 。"


@pytest.mark.parametrize(
    ("switch", "text", "name"),
    [
        ("persons", "记者林晓舟报道。", "林晓舟/PER"),
        ("places", "他住在望溪县石门坳村。", "石门坳村/LOC"),
        ("organisations", "南京远帆电子有限公司昨天开业。", "南京远帆电子有限公司/ORG"),
    ],
)
def test_each_role_model_can_be_switched_off(switch, text, name):
    assert name in names(engine("roles"), text)
    assert name not in names(engine("roles", **{switch: False}), text)


def test_candidates_compete_in_the_lattice():
    text = "邵启平等人参加了会议。"
    assert {"邵启平/PER", "邵启平/LOC"} <= set(names(engine("roles", compete=False), text))
    assert "Rival “平等”" in why(engine("roles"), text, "邵启平", "PER")
    assert "is a candidate, but the path through 邵启平" in why(
        engine("roles"), text, "邵启平", "LOC"
    )


def test_an_organisation_is_explained_by_its_roles():
    reasons = why(engine("roles"), "南京远帆电子有限公司昨天开业。", "南京远帆电子有限公司", "ORG")
    assert "南京/OO 远帆/OO 电子/OO 有限公司/TO 昨天/NF" in reasons


def test_a_part_of_speech_depends_on_its_neighbours():
    one, other = (tagged(engine("roles"), text) for text in ("我们不发展经济", "经济的发展很快"))
    assert (one.words.at(3).label, other.words.at(3).label) == ("v", "vn")
    assert "POS out of context" in why(engine("roles"), "经济的发展很快", "发展", "vn", Layer.WORDS)


def test_it_learns_a_new_name_from_parts_of_others():
    lines = [
        f"记者/n [{surname}/nr {given}/nr]PER 报道/v 。/w"
        for surname, given in zip(
            "林邵谭王李", ("晓舟", "启平", "望舒", "建国", "明远"), strict=True
        )
    ]
    model = train_engine("roles", [marked(str(n), line) for n, line in enumerate(lines)])
    assert names(open_model(model), "记者谭晓远报道。") == ["谭晓远/PER"]


def test_training_needs_parts_of_speech():
    with pytest.raises(JudouError, match="no part-of-speech tags"):
        train_engine("roles", [marked("d", "[林晓舟]PER 来 了")])


@pytest.mark.parametrize("option", [{"paths": 0}, {"paths": 2.0}, {"persons": "no"}])
def test_a_bad_option_is_named(option):
    with pytest.raises(JudouError, match=next(iter(option))):
        engine("roles", **option)


def test_words_stop_at_the_edges_of_kept_names():
    given = marked("d", "他 在 研究 [生命]ORG 起源").only([Layer.ENTITIES])
    given = Document("d", given.text, {Layer.ENTITIES: [given.entities[0]._replace(end=5)]})
    (document,) = engine("roles").tag([given], keep=[Layer.ENTITIES])
    assert {4, 5} <= set(document.words.starts.tolist())
    assert document.entities == given.entities
