import json
from xml.etree import ElementTree

import pytest

import sample_corpora
from core.text.word_lists import Entry, parse_word_list

NEWS = f"{sample_corpora.__path__[0]}/news.jsonl"
OTHER = f"{sample_corpora.__path__[0]}/traditional.jsonl"


def test_learned_rules_score_the_same_in_learn_test_and_tag(judou, tmp_path):
    rules, plot, tagged = tmp_path / "我的.rules", tmp_path / "curve.svg", tmp_path / "out.jsonl"
    common = "--keep", "words", "--labels", "PER,ORG"
    status, out, _ = judou(
        "rules", "learn", NEWS, "--test", OTHER, "--rules", 6, "-o", rules, "--plot", plot, *common
    )
    assert status == 0
    lines = [line.split() for line in out.splitlines()]
    assert lines.count(["Rule", "Key", "Ans", "Corr", "Miss", "Sprr", "R", "P", "F", "Fired"]) == 2
    assert ElementTree.parse(plot).getroot().tag.endswith("svg")
    tested = json.loads(judou("rules", "test", rules, OTHER, "--json", *common).out)
    assert len(tested["rules"]) == 6
    judou("tag", OTHER, "--engine", "mms", "--keep", "words", "--rules", rules, "-o", tagged)
    scored = json.loads(judou("score", OTHER, tagged, "--labels", "PER,ORG", "--json").out)
    assert tested["after"]["entities"] == scored["entities"]["all"]
    assert lines[-1][8] == f"{100 * scored['entities']['all']['f1']:.2f}" != "0.00"


def test_it_learns_corrections_of_an_engines_parts_of_speech(judou):
    out = judou(
        "rules",
        "learn",
        NEWS,
        "--layer",
        "pos",
        "--engine",
        "alembic",
        "--keep",
        "words",
        "--rules",
        3,
        "--json",
    ).out
    first, *_, last = json.loads(out)["steps"]
    assert "-> pos " in last["rule"]
    assert 0.8 < first["train"]["f"] < last["train"]["f"] < 1


def test_changes_are_listed_in_context(judou):
    out = judou(
        "rules", "test", "organisations", NEWS, "--keep", "words", "--labels", "ORG", "--changes"
    ).out
    assert any("fixed" in line and "[青川师范学院]" in line for line in out.splitlines())
    data = json.loads(judou("rules", "test", "organisations", NEWS, "--changes", "--json").out)
    assert all(len(rule["changes"]) == rule["fired"] for rule in data["rules"])


def test_drafts_and_a_models_rules_and_lists_read_back(judou, tmp_path):
    assert "ns" in judou("rules", "patterns", NEWS, "--keep", "words", "--labels", "ORG").out
    assert "@surnames" in judou("rules", "show").out
    assert Entry("欧阳") in parse_word_list(judou("rules", "show", "@surnames").out)
    for args in (("patterns", NEWS, "--drafts"), ("show", "names")):
        (tmp_path / "r").write_text(judou("rules", *args).out, "utf-8")
        scores = json.loads(judou("rules", "test", tmp_path / "r", NEWS, "--json").out)["after"]
        assert scores["entities"]["correct"] > 50


@pytest.mark.parametrize(
    ("args", "said"),
    [
        (("test", "bad.rules", NEWS), "bad.rules:2:16: Expected an action"),
        (("test", "lost.rules", NEWS), "lost.rules: Cannot read"),
        (("test", "organisations", NEWS, "--labels", "ORGS"), "no name with the label “ORGS”"),
        (("learn", "plain.txt", "-o", "bad.rules"), "no layer “entities”"),
        (("learn", NEWS, "-o", NEWS), "replace its own input"),
        (("learn", NEWS, "--plot", "curve.png"), "SVG"),
        (("show", "verbs"), "no 'verbs'"),
        ((), "Missing command"),
    ],
)
def test_bad_input_gets_one_message_and_changes_nothing(judou, tmp_path, monkeypatch, args, said):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bad.rules").write_text("\nword: pos=n -> make X")
    (tmp_path / "plain.txt").write_text("没有标注。", "utf-8")
    status, out, err = judou("rules", *args)
    assert (status, out, len(err.splitlines())) == (2, "", 1)
    assert said in err
    assert (tmp_path / "bad.rules").read_text() == "\nword: pos=n -> make X"
