import shutil
import sqlite3
from contextlib import closing
from datetime import datetime, timedelta

import pytest

from core.document import Document
from core.errors import JudouError
from core.project import DamagedProject, Project, backups, layout
from core.project.backups import backup_folder, list_backups, restore_backup
from tests.core.marked import fill, names_in
from tests.core.project.killing import contents


@pytest.fixture
def project(project):
    fill(project, "[林]PER")
    return project


def version_of(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA user_version").fetchone()[0]


def test_rotation_keeps_the_latest_and_one_for_each_of_a_few_days(project, monkeypatch):
    class Clock(datetime):
        @classmethod
        def now(cls):
            return now

    monkeypatch.setattr(backups, "datetime", Clock)
    now = datetime(2024, 3, 1)
    project.back_up("version 1")
    strays = [backup_folder(project.path) / f"{n}.judou" for n in ("a", "2024-13-45_000000_000000")]
    for stray in strays:
        stray.touch()
    for day in range(1, 8):
        for hour in range(9, 15 if day == 7 else 11):
            now = datetime(2024, 3, day, hour)
            project.back_up()
    assert [(one.time.day, one.time.hour) for one in list_backups(project.path)] == [
        (7, 14), (7, 13), (7, 12), (7, 11), (6, 10), (5, 10), (4, 10), (3, 10), (1, 0),
    ]  # fmt: skip
    assert len(list(backup_folder(project.path).iterdir())) == 9 + len(strays)


def test_a_backup_is_due_after_a_while_if_something_has_changed(project, monkeypatch):
    first = project.back_up_if_due()
    project.add_documents([Document("b", "字")])
    assert first and project.back_up_if_due() is None
    monkeypatch.setattr(backups, "INTERVAL", timedelta(0))
    first.rename(first.with_name("2024-03-01_000000_000000.judou"))
    assert project.back_up_if_due()
    assert project.back_up_if_due() is None


def test_restoring_keeps_the_file_that_it_replaces(project):
    before, backup = contents(project), project.back_up()
    project.remove_documents(["d0"])
    after = contents(project)
    project.close()
    restore_backup(project.path, backup)
    with Project(project.path) as restored, Project(list_backups(project.path)[0].path) as kept:
        assert (contents(restored), contents(kept)) == (before, after)


def test_a_damaged_project_can_be_restored_but_not_from_a_damaged_backup(project):
    good, bad = project.back_up(), project.back_up()
    project.close()
    damaged = project.path.read_bytes()[:9000]
    project.path.write_bytes(damaged)
    bad.write_bytes(damaged[:5000])
    with pytest.raises(DamagedProject):
        restore_backup(project.path, bad)
    assert project.path.read_bytes() == damaged
    restore_backup(project.path, good)
    assert list_backups(project.path)[0].path.read_bytes() == damaged
    with Project(project.path) as restored:
        assert names_in(restored) == ["林 PER"]


@pytest.fixture
def add_migration(project, monkeypatch):
    project.close()
    table = "CREATE TABLE extra (value TEXT) STRICT"
    monkeypatch.setattr(layout, "TABLES", f"{layout.TABLES} {table};")
    steps = [*layout.MIGRATIONS, lambda connection: connection.execute(table)]
    return lambda *more: monkeypatch.setattr(layout, "MIGRATIONS", [*steps, *more])


def test_a_backup_is_made_before_a_migration(project, add_migration):
    old = layout.format_version()
    add_migration()
    for _ in range(2):
        with Project(project.path) as migrated:
            assert names_in(migrated) == ["林 PER"]
    (backup,) = list_backups(project.path)
    assert (backup.occasion, version_of(backup.path)) == (f"version {old}", old)
    assert version_of(project.path) == old + 1


def test_a_migration_that_fails_or_has_no_backup_changes_nothing(project, add_migration):
    before = project.path.read_bytes()
    add_migration(lambda connection: connection.execute("DROP TABLE missing"))
    with pytest.raises(JudouError):
        Project(project.path)
    shutil.rmtree(backup_folder(project.path))
    backup_folder(project.path).touch()
    add_migration()
    with pytest.raises(JudouError, match="Cannot write"):
        Project(project.path)
    assert project.path.read_bytes() == before
