"""Pipeline files: a TOML list of engines, outside programs and rules, with their word lists."""

import re
import tomllib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from core.document import Document, Layer, Span
from core.engines.alembic.ruled import BUNDLED_RULES, with_rule_files
from core.engines.alembic.rules.lists import Lists
from core.engines.engine import Engine, Explanation
from core.engines.model_file import Model
from core.engines.table import engine_row, load_engine, open_model
from core.errors import JudouError
from core.formats.decoding import read_text
from core.messages import tr
from core.text.word_lists import Entry, parse_word_list

FORMAT_VERSION = 1
_FILE_KEYS: Mapping[str, Any] = {"version": int, "lists": dict, "stage": list}
_ENGINE_KEYS: Mapping[str, Any] = {"layers": list, "options": dict, "dictionary": str | list}
_STAGE_KEYS: Mapping[str, Mapping[str, Any]] = {
    "engine": {"engine": str, **_ENGINE_KEYS},
    "model": {"model": str, **_ENGINE_KEYS},
    "command": {
        "command": str | list,
        "layers": list,
        "format": str,
        "timeout": int | float,
        "encoding": str,
    },
    "rules": {"rules": str | list},
}
_OUTSIDE = ("command", "huggingface")
"""Engines that start a program or fetch a model, which a file alone must never cause."""


class NeedsConsent(JudouError):
    """A pipeline would run something outside Judou. Open it again once the user has agreed."""


class Chained(Engine):
    """One engine after another, which builds on the first one's layers or replaces them."""

    def __init__(
        self, first: Engine | None, second: Engine, layers: Collection[Layer] | None
    ) -> None:
        self.first, self.second = first, second
        before = first.gives if first else frozenset()
        self.own = second.gives - before if layers is None else second.gives & frozenset(layers)
        self.gives = before | self.own
        self.name = f"{first.name}+{second.name}" if first else second.name

    def predict(self, documents: Sequence[Document], layers: frozenset[Layer]) -> list[Document]:
        found = documents
        if self.first:
            given = documents[0].layers.keys() if documents else set()
            found = self.first.predict(documents, self.first.gives - self.own - given)
        found = self.second.predict(found, self.own & layers)
        return [new.only({*layers, *old.layers}) for old, new in zip(documents, found, strict=True)]

    def explain(self, document: Document, layer: Layer, span: Span) -> Explanation:
        engine = self.second if layer in self.own or not self.first else self.first
        return engine.explain(document, layer, span)


def open_pipeline(path: str | PathLike[str], *, allow_commands: bool = False) -> Engine:
    """The engine that a pipeline file describes. Opening it runs nothing."""
    return _File(Path(path), read_text(path), allow_commands).engine()


@dataclass
class _File:
    path: Path
    text: str
    allow_commands: bool
    line: int | None = None

    def error(self, cause: str, remedy: str) -> JudouError:
        return JudouError(cause, remedy, self.path, self.line)

    def engine(self) -> Engine:
        try:
            content = tomllib.loads(self.text)
        except (ValueError, RecursionError) as error:
            place = re.search(r" \(at line (\d+), column (\d+)\)", str(error))
            cause = tr("This is not TOML: {reason}.", reason=str(error).split(" (at ")[0])
            line, column = map(int, place.groups()) if place else (None, None)
            raise JudouError(
                cause,
                tr("Put text in quotes, and [[stage]] before each stage."),
                self.path,
                line,
                column,
            ) from None
        if type(content.get("version")) is int and content["version"] > FORMAT_VERSION:
            raise self.error(
                tr("This pipeline was written for a newer Judou."), tr("Update Judou.")
            )
        self.check(content, _FILE_KEYS)
        lists = {
            name: [e.word for e in self.entries(files)]
            for name, files in content.get("lists", {}).items()
        }
        lines = [
            n
            for n, line in enumerate(self.text.splitlines(), 1)
            if re.match(r"\s*\[\[\s*stage", line)
        ]
        engine: Engine | None = None
        for number, stage in enumerate(content.get("stage", ())):
            self.line = lines[number] if number < len(lines) else None
            try:
                engine = self.stage(engine, stage, lists)
            except JudouError as error:
                if error.source:
                    raise
                raise self.error(error.cause, error.remedy) from None
        if engine is None:
            raise self.error(
                tr("This pipeline has no stage."),
                tr("Add [[stage]] and under it: {example}", example='engine = "crf"'),
            )
        return engine

    def check(self, table: Mapping[str, Any], kinds: Mapping[str, Any]) -> None:
        for key, value in table.items():
            if key not in kinds:
                raise self.error(
                    tr("“{key}” has no meaning here.", key=key),
                    tr("Choose one of: {names}.", names=", ".join(kinds)),
                )
            if not isinstance(value, kinds[key]):
                raise self.wrong(key)

    def wrong(self, value: object) -> JudouError:
        return self.error(
            tr("“{key}” has the wrong kind of value.", key=value),
            tr("Compare it with the example in the manual."),
        )

    def names(self, given: object) -> list[str]:
        names: list[Any] = given if isinstance(given, list) else [given]
        if not all(isinstance(name, str) and name and "\0" not in name for name in names):
            raise self.wrong(given)
        return names

    def entries(self, files: object) -> list[Entry]:
        paths = [self.path.parent / name for name in self.names(files)]
        return [entry for path in paths for entry in parse_word_list(read_text(path), str(path))]

    def stage(self, before: Engine | None, stage: Any, lists: Lists) -> Engine:
        kinds = [kind for kind in _STAGE_KEYS if isinstance(stage, dict) and kind in stage]
        if len(kinds) != 1:
            raise self.error(
                tr("This stage does not say what it runs."),
                tr("Give it exactly one of: {names}.", names=", ".join(_STAGE_KEYS)),
            )
        self.check(stage, _STAGE_KEYS[kinds[0]])
        if "rules" in stage:
            files = {name: self.path.parent / name for name in self.names(stage["rules"])}
            paths = [
                BUNDLED_RULES.get(name, file) if not file.exists() else file
                for name, file in files.items()
            ]
            return with_rule_files(before, paths, lists)
        layers = stage.get("layers")
        for layer in layers or ():
            if layer not in (Layer.WORDS, Layer.ENTITIES, Layer.PHRASES):
                raise self.error(
                    tr("There is no layer “{layer}”.", layer=layer),
                    tr("Choose one of: {names}.", names="words, entities, phrases"),
                )
        engine = self.tagger(stage, lists)
        if before is None and layers is None:
            return engine
        return Chained(before, engine, None if layers is None else list(map(Layer, layers)))

    def tagger(self, stage: dict[str, Any], lists: Lists) -> Engine:
        model = (
            Model.load(self.path.parent / self.names(stage["model"])[0])
            if "model" in stage
            else None
        )
        name = model.engine if model else stage.get("engine", "command")
        options = dict(stage.get("options", {}))
        if "command" in stage:
            options = {key: value for key, value in stage.items() if key != "layers"}
        if name in _OUTSIDE and not self.allow_commands:
            wanted = options.get("command") or options.get("model")
            raise NeedsConsent(
                tr("This pipeline would run something outside Judou: {what}", what=wanted),
                tr("If you trust it, allow it (on the command line, with --allow-commands)."),
                self.path,
                self.line,
            )
        if name == "command":
            options.setdefault("folder", str(self.path.parent))
        if "dictionary" in stage:
            options["dictionary"] = self.entries(stage["dictionary"])
        if lists and "lists" in engine_row(name).options():
            options.setdefault("lists", lists)
        return open_model(model, options) if model else load_engine(name, options)
