"""The rows of a table, whether it was saved as text or as a workbook."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import compress, islice

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.io.spreadsheet import cell_text, read_workbook
from via_tui.engine.thesaurus.formats.categories import clean

Cells = dict[int, str]
"""The filled cells of a row, by column."""
Row = tuple[int, Cells]
Sheet = Callable[[], Iterator[Row]]
"""Each call goes through the filled rows anew, with their line numbers."""

HEADER_WITHIN_ROWS = 20
_DELIMITERS = "\t;,|"
"""Of two that split as many rows the first wins, since a cell more often holds a comma than a tab."""
PUNCTUATED = re.compile(r"[.!?:;,](?: |$)")
_LONGEST_PHRASE = 6
_ROGET_HEAD = re.compile(r"[#\d].*--")
_LINE = re.compile(r".++\n*+|\n++")
"""A line with the empty ones after it, which are thus passed over at once."""


def text_sheets(text: str, sample: int = HEADER_WITHIN_ROWS) -> list[Sheet]:
    """The text as each delimiter would split it, beginning with the one that splits the most of its first rows."""
    sheets: list[Sheet] = [partial(text_rows, text, delimiter) for delimiter in _DELIMITERS]
    return sorted(sheets, key=lambda sheet: -_split_rows(sheet, sample))


def workbook_sheets(data: bytes, name: str) -> dict[str, Sheet]:
    """The sheets that have something in them, by title."""
    return {title: rows.__iter__ for title, rows in read_workbook(data, name, ThesaurusError, _workbook_cells).items()}


def split_at_header(sheet: Sheet, is_header: Callable[[Cells], bool]) -> tuple[Cells, Iterator[Row]] | None:
    """The header, which may stand under a title, and the rows below it."""
    for at, (_, cells) in enumerate(_top(sheet)):
        if _ROGET_HEAD.match(" ".join(cells.values())):  # Its words may be any.
            break
        if is_header(cells):
            return cells, islice(sheet(), at + 1, None)
    return None


def are_entries(cells: Sequence[str]) -> bool:
    """Whether these are words and short phrases, and neither pieces of sentences nor figures."""
    words = sum(len(cell.split()) for cell in cells)
    sentences = sum(cell.endswith((".", "!")) or (" " in cell and cell.endswith("?")) for cell in cells)
    lettered = sum(any(map(str.isalpha, cell)) for cell in cells)
    allowed = (len(cells) + 4) // 8  # For abbreviations and stray full stops.
    return words <= 2.5 * len(cells) and sentences <= allowed and 4 * lettered >= 3 * len(cells)


def are_phrases(cells: Sequence[str]) -> bool:
    """Whether these are longer phrases, which unlike verse or answers have neither a capital nor punctuation."""
    return all(one.islower() and one.count(" ") < _LONGEST_PHRASE and not PUNCTUATED.search(one) for one in cells)


def _split_rows(sheet: Sheet, sample: int) -> int:
    """How many of the first rows are split. A tab after each comma is only padding."""
    firsts = [cells.get(0, "") for _, cells in _top(sheet, sample) if max(cells) > 0]
    return 0 if all(cell.endswith(",") for cell in firsts) else len(firsts)


def _top(sheet: Sheet, size: int = HEADER_WITHIN_ROWS) -> Iterator[Row]:
    with suppress(ThesaurusError):
        yield from islice(sheet(), size)


def _workbook_cells(row: Sequence[object]) -> Cells:
    return {at: text for at, value in enumerate(row) if value is not None and (text := _as_typed(value))}


def _as_typed(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return clean(str(int(value) if isinstance(value, float) and value.is_integer() else value))


def text_rows(text: str, delimiter: str) -> Iterator[Row]:
    line = next_line = 1
    sign_of_a_row = delimiter if delimiter in text else ""  # In a single column, any line is a row.

    def lines() -> Iterator[str]:
        nonlocal next_line
        for found in _LINE.finditer(text):
            next_line += found[0].count("\n")
            yield found[0]

    try:
        for row in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
            if "\n" in "".join(row) and any(_holds_rows(cell, sign_of_a_row) for cell in row):
                raise ThesaurusError(f"line {line} opens a quotation mark and does not close it.")
            # A .dicx can have millions of empty cells, which `compress` passes over quickly.
            if cells := {at: cell for at in compress(range(len(row)), row) if (cell := cell_text(clean(row[at])))}:
                yield line, cells
            line = next_line
    except csv.Error:
        raise ThesaurusError(f"line {line} has an unclosed quotation mark or an overlong cell.") from None


def _holds_rows(cell: str, sign_of_a_row: str) -> bool:
    """Whether a cell of several lines has swallowed the rows after it, as an unclosed quote makes it."""
    lines = [line for line in cell.split("\n")[1:] if line.strip()]
    return cell.endswith("\n") and bool(lines) and all(sign_of_a_row in line for line in lines)
