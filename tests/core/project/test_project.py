import random
from dataclasses import replace

import pytest

from core.document import Document, Edit, Layer, Span, StaleEdit, editing
from core.document.edit import changes_between
from core.errors import JudouError
from core.project import Project, SetKind, chunks
from tests.core.random_edits import edited, guessed, random_text


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK", 16)
    with Project(tmp_path / "项目 1.judou", create=True) as project:
        yield project


def state(project):
    sets = project.sets()
    return (
        project.schema(),
        sets,
        list(project.documents()),
        [(list(project.documents(one.name)), project.summaries(one.name)) for one in sets],
    )


def correct(project, set_name, before, after):
    project.apply(Edit("edit", changes_between(set_name, before, after)))


def tagged_project(project, rng):
    documents = [guessed(rng, random_text(rng, 60), f"d{n}") for n in range(3)]
    project.add_documents(document.only([]) for document in documents)
    project.store_run("crf", documents, "1", work="mine")
    return documents


def random_step(rng, project):
    ids = [summary.id for summary in project.summaries(None)]
    editable = [one.name for one in project.sets() if one.editable]
    roll = rng.random()
    if roll < 0.06 or not ids or not editable:
        text = project.document(ids[0]).text if ids and rng.random() < 0.6 else random_text(rng)
        project.add_documents([guessed(rng, text, rng.choice("abc"))], rng.choice(["key", "two"]))
    elif roll < 0.08:
        project.remove_documents([rng.choice(ids)])
    elif roll < 0.10:
        project.add_set(project.free_set_name("copy"), copy_of=editable[0])
    elif roll < 0.12:
        project.remove_set(rng.choice(editable))
    elif roll < 0.14:
        project.rename_set(rng.choice(editable), "other")
    elif roll < 0.17:
        project.apply(Edit("label", schema=project.schema().including([f"标{roll}"])))
    else:
        set_name = rng.choice(editable)
        before = project.document(rng.choice(ids), set_name)
        after = edited(rng, before)
        correct(project, set_name, before, after)
        stored = project.document(before.id, set_name)
        assert all(stored.spans(layer) == after.spans(layer) for layer in Layer)
        (summary,) = project.summaries(set_name, [before.id])
        counts = len(after.sentences), len(after.reviewed_sentences), len(after.entities)
        assert (summary.sentences, summary.reviewed, summary.names) == counts


@pytest.mark.parametrize("seed", range(12))
def test_undoing_everything_gives_the_start_and_redoing_the_end_across_a_reopen(project, seed):
    rng = random.Random(seed)
    tagged_project(project, rng)
    start, base = state(project), len(project.history())
    for _ in range(70):
        random_step(rng, project)
        if rng.random() < 0.1 and project.next_step(undo=True).number > base:
            project.undo()
    while project.redo():
        pass
    end = state(project)
    project.close()
    with Project(project.path) as again:
        assert state(again) == end
        for _ in again.history(base):
            again.undo()
        assert state(again) == start
        while again.redo():
            pass
        assert state(again) == end


@pytest.mark.parametrize("seed", range(12))
def test_history_still_works_after_tagging_again(project, seed):
    rng = random.Random(seed)
    text = tagged_project(project, rng)[0].text
    for _ in range(60):
        roll, before = rng.random(), project.document("d0", "mine")
        if roll < 0.15:
            project.store_run("crf", [guessed(rng, text, "d0")], "2", work="mine")
        elif roll < 0.4 and project.next_step(undo=True).number > 1:
            project.undo()
        elif roll < 0.6:
            project.redo()
        else:
            correct(project, "mine", before, edited(rng, before))
        assert project.document("d0", "mine").fault() is None
    while project.next_step(undo=True).number > 1:
        project.undo()
    left = project.document("d0", "mine")
    assert not any(span.by_person for span in left.entities)
    assert not left.reviewed_sentences


def test_tagging_is_no_undo_step_and_a_run_is_read_only(project):
    document = tagged_project(project, random.Random(1))[0]
    assert len(project.history()) == 1
    assert [one.kind for one in project.sets()] == [SetKind.RUN, SetKind.WORK]
    assert (project.untagged("crf", "1"), project.untagged("crf", "2")) == ([], ["d0", "d1", "d2"])
    with pytest.raises(JudouError, match="read-only"):
        correct(project, "crf", document, editing.remove_tag(document, document.entities[0]))
    assert project.main_set() == "mine"


def test_an_edit_that_is_stale_in_part_changes_nothing(project):
    first, second, _ = tagged_project(project, random.Random(1))
    changes = [
        changes_between("mine", one, editing.remove_tag(one, one.entities[0]))
        for one in (first, second)
    ]
    project.apply(Edit("second", changes[1]))
    before = state(project)
    with pytest.raises(StaleEdit):
        project.apply(Edit("both", changes[0] + changes[1]))
    assert state(project) == before


def test_annotations_find_their_documents_and_other_texts_get_another_id(project):
    project.add_documents([Document("a", "林晓舟到上海。")])
    key = Document("line 1", "林晓舟到上海。", {Layer.ENTITIES: [Span(0, 3, "人物")]})
    added = project.add_documents([key, Document("a", "别的话。")], "key")
    assert (added.ids, added.matched, added.renamed) == (["a", "a (2)"], 1, {"a (2)": "a"})
    assert project.document("a", "key").entities == key.entities
    assert "人物" in project.schema().names


def test_a_failed_import_adds_nothing(project):
    def documents():
        yield Document("good", "好。")
        yield Document("bad", "坏", {Layer.ENTITIES: [Span(0, 9, "PER")]})

    with pytest.raises(JudouError, match="bad"):
        project.add_documents(documents())
    assert project.summaries(None) == project.history() == []


def test_listeners_hear_exactly_what_changed(project):
    document = tagged_project(project, random.Random(1))[0]
    updates = []
    project.subscribe(updates.append)
    changes = changes_between(
        "mine", document, editing.relabel(document, document.entities[0], "X")
    )
    project.apply(Edit("relabel", changes, replace(project.schema(), tagset="ud")))
    project.undo()
    assert [update.changes for update in updates] == [[changes[0]], [changes[0].inverse()]]
    assert all(update.schema and not update.documents for update in updates)
