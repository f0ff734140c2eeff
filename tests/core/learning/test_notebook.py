import random

import pytest

from core.document import Document, Layer, Span, editing
from core.document.edit import changes_between
from core.engines.adapted.gate import Tally
from core.learning.curve import curve
from core.learning.notebook import Notebook
from core.text.sentences import with_sentences

TEXT = "甲乙丙丁。" * 6
PROPOSED = with_sentences(Document("d", TEXT, {Layer.ENTITIES: [Span(0, 2, "A"), Span(5, 7, "A")]}))


def review(document, *numbers):
    return editing.mark_reviewed(document, [document.sentences[number] for number in numbers])


def test_the_record_keeps_what_was_proposed_in_the_order_of_reviewing():
    notebook, work = Notebook(), review(PROPOSED, 1)
    notebook.read(work, PROPOSED, Span(5, 10))
    work = review(editing.add_tag(editing.relabel(work, work.entities[0], "B"), Span(2, 4, "A")), 0)
    notebook.read(work, PROPOSED, Span(0, 5))
    assert notebook.record() == [Tally(1, 1, 1, 0), Tally(2, 1, 0, 1)]

    reopened = Notebook.from_bytes(notebook.to_bytes())
    assert reopened.documents == ["d"]
    reopened.read(work, work)
    assert reopened.record() == notebook.record()
    assert reopened.entries() == notebook.entries()


def test_an_unreviewed_sentence_leaves_the_record_and_comes_back_in_its_place():
    notebook = Notebook()
    for work in (review(PROPOSED, 2), review(PROPOSED, 2, 0), review(PROPOSED, 0)):
        notebook.read(work, PROPOSED)
    assert notebook.record() == [Tally(1, 1, 1, 0)]
    notebook.read(review(PROPOSED, 2, 0), PROPOSED)
    assert notebook.record() == [Tally(), Tally(1, 1, 1, 0)]


def random_edit(work, chance):
    start = chance.randrange(len(TEXT) - 4)
    sentence = work.sentences.at(start)
    operations = [
        lambda: editing.add_tag(work, Span(start, start + chance.randint(1, 4), "A")),
        lambda: editing.remove_tag(work, chance.choice(work.entities)) if work.entities else work,
        lambda: editing.mark_reviewed(work, [sentence], not sentence.reviewed),
        lambda: editing.split_sentence(work, start),
        lambda: editing.join_sentences(work, sentence.start),
    ]
    try:
        return chance.choice(operations)()
    except editing.CannotEdit:
        return work


@pytest.mark.parametrize("seed", range(12))
def test_following_edits_equals_reading_afresh(seed):
    def content(notebook):
        return sorted(repr((one.sentence, one.number is None)) for one in notebook.entries())

    chance, notebook, work = random.Random(seed), Notebook(), PROPOSED
    for _ in range(30):
        before, work = work, random_edit(work, chance)
        for change in changes_between("set", before, work):
            notebook.read(work, PROPOSED, change.stretch)
        fresh = Notebook()
        fresh.read(work, PROPOSED)
        assert content(notebook) == content(fresh)


def test_a_notebook_of_version_1_opens():
    notebook = Notebook.from_bytes(b'{"version":1,"record":[["d",5,3,2,1,1]],"order":[["d",5]]}')
    notebook.read(review(PROPOSED, 1), PROPOSED)
    assert notebook.record() == [Tally(3, 2, 1, 1)]


@pytest.mark.parametrize(
    "content",
    [b"", b"\xff", b"[]", b"[" * 10**5, b'{"version":2}', b'{"version":1,"record":[["d",1e999]]}',
     b'{"version":1,"record":[["d",0,1,1,5,5]],"order":[]}'],
    ids=range(7),
)  # fmt: skip
def test_a_damaged_notebook_is_refused(content):
    with pytest.raises(ValueError):
        Notebook.from_bytes(content)


def test_the_curve_counts_every_sentence_once():
    for size in (0, 1, 9, 10, 57, 1003):
        points = curve([Tally(1, 1, 1, 0)] * size)
        assert len(points) <= 10
        assert [point.tally.key for point in points] == [p.last - p.first + 1 for p in points]
        assert sum(point.tally.key for point in points) == size
