"""Counts by section: the table that analysts take to R or a spreadsheet."""

from collections.abc import Sequence
from typing import NamedTuple

from via_tui.engine.search.counts import Counts
from via_tui.engine.search.strips import by_section
from via_tui.engine.search.tree import Tree
from via_tui.engine.text import Section
from via_tui.engine.thesaurus import Categories


class SectionCounts(NamedTuple):
    section: Section
    words: int
    values: list[int]


def by_tree(counts: Counts, trees: Sequence[Tree]) -> list[SectionCounts]:
    columns = [by_section(counts.scope.sections, tree.hits) for tree in trees]
    return [
        SectionCounts(section, len(counts.scope.only(section.number)), [column[section.number] for column in columns])
        for section in counts.scope.sections
    ]


def by_category(counts: Counts, categories: Categories) -> list[SectionCounts]:
    return [
        SectionCounts(section, len(there.scope), there.category_totals(categories).tolist())
        for section in counts.scope.sections
        for there in [counts.in_section(section.number)]
    ]
