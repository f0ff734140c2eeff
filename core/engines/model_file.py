"""The model file: a zip of one JSON manifest and plain arrays. Nothing in it is ever run."""

import io
import json
import math
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from core.errors import JudouError, file_error
from core.files import replacing
from core.messages import tr

FORMAT_VERSION = 1
MAX_UNPACKED_BYTES = 2**30
_MANIFEST = "model.json"


@dataclass(frozen=True)
class Model:
    """An engine's trained parameters."""

    engine: str
    data: Mapping[str, Any] = field(default_factory=dict)
    """Anything that JSON can hold."""
    arrays: Mapping[str, NDArray[Any]] = field(default_factory=dict)
    """Numeric arrays by name."""
    source: str | None = field(default=None, compare=False)
    """Where it was read from, for messages."""

    def to_bytes(self) -> bytes:
        """The file's content: the same bytes for the same model."""
        manifest = {"format": FORMAT_VERSION, "engine": self.engine, "data": self.data}
        members = {_MANIFEST: json.dumps(manifest, ensure_ascii=False).encode()}
        for name, array in self.arrays.items():
            member = io.BytesIO()
            np.save(member, np.asarray(array, order="C"), allow_pickle=False)
            members[f"{name}.npy"] = member.getvalue()
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            for name, payload in members.items():
                archive.writestr(zipfile.ZipInfo(name), payload, zipfile.ZIP_DEFLATED)
        return content.getvalue()

    def save(self, path: str | PathLike[str]) -> None:
        content = self.to_bytes()
        with replacing(Path(path)) as stream:
            stream.write(content)

    @staticmethod
    def load(path: str | PathLike[str]) -> "Model":
        try:
            with Path(path).open("rb") as stream:
                return _read(stream, str(path))
        except OSError as error:
            raise file_error(error, path) from error

    @staticmethod
    def from_bytes(content: bytes, source: str | None = None) -> "Model":
        return _read(io.BytesIO(content), source)


def pack_strings(strings: Iterable[str]) -> NDArray[np.uint8]:
    """Strings without NUL as one array, which loads far faster than JSON."""
    return np.frombuffer("".join(f"{string}\0" for string in strings).encode(), np.uint8)


def unpack_strings(array: NDArray[np.uint8]) -> list[str]:
    return array.tobytes().decode().split("\0")[:-1]


def damaged_model(source: str | None) -> JudouError:
    return JudouError(
        tr("This is not a Judou model, or it is damaged."),
        tr("Copy it again from where it was made, or train it again."),
        source,
    )


def _read(stream: IO[bytes], source: str | None) -> Model:
    try:
        with zipfile.ZipFile(stream) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise damaged_model(source)
            manifest = json.loads(archive.read(_MANIFEST))
            if manifest["format"] > FORMAT_VERSION:
                raise JudouError(
                    tr("This model was made by a newer Judou."), tr("Update Judou."), source
                )
            if not isinstance(manifest["engine"], str) or not isinstance(manifest["data"], dict):
                raise damaged_model(source)
            arrays = {
                name.removesuffix(".npy"): _array(archive.read(name))
                for name in archive.namelist()
                if name.endswith(".npy")
            }
            return Model(manifest["engine"], manifest["data"], arrays, source)
    except (
        zipfile.BadZipFile, zlib.error, EOFError, KeyError, OSError, RuntimeError, TypeError,
        ValueError,
    ) as error:  # fmt: skip
        raise damaged_model(source) from error


def _array(content: bytes) -> NDArray[Any]:
    """A read-only view of an .npy member, whose header is trusted only as far as its bytes go."""
    stream = io.BytesIO(content)
    np.lib.format.read_magic(stream)
    shape, fortran_order, dtype = np.lib.format.read_array_header_1_0(stream)
    if fortran_order or dtype.kind not in "biuf":
        raise ValueError(dtype)
    return np.frombuffer(content, dtype, math.prod(shape), stream.tell()).reshape(shape)
