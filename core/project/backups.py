"""Dated copies of a project, in a folder beside it."""

import re
import shutil
from contextlib import closing, suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from core.errors import file_error
from core.messages import phrase
from core.project.database import Database, has_log, log_of

INTERVAL = timedelta(minutes=30)
LATEST_KEPT = 4
DAYS_KEPT = 4
BEFORE_RESTORING = phrase("before restoring")
_STAMP = "%Y-%m-%d_%H%M%S_%f"
_NAME = re.compile(r"(\d{4}-\d\d-\d\d_\d{6}_\d{6})(?: (.+))?\.judou")


class Backup(NamedTuple):
    path: Path
    time: datetime
    occasion: str
    """Empty for a routine backup. The others are never rotated away."""


def backup_folder(project: Path) -> Path:
    project = project.resolve()
    return project.with_name(f"{project.name}.backups")


def list_backups(project: Path) -> list[Backup]:
    """Newest first."""
    backups = []
    for path in sorted(backup_folder(project).glob("*.judou"), reverse=True):
        if match := _NAME.fullmatch(path.name):
            with suppress(ValueError):
                backups.append(Backup(path, datetime.strptime(match[1], _STAMP), match[2] or ""))
    return backups


def backup_due(project: Path) -> bool:
    """Whether the latest backup is older than `INTERVAL`, and the project has changed since."""
    now = datetime.now()
    latest = next((one.time for one in list_backups(project) if one.time <= now), datetime.min)
    try:
        changed = (log_of(project) if has_log(project) else project).stat().st_mtime
    except OSError:
        return False
    return now - latest >= INTERVAL and datetime.fromtimestamp(changed) > latest


def make_backup(database: Database, occasion: str = "") -> Path:
    try:
        path = _next_path(database.file, occasion)
        database.copy_to(path)
        for old in _outdated(database.file):
            if old.path != path:
                old.path.unlink(missing_ok=True)
    except OSError as error:
        raise file_error(error, backup_folder(database.file), writing=True) from error
    return path


def restore_backup(project: Path, backup: Path) -> None:
    """Put a backup in place of a closed project, whose file, damaged or not, becomes a backup."""
    with closing(Database(backup)) as source:
        try:
            if project.exists():
                kept = _next_path(project, BEFORE_RESTORING)
                shutil.copyfile(project, kept)
                if has_log(project):
                    shutil.copyfile(log_of(project), log_of(kept))
        except OSError as error:
            raise file_error(error, backup_folder(project), writing=True) from error
        source.copy_to(project)


def _next_path(project: Path, occasion: str) -> Path:
    folder = backup_folder(project)
    folder.mkdir(exist_ok=True)
    stem = f"{datetime.now().strftime(_STAMP)} {occasion}".strip()
    return folder / f"{stem}.judou"


def _outdated(project: Path) -> list[Backup]:
    """All routine backups but the latest few, and the last of each of a few days before those."""
    routine = [one for one in list_backups(project) if not one.occasion]
    days = {one.time.date() for one in routine[:LATEST_KEPT]}
    most_days = len(days) + DAYS_KEPT
    outdated = []
    for one in routine[LATEST_KEPT:]:
        if one.time.date() in days or len(days) == most_days:
            outdated.append(one)
        else:
            days.add(one.time.date())
    return outdated
