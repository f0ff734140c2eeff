"""Real limits on what this process may write."""

import os
import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits, signals or renames")
_NOBODY = 65534


@contextmanager
def room_for(size):
    """No file can grow beyond `size` bytes: writes fail as they do on a full disk."""
    import resource

    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@contextmanager
def as_ordinary_user():
    """Give a folder in which permissions count. They would not for root."""
    is_root = hasattr(os, "setresuid") and os.getuid() == 0
    if is_root:
        os.setresuid(_NOBODY, _NOBODY, 0)
    try:
        folder = Path(tempfile.mkdtemp())
        yield folder
        for path in (folder, *folder.rglob("*")):
            path.chmod(0o700)
        shutil.rmtree(folder)
    finally:
        if is_root:
            os.setresuid(0, 0, 0)
