"""Writing a file so that a failure leaves the old one whole."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from core.errors import file_error


@contextmanager
def draft_of(path: Path, *, replace: bool = True) -> Iterator[Path]:
    """Give a free name beside `path`; what is written there becomes `path` if all goes well.

    Without `replace`, a file that is there by then stays, and the draft is dropped.
    """
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.part")
    try:
        # Renaming would get past the file's own protection.
        if replace and target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        yield draft
        if not replace:
            # Unlike renaming, linking never replaces; but not every file system can do it.
            with suppress(OSError):
                target.hardlink_to(draft)
        if not target.exists():
            draft.replace(target)
        elif replace:
            shutil.copymode(target, draft)
            draft.replace(target)
    except OSError as error:
        raise file_error(error, path, writing=True) from error
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Open `path` for writing bytes. It changes only when the block ends without an error."""
    try:
        if path.is_char_device() or path.is_fifo():
            with path.open("wb") as device:
                yield device
            return
    except BrokenPipeError:
        raise
    except OSError as error:
        raise file_error(error, path, writing=True) from error
    with draft_of(path) as draft, draft.open("wb") as stream:
        yield stream
        stream.flush()
        os.fsync(stream.fileno())
