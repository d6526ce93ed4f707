"""Subcommands that need no text."""

from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from via_tui.cli.options import AsFormat, GrainName, Output, Thesauri
from via_tui.cli.printing import note, print_json, print_rows

if TYPE_CHECKING:
    from via_tui.engine.thesaurus import Thesaurus

AtGrain = Annotated[GrainName, Option(help="How much of a head is a category.")]


def load(options: Thesauri) -> "Thesaurus":
    from via_tui.engine.thesaurus import load_thesaurus

    thesaurus = load_thesaurus(options.sources())
    for message in thesaurus.notes:
        note(message)
    return thesaurus


def lookup(
    words: Annotated[list[str], Argument(metavar="WORD...")],
    options: Thesauri,
    grain: AtGrain = "head",
    format_: AsFormat = "table",
) -> None:
    """List the categories that have a word, as spelled."""
    thesaurus = load(options)
    columns = ("category", "head", "title")
    rings = {word: [(id_, head.id, head.title) for id_, head in thesaurus.lookup(word, grain)] for word in words}
    if format_ == "json":
        print_json({word: [dict(zip(columns, row, strict=True)) for row in ring] for word, ring in rings.items()})
    else:
        print_rows(format_, ("word", *columns), ((word, *row) for word, ring in rings.items() for row in ring))
    for word in (word for word, ring in rings.items() if not ring):
        note(f'"{word}" is not in {thesaurus.name}.')


def convert(output: Output, options: Thesauri, grain: AtGrain = "head", format_: AsFormat = "table") -> None:
    """Write the whole thesaurus in another format."""
    from via_tui.engine.io.files import refuse_to_replace, write_atomically
    from via_tui.engine.thesaurus import thesaurus_file, write_thesaurus

    refuse_to_replace(output, map(thesaurus_file, options.sources()))
    data, warnings = write_thesaurus(load(options), output.suffix, grain)
    write_atomically(output, data)
    for message in (*warnings, f"Wrote {output}."):
        note(message)
