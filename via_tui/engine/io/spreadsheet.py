"""Writing CSV, TSV and .xlsx that a spreadsheet shows as they were meant, and reading a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import TypeVar

from via_tui.engine.base.errors import OutputError, ViaError
from via_tui.engine.base.messages import for_xml
from via_tui.engine.io.limits import TABLE_COLUMNS
from via_tui.engine.io.workbook import filled_sheets

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx")
XLSX_ROWS, XLSX_CELL = 1_048_576, 32_767

# Text that already has apostrophes before the sign gets one more, so that taking one off is always right.
_LIKE_A_FORMULA = re.compile(r"'*[=+\-@]")

_Cells = TypeVar("_Cells")


def read_workbook(
    data: bytes, name: str, failure: type[ViaError], cells_of: Callable[[Sequence[object]], _Cells]
) -> dict[str, list[tuple[int, _Cells]]]:
    """The filled sheets by title, each with its filled rows and their numbers. A formula gives its saved value.

    `cells_of` turns a row's values into what is kept of it, and gives something empty for a row to pass over.
    """
    sheets = {}
    for sheet in filled_sheets(data, name, failure):
        values = ((line, list(map(row.get, range(max(row) + 1)))) for line, row in sheet.rows.items())
        if rows := [(line, cells) for line, row in values if (cells := cells_of(row))]:
            sheets[sheet.title] = rows
    return sheets


def table_bytes(suffix: str, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    if suffix == ".xlsx":
        return _workbook([columns, *rows])
    text = csv_text(columns, rows, "\t" if suffix == ".tsv" else ",")
    # Excel garbles accents without a byte-order mark. Plain ASCII needs none, and some programs trip over one.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def csv_text(columns: Sequence[str], rows: Iterable[Sequence[object]], delimiter: str = ",") -> str:
    """A header and rows. Text that would run as a formula gets a leading apostrophe; None is empty."""
    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter, lineterminator="\n")
    # A table of counts can have millions of figures, which are spared the call.
    writer.writerows([cell if type(cell) is int else _cell(cell) for cell in row] for row in chain([columns], rows))
    return out.getvalue()


def is_like_a_formula(text: str) -> bool:
    return bool(_LIKE_A_FORMULA.match(text))


def cell_text(cell: str) -> str:
    """A cell without the apostrophe that `csv_text` put before it."""
    return cell[1:] if cell.startswith("'") and is_like_a_formula(cell) else cell


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = value.replace("\r\n", "\n").replace("\r", "\n")  # The csv module leaves a lone CR unquoted.
    return f"'{text}" if is_like_a_formula(text) else text


def _workbook(rows: Sequence[Sequence[object]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    if len(rows) > XLSX_ROWS:
        raise OutputError(f"A workbook holds {XLSX_ROWS:,} rows, and this has {len(rows):,}. Use .csv.")
    if len(rows[0]) > TABLE_COLUMNS:
        raise OutputError(f"A workbook holds {TABLE_COLUMNS:,} columns, and this has {len(rows[0]):,}. Use .csv.")
    book, out = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet("VIA")

    def stored(value: object) -> object:
        if not isinstance(value, str):
            return value
        text = for_xml(value)
        if not text.startswith(("=", "+", "-", "@", "#")):
            return text or None
        cell = WriteOnlyCell(sheet, text)
        cell.data_type, cell.quotePrefix = "s", True  # Neither a formula nor an error, even once edited.
        return cell

    for row in rows:
        sheet.append(list(map(stored, row)))
    book.save(out)
    return out.getvalue()
