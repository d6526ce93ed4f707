"""The tables of results by their names, for the console, the subcommands and Python."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from via_tui.commands import arguments
from via_tui.commands.coding import code_passages, ready_to_count, ready_to_validate
from via_tui.commands.drafting import MOST_TOLD
from via_tui.commands.judging import finish_judging
from via_tui.engine import queries
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.table import Table
from via_tui.engine.coding.coded import coding_notes, in_scope, uncovered
from via_tui.engine.coding.overlap import Overlap
from via_tui.engine.export.result_tables import table_file
from via_tui.engine.session.transaction import Transaction

Query = Callable[[Transaction], Table]
OF_USES: dict[str, Query] = {
    "words": lambda work: queries.themes.words(work.analysis),
    "uses": lambda work: queries.themes.uses(work.analysis),
}
OF_COUNTS: dict[str, Query] = {
    "counts": lambda work: queries.counts.counts(work.analysis, count=work.count),
    "rates": lambda work: queries.counts.rates(work.analysis, work.count),
    "comparison": lambda work: queries.comparison.comparison(work.analysis, work.count),
}
OF_PASSAGES: dict[str, Query] = {
    "passages": lambda work: queries.passages.passages(work.learner()),
    "uncovered": lambda work: queries.passages.passages(work.learner(), only_uncovered=True),
    "reasons": lambda work: queries.passages.reasons(work.learner()),
    "overlap": lambda work: queries.passages.overlap(work.analysis),
    "shares": lambda work: queries.passages.shares(work.analysis),
    "quotes": lambda work: queries.quotes.quotes(work.analysis),
}
OF_CHECKS: dict[str, Query] = {
    "validation": lambda work: queries.validation.flat_validation(work.analysis),
    "errors": lambda work: queries.validation.errors(work.analysis),
}
OF_CODERS: dict[str, Query] = {
    "agreement": lambda work: queries.validation.agreement(work.analysis),
    "disagreements": lambda work: queries.validation.disagreements(work.analysis),
}
TABLES = OF_USES | OF_COUNTS | OF_PASSAGES | OF_CHECKS | OF_CODERS


def table_name(written: str) -> str:
    """The name that this is the start of. The tables of earlier releases keep their short forms."""
    with suppress(ViaError):
        return arguments.one_of(written, OF_USES | OF_COUNTS, "table")
    return arguments.one_of(written, TABLES, "table")


def result(work: Transaction, name: str) -> Table:
    if name in OF_PASSAGES:
        code_passages(work)
    elif name in OF_CHECKS:
        ready_to_validate(work)
    elif name in OF_COUNTS:
        ready_to_count(work)
    else:
        finish_judging(work)
    return TABLES[name](work)


def table(work: Transaction, argument: str) -> str:
    written, _, file = argument.partition(" ")
    name = table_name(written)
    if not file.strip():
        raise ViaError(f"Name the file too: table {name} FILE")
    return write_table(work, name, arguments.path(file.strip()))


def write_table(work: Transaction, name: str, path: Path) -> str:
    found = result(work, name)
    work.write(path, table_file(path, found))
    if name not in OF_USES and (name not in OF_COUNTS or work.count != "uses"):
        work.note_once(*found.notes)
    return f"Wrote {plural(len(found.rows), 'row')} to {path}."


def passages(work: Transaction, argument: str) -> str:
    """Say how many passages each theme codes, or write them all."""
    if argument:
        return write_table(work, "passages", arguments.path(argument))
    code_passages(work)
    analysis = work.analysis
    work.note_once(*coding_notes(analysis))
    sizes = "".join(f"{queries.passages.size(analysis, theme)}. " for theme in analysis.themes())
    return f"{sizes}Of {plural(int(in_scope(analysis).sum()), 'passage')}, {uncovered(analysis).sum():,} have no theme."


def overlap(work: Transaction, argument: str) -> str:
    """Say which pairs of themes share most beyond chance, or write them all."""
    if argument:
        return write_table(work, "overlap", arguments.path(argument))
    found = result(work, "overlap")
    work.note_once(*found.notes)
    pairs = sorted(map(Overlap._make, found.rows), key=lambda pair: pair.expected - pair.shared)[:MOST_TOLD]
    said = (f"{one.theme} and {one.other} share {one.shared:,}, and by chance {one.expected:,.1f}." for one in pairs)
    return " ".join(said)
