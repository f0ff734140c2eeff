"""`judou convert`: from any format to any other."""

import click

from core.exchange.exporting import parts_of, write_parts
from core.exchange.selection import Selection
from workbench.cli.console import ConsoleProgress
from workbench.cli.export import selection_options
from workbench.cli.options import Reader, Writer, input_options, output_options


@click.command("convert")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...")
@input_options
@output_options
@selection_options
def command(inputs: tuple[str, ...], reader: Reader, writer: Writer, selection: Selection) -> None:
    """Convert files from one format to another."""
    reader.summary = writer.summary = True
    with ConsoleProgress() as progress:
        stream = reader.read(inputs, progress, skip_bad=True)
        documents = list(stream) if selection.split else stream
        parts = parts_of(lambda: documents, writer.path, writer.options, selection, writer.account)
        write_parts(parts, writer.account)
