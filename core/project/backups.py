"""Dated copies of a project, in a folder beside it."""

import re
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from core.errors import file_error
from core.project.database import Database

KEPT = 8
_STAMP = "%Y-%m-%d_%H%M%S_%f"
_NAME = re.compile(r"(\d{4}-\d\d-\d\d_\d{6}_\d{6})(?: (.+))?\.judou")


class Backup(NamedTuple):
    path: Path
    time: datetime
    occasion: str
    """Empty for a routine backup. The others are never rotated away."""


def backup_folder(project: Path) -> Path:
    return project.with_name(f"{project.name}.backups")


def list_backups(project: Path) -> list[Backup]:
    """Newest first."""
    return [
        Backup(path, datetime.strptime(match[1], _STAMP), match[2] or "")
        for path in sorted(backup_folder(project).glob("*.judou"), reverse=True)
        if (match := _NAME.fullmatch(path.name))
    ]


def make_backup(database: Database, occasion: str = "") -> Path:
    folder = backup_folder(database.path)
    path = folder / f"{datetime.now().strftime(_STAMP)} {occasion}".strip()
    path = path.with_name(f"{path.name}.judou")
    try:
        folder.mkdir(exist_ok=True)
        database.copy_to(path)
        for old in [one for one in list_backups(database.path) if not one.occasion][KEPT:]:
            old.path.unlink()
    except OSError as error:
        raise file_error(error, folder, writing=True) from error
    return path
