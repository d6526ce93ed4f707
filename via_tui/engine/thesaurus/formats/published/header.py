"""Cutting a table into columns, without its title and row numbers, and telling whether it has a header."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import dropwhile, pairwise

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published import headings
from via_tui.engine.thesaurus.formats.published.column import Column, is_mark
from via_tui.engine.thesaurus.formats.rows import HEADER_WITHIN_ROWS, Cells, Row

_MANY_WORDS = 10


def without_title(rows: Sequence[Row]) -> list[Row]:
    """A title has one cell, or stands above a wider row that names the column of words."""
    rows, widest = list(dropwhile(lambda row: len(row[1]) == 1, rows)), 0
    if rows and list(rows[0][1].values()) == list(map(str, range(len(rows[0][1])))):  # As pandas names columns.
        return rows[1:]
    seen = Counter(cell for _, cells in rows[:HEADER_WITHIN_ROWS] for cell in cells.values())
    for at, (_, cells) in enumerate(rows[:HEADER_WITHIN_ROWS]):
        names = cells.values()
        if any(map(headings.names_words, names)) and not any(map(is_mark, names)):
            is_header = len(cells) > widest or any(headings.names_categories(one) and seen[one] == 1 for one in names)
            return rows[at:] if is_header else rows
        widest = max(widest, len(cells))
    return rows


def are_numbered(rows: Sequence[Row]) -> bool:
    """Whether each row begins with a higher whole number than the one before."""
    firsts = [cells.get(0, "") for _, cells in rows]
    are_whole = len(rows) > 1 and all(cell.isdecimal() and len(cell) < 10 for cell in firsts)
    return are_whole and all(a < b for a, b in pairwise(map(int, firsts)))


def aligned(header: Cells, rows: Sequence[Row], notes: Notes) -> Cells:
    """R's `write.table` numbers the rows, and leaves no cell for that in the header."""
    last = max(header)
    if 0 in header and all(max(cells) == last + 1 for _, cells in rows) and are_numbered(rows):
        notes.add("the first cell of each row is read as its number, since the header is one cell short")
        return {at + 1: name for at, name in header.items()}
    return header


def columns_under(header: Cells, rows: Sequence[Row]) -> list[Column]:
    found: defaultdict[int, dict[int, str]] = defaultdict(dict)
    for line, cells in rows:
        for at, cell in cells.items():
            found[at][line] = cell
    return [Column(at, header.get(at, ""), found[at], len(rows)) for at in sorted({*header, *found})]


def columns_of(rows: Sequence[Row], notes: Notes) -> list[Column]:
    """The columns, with names if the first row is a header."""
    header = aligned(rows[0][1], rows[1:], notes)
    columns = columns_under(header, rows[1:])
    is_numbered = are_numbered(rows[1:])
    if is_numbered and 0 not in header:
        return columns[1:]
    if not _is_header(columns):
        columns = columns_under({}, rows)
        return columns[1:] if len(columns) > 2 and are_numbered(rows) else columns
    first = columns[0]
    is_meant = headings.may_name_categories(first.name) or (first.is_flags and not headings.names_a_measure(first.name))
    return columns[1:] if is_numbered and not is_meant else columns


def check_width(columns: Sequence[Column]) -> None:
    """Cells beyond the header's end mean that a row was cut in the wrong places."""
    if not columns[-1].name and any(column.name for column in columns):
        raise too_many_cells(min(columns[-1].cells))


def too_many_cells(line: int) -> ThesaurusError:
    return ThesaurusError(
        f"line {line} has more cells than the header. Give each word a row of its own,"
        " and put a phrase with a comma in quotation marks."
    )


def _is_header(columns: Sequence[Column]) -> bool:
    """Whether the names are unlike what stands under them. In doubt they are kept as a row, which loses no word."""
    tops = [column for column in columns if column.name and column.cells]
    if any(map(_heads_marks, tops)):
        return True
    if any(_is_like_its_cells(column, tops) for column in tops):
        return False
    if any(headings.names_words(column.name) or headings.names_categories(column.name) for column in tops):
        return True
    has_words = any(headings.may_name_words(column.name) for column in tops)
    if has_words and any(headings.may_name_categories(column.name) for column in tops):
        return True
    categories = [column for column in tops if column.repeats and not headings.are_usual_categories([column.name])]
    stands_out = any(headings.stands_out(one.name, list(one.values)) for one in tops if not one.repeats)
    return any(has_words or stands_out or _is_no_category(column) for column in categories)


def _heads_marks(column: Column) -> bool:
    if column.is_own_name:
        return not is_mark(column.name) and len(column.cells) < column.height
    return (column.is_flags or column.is_numbers) and not is_mark(column.name) and column.name not in column.values


def _is_like_its_cells(column: Column, columns: Sequence[Column]) -> bool:
    """A long list of words has “word” and “entry” too."""
    if headings.names_words(column.name) and len(column.values) >= max(len(one.values) for one in columns):
        return False
    if is_mark(column.name):
        return not column.is_text
    return column.name in column.values and len(column.values) < max(len(one.values) for one in columns)


def _is_no_category(column: Column) -> bool:
    """Whether it would be the one category with a single word, or with an unusual name."""
    are_filled = min(column.values.values()) >= _MANY_WORDS
    return len(column.values) > 1 and (are_filled or headings.are_usual_categories(column.values))
