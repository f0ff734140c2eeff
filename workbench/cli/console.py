"""What commands say beside their results: progress and warnings, on standard error."""

import sys
import time
from types import TracebackType
from typing import TYPE_CHECKING, Self

import click

from core.progress import Progress

if TYPE_CHECKING:
    import rich.progress

_QUIET_SECONDS = 0.5
_LOG_SECONDS = 10


def note(message: str) -> None:
    click.echo(message, err=True)


def warn(message: str) -> None:
    note(f"judou: warning: {message}")


class ConsoleProgress(Progress):
    """A bar on a terminal, a line now and then in a log, and nothing for quick work."""

    def __init__(self) -> None:
        self._title, self._done = "", 0
        self._total: int | None = None
        self._terminal = sys.stderr.isatty()
        self._due = time.monotonic() + (_QUIET_SECONDS if self._terminal else _LOG_SECONDS)
        self._bar: rich.progress.Progress | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        if self._bar:
            self._bar.stop()

    def stage(self, title: str, total: int | None = None) -> None:
        self._title, self._total, self._done = title, total, 0
        if self._bar:
            for task in self._bar.task_ids:
                self._bar.remove_task(task)
        self.advance(0)

    def advance(self, steps: int = 1) -> None:
        self._done += steps
        if time.monotonic() < self._due:
            return
        if self._terminal:
            self._draw()
        else:
            of_total = f" of {self._total:,}" if self._total else ""
            note(f"{self._title}: {self._done:,}{of_total}")
            self._due = time.monotonic() + _LOG_SECONDS

    def _draw(self) -> None:
        if self._bar is None:
            from rich import console, progress

            self._bar = progress.Progress(
                progress.TextColumn("{task.description}", markup=False),
                progress.BarColumn(),
                progress.MofNCompleteColumn(),
                progress.TimeElapsedColumn(),
                console=console.Console(stderr=True),
                transient=True,
                redirect_stdout=False,
            )
            self._bar.start()
        if not self._bar.task_ids:
            self._bar.add_task(self._title, total=self._total)
        self._bar.update(self._bar.task_ids[0], completed=self._done)
