"""Writing a file so that a failure leaves the old one whole."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from core.errors import file_error


@contextmanager
def draft_of(path: Path) -> Iterator[Path]:
    """Give a free name beside `path`; what is written there replaces `path` if all goes well."""
    target = path.resolve()
    draft = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.part")
    try:
        yield draft
        if target.exists():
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
    if path.is_char_device() or path.is_fifo():
        with path.open("wb") as device:
            yield device
        return
    with draft_of(path) as draft, draft.open("wb") as stream:
        yield stream
        stream.flush()
        os.fsync(stream.fileno())
