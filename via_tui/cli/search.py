"""Subcommands that search from keys."""

from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import BadParameter, Option

from via_tui.cli.options import AsFormat, Inputs, Output, SearchOptions
from via_tui.cli.printing import Format, note, print_json, print_lines, print_rows

if TYPE_CHECKING:
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.session.workspace import Workspace


def tree(inputs: Inputs, options: SearchOptions, format_: AsFormat = "table") -> None:
    """Print each key's tree of related words."""
    print_trees(_open_with_keys(inputs, options).analysis, format_)


def export(inputs: Inputs, options: SearchOptions, output: Output, format_: AsFormat = "table") -> None:
    """Write the microthesaurus to a file."""
    from via_tui.commands.registry import perform
    from via_tui.engine.export import needs_keys

    work = _open_with_keys(inputs, options) if needs_keys(output) else options.open(inputs)
    said = perform(work, "export", str(output))
    for message in [*work.analysis.notes(), said]:
        note(message)


def counts(
    inputs: Inputs,
    options: SearchOptions,
    per_thousand: Annotated[bool, Option("--per-thousand", help="Give rates per 1,000 words.")] = False,
    format_: AsFormat = "table",
) -> None:
    """Count each key's tree in each section. With no keys, count each category."""
    from via_tui.engine.queries import counts

    analysis = options.open(inputs).analysis
    if analysis.decisions.keys:
        names, table = counts.by_tree(analysis.counts, analysis.trees())
    else:
        categories = analysis.thesaurus.categories(analysis.decisions.common.settings.grain)
        names, table = counts.by_category(analysis.counts, categories)
    fixed = ("section", "title", "words")
    rows = (
        (
            section.number,
            section.title,
            words,
            *(round(1000 * n / max(words, 1), 4) if per_thousand else n for n in values),
        )
        for section, words, values in table
    )
    print_rows(format_, (*fixed, *(f"{name} (count)" if name in fixed else name for name in names)), rows)
    for message in analysis.notes():
        note(message)


def _open_with_keys(inputs: list[Path], options: SearchOptions) -> "Workspace":
    work = options.open(inputs)
    if not work.decisions.keys and all(path.suffix.lower() != ".via" for path in inputs):
        raise BadParameter("choose keys with --key, --category, --min-root or --min-category")
    return work


def print_trees(analysis: "Analysis", format_: Format) -> None:
    from via_tui.engine.export import trees as exporting
    from via_tui.engine.search.tree import NODE_LIMIT

    trees = analysis.trees()
    if format_ == "json":
        print_json(exporting.as_json(trees))
    elif format_ == "csv":
        print_rows(format_, exporting.COLUMNS, exporting.as_rows(trees))
    else:
        for one in trees:
            nodes = one.walk()
            shown = islice(nodes, NODE_LIMIT if one.paths == "all" else None)
            print_lines([f"# {exporting.heading(one)}", *map(exporting.outline_line, shown), ""])
            if next(nodes, None):
                note(f'Stopped the tree of "{one.root.word}" at {NODE_LIMIT:,} nodes. --paths first gives it whole.')
    wide = [one for one in trees if one.too_wide and format_ != "table"]
    for message in [*analysis.notes(), *(f'"{one.root.word}": {one.summary}.' for one in wide[:5])]:
        note(message)
    if not trees and not analysis.notes():
        note("There are no keys.")
