"""What holds across the commands: lists, projects as input, and outputs that would do harm."""

import io
import json
import sys

import pytest

from core import Document, Project, Span

TEXT = "林晓舟到上海。"
WORDS = [[0, 3, "nr"], [3, 4, "v"], [4, 6, "ns"], [6, 7, "w"]]
NAMES = [[0, 3, "PER"], [4, 6, "LOC"]]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, judou):
    monkeypatch.chdir(tmp_path)
    for name, text in (("key", TEXT), ("other", "林晓舟到北京。")):
        record = {"id": "a", "text": text, "words": WORDS, "entities": NAMES}
        (tmp_path / f"{name}.jsonl").write_text(json.dumps(record))
    (tmp_path / "raw.txt").write_text("今天下雨。", encoding="utf-8")
    assert judou("import", "p.judou", "key.jsonl", "raw.txt").status == 0
    return tmp_path


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("train key.jsonl --engine mms -o p.judou", "that of a project"),
        ("train key.jsonl --engine mms -o -", "standard output"),
        ("rules learn key.jsonl -o p.judou", "that of a project"),
        ("score key.jsonl key.jsonl --html p.judou", "that of a project"),
        ("score key.jsonl p.judou --csv key.jsonl", "its own input"),
        ("score key.jsonl key.jsonl --html -", "standard output"),
        ("tag raw.txt -o p.judou:run", "cannot be written like a file"),
        ("--screenshot p.judou", "would replace this file"),
        ("--screenshot key.jsonl", "would replace this file"),
        ("socre key.jsonl key.jsonl", "Did you mean 'score'?"),
        ("score key.jsonl other.jsonl", "other.jsonl: The texts differ"),
        ("compare key.jsonl key.jsonl other.jsonl", "other.jsonl: The texts differ"),
        ("agree key.jsonl p.judou other.jsonl", "other.jsonl: The texts differ"),
    ],
)
def test_a_slip_gets_one_line_and_changes_nothing(judou, folder, line, said):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    status, out, err = judou(*line.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert said in err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_list_may_be_given_in_parts(judou):
    labels = ("--labels", "PER", "--labels", "LOC")
    scores = json.loads(judou("score", "key.jsonl", "key.jsonl", "--json", *labels).out)
    assert scores["entities"]["all"]["key"] == 2
    assert json.loads(judou("convert", "key.jsonl", *labels).out)["entities"] == NAMES


def test_a_format_may_be_spelled_in_capitals(judou):
    assert "B-PER" in judou("convert", "key.jsonl", "--from", "JSONL", "--to", "BIO").out


def test_kept_layers_come_out_as_they_went_in(judou):
    tagged = json.loads(judou("tag", "key.jsonl", "--engine", "mms", "--keep", "pos,names").out)
    assert (tagged["words"], tagged["entities"]) == (WORDS, NAMES)


def test_tagging_a_project_takes_every_text_whatever_its_sets(judou):
    for name in ("key", "second"):
        judou("import", "p.judou", "key.jsonl", "--set", name)
        assert judou("tag", "p.judou", "--engine", "mms").out.count("\n") == 2
    assert judou("tag", "p.judou:key", "--engine", "mms").out.count("\n") == 1


def test_reading_a_set_counts_the_texts_that_it_lacks(judou):
    assert "1 document that the set has no tags for left out" in judou("convert", "p.judou").err


def test_a_converted_run_does_not_pass_for_reviewed(judou):
    with Project("p.judou") as project:
        project.store_run("run", [Document("a", TEXT, {"entities": [Span(0, 3, "PER")]})])
    assert "answer" not in json.loads(judou("convert", "p.judou:run", "--to", "prodigy").out)
    assert "answer" in json.loads(judou("convert", "p.judou:key", "--to", "prodigy").out)


def test_rules_from_standard_input_reach_every_batch(judou, folder, monkeypatch):
    (folder / "long.txt").write_text(f"{TEXT * 100}\n" * 150, encoding="utf-8")
    rule = "word: word=上海 -> create CITY".encode()
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(rule)))
    args = ("long.txt", "--unit", "line", "--engine", "mms", "--rules", "-", "--jobs", 2)
    assert judou("tag", *args).out.count("CITY") == 15_000


def test_learned_rules_may_go_to_standard_output(judou, folder):
    assert judou("rules", "learn", "key.jsonl", "-o", "-").out.startswith("# Learned")
    assert not (folder / "-").exists()


def test_patterns_as_json(judou):
    found = json.loads(judou("rules", "patterns", "key.jsonl", "--keep", "words", "--json").out)
    rows = [(row["label"], row["tags"], row["draft"]) for row in found["patterns"]]
    assert rows[0] == ("LOC", ["ns"], "word: pos=ns -> create LOC")


@pytest.mark.parametrize("choice", ["--engine roles", "--pipeline roles.toml"])
def test_an_engine_without_the_option_obeys_a_dictionary(judou, folder, choice):
    (folder / "terms.txt").write_text("下雨\tWEATHER\n", encoding="utf-8")
    (folder / "roles.toml").write_text('[[stage]]\nengine = "roles"\ndictionary = "terms.txt"\n')
    given = ["--dictionary", "terms.txt"] if "--engine" in choice else []
    tagged = json.loads(judou("tag", "raw.txt", *choice.split(), *given).out)
    assert [name[:3] for name in tagged["entities"]] == [[2, 4, "WEATHER"]]
