"""Random documents, and random edits of every kind, for property tests."""

from core.document import Attrs, Document, Layer, Span, editing
from core.text.sentences import with_sentences

LABELS = ("PER", "LOC", "ORG")


def random_text(rng, length=40):
    return "".join(rng.choice("林晓舟到上海青川学院𠮷，。 \n") for _ in range(length))


def guessed(rng, text, id="d"):
    """The text as a careless engine would tag it."""
    document = with_sentences(Document(id, text))
    words, names = [], []
    for sentence in document.sentences:
        at = sentence.start
        while at < sentence.end:
            end = min(at + rng.randint(1, 3), sentence.end)
            if any(char.isspace() for char in text[at:end]):
                end = at + 1
            if not text[at].isspace():
                words.append(Span(at, end, rng.choice("nvp")))
                if rng.random() < 0.3:
                    attrs = Attrs(confidence=round(rng.random(), 3))
                    names.append(Span(at, end, rng.choice(LABELS), attrs))
            at = end
    return document.with_layers({Layer.WORDS: words, Layer.ENTITIES: names})


def edited(rng, document):
    """The document after one random operation; itself if that made no sense there."""
    at = rng.randrange(len(document.text))
    layer = rng.choice([Layer.ENTITIES, Layer.ENTITIES, Layer.PHRASES])
    span = Span(at, min(at + rng.randint(1, 5), len(document.text)), rng.choice(LABELS))
    operations = [
        lambda: editing.add_tag(document, span, layer, nest=rng.random() < 0.5),
        lambda: editing.split_word(document, at),
        lambda: editing.join_words(document, at),
        lambda: editing.split_sentence(document, at),
        lambda: editing.join_sentences(document, at),
        lambda: editing.mark_reviewed(
            document, document.sentences.overlapping(at, at + 1), rng.random() < 0.7
        ),
    ]
    if tags := document.spans(layer).all():
        tag = rng.choice(tags)
        start, end = tag.start + rng.randint(-2, 1), tag.end + rng.randint(-1, 2)
        operations += [
            lambda: editing.remove_tag(document, tag, layer),
            lambda: editing.relabel(document, tag, rng.choice(LABELS), layer),
            lambda: editing.set_attributes(document, tag, layer, note="查", status="opt"),
            lambda: editing.move_edges(document, tag, start, end, layer),
        ]
    if word := document.words.at(at):
        operations.append(lambda: editing.relabel(document, word, "a", Layer.WORDS))
    try:
        return rng.choice(operations)()
    except editing.CannotEdit:
        return document
