"""VIA's own table, with a row for each word of each category."""

import unicodedata
from collections.abc import Iterable, Sequence

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.categories import Category, cleaned
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published.flag_column import member_lines
from via_tui.engine.thesaurus.formats.published.header import aligned, columns_under, too_many_cells
from via_tui.engine.thesaurus.formats.rows import Cells, Row, Sheet, split_at_header
from via_tui.engine.thesaurus.model import Grain, Head, Paragraph, Thesaurus

_SPELLINGS = {
    "categories": "category",
    "words": "word",
    "keys": "key",
    "titles": "title",
    "subcategories": "subcategory",
    "sub-category": "subcategory",
}
_COLUMNS = {"category", "subcategory", "title", "above", "word"}
_THEN = " > "
"""Separates the names in the column `above`. A > within a name is doubled."""


def read(sheet: Sheet, notes: Notes) -> list[Head] | None:
    """A long table whose header names its columns."""
    found = split_at_header(sheet, lambda cells: any({"word", by} <= names_in(cells) for by in ("category", "key")))
    if not found:
        return None
    rows = list(found[1])
    header = aligned(found[0], rows, notes)
    return long_heads(_members(header, rows, notes), _columns(header), notes)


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


def names_in(cells: Cells) -> set[str]:
    return set(_columns(cells).values())


def _members(header: Cells, rows: Sequence[Row], notes: Notes) -> Sequence[Row]:
    """Without the words that a column of flags rules out. The figures in VIA's own exports are no flags."""
    names = _columns(header)
    if names_in(header) <= _COLUMNS or names_in(header) & {"key", "head"}:
        return rows
    columns = [column for column in columns_under(header, rows) if column.name]
    own = {names[column.at]: column for column in columns}
    others = [column for column in columns if names[column.at] not in _COLUMNS]
    members, flags = member_lines(own["word"], own["category"], others, notes)
    if not flags:
        return rows
    # The rest of a row stays, since it gives its category a place and perhaps a title.
    return [(line, cells if line in members else cells | {own["word"].at: ""}) for line, cells in rows]


def long_heads(rows: Iterable[Row], columns: Cells, notes: Notes) -> list[Head]:
    by, last = "key" if "key" in columns.values() else "category", max(columns)
    found: dict[str, list[dict[str, str]]] = {}
    for line, cells in rows:
        if max(cells) > last:
            raise too_many_cells(line)
        row = {columns[at]: cell for at, cell in cells.items() if cell and at in columns}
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
