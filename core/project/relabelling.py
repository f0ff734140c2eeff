"""Changing a project's labels: a draft of the new schema, and the one edit that makes it so."""

from collections.abc import Mapping
from dataclasses import replace

from core.document import Change, Edit, Label, Layer, Schema, Span, Spans, StaleEdit
from core.errors import JudouError
from core.messages import tr
from core.progress import SILENT, Progress
from core.project.project import Project

Moves = Mapping[str, str | None]
"""For each label that goes, the label that its tags get; `None` deletes them."""


class SchemaDraft:
    """A schema being edited, which remembers what becomes of the tags of each original label."""

    def __init__(self, schema: Schema) -> None:
        self.original = self.schema = schema
        self._fates: dict[str, str | None] = {name: name for name in schema.names}

    @property
    def moves(self) -> Moves:
        return {old: new for old, new in self._fates.items() if old != new}

    @property
    def changed(self) -> bool:
        return self.schema != self.original or bool(self.moves)

    def sources(self, name: str) -> list[str]:
        """The original labels whose tags will have this one."""
        return [old for old, new in self._fates.items() if new == name]

    def add(self, name: str) -> None:
        self._check_new(name)
        self.schema = self.schema.including([name])

    def update(self, label: Label) -> None:
        """Give a label a new colour, key or note. The key is taken from any label that had it."""
        others = (
            replace(one, key="") if one.key.casefold() == label.key.casefold() else one
            for one in self.schema.labels
        )
        self._set_labels([label if one.name == label.name else one for one in others])

    def rename(self, name: str, new_name: str) -> None:
        if new_name != name:
            self._check_new(new_name)
            index = self.schema.names.index(name)
            labels = list(self.schema.labels)
            labels.insert(index, replace(labels[index], name=new_name, aliases=()))
            self._set_labels(labels)
            self.remove(name, into=new_name)

    def remove(self, name: str, into: str | None = None) -> None:
        """Merge a label into another, or delete it with its tags."""
        gone = self.schema.labels[self.schema.names.index(name)]
        # Engines go on using the old name, unless it was only ever part of this draft.
        former = (*gone.aliases, *([name] if name in self.sources(name) else []))
        labels = []
        for label in self.schema.labels:
            if label.name == into:
                aliases = dict.fromkeys((*label.aliases, *former))
                labels.append(replace(label, aliases=tuple(a for a in aliases if a != into)))
            elif label is not gone:
                labels.append(label)
        self._set_labels(labels)
        self._fates.update(dict.fromkeys(self.sources(name), into))

    def move(self, name: str, index: int) -> None:
        labels = list(self.schema.labels)
        labels.insert(index, labels.pop(self.schema.names.index(name)))
        self._set_labels(labels)

    def adopt(self, schema: Schema, counts: Mapping[str, int]) -> None:
        """Take over a preset or an imported schema. Labels that have tags stay, after its own."""
        for name in schema.names:
            if not name.isprintable():
                raise JudouError(
                    tr("The label {name} holds an invisible character.", name=repr(name)),
                    tr("Remove it from the file."),
                )
        self.schema = replace(self.schema.including(schema.names), tagset=schema.tagset)
        for name in self.schema.names:
            heir = schema.adopted(name)
            used = any(counts.get(old) for old in self.sources(name))
            if heir != name and (heir or not used):
                self.remove(name, into=heir)
        ours = {label.name: label for label in self.schema.labels}
        labels = [
            replace(one, aliases=tuple(dict.fromkeys(one.aliases + ours.pop(one.name).aliases)))
            for one in schema.labels
        ]
        keys = {label.key for label in labels}
        self._set_labels(
            labels + [replace(one, key="") if one.key in keys else one for one in ours.values()]
        )

    def _set_labels(self, labels: list[Label]) -> None:
        self.schema = replace(self.schema, labels=tuple(labels))

    def _check_new(self, name: str) -> None:
        if not name or not name.isprintable() or " " in name or "|" in name:
            raise JudouError(
                tr("A label needs a name without spaces or “|”."),
                tr("Most export formats could not hold it."),
            )
        if self.schema.get(name):
            raise JudouError(
                tr("There is a label “{name}” already.", name=name),
                tr("Choose another name, or merge the two."),
            )


def schema_edit(project: Project, draft: SchemaDraft, progress: Progress = SILENT) -> Edit:
    """The edit that installs the draft. Tags move in every set, so that the sets still score."""
    if project.schema() != draft.original:
        raise StaleEdit(
            tr("The labels have been changed elsewhere in the meantime."),
            tr("Open them again and repeat your changes."),
        )
    moves = draft.moves
    layers = Layer.ENTITIES, Layer.REJECTED
    changes = []
    sets = project.sets() if moves else []
    if sets:
        progress.stage(tr("Changing the labels"), len(sets) * len(project.summaries(None)))
    for one in sets:
        for document in project.documents(one.name, layers=layers):
            progress.advance()
            for layer in layers:
                removed, added = _moved(document.spans(layer), moves)
                if removed:
                    changes.append(Change(one.name, document.id, layer, removed, added))
    return Edit(_title(moves), tuple(changes), draft.schema)


def _title(moves: Moves) -> str:
    if len(moves) != 1:
        return tr("Edit the labels")
    ((old, new),) = moves.items()
    if new is None:
        return tr("Delete the label {name}", name=old)
    return tr("Change the label {name} to {new_name}", name=old, new_name=new)


def _moved(spans: Spans, moves: Moves) -> tuple[tuple[Span, ...], tuple[Span, ...]]:
    """What to remove and to add. Of tags that become the same, a person's is the one kept."""
    if not any(label in moves or "alt_labels" in attrs for label, attrs in spans.tags):
        return (), ()
    results: dict[tuple[object, ...], list[tuple[Span, Span]]] = {}
    for span in spans:
        if new := _relabelled(span, moves):
            results.setdefault((*new[:3], new.attrs.get("layer")), []).append((span, new))
    after = []
    for pairs in results.values():
        merged = len({old.label for old, _ in pairs}) > 1
        news = [new for _, new in pairs]
        after += [max(news, key=lambda new: new.by_person)] if merged else news
    old_set, new_set = set(spans), set(after)
    return (
        tuple(span for span in spans if span not in new_set),
        tuple(span for span in dict.fromkeys(after) if span not in old_set),
    )


def _relabelled(span: Span, moves: Moves) -> Span | None:
    if span.attrs.get("layer") == Layer.PHRASES:
        return span
    if span.label is not None and span.label in moves:
        if (label := moves[span.label]) is None:
            return None
        span = span._replace(label=label)
    others = span.attrs.get("alt_labels")
    if isinstance(others, str) and not moves.keys().isdisjoint(others.split("|")):
        names = dict.fromkeys(moves.get(name, name) for name in others.split("|"))
        kept = "|".join(name for name in names if name and name != span.label)
        span = span.with_attrs(alt_labels=kept or None)
    return span
