"""Tables: long, with a row for each word of each category, or wide, with a column for each category."""

import unicodedata
from collections.abc import Iterable
from itertools import dropwhile

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.categories import Category, cleaned
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.rows import Cells, Row, Sheet, are_entries, split_at_header
from via_tui.engine.thesaurus.model import Grain, Head, Paragraph, Thesaurus

_SPELLINGS = {
    "categories": "category",
    "words": "word",
    "keys": "key",
    "titles": "title",
    "subcategories": "subcategory",
    "sub-category": "subcategory",
}
_THEN = " > "
"""Separates the names in the column `above`. A > within a name is doubled."""


def read(sheet: Sheet, notes: Notes) -> list[Head] | None:
    """A long table whose header names its columns."""
    found = split_at_header(sheet, lambda cells: any({"word", by} <= _names(cells) for by in ("category", "key")))
    return found and _long(found[1], _columns(found[0]), notes)


def guess(sheet: Sheet, notes: Notes) -> list[Head] | None:
    """A wide table, or a long one with no header that VIA knows. In a long one the categories repeat."""
    try:
        rows = list(dropwhile(lambda row: len(row[1]) == 1, sheet()))  # A title has one cell.
    except ThesaurusError:
        return None
    # A header that names only one of the columns must not pass for a word.
    if not rows or {"category", "word"} & _names(rows[0][1]):
        return None
    top = rows[0][1]
    columns = {at: [cells[at] for _, cells in rows if at in cells] for at in top}
    if len(top) == 2 and all(cells.keys() == top.keys() for _, cells in rows):
        first, second = (len(set(column)) for column in columns.values())
        is_reversed = first >= 2 * second
        # One doubled word in a long list does not make its column the categories.
        if is_reversed or first < 0.9 * len(rows) or len(rows) == 1 or not any(map(str.isalpha, top[min(top)])):
            names = dict(zip(top, ("word", "category") if is_reversed else ("category", "word"), strict=True))
            notes.add(f"it has no header with category and word, so each row is read as {' and '.join(names.values())}")
            words = columns[min(top) if is_reversed else max(top)]
            return _long(rows, names, notes) if are_entries(words) else None
    if len(rows) == 1 or any(cells.keys() - top.keys() for _, cells in rows):
        return None
    words = [word for column in columns.values() for word in column[1:]]
    if not are_entries(words) or any(3 * len(set(column)) < 2 * len(column) for column in columns.values()):
        return None
    if len(words) == 2 * (len(rows) - 1) and len(top) == 2:
        notes.add("each column is read as a category. If each row is one, add the header category,word")
    root = Category()
    for name, *entries in columns.values():
        root.child(name).add(entries)
    return root.heads()


def long_rows(thesaurus: Thesaurus, grain: Grain, notes: Notes) -> tuple[list[str], list[tuple[str, ...]]]:
    """The header and the rows. Only a nested thesaurus has the column `above`."""
    categories, is_nested = thesaurus.categories(grain), any(head.above for head in thesaurus.heads)
    rows = []
    for number, id_ in enumerate(categories.ids):
        head = thesaurus.head_of(categories, number)
        names = [cleaned(name, notes) for name in (id_, head.id, head.title)]
        above = [_THEN.join(cleaned(name, notes).replace(">", ">>") for name in head.above)] if is_nested else []
        rows += [(*names, cleaned(word, notes), *above) for word in thesaurus.spellings[categories.entries(number)]]
    header = ["category", "head", "title", "word"]
    return [*header, "above"] if is_nested else header, rows


def _columns(cells: Cells) -> Cells:
    return {at: _SPELLINGS.get(cell.lower(), cell.lower()) for at, cell in cells.items()}


def _names(cells: Cells) -> set[str]:
    return set(_columns(cells).values())


def _long(rows: Iterable[Row], columns: Cells, notes: Notes) -> list[Head]:
    by, last = "key" if "key" in columns.values() else "category", max(columns)
    found: dict[str, list[dict[str, str]]] = {}
    for line, cells in rows:
        if max(cells) > last:
            raise ThesaurusError(
                f"line {line} has more cells than the header. Give each word a row of its own,"
                " and put a phrase with a comma in quotation marks."
            )
        row = {columns[at]: cell for at, cell in cells.items() if at in columns}
        if by in row:
            # An accent can be encoded two ways. A row with a head is VIA's own, and its letter case is meant.
            id_ = unicodedata.normalize("NFC", row[by])
            same = found.setdefault(id_ if "head" in row and by == "category" else id_.lower(), [])
            same.append(row)
            if unicodedata.normalize("NFC", same[0][by]) != id_:
                notes.add("categories that differ only in letter case are read as one", id_, line)
        elif "word" in row:
            raise ThesaurusError(f"line {line} has the word “{row['word']}” but no {by}.")
    if by == "category" and "subcategory" not in columns.values():
        return [head for same in found.values() if (head := _head(same)).words]
    root = Category()
    for same in found.values():
        category = root.child(same[0][by])
        for row in same:
            (category.child(row["subcategory"]) if "subcategory" in row else category).add([row.get("word", "")])
    return root.heads()


def _head(rows: list[dict[str, str]]) -> Head:
    id_ = rows[0]["category"]
    title, above = (next((row[column] for row in rows if column in row), "") for column in ("title", "above"))
    names = tuple(name.replace(">>", ">") for name in above.split(_THEN) if name)
    return Head(id_, title or id_, [Paragraph("", [[row["word"] for row in rows if "word" in row]])], names)
