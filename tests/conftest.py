import os
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def judou(capfd):
    """Run a command line in this process: `judou("tag", path).out`."""
    from workbench.cli.main import run

    def call(*args):
        capfd.readouterr()
        status = run([str(arg) for arg in args])
        return Outcome(status, *capfd.readouterr())

    return call
