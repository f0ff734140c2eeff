"""The project file: documents, annotation sets, history and backups in one SQLite database."""

from core.project.faults import DamagedProject, StorageError
from core.project.project import SUFFIX, Project
from core.project.records import Added, AnnotationSet, SetKind, Step, Summary, Update

__all__ = [
    "SUFFIX",
    "Added",
    "AnnotationSet",
    "DamagedProject",
    "Project",
    "SetKind",
    "Step",
    "StorageError",
    "Summary",
    "Update",
]
