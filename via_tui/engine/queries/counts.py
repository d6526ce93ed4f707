"""Counts by section: the table that analysts take to R or a spreadsheet."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.evidence.dispersion import by_section

FIXED = ("section", "title", "words")
Columns = tuple[list[str], list[list[int]]]
"""The names of the columns, and each section's counts in them."""


def counts(analysis: Analysis, per_thousand: bool = False) -> Table:
    """A row for each section, and a column for each theme or, with none, for each category."""
    names, values = _by_theme(analysis) if analysis.decisions.has_themes else _by_category(analysis)
    rows = (
        (
            section.number,
            section.title,
            words,
            *(round(1000 * n / max(words, 1), 4) if per_thousand else n for n in row),
        )
        for section, row in zip(analysis.scope.sections, values, strict=True)
        for words in [analysis.scope.words_in(section)]
    )
    columns = (*FIXED, *(f"{name} (count)" if name in FIXED else name for name in names))
    return plain_table("counts", columns, rows, analysis.notes())


def _by_theme(analysis: Analysis) -> Columns:
    strips, sections = analysis.strips(words=()), analysis.scope.sections
    columns = [by_section(sections, strip.hits) for strip in strips]
    return [strip.name for strip in strips], [[column[one.number] for column in columns] for one in sections]


def _by_category(analysis: Analysis) -> Columns:
    """A column for each category, and then one for each that has others nested in it."""
    thesaurus, found, sections = analysis.thesaurus, analysis.counts, analysis.scope.sections
    categories = thesaurus.categories(analysis.decisions.common.settings.grain)
    names = [thesaurus.label(categories, number) for number in range(len(categories))]
    names += [f"{id_} (all)" if id_ in categories.numbers else id_ for id_ in thesaurus.branches]
    nested = [by_section(sections, found.entry_hits(thesaurus.entries(id_, nested=True))) for id_ in thesaurus.branches]
    return names, [
        found.in_section(one.number).category_totals(categories).tolist() + [column[one.number] for column in nested]
        for one in sections
    ]
