"""Refusing an option's value in words that say what would do."""

from collections.abc import Sequence

from core.engines.engine import Options
from core.errors import JudouError
from core.messages import tr


def check_choice(options: Options, name: str, choices: Sequence[object]) -> None:
    if not any(type(options[name]) is type(one) and options[name] == one for one in choices):
        raise JudouError(
            tr("The option “{name}” cannot be “{value}”.", name=name, value=options[name]),
            tr("Choose one of: {names}.", names=", ".join(map(str, choices))),
        )


def check_switches(options: Options, defaults: Options) -> None:
    """Options that are true or false by default can be nothing else."""
    for name, default in defaults.items():
        if isinstance(default, bool) and options[name] not in (True, False):
            raise JudouError(
                tr("The option “{name}” is neither true nor false.", name=name),
                tr("Write it like {example}.", example=f"{name}=false"),
            )
