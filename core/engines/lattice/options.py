"""Refusing an option's value in words that say what would do."""

from collections.abc import Sequence

from core.engines.engine import Options
from core.errors import JudouError
from core.messages import tr


def check_choice(options: Options, name: str, choices: Sequence[object]) -> None:
    if options[name] not in choices:
        raise JudouError(
            tr("The option “{name}” cannot be “{value}”.", name=name, value=options[name]),
            tr("Choose one of: {names}.", names=", ".join(map(str, choices))),
        )
