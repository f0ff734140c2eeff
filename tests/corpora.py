"""Where tests and benchmarks find the public corpora, which are not part of the project."""

import os
from functools import cache
from pathlib import Path

import pytest

CORPORA = Path(os.environ.get("JUDOU_CORPORA") or Path(__file__).parents[2] / "shared" / "corpora")

needs_corpora = pytest.mark.skipif(
    not CORPORA.is_dir(), reason="the corpora are absent; set JUDOU_CORPORA to their folder"
)


@cache
def corpus(name):
    """The documents of one file, such as `peoples-daily/dev.txt.gz`."""
    from core.exchange import read

    return list(read(CORPORA / name))
