"""Tagging on several cores, with results in order and few documents in memory."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from itertools import chain, groupby, islice

from core.document import Document, Layer
from core.engines.engine import Engine, batches
from core.errors import JudouError
from core.messages import tr

_BATCHES_AHEAD = 2
_THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")

_worker: "_Worker"
"""Set only in a worker process."""


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def tag_in_parallel(
    make_engine: Callable[[], Engine],
    documents: Iterable[Document],
    keep: Iterable[Layer] = (),
    layers: Iterable[Layer] | None = None,
    jobs: int = 0,
) -> Iterator[Document]:
    """Like `Engine.tag`, in `jobs` processes, or one to a core if it is 0.

    Each process calls `make_engine`, such as `functools.partial(load_engine, "crf")`, which must
    be importable there. A document that comes with sentences keeps them.
    """
    worker = _Worker(make_engine, frozenset(keep), None if layers is None else frozenset(layers))
    jobs = min(jobs or usable_cores(), 61)  # Windows allows no more.
    work = batches(documents)
    # Input that makes one batch is done before a process could start.
    first = list(islice(work, 2 if jobs > 1 else 0))
    if len(first) < 2:
        worker.engine()
        for batch in chain(first, work):
            yield from worker.tag(batch)
        return
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(jobs, context, _start_worker, (worker,))
    pending: deque[Future[list[Document]]] = deque()
    try:
        for batch in chain(first, work):
            with _one_thread_each():
                pending.append(pool.submit(_tag_in_worker, batch))
            if len(pending) > _BATCHES_AHEAD * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenExecutor as error:
        raise JudouError(
            tr("A tagging process ended unexpectedly, perhaps for lack of memory."),
            tr("Try again with fewer jobs."),
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


class _Worker:
    def __init__(
        self,
        make_engine: Callable[[], Engine],
        keep: frozenset[Layer],
        layers: frozenset[Layer] | None,
    ) -> None:
        self._make_engine, self._keep, self._layers = make_engine, keep, layers
        self._engine: Engine | None = None

    def engine(self) -> Engine:
        if self._engine is None:
            engine = self._make_engine()
            possible = {Layer.SENTENCES, *engine.gives, *self._keep}
            for layer in sorted((self._layers or possible) - possible):
                raise JudouError(
                    tr("The engine “{name}” gives no “{layer}”.", name=engine.name, layer=layer),
                    tr("Choose another engine, or other layers."),
                )
            self._engine = engine
        return self._engine

    def tag(self, batch: list[Document]) -> list[Document]:
        tagged: list[Document] = []
        for has_sentences, alike in groupby(batch, lambda document: bool(document.sentences)):
            keep = self._keep | {Layer.SENTENCES} if has_sentences else self._keep
            tagged += self.engine().tag(alike, keep, self._layers)
        return tagged


@contextmanager
def _one_thread_each() -> Iterator[None]:
    """Keep processes started meanwhile from each running a BLAS thread on every core."""
    added = [name for name in _THREAD_LIMITS if name not in os.environ]
    os.environ.update(dict.fromkeys(added, "1"))
    try:
        yield
    finally:
        for name in added:
            del os.environ[name]


def _start_worker(worker: _Worker) -> None:
    global _worker
    _worker = worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _tag_in_worker(batch: list[Document]) -> list[Document]:
    return _worker.tag(batch)
