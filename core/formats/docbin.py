"""spaCy's DocBin, written by spaCy itself."""

from collections.abc import Iterable, Iterator
from typing import Any

from core.document import Document, Layer, Spans
from core.errors import JudouError
from core.formats import tokens
from core.formats.account import Notice
from core.formats.offsets import NO_LABEL
from core.formats.target import Target
from core.messages import phrase, tr

ONLY_IN_GROUP = Notice(
    phrase('{n} nested name is in doc.spans["sc"] only, not in doc.ents.'),
    phrase('{n} nested names are in doc.spans["sc"] only, not in doc.ents.'),
    mild=True,
)


def write(documents: Iterable[Document], target: Target) -> Iterator[bytes]:
    try:
        import spacy
    except ImportError:
        raise JudouError(
            tr("Writing this format needs spaCy, which is not installed."),
            tr("Install it with: pip install spacy"),
        ) from None
    vocabulary = spacy.blank("zh").vocab
    store = spacy.tokens.DocBin(store_user_data=True)
    for document in documents:
        store.add(_doc(document, spacy.tokens, vocabulary, target))
    yield store.to_bytes()


def _doc(document: Document, classes: Any, vocabulary: Any, target: Target) -> Any:
    # Phrases, like names, must begin and end with a token.
    cutting = document.with_layers({Layer.ENTITIES: document.entities.union(document.phrases)})
    solid = tokens.tokens_of(cutting, target, spaces_inside=True)
    found = tokens.spaced_tokens(document.text, solid)
    firsts = {sentence.start for sentence in tokens.sentences_of(cutting, solid, target)}
    doc = classes.Doc(
        vocabulary,
        words=[document.text_of(token) for token, _ in found],
        spaces=[spaced for _, spaced in found],
        tags=[token.label or "" for token, _ in found],
        sent_starts=[not n or token.start in firsts for n, (token, _) in enumerate(found)],
        user_data={"id": document.id, "meta": {**document.meta}},
    )

    def converted(spans: Spans) -> list[Any]:
        whole = tokens.Sentence(0, 0, [token for token, _ in found], spans.all())
        ranges = tokens.token_ranges(whole)
        return [classes.Span(doc, low, high, span.label or NO_LABEL) for low, high, span in ranges]

    if Layer.ENTITIES in document.layers:
        doc.ents = converted(document.entities.outermost())
        doc.spans["sc"] = converted(document.entities)
        target.note(ONLY_IN_GROUP, document, len(doc.spans["sc"]) - len(doc.ents))
    if Layer.PHRASES in document.layers:
        doc.spans["phrases"] = converted(document.phrases)
    return doc
