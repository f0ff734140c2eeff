"""Kills a process at seeded moments of its work on a project, and checks that nothing is lost.

python -m tests.benchmarks.kills [--kills 200]
"""

import argparse
import sys
import tempfile
import traceback
from collections import Counter
from itertools import cycle
from pathlib import Path

from tests.core.project.killing import WORK, kill_and_check


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=200)
    outcomes = Counter()
    for seed, kind in zip(range(parser.parse_args().kills), cycle(WORK)):
        with tempfile.TemporaryDirectory() as folder:
            try:
                outcomes[kind, kill_and_check(Path(folder), kind, seed)] += 1
            except Exception:
                outcomes[kind, None] += 1
                print(f"{kind}, seed {seed}:\n{traceback.format_exc()}")
    print(f"{'during':8}{'step absent':>13}{'step whole':>12}{'failed':>8}")
    for kind in WORK:
        absent, whole, failed = (outcomes[kind, made] for made in (False, True, None))
        print(f"{kind:8}{absent:13}{whole:12}{failed:8}")
    sys.exit(any(outcomes[kind, None] for kind in WORK))


if __name__ == "__main__":
    main()
