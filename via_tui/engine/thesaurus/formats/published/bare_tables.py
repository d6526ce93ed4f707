"""Tables of nothing but words: a category and a word in each row, or a column that lists each category's words."""

from collections.abc import Sequence
from itertools import dropwhile

from via_tui.engine.thesaurus.formats import table
from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published.column import MISSING, Column
from via_tui.engine.thesaurus.formats.published.header import aligned, are_numbered, columns_under
from via_tui.engine.thesaurus.formats.rows import Row, are_entries
from via_tui.engine.thesaurus.model import Head


def are_pairs(columns: Sequence[Column]) -> bool:
    """Whether these are two full columns with no header and no scores."""
    are_bare = all(len(column.cells) == column.height and not column.name for column in columns)
    return len(columns) == 2 and are_bare and not columns[1].is_scores


def read(rows: Sequence[Row], notes: Notes) -> list[Head] | None:
    top = rows[0][1]
    # A header that names only one of the columns must not pass for a word.
    if {"category", "word"} & table.names_in(top):
        return None
    if len(top) == 2 and all(cells.keys() == top.keys() for _, cells in rows) and (names := _names(rows)):
        columns = dict(zip(top, names, strict=True))
        words, categories = (
            [cells[at] for _, cells in rows for at in top if columns[at] == name] for name in ("word", "category")
        )
        if not are_entries(words):
            return None
        notes.add(f"it has no header with category and word, so each row is read as {' and '.join(names)}")
        if categories.count(categories[0]) == 1 < len(rows):
            notes.add(f"if the first row is a header, it makes a false category. Change it to {','.join(names)}")
        return table.long_heads(rows, columns, notes)
    return _wide(rows, notes)


def _names(rows: Sequence[Row]) -> tuple[str, str] | None:
    """The two columns' names, if one has categories, which repeat."""
    columns = list(zip(*(cells.values() for _, cells in rows), strict=True))
    if any(column[-1] in MISSING for column in columns):
        return None
    first, second = (len(set(column)) for column in columns)
    if first >= 2 * second:
        return "word", "category"
    # One doubled word in a long list does not make its column the categories.
    if first < 0.9 * len(rows) or len(rows) == 1 or not any(map(str.isalpha, columns[0][0])):
        return "category", "word"
    return ("word", "category") if second <= 0.75 * len(rows) else None


def _wide(rows: Sequence[Row], notes: Notes) -> list[Head] | None:
    header = aligned(rows[0][1], rows[1:], notes)
    columns = columns_under(header, rows[1:])
    if 0 not in header and are_numbered(rows[1:]):
        del columns[0]
    if len(rows) == 1 or not all(column.name for column in columns):
        return None
    lists = [[column.name, *_without_padding(column, notes)] for column in columns]
    words = [word for one in lists for word in one[1:]]
    if not are_entries(words) or any(3 * len(set(one)) < 2 * len(one) for one in lists):
        return None
    if len(words) == 2 * (len(rows) - 1) and len(columns) == 2:
        notes.add("each column is read as a category. If each row is one, add the header category,word")
    elif any(list(column.cells) != [line for line, _ in rows[1 : len(column.cells) + 1]] for column in columns):
        notes.add("each column is read as a category, though some have gaps")
    root = Category()
    for name, *entries in lists:
        root.child(name).add(entries)
    return root.heads()


def _without_padding(column: Column, notes: Notes) -> list[str]:
    entries = list(dropwhile(MISSING.__contains__, reversed(column.cells.values())))
    if len(entries) < len(column.cells):
        notes.add("each column is read as a category, and NA at its end as an empty cell")
    return entries[::-1]
