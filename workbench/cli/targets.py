"""Keeping a model, a report or a picture from replacing the work that it is made from."""

import os
from collections.abc import Iterable
from pathlib import Path

from core.errors import JudouError
from core.exchange.sources import Name, project_set


def check_target(path: Path | None, inputs: Iterable[Name | None] = ()) -> None:
    """Refuse to write a file that is a project, `-`, or one of the command's inputs."""
    if path is None:
        return
    if str(path) == "-":
        raise JudouError("This cannot go to standard output.", "Name a file instead of “-”.")
    if project_set(path.name):
        raise JudouError("This name is that of a project.", "Choose another name.", path)
    if any(name and os.path.realpath(name) == os.path.realpath(path) for name in inputs):
        raise JudouError("The output would replace its own input.", "Choose another name.", path)
