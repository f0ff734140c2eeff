import json

import pytest

from core.exchange import write
from tests.core.learning.ward import notes, sentence


@pytest.fixture
def corpus(tmp_path):
    write(notes(45), path := tmp_path / "ward.jsonl")
    return path


def test_simulate_counts_corrections_for_each_kind_of_help(judou, corpus):
    outcome = judou("simulate", corpus, "--sentences", 40, "--every", 10, "--json")
    result = json.loads(outcome.out)
    assert "Reading 40 of 45 sentences" in outcome.err
    assert result["names"] == sum(len(one.entities) for one in notes(40))
    rates = {name: help["per_100_names"] for name, help in result["help"].items()}
    assert list(rates) == ["none", "fixed", "dictionary", "learning", "queue"]
    assert rates["learning"] < min(rates["dictionary"], rates["fixed"]) < rates["none"] == 100
    assert rates["queue"] < rates["fixed"]
    for help in result["help"].values():
        assert sum(point["corrections"] for point in help["curve"]) == help["corrections"]


def test_simulate_never_sees_the_answer_first(judou, tmp_path):
    marked = ["吃[馒头]药物。", "买[馒头]药物。", "蒸馒头。", "到[上海]PER。", "喝[米粥]药物。"]
    write([sentence(one, one) for one in marked], path := tmp_path / "few.jsonl")
    lines = [line.split() for line in judou("simulate", path).out.splitlines()]
    assert ["no", "help", "100.0", "4", "0", "0"] in lines
    assert ["dictionary", "of", "earlier", "tags", "100.0", "3", "1", "0"] in lines
    assert ["learning", "100.0", "3", "1", "0"] in lines


def test_simulate_needs_names(judou, tmp_path):
    (path := tmp_path / "plain.txt").write_text("没有标注。", "utf-8")
    outcome = judou("simulate", path)
    assert (outcome.status, outcome.out) == (2, "") and "no names" in outcome.err


def test_train_with_a_base_then_tag(judou, corpus, tmp_path):
    model = tmp_path / "ward.model"
    assert "Names: F1" in judou("train", corpus, "--base", "crf", "-o", model).err
    (text := tmp_path / "new.txt").write_text("患者服用呋塞米，症状减轻。", "utf-8")
    tagged = json.loads(judou("tag", text, "--model", model).out)
    assert [name[:3] for name in tagged["entities"]] == [[4, 7, "药物"]]

    whole = model.read_bytes()
    assert judou("train", text, "--base", "crf", "-o", model).status == 2
    assert model.read_bytes() == whole
    model.write_bytes(whole[:-50])
    outcome = judou("train", corpus, "--base", model, "-o", tmp_path / "next.model")
    assert outcome.status == 2 and "ward.model: This is not a Judou model" in outcome.err
