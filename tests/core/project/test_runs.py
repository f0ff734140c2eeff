import random
from itertools import pairwise

import pytest

from core.document import Document, Edit, Layer, Span, editing
from core.document.edit import changes_between
from core.project import Project, chunks
from core.text.sentences import split_sentences


def proposal(text, seed):
    chance = random.Random(seed)
    sentences = split_sentences(text)
    words, names = [], []
    for sentence in sentences:
        inner = [at for at in range(sentence.start + 1, sentence.end) if chance.random() < 0.6]
        mine = [Span(a, b, "n") for a, b in pairwise([sentence.start, *inner, sentence.end])]
        words += mine
        names += [word._replace(label="PER") for word in mine if chance.random() < 0.2]
    layers = {Layer.SENTENCES: sentences, Layer.WORDS: words, Layer.ENTITIES: names}
    return Document("long", text, layers)


@pytest.mark.parametrize("seed", range(5))
def test_storing_by_stretches_equals_storing_whole(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(chunks, "CHUNK", 16)
    chance = random.Random(seed)
    text = "".join("山" * chance.randint(1, 30) + "。" for _ in range(30))
    first, second = proposal(text, seed), proposal(text, seed + 100)
    corrected = editing.remove_tag(first, first.entities[3])
    corrected = editing.add_tag(corrected, first.sentences[7]._replace(label="LOC"))
    corrected = editing.mark_reviewed(corrected, corrected.sentences[10:12])
    stretches = list(pairwise([*first.sentences.starts[::4].tolist(), len(text)]))
    chance.shuffle(stretches)

    results = []
    for way in ("whole", "stretches"):
        with Project(tmp_path / f"{way}.judou", create=True) as project:
            project.add_documents([Document("long", text)])
            project.store_run("run", [first], "1", "work")
            project.apply(Edit("fix", changes_between("work", first, corrected)))
            if way == "whole":
                project.store_run("run", [second], "2", "work")
            for start, end in stretches if way == "stretches" else ():
                part = {layer: spans.within(start, end) for layer, spans in second.layers.items()}
                project.store_stretch(
                    "run", second.with_layers(part), Span(start, end), "2", "work"
                )
            assert project.untagged("work", "2") == []
            results.append(
                [(project.document("long", n), project.summaries(n)) for n in ("run", "work")]
            )
    assert results[0] == results[1]
