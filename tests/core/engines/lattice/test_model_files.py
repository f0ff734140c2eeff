"""Stored models of the five engines: old ones still open, and damaged ones are refused."""

import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from core.document import Document
from core.engines import Model, open_model
from core.errors import JudouError

FIXTURES = Path(__file__).parents[3] / "fixtures"
TEXT = "记者林晓舟从青川师范学院获悉。"
ENGINES = pytest.mark.parametrize("name", ["roles", "class-lm", "layered", "npext", "np-crf"])


def fixture(name):
    return Model.load(FIXTURES / f"{name}-1.model")


@ENGINES
def test_version_1_opens_whole(name):
    (document,) = open_model(fixture(name)).tag([Document("", TEXT)])
    found = {document.text_of(span) for span in (*document.entities, *document.phrases)}
    assert {"林晓舟", "青川师范学院"} <= found


@ENGINES
def test_a_newer_model_is_refused(name):
    model = fixture(name)
    with pytest.raises(JudouError, match="newer Judou"):
        open_model(replace(model, data={**model.data, "version": 2}))


def damaged_data(value, rng):
    if not isinstance(value, dict) or not value or rng.random() < 0.1:
        return rng.choice([None, -1, 1e308, 10**30, "", "甲\t乙", [], [1], [""], {}, {"": 0}])
    key = rng.choice(sorted(value))
    return {**value, key: damaged_data(value[key], rng)}


def damaged_array(array, rng):
    changed = array.copy()
    if changed.size:
        changed.flat[rng.randrange(changed.size)] = rng.choice([0, 1, 127])
    return rng.choice([changed, changed, array[:-1], array[:0], array.T, np.zeros(3), array * 0])


def damaged(model, rng):
    if not model.arrays or rng.random() < 0.3:
        key = rng.choice(sorted(model.data))
        return replace(model, data={**model.data, key: damaged_data(model.data[key], rng)})
    key = rng.choice(sorted(model.arrays))
    return replace(model, arrays={**model.arrays, key: damaged_array(model.arrays[key], rng)})


@ENGINES
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_a_damaged_model_is_refused_or_gives_valid_spans(name, rounds=15):
    model, rng = fixture(name), random.Random(1)
    for _ in range(rounds):
        try:
            engine = open_model(damaged(model, rng))
        except JudouError:
            continue
        assert next(engine.tag([Document("", TEXT)])).fault() is None
