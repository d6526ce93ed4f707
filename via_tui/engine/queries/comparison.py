"""Tables of the groups that are compared."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding import shares
from via_tui.engine.decisions import Count
from via_tui.engine.themes.comparison import ThemeComparison, telling_words
from via_tui.engine.themes.groups import Groups

FIELDS: dict[Count, tuple[str, ...]] = {
    "uses": ("documents", "words", "count", "rate", "low", "high"),
    "passages": ("documents", "words", "passages", "count", "share", "low", "high"),
    "documents": ("documents", "words", "count", "share", "low", "high"),
}


def comparison(analysis: Analysis, count: Count = "uses") -> Table:
    """A row for each theme and group. With no themes, the words that tell the groups apart."""
    if not analysis.decisions.has_themes:
        return telling(analysis)
    groups, rows = analysis.compared_groups(), []
    for one in shares.comparison(analysis, count):
        tests = {test: getattr(one, test) for test in _tests(groups)}
        for name, cells in zip(groups.names, _cells(one, groups, count), strict=True):
            roots = {"roots": cells.pop("roots")} if count == "uses" else {}
            rows.append({"theme": one.theme.name, "group": name, **cells, **tests, **roots})
    columns = ("theme", "group", *FIELDS[count], *_tests(groups), *(["roots"] if count == "uses" else []))
    return plain_table("comparison", columns, (tuple(row.values()) for row in rows), notes(analysis, count))


def by_theme(analysis: Analysis, count: Count = "uses") -> Table:
    """The same with a row for each theme, which holds its groups."""
    if not analysis.decisions.has_themes:
        return telling(analysis)
    groups, rows = analysis.compared_groups(), []
    for one in shares.comparison(analysis, count):
        tests = (getattr(one, test) for test in _tests(groups))
        rows.append((one.theme.name, dict(zip(groups.names, _cells(one, groups, count), strict=True)), *tests))
    return plain_table("comparison", ("theme", "groups", *_tests(groups)), rows, notes(analysis, count))


def telling(analysis: Analysis) -> Table:
    groups = analysis.compared_groups()
    rows = ((groups.names[one.group], one.word.name, *one[2:]) for one in telling_words(analysis.counts, groups))
    return plain_table("words", ("group", "word", "count", "rate", "rate_elsewhere", "z"), rows, groups.notes)


def notes(analysis: Analysis, count: Count = "uses") -> list[str]:
    untested = ", ".join(one.theme.name for one in shares.comparison(analysis, count) if one.p is None)
    too_few = f"documents or {'uses' if count == 'uses' else 'coded passages'}"
    too_little = [f"There are too few {too_few} to test {untested}."] if untested else []
    return [*shares.notes_on(analysis, count), *analysis.compared_groups().notes, *too_little]


def _tests(groups: Groups) -> tuple[str, ...]:
    return ("p", "q") if groups.places is None else ("p", "q", "trend_p", "trend_q")


def _cells(one: ThemeComparison, groups: Groups, count: Count) -> Iterator[dict[str, object]]:
    """The fields of each group."""
    columns = {"documents": groups.sizes, "words": groups.words, "passages": one.totals, "count": one.counts}
    figures = columns | {"rate": one.rates, "share": one.rates, "low": one.lows, "high": one.highs}
    for at in range(len(groups.names)):
        cells: dict[str, object] = {name: figures[name][at].item() for name in FIELDS[count]}
        if count == "uses":
            cells["roots"] = {word: int(counts[at]) for word, counts in one.words.items()}
        yield cells
