"""`judou convert`: from any format to any other."""

import click

from workbench.cli.console import ConsoleProgress
from workbench.cli.options import Reader, Writer, input_options, output_options


@click.command("convert")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...")
@input_options
@output_options
def command(inputs: tuple[str, ...], reader: Reader, writer: Writer) -> None:
    """Convert files from one format to another."""
    reader.summary = writer.summary = True
    with ConsoleProgress() as progress:
        writer.write(reader.read(inputs, progress, skip_bad=True))
