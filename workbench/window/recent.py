"""The projects opened last."""

from pathlib import Path

from PySide6.QtCore import QSettings

_KEPT = 12


def _stored() -> list[str]:
    names = QSettings().value("recent", [], list)
    return [str(name) for name in names] if isinstance(names, list) else []


def recent_projects() -> list[Path]:
    return [path for path in map(Path, _stored()) if path.is_file()]


def note_recent(path: Path) -> None:
    names = dict.fromkeys([str(path.resolve()), *_stored()])
    QSettings().setValue("recent", list(names)[:_KEPT])
