"""Choosing what to export."""

from collections.abc import Mapping

from core.document import Document, Layer


def relabelled(document: Document, labels: Mapping[str, str]) -> Document:
    """A copy whose names have new labels for old; an empty new label leaves the name out."""
    names = (
        name._replace(label=labels.get(name.label or "", name.label)) for name in document.entities
    )
    return document.with_layers({Layer.ENTITIES: [name for name in names if name.label != ""]})
