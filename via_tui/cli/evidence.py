"""Subcommands that show where words stand, and in what company."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Option

from via_tui.cli.options import AsFormat, CountWhat, Inputs, Most, SearchOptions, TextOptions, repeatable
from via_tui.cli.printing import note, print_lines, print_rows, print_table
from via_tui.engine import queries
from via_tui.engine.base.errors import OutputError

if TYPE_CHECKING:
    from via_tui.engine.evidence.dispersion import Strip
    from via_tui.engine.text.scope import Scope

BLOCKS = " ▁▂▃▄▅▆▇█"
WORD_OPTION = repeatable("--word", "WORD_OR_PHRASE", "A word's whole root group, or a mark such as ?; * is a wildcard.")

Words = Annotated[list[str], WORD_OPTION]


def concordance(
    inputs: Inputs,
    options: TextOptions,
    words: Words,
    sort: Annotated[
        Literal["place", "left", "right"], Option(case_sensitive=False, help="By place, or by the words to one side.")
    ] = "place",
    format_: AsFormat = "table",
) -> None:
    """Show each occurrence of a word with the words around it."""
    with options.open(inputs) as work:
        table = queries.evidence.concordance(work.analysis, words, sort)
        if format_ != "table":
            return print_table(format_, table)
        rows = ((place, left, f"{match}{right}") for place, _, _, left, match, right in table.rows)
        print_rows(format_, ("location", "left", "match"), rows, right=["left"])
        return note(*table.notes)


def collocates(
    inputs: Inputs, options: TextOptions, words: Words, most: Most = 20, format_: AsFormat = "table"
) -> None:
    """List the content words that stand near a word."""
    options.show(inputs, format_, lambda analysis: queries.evidence.collocates(analysis, words, most))


def frames(
    inputs: Inputs,
    options: TextOptions,
    words: Words,
    classes: Annotated[
        bool,
        Option(
            "--classes",
            help="Give syntactic frames, such as 'adjective STATE verb', for the word as you spell it. Its rigidity, "
            "from 0 to 1, is how far it keeps one part of speech and one neighbour; few uses hold that down. "
            "A rigid word is shown by its one context, such as 'armed forces'.",
        ),
    ] = False,
    most: Most = 10,
    format_: AsFormat = "table",
) -> None:
    """List the runs of words in which a word recurs, or its syntactic frames."""
    query = queries.evidence.syntactic_frames if classes else queries.evidence.frames
    options.show(inputs, format_, lambda analysis: query(analysis, words, most))


def map_(
    inputs: Inputs,
    options: SearchOptions,
    words: Annotated[list[str] | None, WORD_OPTION] = None,
    count: CountWhat = "uses",
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE.svg", help="Write a figure.")] = None,
    format_: AsFormat = "table",
) -> None:
    """Show where each key's tree, or any word, stands in the text."""
    from via_tui.engine.coding.shares import map_strips, notes_on
    from via_tui.engine.export.map import map_svg

    with options.open(inputs, needs_keys=not words, count=count) as work:
        analysis, words = work.analysis, list(dict.fromkeys([*work.decisions.mapped, *(words or ())]))
        strips = map_strips(analysis, count, words)
        if work.decisions.has_themes or not words:
            note(*dict.fromkeys([*queries.search.tree_notes(analysis), *notes_on(analysis, count)]))
        note(*queries.evidence.absent(analysis, words))
        if output:
            work.write(output, map_svg(analysis.text, strips, analysis.scope, count).encode())
            if output.suffix.lower() != ".svg":
                raise OutputError(f"{output}: the name of a map must end in .svg.")
        elif format_ == "table":
            print_lines(_drawn(analysis.scope, strips))
        else:
            query = queries.evidence.positions if format_ == "json" else queries.evidence.strips_by_section
            print_table(format_, query(analysis, strips))
    if output:
        note(f"Wrote {output}.")


def _drawn(scope: "Scope", strips: list["Strip"]) -> Iterator[str]:
    """A line of blocks for each strip, scaled to its own highest, and under them the sections."""
    from shutil import get_terminal_size

    from rich.cells import cell_len, set_cell_size

    from via_tui.engine.evidence.dispersion import borders, densities, extent

    if not strips:
        return
    text, (start, stop) = scope.text, extent(scope)
    label = min(max(cell_len(name) for name in ["section", *(strip.name for strip in strips)]), 24)
    columns = max(get_terminal_size((100, 24)).columns - label - 12, 10)
    for name, hits in strips:
        counts = densities(text, hits, start, stop, columns)
        levels = -(-counts * (len(BLOCKS) - 1) // max(counts.max(), 1))
        yield f"{set_cell_size(name, label)} │{''.join(BLOCKS[level] for level in levels)}│ {len(hits.starts):>7,}"
    sections = borders(text, start, stop, columns)
    marked, numbers = {column for column, _ in sections}, ""
    for column, section in sections:
        if section.number and (column > len(numbers) or not numbers):
            numbers = numbers.ljust(column) + str(section.number)
    yield " " * label + " └" + "".join("┬" if column in marked else "─" for column in range(columns)) + "┘"
    yield f"{'section':<{label}}  {numbers}"
