"""What is written for other software loads in that software."""

import conllu
import pytest
from hypothesis import given, settings
from seqeval.metrics.sequence_labeling import get_entities

from core.exchange import write
from tests.core.formats.helpers import covered, document, documents, written


@settings(max_examples=30)
@given(original=documents())
def test_conllu_loads_in_the_conllu_package(original):
    sentences = conllu.parse(written([original], "conllu")[0])
    words = [token for sentence in sentences for token in sentence]
    assert len(sentences) == len(original.sentences)
    assert [word["form"] for word in words] == [original.text_of(w) for w in original.words]
    assert [word["xpos"] for word in words] == original.words.labels
    begun = [word["misc"]["NE"][2:] for word in words if word["misc"]["NE"][0] == "B"]
    assert begun == original.entities.outermost().labels


@pytest.mark.parametrize("format", ["bio", "bioes"])
def test_seqeval_finds_the_same_names(format):
    names = [(0, 1, "PER"), (1, 3, "LOC"), (3, 6, "LOC")]
    tags = written([document("林上海青川港好", entities=names)], format)[0].split()[1::2]
    assert [(start, end + 1, label) for label, start, end in get_entities(tags)] == names


def test_spacy_finds_every_name(tmp_path):
    spacy = pytest.importorskip("spacy")
    vocabulary = spacy.blank("zh").vocab

    def spans(found):
        return sorted((span.text, span.label_) for span in found)

    @settings(max_examples=20)
    @given(original=documents())
    def check(original):
        bare = document("𠮷田去南京市", "b", words=[(3, 6, "ns")], entities=[(3, 5, "地名")])
        write([original, bare], tmp_path / "train.spacy")
        docs = spacy.tokens.DocBin().from_disk(tmp_path / "train.spacy").get_docs(vocabulary)
        for mine, doc in zip([original, bare], docs, strict=True):
            flat = [(mine.text_of(name), name.label) for name in mine.entities.outermost()]
            assert doc.text == mine.text
            assert spans(doc.ents) == sorted(flat)
            assert spans(doc.spans["sc"]) == sorted(covered(mine))

    check()
