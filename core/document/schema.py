"""The labels that a project uses."""

import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from typing import Any

from core.errors import JudouError
from core.messages import tr

# Okabe and Ito's hues, then some of Paul Tol's: both sets stay apart for colour-blind readers.
PALETTE = (
    "#0072B2", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#E69F00",
    "#999933", "#882255", "#44AA99", "#5B4BC4", "#AA4499", "#777777",
)  # fmt: skip
LABEL_KEYS = "1234567890"
DEFAULT_LABELS = ("PER", "LOC", "ORG", "DATE", "TIME", "MONEY", "PERCENT")


@dataclass(frozen=True)
class Label:
    name: str
    colour: str = PALETTE[-1]
    key: str = ""
    """The key that gives this label in the window."""
    note: str = ""
    """The guideline, shown while tagging."""
    aliases: tuple[str, ...] = ()
    """What engines call it: its former names, and the labels merged into it."""


@dataclass(frozen=True)
class Schema:
    labels: tuple[Label, ...] = ()
    """The labels of names."""
    tagset: str = "pku"
    """Which built-in part-of-speech tags the picker offers: `pku`, `ctb` or `ud`."""

    @property
    def names(self) -> list[str]:
        return [label.name for label in self.labels]

    def get(self, name: str | None) -> Label | None:
        return next((label for label in self.labels if label.name == name), None)

    def adopted(self, name: str | None) -> str | None:
        """This schema's name for an engine's label, if it has one."""
        if self.get(name):
            return name
        return next((label.name for label in self.labels if name in label.aliases), None)

    def including(self, names: Iterable[str]) -> "Schema":
        """This schema with any new names added, each with the next colour and a free key."""
        labels = {label.name: label for label in self.labels}
        taken = {label.key for label in self.labels}
        keys = (key for key in LABEL_KEYS if key not in taken)
        for name in names:
            if name not in labels:
                colours = [label.colour for label in labels.values()]
                labels[name] = Label(name, min(PALETTE, key=colours.count), next(keys, ""))
        return replace(self, labels=tuple(labels.values()))

    def to_json(self) -> dict[str, Any]:
        return {"labels": [asdict(label) for label in self.labels], "tagset": self.tagset}

    @staticmethod
    def from_json(data: Any) -> "Schema":
        try:
            rows = [{**row, "aliases": tuple(row.get("aliases", ()))} for row in data["labels"]]
            schema = Schema(tuple(Label(**row) for row in rows), data.get("tagset", "pku"))
            fields = [
                value
                for label in schema.labels
                for value in (label.name, label.colour, label.key, label.note, *label.aliases)
            ]
            sound = (
                all(isinstance(value, str) for value in (*fields, schema.tagset))
                and all(re.fullmatch("#[0-9A-Fa-f]{6}", label.colour) for label in schema.labels)
                and len(set(schema.names) - {""}) == len(schema.labels)
            )
        except (AttributeError, KeyError, TypeError):
            sound = False
        if not sound:
            raise JudouError(
                tr("This is not a label schema."),
                tr("It needs a list “labels”, each with its own name and a colour like #0072B2."),
            )
        return schema


DEFAULT_SCHEMA = Schema().including(DEFAULT_LABELS)
