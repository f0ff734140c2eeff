"""How long work reports on itself, and learns that it should stop."""

from collections.abc import Callable
from contextvars import ContextVar


class Cancelled(Exception):
    """Raised inside long work, by its `Progress`, once the user has cancelled it."""


class Progress:
    """Ignores all reports. Front ends subclass it; either method may raise `Cancelled`."""

    def stage(self, title: str, total: int | None = None) -> None:
        """Begin a stage of `total` steps, or of unknown length."""

    def advance(self, steps: int = 1) -> None:
        """Count steps of the current stage. Call it often: this is where work can be cancelled."""


SILENT = Progress()

BREATH: ContextVar[Callable[[], object] | None] = ContextVar("breath", default=None)
"""What `breathe` does on this thread."""


def breathe() -> None:
    """Let a more urgent thread have the interpreter. For inner loops that have no `Progress`."""
    if breath := BREATH.get():
        breath()
