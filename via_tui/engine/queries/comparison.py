"""Tables of the groups that are compared."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.themes.comparison import ThemeComparison, telling_words
from via_tui.engine.themes.groups import Groups

CELL_FIELDS = ("documents", "words", "count", "rate", "low", "high", "roots")


def comparison(analysis: Analysis) -> Table:
    """A row for each theme and group. With no themes, the words that tell the groups apart."""
    if not analysis.decisions.has_themes:
        return telling(analysis)
    groups, found = analysis.compared_groups(), analysis.comparison()
    rows = (
        (one.theme.name, name, *cell[:-1], *(getattr(one, test) for test in _tests(groups)), cell[-1])
        for one in found
        for name, cell in zip(groups.names, _cells(one, groups), strict=True)
    )
    columns = ("theme", "group", *CELL_FIELDS[:-1], *_tests(groups), CELL_FIELDS[-1])
    return plain_table("comparison", columns, rows, notes(analysis))


def by_theme(analysis: Analysis) -> Table:
    """The same with a row for each theme, which holds its groups."""
    if not analysis.decisions.has_themes:
        return telling(analysis)
    groups, rows = analysis.compared_groups(), []
    for one in analysis.comparison():
        cells = (dict(zip(CELL_FIELDS, cell, strict=True)) for cell in _cells(one, groups))
        tests = (getattr(one, test) for test in _tests(groups))
        rows.append((one.theme.name, dict(zip(groups.names, cells, strict=True)), *tests))
    return plain_table("comparison", ("theme", "groups", *_tests(groups)), rows, notes(analysis))


def telling(analysis: Analysis) -> Table:
    groups = analysis.compared_groups()
    rows = ((groups.names[one.group], one.word.name, *one[2:]) for one in telling_words(analysis.counts, groups))
    return plain_table("words", ("group", "word", "count", "rate", "rate_elsewhere", "z"), rows, groups.notes)


def notes(analysis: Analysis) -> list[str]:
    untested = ", ".join(one.theme.name for one in analysis.comparison() if one.p is None)
    too_little = [f"There are too few documents or uses to test {untested}."] if untested else []
    return [*analysis.notes(), *analysis.compared_groups().notes, *too_little]


def _tests(groups: Groups) -> tuple[str, ...]:
    return ("p", "q") if groups.places is None else ("p", "q", "trend_p", "trend_q")


def _cells(one: ThemeComparison, groups: Groups) -> Iterator[tuple[object, ...]]:
    columns = (column.tolist() for column in (groups.sizes, groups.words, one.counts, one.rates, one.lows, one.highs))
    for at, figures in enumerate(zip(*columns, strict=True)):
        yield (*figures, {word: int(counts[at]) for word, counts in one.words.items()})
