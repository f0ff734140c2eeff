"""`judou import`: files into a project."""

from pathlib import Path

import click

from core.errors import JudouError
from core.exchange.sources import project_set
from workbench.cli.console import ConsoleProgress, note
from workbench.cli.options import Reader, input_options, print_reading


@click.command("import")
@click.argument("project_path", metavar="PROJECT")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...")
@click.option(
    "--set", "set_name", metavar="NAME",
    help="The set for the tags. Default: key, or a new set if they would replace any there.",
)  # fmt: skip
@input_options
def command(
    project_path: str, inputs: tuple[str, ...], set_name: str | None, reader: Reader
) -> None:
    """Add files to a project, which is created if need be."""
    from core.exchange.projects import import_files, outcome

    path, named = project_set(project_path) or (Path(project_path), None)
    if not project_set(project_path) and not path.exists():
        raise JudouError("A project's name ends in .judou.", "Name the project first.", path)
    reader.summary = True
    with ConsoleProgress() as progress:
        added = import_files(
            path, inputs, set_name or named, reader.options, reader.account, progress
        )
    print_reading()
    note(" ".join(outcome(added)))
