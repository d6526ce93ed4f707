"""Trying the layouts that a table or list may have."""

from collections.abc import Sequence

from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published import bare_tables, layouts, word_list
from via_tui.engine.thesaurus.formats.published.header import columns_of, without_title
from via_tui.engine.thesaurus.formats.rows import Row
from via_tui.engine.thesaurus.model import Head


def guess(rows: Sequence[Row], name: str, notes: Notes) -> list[Head] | None:
    """`name` is the category of a list or table that names none."""
    if not rows:
        return None
    if heads := word_list.read(rows, name, notes):
        return _as_published(heads, notes)
    if not (rows := without_title(rows)):
        return None
    columns = columns_of(rows, notes)
    if bare_tables.are_pairs(columns) and (heads := bare_tables.read(rows, notes)):
        return heads
    if (heads := layouts.read(columns, name, notes)) is not None:
        return _as_published(heads, notes)
    return bare_tables.read(rows, notes)


def _as_published(heads: list[Head], notes: Notes) -> list[Head]:
    """Published lists have each form that is meant to count, so root groups would add to their counts."""
    notes.add("the entries count as they are spelled, unless you ask for --match root")
    return [head._replace(by_spelling=True) for head in heads]
