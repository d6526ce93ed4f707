"""Subcommands that show where words stand, and in what company."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from typer import BadParameter, Option

from via_tui.cli.options import AsFormat, Inputs, SearchOptions, TextOptions, repeatable
from via_tui.cli.printing import note, print_lines, print_rows
from via_tui.engine.base.errors import OutputError

if TYPE_CHECKING:
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.evidence.dispersion import Strip
    from via_tui.engine.matching.counts import Hits
    from via_tui.engine.search.tree import Tree
    from via_tui.engine.text.scope import Scope

BLOCKS = " ▁▂▃▄▅▆▇█"
WORD_OPTION = repeatable("--word", "WORD_OR_PHRASE", "A word's whole root group is found; * is a wildcard.")

Words = Annotated[list[str], WORD_OPTION]
Most = Annotated[int, Option(min=1, metavar="N", help="How many to show for each.")]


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
    from via_tui.engine.evidence.concordance import order, passage

    analysis = options.open(inputs).analysis
    passages = [
        passage(analysis.text, hits.starts[at], hits.stops[at])
        for _, hits in _found(analysis, words)
        for at in order(analysis.text, hits, sort)
    ]
    if format_ == "table":
        rows = ((one.location, one.left, one.match + one.right) for one in passages)
        print_rows(format_, ("location", "left", "match"), rows, right=["left"])
    else:
        print_rows(format_, ("location", "section", "line", "left", "match", "right"), passages)


def collocates(
    inputs: Inputs, options: TextOptions, words: Words, most: Most = 20, format_: AsFormat = "table"
) -> None:
    """List the content words that stand near a word."""
    from via_tui.engine.evidence import collocates

    analysis = options.open(inputs).analysis
    rows = (
        (word, one.word.name, one.together, round(one.score, 3))
        for word, hits in _found(analysis, words)
        for one in collocates.collocates(analysis.counts, hits, most)
    )
    print_rows(format_, ("word", "collocate", "together", "score"), rows)


def frames(inputs: Inputs, options: TextOptions, words: Words, most: Most = 10, format_: AsFormat = "table") -> None:
    """List the runs of words in which a word recurs."""
    from via_tui.engine.evidence import collocates

    analysis = options.open(inputs).analysis
    rows = (
        (word, one.text, one.count, round(one.share, 4))
        for word, hits in _found(analysis, words)
        for one in collocates.frames(analysis.text, hits, most)
    )
    print_rows(format_, ("word", "frame", "count", "share"), rows)


def suggest(inputs: Inputs, options: SearchOptions, most: Most = 30, format_: AsFormat = "table") -> None:
    """Suggest words of the text to add to each key's tree."""
    from via_tui.engine.search.suggestions import suggestions

    analysis = options.open(inputs).analysis
    rows = (
        (tree.root.word, one.word.name, analysis.counts.count(one.word), round(one.score, 4), one.because)
        for tree in _trees(analysis, inputs)
        for one in suggestions(tree, most)
    )
    print_rows(format_, ("key", "word", "count", "score", "because"), rows)


def map_(
    inputs: Inputs,
    options: SearchOptions,
    words: Annotated[list[str] | None, WORD_OPTION] = None,
    output: Annotated[Path | None, Option("--output", "-o", metavar="FILE.svg", help="Write a figure.")] = None,
    format_: AsFormat = "table",
) -> None:
    """Show where each key's tree, or any word, stands in the text."""
    from via_tui.engine.evidence.dispersion import Strip, by_section
    from via_tui.engine.export.map import map_svg
    from via_tui.engine.io.files import write_atomically

    work = options.open(inputs)
    analysis, sections = work.analysis, work.analysis.scope.sections
    words = list(dict.fromkeys([*work.decisions.mapped, *(words or ())]))
    found = (
        [Strip(one.root.word, one.hits) for one in _trees(analysis, inputs)] if work.decisions.keys or not words else []
    )
    found += [Strip(word, hits) for word, hits in _found(analysis, words)]
    if output:
        work.protect_inputs(output)
        if output.suffix.lower() != ".svg":
            raise OutputError(f"{output}: the name of a map must end in .svg.")
        write_atomically(output, map_svg(analysis.text, found, analysis.scope).encode())
        note(f"Wrote {output}.")
    elif format_ == "table":
        print_lines(_drawn(analysis.scope, found))
    elif format_ == "json":
        rows = ((name, len(hits.starts), by_section(sections, hits), hits.starts.tolist()) for name, hits in found)
        print_rows(format_, ("name", "count", "sections", "positions"), rows)
    else:
        cells = ((name, *cell) for name, hits in found for cell in by_section(sections, hits).items())
        print_rows(format_, ("name", "section", "count"), cells)


def _found(analysis: "Analysis", words: list[str]) -> Iterator[tuple[str, "Hits"]]:
    for word in words:
        hits = analysis.hits(word)
        if not len(hits.starts):
            note(f'"{word}" does not occur{"" if analysis.scope.is_whole else " in this scope"}.')
        yield word, hits


def _trees(analysis: "Analysis", inputs: list[Path]) -> list["Tree"]:
    if not analysis.decisions.keys and all(path.suffix.lower() != ".via" for path in inputs):
        raise BadParameter("choose keys with --key, --category, --min-root or --min-category")
    trees = analysis.trees()
    for message in analysis.notes() or ([] if trees else ["There are no keys."]):
        note(message)
    return trees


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
