"""The stages at work on one page: what each reads, and what it makes of it."""

from dataclasses import dataclass, replace

import numpy as np

from core.engines.adapted.adaptation import Adaptation
from core.engines.adapted.marks import NO_MARKS, Marks
from core.engines.adapted.sheets import Page, Sheet, Task
from core.engines.crf.chain import Scores
from core.text.atoms import CUT, JOINED


def sheet_for(task: Task, page: Page, adaptation: Adaptation, upon: Marks = NO_MARKS) -> Sheet:
    """Nested names are read `upon` the outer names, and parts of speech upon the words."""
    if task is Task.NAMES:
        sheet = page.for_names()
        return replace(sheet, guesses=_labelled(sheet.guesses.relabelled(adaptation.label_for)))
    if task is Task.WORDS:
        return page.for_words()
    return page.for_inner(upon) if task is Task.INNER else page.for_pos(page.covering(upon))


def _labelled(marks: Marks) -> Marks:
    return marks.where(marks.labels.astype(bool))


@dataclass(frozen=True)
class Reading:
    page: Page
    adaptation: Adaptation

    def evidence(self, task: Task, upon: Marks = NO_MARKS) -> tuple[Sheet, Scores]:
        """A stage's sheet and its scores, with all ruled out that would cut an atom."""
        tokens, stage = self.page.tokens, self.adaptation.stages[task]
        sheet = sheet_for(task, self.page, self.adaptation, upon)
        scores = stage.scores(sheet)
        if task is not Task.POS:
            shut = tokens.marks[sheet.starts] == JOINED
            shut[np.cumsum(sheet.lengths) - sheet.lengths] = False
            stage.tags.spans.forbid_edges(scores, np.flatnonzero(shut))
        if task is Task.WORDS:
            stage.tags.spans.force_edges(scores, tokens.inner(tokens.marks == CUT))
        return sheet, scores

    def found(self, task: Task, upon: Marks = NO_MARKS) -> Marks:
        """A task's spans, by its stage or else by the base."""
        stage = self.adaptation.stages.get(task)
        if not len(self.page.tokens) or (task is Task.INNER and not len(upon)):
            return NO_MARKS
        if stage is None:
            sheet = sheet_for(task, self.page, self.adaptation, upon)
            return sheet.in_tokens(sheet.guesses)
        sheet, scores = self.evidence(task, upon)
        found = stage.read(sheet, scores)
        if task is Task.POS and self.adaptation.base_pos:
            guesses = sheet.guesses
            unmet = (guesses.numbers(stage.tags.labels) < 0) & (sheet.columns["fit"] == 3)
            return replace(found, labels=np.where(unmet, guesses.labels, found.labels))
        if task is Task.INNER:
            room = (upon.ends - upon.starts)[upon.holders(found.starts)]
            found = found.where(found.ends - found.starts < room)
        if task in (Task.NAMES, Task.INNER):
            return _labelled(found.relabelled(self.adaptation.label_for))
        return found
