"""Subcommands that show drafted themes."""

from textwrap import shorten
from typing import TYPE_CHECKING, Annotated

from typer import Option

from via_tui.cli.options import AsFormat, Inputs, Most, SearchOptions, TableOutput
from via_tui.cli.printing import note, print_lines, print_rows, print_table
from via_tui.cli.progress import progress_bar
from via_tui.engine import queries
from via_tui.engine.base.messages import plural

if TYPE_CHECKING:
    from via_tui.engine.analysis import Analysis

LONGEST_TYPICAL = 400


def draft(
    inputs: Inputs,
    options: SearchOptions,
    top: Annotated[int, Option(min=1, max=200, metavar="N", help="With no theme given, how many to find.")] = 10,
    uncovered: Annotated[bool, Option("--uncovered", help="Find more, in the passages that no theme codes.")] = False,
    format_: AsFormat = "table",
) -> None:
    """Draft themes, and list their words. With no theme given, find the text's strongest."""
    from via_tui.commands.running import perform

    work = options.begin(inputs)
    if uncovered and work.decisions.has_themes:
        with progress_bar() as work.progress:
            work.note_once(*filter(None, [perform(work, "draft uncovered", str(top))]))
        note(*work.take_notes())
    elif not work.decisions.has_themes:
        with progress_bar() as work.progress, work.acting_on(None):
            perform(work, "draft themes", str(top))
            for name, word in (step for step in options.calls() if step[0] in ("add", "prune")):
                perform(work, name, word)
        note(*work.take_notes())
    with options.committing(work):
        if format_ == "table":
            _print_drafts(work.analysis)
        else:
            print_table(format_, (queries.themes.drafts if format_ == "json" else queries.themes.words)(work.analysis))


def _print_drafts(analysis: "Analysis") -> None:
    from via_tui.engine.themes.offers import LEFT_OUT, offers_of

    table = queries.themes.words(analysis)
    for theme in analysis.themes():
        aside = sum(word.uses - word.count for word in theme.words)
        sizes = (
            f"{plural(len(theme.words), 'word')}, {plural(len(theme.hits.starts), 'use')} counted, {aside:,} set aside"
        )
        print_lines([f"# {theme.name}: {sizes}", *filter(None, [theme.theme.note])])
        if shown := queries.themes.typical(analysis, theme.theme):
            print_lines([f"Typical, at {shown['location']}: {shorten(str(shown['text']), LONGEST_TYPICAL)}"])
        rows = (
            (word, fit, count, why, forms) for name, word, fit, count, forms, why in table.rows if name == theme.name
        )
        print_rows("table", ("word", "fit", "count", "why", "forms"), rows)
        for origin, title in LEFT_OUT.items():
            if offers := offers_of(theme, origin):
                print_lines([f"{title}, left out: {', '.join(f'{one.word} {one.count:,}' for one in offers)}"])
        print_lines([""])
    note(*table.notes)


def suggest(inputs: Inputs, options: SearchOptions, most: Most = 30, format_: AsFormat = "table") -> None:
    """List the best words that each tree or theme has missed."""
    with options.open(inputs, needs_keys=True) as work:
        with progress_bar() as work.progress:
            table = queries.themes.missed(work.analysis, work.drafter, most)
        note(*work.take_notes())
        if format_ == "table":
            print_rows(format_, ("key", "word", "count", "why"), ((*row[:3], row[-1]) for row in table.rows))
            note(*table.notes)
        else:
            print_table(format_, table)


def uses(
    inputs: Inputs,
    options: SearchOptions,
    output: TableOutput = None,
    format_: AsFormat = "table",
) -> None:
    """List every use of the themes' words, and say whether it is counted."""
    from via_tui.commands.running import perform

    said = []
    with options.open(inputs, needs_keys=True) as work:
        if output:
            said = [*work.analysis.notes(), perform(work, "table", f"uses {output}")]
        elif format_ == "table":
            table = queries.themes.uses(work.analysis)
            rows = (
                (theme, place, "yes" if counted else "no", left, f"{match}{right}")
                for theme, _, _, _, place, left, match, right, _, counted in table.rows
            )
            print_rows(format_, ("theme", "location", "counted", "left", "match"), rows, right=["left"])
            said = list(table.notes)
        else:
            print_table(format_, queries.themes.uses(work.analysis))
    note(*said)
