"""Subcommands that count the themes by document and by group."""

from pathlib import Path
from typing import Annotated

from typer import BadParameter, Option

from via_tui.cli.options import AsFormat, CountWhat, Inputs, SearchOptions, TableOutput, repeatable, require_keys
from via_tui.cli.printing import note, print_lines, print_table
from via_tui.engine import queries
from via_tui.engine.base.messages import AND


def counts(
    inputs: Inputs,
    options: SearchOptions,
    count: CountWhat = "uses",
    rates: Annotated[bool, Option("--rates", help="Give rates per 10,000 words, or shares of the passages.")] = False,
    per_thousand: Annotated[bool, Option("--per-thousand", help="Give rates per 1,000 words.")] = False,
    output: TableOutput = None,
    format_: AsFormat = "table",
) -> None:
    """Count each theme in each section, beside its attributes. With no themes, count each category."""
    from via_tui.engine.export.result_tables import table_file

    if rates and per_thousand:
        raise BadParameter("give --rates or --per-thousand, not both")
    if per_thousand and count != "uses":
        raise BadParameter(f"--per-thousand is for uses. For shares of {count}, give --rates, or see `via compare`")
    with options.open(inputs, count=count) as work:
        if rates:
            table = queries.counts.rates(work.analysis, count)
        else:
            table = queries.counts.counts(work.analysis, per_thousand, count)
        if output:
            work.write(output, table_file(output, table))
            note(*table.notes)
        else:
            print_table(format_, table)


def compare(
    inputs: Inputs,
    options: SearchOptions,
    by: Annotated[list[str] | None, repeatable("--by", "ATTRIBUTE", "Or section, or speaker. Two are crossed.")] = None,
    group: Annotated[list[str] | None, repeatable("--group", "NAME=SECTIONS", "In place of --by.")] = None,
    cluster: Annotated[
        str | None,
        Option(
            metavar="ATTRIBUTE", help="Documents with one value are one observation. By default, one person's; or none."
        ),
    ] = None,
    weight: Annotated[str | None, Option(metavar="ATTRIBUTE", help="A number that weights each document.")] = None,
    count: CountWhat = "uses",
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FILE", help="A .csv, .xlsx, .svg or .html.")
    ] = None,
    format_: AsFormat = "table",
) -> None:
    """Compare the themes' rates between groups. With no themes, list the words that tell the groups apart."""
    from via_tui.commands.comparing import compare_by
    from via_tui.commands.running import perform

    if by and group:
        raise BadParameter("give --by or --group, not both")
    work = options.begin(inputs, count)
    if count != "uses":
        require_keys(work, inputs)
    if not (chosen := AND.join(by or group or ()) or work.decisions.groups):
        attributes = "".join(f"{name}, " for name in work.analysis.text.attributes)
        raise BadParameter(f"choose the groups with --group, or with --by and one of: {attributes}section, speaker")
    compare_by(work, chosen.strip(), cluster, weight)
    note(*work.take_notes())
    if output:
        name, table = {".svg": ("plot", ""), ".html": ("export", "")}.get(
            output.suffix.lower(), ("table", "comparison ")
        )
        perform(work, name, f"{table}{output}")
        work.note_once(*queries.comparison.notes(work.analysis, count))
    with options.committing(work):
        if output:
            return
        if format_ == "json":
            print_table(format_, queries.comparison.by_theme(work.analysis, count))
        elif format_ == "csv":
            print_table(format_, queries.comparison.comparison(work.analysis, count))
        else:
            for at, found in enumerate(queries.comparison.readable(work.analysis, count)):
                print_lines([""] if at else [])
                print_table(format_, found)
