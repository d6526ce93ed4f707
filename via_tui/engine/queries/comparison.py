"""Tables of the groups that are compared."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.shares import notes_on
from via_tui.engine.comparison.groups import Groups
from via_tui.engine.comparison.rates import ThemeComparison
from via_tui.engine.comparison.telling import telling_words
from via_tui.engine.comparison.wording import difference_text, p_text, trend_text
from via_tui.engine.decisions import Count
from via_tui.engine.export.comparison import as_drawn, comparison_notes
from via_tui.engine.validation import shares

FIELDS: dict[Count, tuple[str, ...]] = {
    "uses": ("documents", "words", "count", "rate", "low", "high"),
    "passages": ("documents", "words", "passages", "count", "share", "low", "high"),
    "documents": ("documents", "words", "count", "share", "low", "high"),
}
CORRECTED = ("corrected_share", "corrected_low", "corrected_high")
Fields = dict[str, object]


def comparison(analysis: Analysis, count: Count = "uses") -> Table:
    """A row for each theme and group. With no themes, the words that tell the groups apart."""
    if not analysis.decisions.has_themes:
        return telling(analysis)
    groups, found, rows = analysis.compared_groups(), shares.comparison(analysis, count), []
    for one in found:
        for name, (own, more) in zip(groups.names, _cells(one, found, groups, count), strict=True):
            rows.append(
                {"theme": one.theme.name, "group": name} | own | _tests(one, groups) | more | _sizes(one, groups)
            )
    return _table(rows, notes(analysis, count))


def by_theme(analysis: Analysis, count: Count = "uses") -> Table:
    """The same with a row for each theme, which holds its groups."""
    if not analysis.decisions.has_themes:
        return telling(analysis)
    groups, found, rows = analysis.compared_groups(), shares.comparison(analysis, count), []
    for one in found:
        cells = dict(zip(groups.names, (own | more for own, more in _cells(one, found, groups, count)), strict=True))
        rows.append({"theme": one.theme.name, "groups": cells} | _tests(one, groups) | _sizes(one, groups))
    return _table(rows, notes(analysis, count))


def _table(rows: list[Fields], notes: list[str]) -> Table:
    columns = list(rows[0]) if rows else ["theme", "group"]
    return plain_table("comparison", columns, (tuple(row.values()) for row in rows), notes)


def readable(analysis: Analysis, count: Count) -> list[Table]:
    """For a terminal: the groups' figures, and then each theme's tests in words."""
    whole = comparison(analysis, count)
    if not (analysis.decisions.has_themes and whole.rows):
        return [whole]
    groups, rows = analysis.compared_groups(), []
    for one in as_drawn(analysis, count):
        row: Fields = {"theme": one.theme.name, "p": p_text(one.p), "q": p_text(one.q)}
        row["difference"] = difference_text(one, groups, count != "uses")
        if groups.places is not None:
            row |= {"trend_p": p_text(one.trend_p), "trend_q": p_text(one.trend_q)}
            row["trend"] = trend_text(one, groups, count != "uses")
        rows.append(row)
    shown = [name for name in whole.columns if name in ("theme", "group", *FIELDS[count], *CORRECTED)]
    return [whole.only(shown)._replace(notes=[]), _table(rows, list(whole.notes))]


def telling(analysis: Analysis) -> Table:
    design = analysis.compared_design()
    found, names = telling_words(analysis.counts, design), design.groups.names
    rows = ((names[one.group], one.word.name, *one[2:]) for one in found)
    said = [*design.notes(), *(["These words' rates are not weighted."] if design.groups.weight else [])]
    return plain_table("words", ("group", "word", "count", "rate", "rate_elsewhere", "z"), rows, said)


def notes(analysis: Analysis, count: Count = "uses") -> list[str]:
    return [*notes_on(analysis, count), *comparison_notes(analysis, count)]


def _tests(one: ThemeComparison, groups: Groups) -> Fields:
    trend: Fields = {} if groups.places is None else {"trend_p": one.trend_p, "trend_q": one.trend_q}
    return {"p": one.p, "q": one.q} | trend


def _sizes(one: ThemeComparison, groups: Groups) -> Fields:
    higher, lower, size, low, high = one.difference
    found: Fields = {"higher": groups.names[higher], "lower": groups.names[lower]}
    found |= {"difference": size, "difference_low": low, "difference_high": high}
    if groups.places is not None:
        found |= zip(("slope", "slope_low", "slope_high"), one.trend[1:] if one.trend else [None] * 3, strict=True)
    return found


def _cells(
    one: ThemeComparison, every: list[ThemeComparison], groups: Groups, count: Count
) -> Iterator[tuple[Fields, Fields]]:
    """For each group its figures, and its words or its corrected share."""
    columns = {"documents": groups.sizes, "words": groups.words, "passages": one.totals, "count": one.counts}
    figures = columns | {"rate": one.rates, "share": one.rates, "low": one.lows, "high": one.highs}
    for at in range(len(groups.names)):
        more: Fields = {}
        if count == "uses":
            more["roots"] = {word: int(counts[at]) for word, counts in one.words.items()}
        elif any(other.corrected for other in every):
            more |= zip(CORRECTED, (one.corrected and one.corrected[at]) or [None] * 3, strict=True)
        yield {name: figures[name][at].item() for name in FIELDS[count]}, more
