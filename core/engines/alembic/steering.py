"""Making any engine that is already built obey a user's dictionary and word lists."""

from collections.abc import Sequence
from typing import Protocol, runtime_checkable

from core.document import Layer
from core.engines.alembic.ruled import RuledEngine
from core.engines.alembic.rules.gazetteer import name_rules, word_rules
from core.engines.alembic.rules.lists import Lists
from core.engines.engine import Engine
from core.text.word_lists import Entry


@runtime_checkable
class Steerable(Protocol):
    def steered(self, dictionary: Sequence[Entry], lists: Lists) -> Engine:
        """This engine with these entries as its dictionary, and these lists in place of its own."""


def steered(engine: Engine, dictionary: Sequence[Entry], lists: Lists) -> Engine:
    """An engine that cannot take a dictionary into account is corrected by rules afterwards."""
    if isinstance(engine, Steerable):
        return engine.steered(dictionary, lists)
    parts = [word_rules(dictionary)] if Layer.WORDS in engine.gives else []
    for rules in (*parts, name_rules(dictionary)):
        engine = RuledEngine(engine, rules) if rules.rules else engine
    return engine
