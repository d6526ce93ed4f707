"""Counts by section: the table that analysts take to R or a spreadsheet."""

from collections.abc import Sequence
from typing import NamedTuple

from via_tui.engine.evidence.dispersion import by_section
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.search.tree import Tree
from via_tui.engine.text import Section
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import Categories


class SectionCounts(NamedTuple):
    section: Section
    words: int
    values: list[int]


CountTable = tuple[list[str], list[SectionCounts]]
"""The names of the columns, and the rows."""


def by_tree(counts: Counts, trees: Sequence[Tree]) -> CountTable:
    return [tree.root.word for tree in trees], _rows(counts.scope, [tree.hits for tree in trees])


def by_category(counts: Counts, categories: Categories) -> CountTable:
    """A column for each category, and then one for each that has others nested in it."""
    thesaurus = counts.vocabulary.thesaurus
    names = [thesaurus.label(categories, number) for number in range(len(categories))]
    names += [f"{id_} (all)" if id_ in categories.numbers else id_ for id_ in thesaurus.branches]
    rows = _rows(counts.scope, [counts.entry_hits(thesaurus.entries(id_, nested=True)) for id_ in thesaurus.branches])
    for row in rows:
        row.values[:0] = counts.in_section(row.section.number).category_totals(categories).tolist()
    return names, rows


def _rows(scope: Scope, columns: Sequence[Hits]) -> list[SectionCounts]:
    counted = [by_section(scope.sections, hits) for hits in columns]
    return [
        SectionCounts(section, scope.words_in(section), [column[section.number] for column in counted])
        for section in scope.sections
    ]
