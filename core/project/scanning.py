"""Where labels are used, found without loading the documents."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator

from core.document import Layer
from core.progress import SILENT, Progress
from core.project.chunks import LAYER_NUMBERS, decoded
from core.project.project import Project


def ids_with_labels(
    project: Project, set_name: str, layer: Layer, labels: Iterable[str] = ()
) -> Iterator[str]:
    """In order, the documents whose layer has spans and may have every one of `labels`."""
    needles = [json.dumps(label, ensure_ascii=False) for label in labels] or ["["]
    test = (
        " AND EXISTS (SELECT 1 FROM chunks WHERE set_key = ?1 AND document = key AND layer = ?2"
        " AND instr(tags, ?{}))"
    )
    tests = "".join(test.format(number) for number in range(3, 3 + len(needles)))
    with project._reading() as tables:
        for (id,) in tables.connection.execute(
            f"SELECT id FROM documents NOT INDEXED WHERE present{tests} ORDER BY key",
            (tables.set_key(set_name), LAYER_NUMBERS[layer], *needles),
        ):
            yield id


def label_counts(project: Project, progress: Progress = SILENT) -> dict[str, Counter[str]]:
    """For each set, how many names it has of each label."""
    counts = {}
    with project._reading() as tables:
        for one in tables.sets():
            counts[one.name] = counter = Counter[str]()
            for chunk in tables.connection.execute(
                "SELECT number, tags, columns FROM chunks JOIN documents ON key = document "
                "WHERE set_key = ? AND layer = ? AND present",
                (tables.set_key(one.name), LAYER_NUMBERS[Layer.ENTITIES]),
            ):
                progress.advance()
                counter.update(filter(None, decoded(*chunk).labels))
    return counts
