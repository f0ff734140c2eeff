"""Colleagues' projects and files, added as sets on this project's texts."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.analysis.stored import laid_on
from core.document import Document
from core.errors import JudouError
from core.exchange import Account, ReadOptions, read_with
from core.exchange.sources import split_suffix
from core.messages import tr, tr_count
from core.project import SUFFIX, Project
from workbench.session import Job, Session
from workbench.widgets import dialogs


def bring_in(session: Session, parent: QWidget, paths: Sequence[Path]) -> None:
    """Each file becomes a set named after it. If one cannot be read, none is added."""
    project = session.project

    def work(job: Job) -> list[str]:
        account, told, sets = Account(), [], []
        for path in paths:
            for name, given in _sets_in(path, project, account, job):
                try:
                    documents, pairing = laid_on(project, given)
                except JudouError as error:
                    raise JudouError(error.cause, error.remedy, path) from error
                if not documents:
                    raise JudouError(tr("This file has no tags."), tr("Choose another."), path)
                sets.append((name, documents, pairing.notes, path.name))
        job.advance(0)
        for name, documents, notes, source in sets:
            name = project.free_set_name(name)
            project.add_documents(documents, name, source=source)
            added = tr_count(
                len(documents),
                "The set “{name}” has {n} document.",
                "The set “{name}” has {n} documents.",
                name=name,
            )
            told += [added, *notes]
        return told + [str(warning) for warning in account.warnings]

    def done(told: list[str]) -> None:
        if len(told) > len(paths):
            dialogs.tell(parent, told[0], "\n".join(told[1:]))
        else:
            session.say(" ".join(told))

    session.jobs.start(work, done, title=tr("Importing"), modal=True)


def _sets_in(
    path: Path, home: Project, account: Account, job: Job
) -> Iterator[tuple[str, list[Document]]]:
    """Of a project, the set that was being corrected, or else each one that people can edit."""
    stem = split_suffix(path.name)[0].replace(":", "_")
    if path.suffix != SUFFIX:
        yield stem, list(read_with(path, ReadOptions(), account, job))
        return
    if path.exists() and path.samefile(home.path):
        raise JudouError(tr("This is the project itself."), tr("Choose another."), path)
    with Project(path) as project:
        names = [one.name for one in project.sets() if one.editable]
        if (main := project.main_set()) or not names:
            yield stem, list(project.documents(main))
        else:
            yield from ((f"{stem} {name}", list(project.documents(name))) for name in names)
