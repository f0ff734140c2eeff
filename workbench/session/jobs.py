"""Long work off the GUI thread, with progress and cancel."""

import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from core.errors import JudouError
from core.progress import BREATH, Cancelled, Progress

T = TypeVar("T")
_PATIENCE = 0.05
_LULL = 0.25
_KEYSTROKE = 0.06
"""Time for a key to be handled and painted."""


class Job(Progress):
    """One piece of work on a thread of its own, and the `Progress` that it reports to."""

    def __init__(self, jobs: "Jobs", title: str, modal: bool) -> None:
        self.title, self.modal = title, modal
        self.started = time.monotonic()
        self.stage_title, self.steps = "", 0
        self.total: int | None = None
        self.over = False
        """Whether the work has ended, though its result may still be on the way."""
        self._jobs = jobs
        self._cancelled = threading.Event()

    @property
    def cancelled(self) -> bool:
        return self._cancelled.is_set()

    def cancel(self) -> None:
        self._cancelled.set()

    def stage(self, title: str, total: int | None = None) -> None:
        self.stage_title, self.total, self.steps = title, total, 0
        self.advance(0)

    def advance(self, steps: int = 1) -> None:
        self.steps += steps
        if self.cancelled:
            raise Cancelled

    def post(self, call: Callable[[], object]) -> None:
        """Run `call` on the GUI thread, unless the job is cancelled first: for partial results."""
        self._jobs.post(lambda: self.cancelled or call())

    def pause(self, seconds: float) -> None:
        self._cancelled.wait(seconds)
        self.advance(0)

    def give_way(self) -> None:
        """Wait for a lull in the user's keys and scrolling. For work that nobody waits for."""
        while (left := self._jobs.last_input + _LULL - time.monotonic()) > 0:
            self.pause(left)

    def breathe(self) -> None:
        """Stand still while a key is handled.

        Each call into Qt, NumPy or SQLite hands the interpreter to a busy worker, and a keystroke
        makes hundreds.
        """
        if (left := self._jobs.last_input + _KEYSTROKE - time.monotonic()) > 0:
            self._cancelled.wait(left)


class Yielding(Progress):
    """Holds the work still while the user types or scrolls."""

    def __init__(self, job: Job) -> None:
        self._job = job

    def stage(self, title: str, total: int | None = None) -> None:
        self._job.stage(title, total)

    def advance(self, steps: int = 1) -> None:
        self._job.advance(steps)
        self._job.give_way()


class Jobs(QObject):
    changed = Signal()
    """A job began or ended."""
    failed = Signal(JudouError)
    _posted = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.last_input = 0.0
        self._threads: dict[Job, threading.Thread] = {}
        self._by_key: dict[object, Job] = {}
        self._calls: deque[Callable[[], object]] = deque()
        self._closed = False
        self._posted.connect(self.deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def running(self) -> list[Job]:
        return list(self._threads)

    def start(
        self,
        work: Callable[[Job], T],
        done: Callable[[T], object] | None = None,
        *,
        title: str = "",
        key: object = None,
        modal: bool = False,
        failed: Callable[[JudouError], object] | None = None,
    ) -> Job:
        """Run `work` on a thread, then `done` with its result on the GUI thread.

        `work` touches no widget, and of the session only its project. With a `title`, the status
        bar shows progress and offers to cancel. A later job with the same `key` cancels this one,
        whose result is then dropped. Work that writes to the project for long must be `modal`,
        which holds the user's edits back meanwhile. A `JudouError` goes to `failed`, or else to a
        dialog.
        """
        job = Job(self, title, modal)
        if key is not None:
            self.cancel(key)
            self._by_key[key] = job
        if self._closed:
            return job

        def run() -> None:
            outcome: Callable[[], Any] | None = None
            if not modal:
                BREATH.set(job.breathe)
                job.breathe()
            try:
                result = work(job)
                outcome = done and partial(done, result)
            except Cancelled:
                pass
            except JudouError as error:
                outcome = partial(failed or self.failed.emit, error)
            except Exception as error:
                outcome = partial(sys.excepthook, type(error), error, error.__traceback__)
            job.over = True
            self.post(partial(self._finish, job, key, outcome))

        thread = self._threads[job] = threading.Thread(target=run, name="judou job", daemon=True)
        thread.start()
        if modal:
            # Quick work is over before a dialog could be read, and then behaves like a plain call.
            thread.join(_PATIENCE)
            self.deliver()
        self.changed.emit()
        return job

    def cancel(self, key: object) -> None:
        if job := self._by_key.pop(key, None):
            job.cancel()

    def _finish(self, job: Job, key: object, outcome: Callable[[], object] | None) -> None:
        self._threads.pop(job).join()
        if self._by_key.get(key) is job:
            del self._by_key[key]
        self.changed.emit()
        # Modal work that got to its end has changed the project, however late it was cancelled.
        if outcome and (job.modal or not job.cancelled):
            outcome()

    def post(self, call: Callable[[], object]) -> None:
        """Run `call` on the GUI thread. Any thread may ask; calls keep their order."""
        self._calls.append(call)
        self._posted.emit()

    def deliver(self) -> None:
        """Make the calls that were posted so far."""
        for _ in range(len(self._calls)):
            if self._calls and not self._closed:
                self._calls.popleft()()

    def note_input(self) -> None:
        self.last_input = time.monotonic()

    def close(self) -> None:
        """Cancel everything, and wait until it has stopped."""
        self._closed = True
        for job in self._threads:
            job.cancel()
        while self._threads:
            self._threads.popitem()[1].join()
