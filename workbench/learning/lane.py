"""Background work that is asked for again and again, and must never overtake itself."""

from collections.abc import Callable
from functools import partial
from typing import Generic, TypeVar

from core.errors import JudouError
from core.progress import Cancelled
from workbench.session.jobs import Job, Jobs

T = TypeVar("T")


class Lane(Generic[T]):
    """One job at a time. Requests that come meanwhile make one more job when it has ended."""

    def __init__(
        self,
        jobs: Jobs,
        prepare: Callable[[], Callable[[Job], T]],
        done: Callable[[T], object],
        stopped: Callable[[JudouError | None], object],
        title: str = "",
    ) -> None:
        """`prepare` takes a snapshot on the GUI thread and returns the work.

        `stopped` gets the error, or None if the user cancelled.
        """
        self._jobs, self._title = jobs, title
        self._prepare, self._done, self._stopped = prepare, done, stopped
        self._job: Job | None = None
        self._wanted = self._dropped = False

    @property
    def busy(self) -> bool:
        return self._job is not None

    def request(self) -> None:
        self._wanted = self.busy
        if not self.busy:
            self._dropped = False
            self._job = self._jobs.start(partial(self._run, self._prepare()), title=self._title)

    def drop(self) -> None:
        """Stop, and let nothing come of the job under way."""
        self._wanted, self._dropped = False, True
        if self._job:
            self._job.cancel()

    def _run(self, work: Callable[[Job], T], job: Job) -> None:
        outcome: Callable[[], object] = partial(self._stopped, None)
        try:
            result = work(job)
            job.advance(0)
            outcome = partial(self._done, result)
        except Cancelled:
            pass
        except JudouError as error:
            outcome = partial(self._stopped, error)
        finally:
            self._jobs.post(partial(self._ended, outcome))

    def _ended(self, outcome: Callable[[], object]) -> None:
        self._job = None
        if not self._dropped:
            outcome()
        if self._wanted and not self.busy:
            self.request()
