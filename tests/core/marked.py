"""Small tagged documents, written out in one line."""

from core.document import Attrs, Document, Layer, Span
from core.text.sentences import with_sentences


def marked(id, line):
    """From `[林/nr 晓舟/nr]PER 到/v`. A label ending in `!` is a person's; `_` is a line end."""
    text, words, names, opened = "", [], [], []
    for token in line.split():
        if token == "_":
            text += "\n"
            continue
        opened += [len(text)] * token.count("[")
        token, *labels = token.lstrip("[").split("]")
        word, _, tag = token.partition("/")
        words.append(Span(len(text), len(text) + len(word), tag or None))
        text += word
        for label in labels:
            attrs = Attrs(by="person") if label.endswith("!") else Attrs(confidence=0.9)
            names.append(Span(opened.pop(), len(text), label.rstrip("!"), attrs))
    return with_sentences(Document(id, text, {Layer.WORDS: words, Layer.ENTITIES: names}))


def fill(project, *lines):
    """Documents d0, d1 and so on, as the run `crf` and the annotator's set `mine`."""
    documents = [marked(f"d{n}", line) for n, line in enumerate(lines)]
    project.add_documents(document.only([]) for document in documents)
    project.store_run("crf", documents, "1", work="mine")
    return documents


def names_in(project, set_name="mine"):
    return [
        f"{document.text_of(name)} {name.label}"
        for document in project.documents(set_name)
        for name in document.entities
    ]
