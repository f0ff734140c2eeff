"""Array types, and how the parts of a model are laid out in its file."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.floating[Any]]
Mask = NDArray[np.bool_]
Arrays = Mapping[str, NDArray[Any]]


def nested(parts: Mapping[str, Arrays]) -> dict[str, NDArray[Any]]:
    """The arrays of several parts, each under its part's name."""
    return {f"{part}.{name}": array for part in parts for name, array in parts[part].items()}


def part_of(arrays: Arrays, part: str) -> Arrays:
    prefix = f"{part}."
    return {name[len(prefix) :]: arrays[name] for name in arrays if name.startswith(prefix)}


def packed(values: NDArray[Any]) -> NDArray[np.uint8]:
    """Integers byte plane by byte plane, in which small ones compress to almost nothing."""
    return values.astype("<i8").reshape(-1, 1).view(np.uint8).T


def unpacked(planes: NDArray[np.uint8]) -> Ints:
    return np.ascontiguousarray(planes.T).view("<i8")[:, 0]


def group_starts(values: NDArray[Any]) -> Ints:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.append(True, values[1:] != values[:-1])[: len(values)])


def running_total(values: NDArray[Any]) -> NDArray[Any]:
    """`total[end] - total[start]` is the sum over a range."""
    return np.concatenate([[0], values.cumsum()])
