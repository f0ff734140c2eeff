import numpy as np

from core.engines.crf.judge import Cases, Judge, chances_of, train_judge
from core.progress import SILENT


def test_a_judge_learns_what_the_odds_missed_and_says_how_sure_it_is():
    random = np.random.default_rng(0)
    odds, measure, kind = (
        random.normal(size=12_000),
        random.normal(50, 9, 12_000),
        np.arange(12_000),
    )
    # No sum of weights says this: the measure counts for one kind and against the other.
    truth = chances_of(odds + (measure - 50) / 3 * np.where(kind % 2, 1, -1))
    cases = Cases.of([measure], [kind % 2])
    judge = train_judge(cases, odds, random.random(12_000) < truth, SILENT)
    judge = Judge.from_arrays(judge.to_arrays("x"), "x")
    assert np.abs(chances_of(odds) - truth).mean() > 0.25
    assert np.abs(chances_of(odds + judge.opinions(cases)) - truth).mean() < 0.04
