import random

from core.analysis.runs import compare
from tests.core.analysis.marked import compared, named, random_sides


def test_errors_are_fixed_broken_changed_or_kept():
    key = "[林]PER，[周]PER，[青川大学]ORG，[上海]LOC，明天"
    a = compared(key, "林，[周]PER，青川大学，上海，[明天]PER")
    b = compared(key, "[林]PER，周，[青川]LOC大学，上海，明天")
    changes = compare(a, b).to_json()
    texts = {name: [e["text"] for e in changes[name]] for name in ("fixed", "broken", "changed")}
    assert texts == {"fixed": ["林", "明天"], "broken": ["周"], "changed": ["青川大学"]}
    assert changes["kept"] == 1


def test_a_document_that_only_one_run_has():
    key = [named("[林]PER来。", "a")]
    changes = compare(compared(key, key), compared(key, [*key, named("[周]PER去。", "b")]))
    assert (len(changes.fixed), len(changes.broken)) == (0, 1)


def test_a_real_gain_is_significant_and_none_is_not():
    keys, responses = random_sides(random.Random(0), 30)
    worse = compared(keys, responses)
    gain, (low, high), p_value = compare(worse, compared(keys, keys)).difference
    assert 0 < low < gain < high and p_value < 0.01
    assert compare(worse, worse).difference == (0, (0, 0), 1)


def test_equally_good_runs_seldom_differ_significantly():
    rng, found = random.Random(0), 0
    keys = [named("[林]PER，" * 5, str(number)) for number in range(30)]
    for _ in range(30):
        texts = ["".join(rng.choices(["[林]PER，", "林，"], k=5)) for _ in range(60)]
        a, b = ([named(text, str(i)) for i, text in enumerate(texts[at::2])] for at in (0, 1))
        found += compare(compared(keys, a), compared(keys, b)).difference.p_value < 0.05
    assert found <= 4
