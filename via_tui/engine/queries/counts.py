"""Counts by section: the table that analysts take to R or a spreadsheet."""

import numpy as np
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.decisions import Grouping
from via_tui.engine.text.attributes import distinct_names

FIXED = ("section", "title", "words")
Columns = tuple[list[str], list[Ints]]
"""The names of the columns, and each one's count for each section."""


def counts(analysis: Analysis, per_thousand: bool = False) -> Table:
    """A row for each section with its attributes, and a column for each theme or, with none, for each category."""
    return _table(analysis, 1000 if per_thousand else None)


def rates(analysis: Analysis) -> Table:
    """The same per 10,000 words."""
    return _table(analysis, 10_000)


def _table(analysis: Analysis, per: int | None) -> Table:
    scope = analysis.scope
    names, columns = _by_theme(analysis) if analysis.decisions.has_themes else _by_category(analysis)
    words = scope.by_section(scope.positions)
    figures = [(np.round(per * column / words.clip(1), 4) if per else column).tolist() for column in columns]
    fixed = [[one.number for one in scope.sections], [one.title for one in scope.sections], words.tolist()]
    attributes = list(map(scope.attribute, scope.text.attributes))
    names = distinct_names(names, FIXED, "count", str)
    header = (*FIXED, *distinct_names(scope.text.attributes, [*FIXED, *names], "attribute", str), *names)
    return plain_table("counts", header, zip(*fixed, *attributes, *figures, strict=True), analysis.notes())


def _by_theme(analysis: Analysis) -> Columns:
    themes = analysis.themes()
    return [theme.name for theme in themes], [analysis.scope.by_section(theme.hits.starts) for theme in themes]


def _by_category(analysis: Analysis) -> Columns:
    """A column for each category, and then one for each that has others nested in it."""
    if analysis.as_loaded.by_spelling and analysis.match == "exact":  # Root groups play no part, and are slow to make.
        analysis = analysis.with_decisions(replace(analysis.decisions, grouping=Grouping("none")))
    thesaurus = analysis.thesaurus
    categories = thesaurus.categories(analysis.decisions.common.settings.grain)
    names = [thesaurus.label(categories, number) for number in range(len(categories))]
    names += map(thesaurus.branch_label, thesaurus.branches)
    entries: list[slice | Ints] = [
        *map(categories.entries, range(len(categories))),
        *(thesaurus.entries(id_, True) for id_ in thesaurus.branches),
    ]
    return names, [analysis.scope.by_section(analysis.counts.entry_hits(one).starts) for one in entries]
