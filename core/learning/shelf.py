"""What learning keeps in a project's file, outside the undo history.

All of it can be learned again from the reviewed sentences, so whatever is damaged, or was stored by
a newer Judou, is passed over.
"""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from core.engines import Model
from core.engines.adapted.adaptation import Adaptation
from core.engines.adapted.revision import checked
from core.errors import JudouError
from core.learning.notebook import Notebook
from core.learning.tutor import Anchor, Standing
from core.project import Project

_UNUSABLE = (JudouError, AttributeError, LookupError, TypeError, ValueError)


class Stored(NamedTuple):
    standing: Standing
    edition: str = ""
    """Names the stages in use."""
    base: str = ""
    """Names the state of the engine that they were trained upon."""


class Shelf:
    """For one annotation set."""

    def __init__(self, project: Project, set_name: str) -> None:
        self._project, self._prefix = project, f"learning/{set_name}/"
        self._anchor: Anchor | None = None

    def notebook(self) -> Notebook:
        with suppress(ValueError):
            return Notebook.from_bytes(self._content("notebook"))
        return Notebook()

    def stored(self) -> Stored:
        stored = self.in_use()
        with suppress(*_UNUSABLE):
            model = Model.from_bytes(self._content("anchor"))
            self._anchor = Anchor(
                checked(Adaptation.from_model(model)), frozenset(model.arrays["seen"].tolist())
            )
            standing = replace(stored.standing, anchor=self._anchor)
            return stored._replace(standing=standing, base=str(model.data["base"]))
        return stored

    def in_use(self) -> Stored:
        """Without the anchor, which only training needs."""
        with suppress(*_UNUSABLE):
            model = Model.from_bytes(self._content("model"))
            standing = Standing(checked(Adaptation.from_model(model)), basis=model.data["basis"])
            return Stored(standing, str(model.data["edition"]))
        return Stored(Standing())

    def keep(self, stored: Stored, notebook: Notebook) -> None:
        self._project.put_resource(self._prefix + "notebook", notebook.to_bytes())
        in_use, anchor = stored.standing.in_use.to_model(), stored.standing.anchor
        self._put("model", in_use, edition=stored.edition, basis=stored.standing.basis)
        if anchor and anchor is not self._anchor:
            model, seen = anchor.adaptation.to_model(), sorted(anchor.seen)
            arrays = {**model.arrays, "seen": np.array(seen, np.uint64)}
            self._put("anchor", replace(model, arrays=arrays), base=stored.base)
            self._anchor = anchor

    def _put(self, name: str, model: Model, **more: object) -> None:
        content = replace(model, data={**model.data, **more}).to_bytes()
        self._project.put_resource(self._prefix + name, content)

    def _content(self, name: str) -> bytes:
        return self._project.resource(self._prefix + name) or b""
