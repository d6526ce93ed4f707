"""Subcommands that show the text."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, BadParameter, Option

from via_tui.cli.options import INPUT_HELP, AsFormat, Inputs, TextOptions, repeatable
from via_tui.cli.printing import Format, print_json, print_table
from via_tui.cli.wildcards import expanded
from via_tui.engine import queries
from via_tui.engine.base.table import Table

LOCATIONS_IN_TABLE = 3


def sections(inputs: Inputs, options: TextOptions, format_: AsFormat = "table") -> None:
    """List the text's sections, with their attributes."""
    options.show(inputs, format_, lambda analysis: queries.text.sections(analysis, nested=format_ == "json"))


def speakers(inputs: Inputs, options: TextOptions, format_: AsFormat = "table") -> None:
    """List the speakers of a play or a transcript."""
    options.show(inputs, format_, queries.text.speakers)


def index(
    inputs: Inputs,
    options: TextOptions,
    punctuation: Annotated[
        bool,
        Option(
            "--punctuation",
            help="List the marks too, each with the place of its word. item_in_sentence counts both words and marks.",
        ),
    ] = False,
    format_: AsFormat = "table",
) -> None:
    """List every word in order, with its location and its number in its sentence.

    On POET and MILT cards, a line of verse counts as a sentence.
    """
    options.show(inputs, format_, queries.text.index_with_marks if punctuation else queries.text.index)


def roots(
    inputs: Inputs,
    options: TextOptions,
    all_: Annotated[bool, Option("--all", help="Include function words.")] = False,
    sort: Annotated[
        Literal["count", "alphabet", "keyness"], Option(help="keyness adds log-likelihood and log ratio.")
    ] = "count",
    format_: AsFormat = "table",
) -> None:
    """List the root groups, most frequent first."""
    options.show(inputs, format_, lambda analysis: queries.text.roots(analysis, all_, sort))


def unmatched(inputs: Inputs, options: TextOptions, format_: AsFormat = "table") -> None:
    """List the words that the thesaurus lacks, and say how much of the text it covers."""
    most = LOCATIONS_IN_TABLE if format_ == "table" else None
    options.show(inputs, format_, lambda analysis: queries.text.unmatched(analysis, most, nested=format_ == "json"))


def prefixes(
    options: TextOptions,
    inputs: Annotated[
        list[Path] | None, Argument(metavar="[INPUT...]", help=INPUT_HELP, readable=False, callback=expanded)
    ] = None,
    words: Annotated[list[str] | None, repeatable("--word", "WORD", "Say whether it has a prefix.")] = None,
    format_: AsFormat = "table",
) -> None:
    """Show the prefixes of words, or how much a text uses each."""
    from via_tui.commands.arguments import table
    from via_tui.engine.roots.prefixes import Prefixes

    if inputs and words:
        with options.open(inputs) as work:
            _print_prefixes(format_, queries.text.prefixes_of(work.analysis.prefixes, words))
    elif inputs:
        options.show(inputs, format_, queries.text.prefix_use)
    elif words:
        splitter = Prefixes(table(str(options.prefixes)) if options.prefixes else None)
        _print_prefixes(format_, queries.text.prefixes_of(splitter, words))
    else:
        raise BadParameter("name a text, or a word with --word")


def _print_prefixes(format_: Format, table: Table) -> None:
    if format_ == "json":
        print_json({word: {"prefix": prefix, "base": base} if prefix else None for word, prefix, base, _ in table.rows})
    else:
        print_table(format_, table)
