"""Learning rules that retag words, and rules that merge characters into words."""

from collections.abc import Iterator

import numpy as np

from core.engines.alembic.learning.proposals import Family, Template, listed, slot
from core.engines.alembic.learning.search import Task
from core.engines.alembic.rules.matching import anchored, word_sites
from core.engines.alembic.rules.rule import SELF, Action, Anchor
from core.engines.alembic.rules.sheet import Ranges

_TAG = {place: slot(place, "pos") for place in (SELF, "left1", "left2", "right1", "right2")}
_CONTEXTS: list[Template] = [
    (_TAG["left1"],), (_TAG["right1"],), (slot("left1"),), (slot("right1"),),
    (_TAG["left1"], _TAG["right1"]), (_TAG["left2"], _TAG["left1"]),
    (_TAG["right1"], _TAG["right2"]), (slot("left1"), _TAG["right1"]),
    (_TAG["left1"], slot("right1")), (_TAG["left2"], slot("left1")),
    (slot("right1"), _TAG["right2"]), (_TAG["left2"], _TAG["left1"], _TAG["right1"]),
    (_TAG["left1"], _TAG["right1"], _TAG["right2"]),
]  # fmt: skip


class PosTask(Task):
    @property
    def answers(self) -> Ranges:
        return self.sheet.words

    def families(self) -> Iterator[Family]:
        answers = self.answers
        wrong = np.flatnonzero(~self.correct & self.placed(answers) & self.near(answers))
        wanted = self.key_tags[answers.starts[wrong]]
        for tag in np.unique(wanted).tolist():
            if tag:
                words, name = wrong[wanted == tag], self.sheet.tags[tag]
                actions, sites = (Action("pos", (name,)),), word_sites(self.sheet, words)
                yield Family(
                    self.sheet,
                    Anchor("word"),
                    actions,
                    sites,
                    np.ones(len(words)),
                    _retaggings(name),
                )


def _retaggings(tag: str) -> list[Template]:
    """A word takes a tag that the lexicon allows it, unless it is named or unknown."""
    allowed, unknown = listed(SELF, f"pos-{tag}"), listed(SELF, "lexicon", negated=True)
    in_names = [
        (listed("left1", "surnames"), _TAG["left1"]),
        (listed("left1", "surnames"), _TAG["left1"], slot(SELF, "length")),
        (listed("left1", "surnames"), _TAG["left1"], slot("left1", "length"), unknown),
        (listed(SELF, "surnames"), _TAG["right1"]),
        (listed(SELF, "surnames"), listed("right1", "lexicon", negated=True)),
        (listed(SELF, "surnames"), listed("right1", "titles")),
        (listed(SELF, "surnames"), listed("left1", "titles")),
        (listed("left1", "titles"), unknown),
    ]
    return [
        *in_names,
        *((_TAG[SELF], allowed, *context) for context in _CONTEXTS),
        *((_TAG[SELF], allowed, slot(SELF, "length"), *context) for context in _CONTEXTS[:5]),
        *((slot(SELF), *context) for context in _CONTEXTS[:7]),
        *((_TAG[SELF], unknown, *context) for context in _CONTEXTS[:5]),
        (_TAG[SELF], unknown, slot(SELF, "suffix")),
    ]


class MergingTask(Task):
    """Its key's words have no tags."""

    @property
    def answers(self) -> Ranges:
        return self.sheet.words

    def families(self) -> Iterator[Family]:
        sheet, key = self.sheet, self.key
        first, last = sheet.words_over(key.starts, key.ends)
        whole = (sheet.starts[first] == key.starts) & (sheet.ends[last] == key.ends)
        bare: list[Template] = [(), (slot("left1", "length"),), (slot("right1", "length"),)]
        for name in sheet.book.names:
            if name.startswith("words-"):
                runs = anchored(Anchor("list", (name,)), sheet)
                right = self.right(Ranges(runs.starts, runs.ends, runs.starts * 0))
                runs = runs.picked(right & (runs.first < runs.last))
                worth = 1 + self.price * (runs.last - runs.first)
                yield Family(sheet, Anchor("list", (name,)), (Action("merge"),), runs, worth, bare)
        suffixed: list[Template] = [
            (slot(SELF), slot("left1", "length")),
            (slot(SELF), slot("left1")),
            (slot(SELF), listed("left1", "lexicon", negated=True)),
            (listed(SELF, "lexicon", negated=True), slot("left1", "length")),
        ]
        pairs = last[whole & (last == first + 1)]
        worth = np.full(len(pairs), 1 + self.price)
        yield Family(
            sheet,
            Anchor("word"),
            (Action("merge", ("left1",)),),
            word_sites(sheet, pairs),
            worth,
            suffixed,
        )
