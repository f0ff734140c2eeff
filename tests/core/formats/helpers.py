"""Reading and writing small files in memory, and random documents to do it with."""

from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import strategies as st

from core.document import Document, Layer, Span
from core.exchange import Account, read, write
from core.formats.tokens import clusters


def parsed(content, name="x.txt", **options):
    """The documents in a file with this content, and the account of reading it."""
    with TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        account = options.pop("account", None) or Account()
        return list(read(path, account=account, **options)), account


def only(content, name="x.txt", **options):
    (document,), _ = parsed(content, name, **options)
    return document


def written(documents, format, **options):
    """The content of the file that these documents make, and the account of writing it."""
    with TemporaryDirectory() as folder:
        account = write(documents, Path(folder, "x"), format, **options)
        return Path(folder, "x").read_bytes().decode(), account


def document(text, id="x", meta=None, **layers):
    spans = {Layer(name): [Span(*row) for row in rows] for name, rows in layers.items()}
    return Document(id, text, spans, meta)


def triples(spans):
    return [span[:3] for span in spans]


def covered(document, layer=Layer.ENTITIES):
    return [(document.text_of(span), span.label) for span in document.spans(layer)]


def said(account):
    return [entry.message for entry in account.warnings]


PIECES = [
    *"上海南京大学我在。，！", "𠮷", "😀", "🇨🇳", "👨‍👩‍👧", "e\u0301", "\r\n",
    *"\u3000 \t\n/[]<>&#|_\\\"',=*;{}O7a", "&amp;",
]  # fmt: skip
LABELS = ["PER", "LOC", "ORG", "DATE", "GPE.NAM", "地名", "PER-NOM"]


@st.composite
def documents(draw, id="d", labels=LABELS):
    """Awkward text with every layer. Words hold all but whitespace; names may nest and cross."""
    text = draw(st.lists(st.sampled_from(PIECES), max_size=24).map("".join))
    text = draw(st.sampled_from(["", "", " ", "\n"])) + "北京" + text
    words, position = [], 0
    for cluster in clusters(text):
        end = position + len(cluster)
        if not cluster.isspace():
            joins = words and words[-1].end == position and (cluster == "京" or draw(st.booleans()))
            start = words.pop().start if joins else position
            words.append(Span(start, end, draw(st.sampled_from(["n", "v", "w", "NN"]))))
        position = end
    indices = st.integers(0, len(words) - 1)

    def spans(labels):
        found = draw(
            st.lists(st.tuples(indices, st.integers(0, 3), st.sampled_from(labels)), max_size=4)
        )
        return [
            Span(words[first].start, words[min(first + more, len(words) - 1)].end, label)
            for first, more, label in found
        ]

    names, phrases = spans(labels), spans(["NP"])
    firsts = {
        index
        for index in draw(st.lists(indices, max_size=3))
        if not any(span.start < words[index].start < span.end for span in names + phrases)
    }
    edges = sorted({0, *firsts, len(words)})
    sentences = [Span(words[low].start, words[high - 1].end) for low, high in pairwise(edges)]
    layers = dict(zip(Layer, (sentences, words, names, phrases), strict=False))
    return Document(id, text, layers, {"source": "甲 <报> & 乙"})
