"""Subcommands that follow the thesaurus: trees, their counts, senses and ranked heads."""

from collections.abc import Sequence
from itertools import groupby, islice, zip_longest
from typing import TYPE_CHECKING, Annotated

from typer import Option

from via_tui.cli.options import AsFormat, CountWhat, Inputs, Output, SearchOptions, TextOptions, repeatable
from via_tui.cli.printing import Format, note, print_by_word, print_json, print_lines, print_rows
from via_tui.engine import queries

if TYPE_CHECKING:
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.search.nodes import Tree

WORDS_IN_TABLE = 8


def tree(inputs: Inputs, options: SearchOptions, format_: AsFormat = "table") -> None:
    """Print each key's tree of related words."""
    with options.open(inputs, needs_keys=True) as work:
        print_analysis(work.analysis, format_)


def export(
    inputs: Inputs, options: SearchOptions, output: Output, count: CountWhat = "uses", format_: AsFormat = "table"
) -> None:
    """Write the microthesaurus, the report or a .qdpx project. With --count documents, a table has the coded rows."""
    from via_tui.commands.running import perform
    from via_tui.engine.coding.shares import notes_on
    from via_tui.engine.export.writers import needs_keys
    from via_tui.engine.refi import PROJECT

    if output.suffix.lower() == PROJECT:
        count = "passages"
    with options.open(inputs, needs_keys(output), count) as work:
        said = perform(work, "export", str(output))
    note(*notes_on(work.analysis, count), said)


def senses(
    inputs: Inputs,
    options: TextOptions,
    words: Annotated[list[str], repeatable("--word", "WORD", "The heads of its whole root group are ranked.")],
    format_: AsFormat = "table",
) -> None:
    """Rank a word's heads by how well they fit the text."""
    with options.open(inputs) as work:
        print_by_word(format_, queries.search.senses(work.analysis, words), words)


def themes(
    inputs: Inputs,
    options: TextOptions,
    level: Annotated[int, Option(min=0, metavar="N", help="0 ranks heads; 1, 2 and 3 roll them up ever wider.")] = 0,
    top: Annotated[int | None, Option(min=1, metavar="N", help="Print only the N strongest.")] = None,
    format_: AsFormat = "table",
) -> None:
    """Rank the themes, each with the words that carry it."""
    most = WORDS_IN_TABLE if format_ == "table" else None
    options.show(inputs, format_, lambda analysis: queries.search.ranked_heads(analysis, level, top, most))


def print_analysis(analysis: "Analysis", format_: Format) -> None:
    print_trees(analysis.trees(), format_, queries.search.tree_notes(analysis))


def print_trees(trees: list["Tree"], format_: Format, notes: list[str], cards: Sequence[int | None] = ()) -> None:
    """`cards` has each tree's ANALYSIS number, if they come from a deck."""
    from via_tui.engine.export import trees as exporting

    numbered = list(zip_longest(trees, cards))
    if format_ == "json":
        nodes = exporting.as_json(trees)
        print_json([node | {"analysis": card} for node, card in zip(nodes, cards, strict=True)] if cards else nodes)
    elif format_ == "csv":
        columns = exporting.columns_of(trees)
        rows = ((*row, card) if cards else row for one, card in numbered for row in exporting.as_rows([one], columns))
        print_rows(format_, (*columns, "analysis") if cards else columns, rows)
    else:
        for card, pairs in groupby(numbered, key=lambda pair: pair[1]):
            print_lines([] if card is None else [f"# ANALYSIS {card}"])
            for one, _ in pairs:
                _print_outline(one)
    wide = [one for one in trees if one.too_wide and format_ != "table"]
    note(*notes, *(f'"{one.name}": {one.summary}.' for one in wide[:5]))


def _print_outline(one: "Tree") -> None:
    from via_tui.engine.export import trees as exporting
    from via_tui.engine.search.nodes import NODE_LIMIT

    nodes = one.walk()
    shown = islice(nodes, NODE_LIMIT if one.paths == "all" else None)
    print_lines([f"# {exporting.heading(one)}", *map(exporting.outline_line, shown), ""])
    if next(nodes, None):
        note(f'Stopped the tree of "{one.root.word}" at {NODE_LIMIT:,} nodes. --paths first gives it whole.')
