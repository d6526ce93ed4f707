"""Counts by section: the table that analysts take to R or a spreadsheet."""

import numpy as np
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.coded import first_words, in_scope
from via_tui.engine.coding.shares import map_strips, notes_on
from via_tui.engine.decisions import Count, Grouping
from via_tui.engine.text.attributes import distinct_names

Columns = tuple[list[str], list[Ints | Floats]]
"""The names of the columns, and each one's count for each section."""


def counts(analysis: Analysis, per_thousand: bool = False, count: Count = "uses") -> Table:
    """A row for each section with its attributes, and a column for each theme or, with none, for each category."""
    return _table(analysis, 1000 if per_thousand else None, count)


def rates(analysis: Analysis, count: Count = "uses") -> Table:
    """The same per 10,000 words, or as shares of the passages."""
    return _table(analysis, 10_000, count)


def fixed_columns(count: Count) -> tuple[str, ...]:
    """Those before the attributes."""
    return ("section", "title", "words", "passages") if count == "passages" else ("section", "title", "words")


def _table(analysis: Analysis, per: int | None, count: Count) -> Table:
    scope = analysis.scope
    if count != "uses" and not analysis.decisions.has_themes:
        raise ViaError(f"Only themes code {count}. Make one first, or take a dictionary's with --themes-from.")
    names, columns = _by_theme(analysis, count) if analysis.decisions.has_themes else _by_category(analysis)
    sizes = {"words": scope.by_section(scope.positions)}
    if count == "passages":
        sizes[count] = scope.by_section(first_words(analysis, in_scope(analysis)))
    if per and count == "uses":
        columns = [np.round(per * column / sizes["words"].clip(1), 4) for column in columns]
    elif per and count == "passages":
        columns = [np.round(column / sizes[count].clip(1), 4) for column in columns]
    fixed, sections = fixed_columns(count), ((one.number, one.title) for one in scope.sections)
    attributes = list(map(scope.attribute, scope.text.attributes))
    names = distinct_names(names, fixed, "count", str)
    header = (*fixed, *distinct_names(scope.text.attributes, [*fixed, *names], "attribute", str), *names)
    cells = (*(size.tolist() for size in sizes.values()), *attributes, *(column.tolist() for column in columns))
    rows = zip(*zip(*sections, strict=True), *cells, strict=True)
    lacking = [] if analysis.decisions.has_themes else analysis.thesaurus_notes()
    return plain_table("counts", header, rows, [*lacking, *notes_on(analysis, count)])


def _by_theme(analysis: Analysis, count: Count) -> Columns:
    found = map_strips(analysis, count, words=())
    return [strip.name for strip in found], [analysis.scope.by_section(strip.hits.starts) for strip in found]


def _by_category(analysis: Analysis) -> Columns:
    """A column for each category, and then one for each that has others nested in it.

    A thesaurus of synonyms has tens of thousands of senses, so those that the scope never uses are left out.
    """
    if analysis.as_loaded.by_spelling and analysis.match == "exact":  # Root groups play no part, and are slow to make.
        analysis = analysis.with_decisions(replace(analysis.decisions, grouping=Grouping("none")))
    thesaurus = analysis.thesaurus
    categories = thesaurus.categories(analysis.decisions.common.settings.grain)
    numbers = [
        number
        for number in range(len(categories))
        if not thesaurus.head_of(categories, number).is_sense or analysis.counts.category_totals(categories)[number]
    ]
    names = [thesaurus.label(categories, number) for number in numbers]
    names += map(thesaurus.branch_label, thesaurus.branches)
    entries: list[slice | Ints] = [
        *map(categories.entries, numbers),
        *(thesaurus.entries(id_, True) for id_ in thesaurus.branches),
    ]
    return names, [analysis.scope.by_section(analysis.counts.entry_hits(one).starts) for one in entries]
