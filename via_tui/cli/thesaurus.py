"""Subcommands that need no text."""

from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from via_tui.cli.options import AsFormat, GrainName, Output, Thesauri
from via_tui.cli.printing import note, print_by_word
from via_tui.engine import queries

if TYPE_CHECKING:
    from via_tui.engine.thesaurus import Thesaurus

AtGrain = Annotated[GrainName, Option(help="How much of a head is a category.")]


def load(options: Thesauri) -> "Thesaurus":
    from via_tui.engine.thesaurus import load_thesaurus

    thesaurus = load_thesaurus(options.sources())
    note(*thesaurus.notes)
    return thesaurus


def lookup(
    words: Annotated[list[str], Argument(metavar="WORD...")],
    options: Thesauri,
    grain: AtGrain = "head",
    format_: AsFormat = "table",
) -> None:
    """List the categories that have a word, as spelled."""
    print_by_word(format_, queries.search.lookup(load(options), words, grain), words)


def convert(output: Output, options: Thesauri, grain: AtGrain = "head", format_: AsFormat = "table") -> None:
    """Write the whole thesaurus in another format."""
    from via_tui.engine.io.files import refuse_to_replace, write_atomically
    from via_tui.engine.thesaurus import thesaurus_file, write_thesaurus

    refuse_to_replace(output, map(thesaurus_file, options.sources()))
    data, warnings = write_thesaurus(load(options), output.suffix, grain)
    write_atomically(output, data)
    note(*warnings, f"Wrote {output}.")
