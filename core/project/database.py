"""The SQLite file under a project: opening it safely, transactions, and faults in our words."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from core.errors import JudouError, file_error
from core.files import draft_of
from core.messages import tr
from core.project import layout

_BUSY_SECONDS = 5


class StorageError(JudouError):
    """The project file cannot take changes. What it holds can still be saved elsewhere."""


class DamagedProject(JudouError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            tr("This project is damaged, and was left as it is."),
            tr("Restore a backup with File > Restore a Backup."),
            path,
        )


def _connect(path: Path, mode: str) -> sqlite3.Connection:
    connection = sqlite3.connect(
        f"{path.absolute().as_uri()}?{mode}",
        uri=True,
        timeout=_BUSY_SECONDS,
        isolation_level=None,
        check_same_thread=False,
    )
    connection.execute("PRAGMA trusted_schema = OFF")
    return connection


def create_file(path: Path) -> None:
    if path.exists():
        raise JudouError(
            tr("This file exists already."), tr("Open it, or choose another name."), path
        )
    with draft_of(path) as draft, _faults(path):
        draft.touch()
        with closing(_connect(draft, "mode=rw")) as connection:
            connection.executescript(
                f"BEGIN; PRAGMA application_id = {layout.APPLICATION_ID};"
                f"PRAGMA user_version = {layout.format_version()}; {layout.TABLES} COMMIT;"
                "PRAGMA journal_mode = WAL;"
            )


class Database:
    """One writer at a time and any number of readers, from any thread.

    With a write-ahead log, readers see the last commit and never wait for the writer.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self._identity = path.stat()
        except OSError as error:
            raise file_error(error, path) from error
        self.writable = os.access(path, os.W_OK) and os.access(path.absolute().parent, os.W_OK)
        self._mode = "mode=rw"
        if not self.writable:
            self._mode = "mode=ro" if Path(f"{path}-wal").exists() else "immutable=1"
        self._lock = threading.RLock()
        self._writing_thread: int | None = None
        self._idle: list[sqlite3.Connection] = []
        self._closed = False
        if not path.is_file():
            raise _not_a_project(path)
        with _faults(path):
            self._writer = _connect(path, self._mode)
            try:
                self.version = self._checked_version()
                self._writer.execute("PRAGMA synchronous = FULL")
                self._data_version = self._pragma("data_version")
            except BaseException:
                self._writer.close()
                raise

    def _pragma(self, name: str) -> int | str:
        return self._writer.execute(f"PRAGMA {name}").fetchone()[0]

    def _checked_version(self) -> int:
        if self._pragma("application_id") != layout.APPLICATION_ID:
            raise _not_a_project(self.path)
        version = int(self._pragma("user_version"))
        if version > layout.format_version():
            raise JudouError(
                tr("This project was made by a newer Judou, and was left as it is."),
                tr("Update Judou."),
                self.path,
            )
        # A project holds data only. Triggers and views would be a stranger's code.
        foreign = self._writer.execute(
            "SELECT 1 FROM sqlite_master WHERE type NOT IN ('table', 'index') OR rootpage = 0"
        ).fetchone()
        if version < 1 or foreign or self._pragma("quick_check(1)") != "ok":
            raise DamagedProject(self.path)
        return version

    def migrate(self) -> None:
        """Bring the file up to date, all the way or not at all."""
        with self.writing() as connection:
            for step in layout.MIGRATIONS[int(self._pragma("user_version")) - 1 :]:
                step(connection)
            connection.execute(f"PRAGMA user_version = {layout.format_version()}")
        self.version = layout.format_version()

    def _in_place(self) -> bool:
        try:
            return os.path.samestat(self._identity, self.path.stat())
        except OSError:
            return False

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """One transaction, which is on disk when the block ends."""
        with self._lock, _faults(self.path):
            if not self._in_place():
                raise StorageError(
                    tr("The project file was moved, replaced or deleted while it was open."),
                    tr("Save the project elsewhere to keep your work."),
                    self.path,
                )
            self._writer.execute("BEGIN IMMEDIATE")
            self._writing_thread = threading.get_ident()
            try:
                yield self._writer
                self._writer.execute("COMMIT")
            finally:
                self._writing_thread = None
                if self._writer.in_transaction:
                    self._writer.execute("ROLLBACK")

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """A view of the file that stays the same until the block ends."""
        with _faults(self.path):
            reader = None if self._writing_thread == threading.get_ident() else self._reader()
            if reader is None:
                with self._lock:
                    yield self._writer
                return
            try:
                reader.execute("BEGIN")
                yield reader
            finally:
                reader.rollback()
                if self._closed:
                    reader.close()
                else:
                    self._idle.append(reader)

    def _reader(self) -> sqlite3.Connection | None:
        """An idle connection or a new one; `None` if only the writer still reaches the file."""
        with suppress(IndexError):
            return self._idle.pop()
        return _connect(self.path, self._mode) if self._in_place() and not self._closed else None

    def changed_elsewhere(self) -> bool:
        """Whether another process has written since this was last asked. It never waits."""
        if not self._lock.acquire(blocking=False):
            return False
        try:
            with _faults(self.path):
                seen, self._data_version = self._data_version, self._pragma("data_version")
            return seen != self._data_version
        finally:
            self._lock.release()

    def copy_to(self, path: Path) -> None:
        """Write all committed work to another file. This works even if ours was deleted."""
        with (
            self.reading() as source,
            draft_of(path) as draft,
            _faults(path),
        ):
            draft.touch()
            with closing(_connect(draft, "mode=rw")) as copy:
                source.backup(copy)
            # A log left by an earlier file of that name would be replayed into the copy.
            for suffix in ("-wal", "-shm"):
                Path(f"{path}{suffix}").unlink(missing_ok=True)

    def close(self) -> None:
        """The last connection to close folds the log into the file and removes it."""
        with self._lock:
            if self._closed:
                return
            self._closed = True
            while self._idle:
                self._idle.pop().close()
            if not self._in_place():
                # SQLite skips this for a file that was moved, which would lose the latest work.
                with suppress(sqlite3.Error):
                    self._writer.execute("PRAGMA wal_checkpoint(TRUNCATE)")
            self._writer.close()


def _not_a_project(path: Path) -> JudouError:
    return JudouError(
        tr("This is not a Judou project."),
        tr("Choose a .judou file made by Judou, or import this file into one."),
        path,
    )


@contextmanager
def _faults(path: Path) -> Iterator[None]:
    try:
        yield
    except UnicodeEncodeError as error:
        raise JudouError(
            tr("A text holds half of a UTF-16 surrogate pair, which is no character."),
            tr("Remove it from the input."),
        ) from error
    except sqlite3.ProgrammingError:
        raise
    except sqlite3.Error as error:
        raise _explained(error, path) from error


def _explained(error: sqlite3.Error, path: Path) -> JudouError:
    elsewhere = tr("This change was not made. Save the project elsewhere, or put that right first.")
    match getattr(error, "sqlite_errorcode", 0) & 0xFF:
        case sqlite3.SQLITE_NOTADB:
            return _not_a_project(path)
        case sqlite3.SQLITE_BUSY | sqlite3.SQLITE_LOCKED:
            return JudouError(
                tr("Another program is writing to this project."),
                tr("Try again when it has finished."),
                path,
            )
        case sqlite3.SQLITE_FULL:
            return StorageError(tr("The disk is full."), elsewhere, path)
        case sqlite3.SQLITE_READONLY | sqlite3.SQLITE_PERM:
            return StorageError(tr("The project file is read-only."), elsewhere, path)
        case sqlite3.SQLITE_IOERR | sqlite3.SQLITE_CANTOPEN:
            cause = tr("The disk is full or failing ({reason}).", reason=error)
            return StorageError(cause, elsewhere, path)
    return DamagedProject(path)
