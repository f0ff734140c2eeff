"""Searching and correcting a project of 30,000 documents and 15M characters.

    python -m tests.benchmarks.concordance [--project FILE]

The documents are the sentences of the sample news, shuffled, with their words and names. Only the
last one holds the rare name, so that its search is the worst case: the whole project is read
before the first hit. `--project` keeps the file for the next run.
"""

import argparse
import random
import tempfile
import time
from pathlib import Path

from core.document import Document, Layer, Spans
from core.exchange import read
from core.project import Project
from core.project.search import By, Query, search
from sample_corpora import SAMPLES
from tests.core.marked import marked

DOCUMENTS, LENGTH = 30_000, 500
QUERIES = {
    "text, common": Query("澜州"),
    "text, only in the last document": Query("欧阳霁"),
    "the same, any script and width": Query("歐陽霽", loose=True),
    "expression, common": Query(r"\d+万元", By.REGEX),
    "expression, only in the last": Query("[阳陽]霁", By.REGEX),
    "label, common": Query("", By.LABEL, "ORG"),
    "label, only in the last": Query("", By.LABEL, "RARE"),
    "sequence, common": Query("nr+ v", By.POS),
    "sequence with a word only in the last": Query("nr 霁", By.POS),
    "sequence with a tag only in the last": Query("nr Yg", By.POS),
}


def documents():
    rng = random.Random(0)
    sentences = [one.excerpt(*s[:2]) for one in read(SAMPLES[0].path) for s in one.sentences]
    for number in range(DOCUMENTS - 1):
        text, parts = "", []
        while len(text) < LENGTH - 15:
            parts.append((len(text), rng.choice(sentences)))
            text += parts[-1][1].text
        layers = {
            layer: Spans.joined([part.spans(layer).shifted(at) for at, part in parts])
            for layer in (Layer.SENTENCES, Layer.WORDS, Layer.ENTITIES)
        }
        yield Document(str(number), text, layers)
    yield marked("last", "[欧阳/nr 霁/nr]RARE 耳/Yg 。/w")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--project", type=Path)
    with tempfile.TemporaryDirectory() as folder:
        path = parser.parse_args().project or Path(folder) / "large.judou"
        with Project(path, create=True) as project:
            if not project.sets():
                project.add_documents(documents())
            for name, query in QUERIES.items():
                began = time.process_time()
                next(search(project, "key", query))
                print(f"{name:40} {1000 * (time.process_time() - began):5.0f} ms")


if __name__ == "__main__":
    main()
