"""What can go wrong with a project file, in our words."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from core.errors import JudouError
from core.messages import tr

_DAMAGE = (
    ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError,
)  # fmt: skip


class StorageError(JudouError):
    """The project file cannot take changes. What it holds can still be saved elsewhere."""


class DamagedProject(JudouError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            tr("This project is damaged, and was left as it is."),
            tr("Restore a backup with File > Restore a Backup."),
            path,
        )


@contextmanager
def decoding() -> Iterator[None]:
    """Around code that interprets stored values: if it stumbles, the file is damaged."""
    try:
        yield
    except UnicodeEncodeError:
        raise
    except (*_DAMAGE, sqlite3.ProgrammingError) as error:
        if isinstance(error, sqlite3.ProgrammingError) and "binding" not in str(error):
            raise
        raise sqlite3.DatabaseError(repr(error)) from error


def not_a_project(path: Path) -> JudouError:
    return JudouError(
        tr("This is not a Judou project."),
        tr("Choose a .judou file made by Judou, or import this file into one."),
        path,
    )


@contextmanager
def faults(path: Path) -> Iterator[None]:
    """Turn what goes wrong in SQLite into a `JudouError`."""
    try:
        yield
    except UnicodeEncodeError as error:
        raise JudouError(
            tr("A text holds half of a UTF-16 surrogate pair, which is no character."),
            tr("Remove it from the input."),
        ) from error
    except UnicodeDecodeError as error:  # SQLite's own complaint quotes the damage.
        raise DamagedProject(path) from error
    except sqlite3.ProgrammingError:
        raise
    except sqlite3.Error as error:
        raise _explained(error, path) from error


def _explained(error: sqlite3.Error, path: Path) -> JudouError:
    elsewhere = tr("This change was not made. Save the project elsewhere, or put that right first.")
    match getattr(error, "sqlite_errorcode", 0) & 0xFF:
        case sqlite3.SQLITE_NOTADB:
            return not_a_project(path)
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
