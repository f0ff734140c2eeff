"""Exact scoring against seqeval, and how its time grows.

python -m tests.benchmarks.scoring
"""

import random
import time

from seqeval.metrics import classification_report
from seqeval.scheme import IOB2

from core.analysis import pair_documents, score
from core.analysis.comparison import Comparison
from core.analysis.muc import MucReport
from core.analysis.report import Report
from core.document import Document, Layer, Span

NAMES = 45_000
LABELS = ("PER", "LOC", "ORG")
ROUNDS = 2


def sides(names, per_document, *, wrong=0.1, spacing=20, seed=0):
    """A key and a response that errs, in every way, on this share of the names."""
    chance, keys, responses = random.Random(seed), [], []
    characters = [chr(code) for code in range(0x4E00, 0x5200)]
    for number in range(names // per_document):
        key, response = [], []
        for at in range(0, per_document * spacing, spacing):
            name = Span(at + 1, at + chance.randint(3, 5), chance.choice(LABELS))
            slips = [], [name._replace(label="MISC")], [name._replace(end=name.end + 1)]
            key.append(name)
            response += chance.choice(slips) if chance.random() < wrong else [name]
        pieces = ("".join(chance.choices(characters, k=spacing - 1)) for _ in range(per_document))
        text = "。".join(pieces) + "。"
        keys.append(Document(str(number), text, {Layer.ENTITIES: key}))
        responses.append(Document(str(number), text, {Layer.ENTITIES: response}))
    return keys, responses


def tags(document):
    found = ["O"] * len(document.text)
    for start, end, label, _ in document.entities:
        found[start:end] = [f"B-{label}"] + [f"I-{label}"] * (end - start - 1)
    return found


def sequences(documents):
    """As seqeval expects them: long documents in pieces, cut between sentences."""
    return [row[at : at + 300] for row in map(tags, documents) for at in range(0, len(row), 300)]


def seconds(work, *arguments, rounds=ROUNDS):
    times = []
    for _ in range(rounds):
        began = time.process_time()
        work(*arguments)
        times.append(time.process_time() - began)
    return min(times)


def with_seqeval(key, response):
    return classification_report(key, response, mode="strict", scheme=IOB2, zero_division=0)


def errors_and_causes(keys, responses):
    return Report(Comparison(pair_documents(keys, responses).pairs)).fix_first


def muc(keys, responses):
    return MucReport(pair_documents(keys, responses).pairs)


def main():
    print(f"CPU seconds for {NAMES:,} names, and the factor for ten times as many")
    print(f"{'names a document':>17}{'seqeval':>9}{'exact':>15}{'errors, causes':>17}{'MUC':>15}")
    for per_document in (1, 15, None):
        small, large = (sides(names, per_document or names) for names in (NAMES, 10 * NAMES))
        peer = seconds(with_seqeval, *map(sequences, small))
        line = f"{per_document or 'all':>17}{peer:9.2f}"
        for work, room in ((score, 15), (errors_and_causes, 17), (muc, 15)):
            once = seconds(work, *small)
            line += f"{once:.2f} x{seconds(work, *large, rounds=1) / once:.1f}".rjust(room)
        print(line, flush=True)


if __name__ == "__main__":
    main()
