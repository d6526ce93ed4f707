"""The filled cells of an Excel workbook, with what is hidden, merged or in error."""

import re
import warnings
from dataclasses import dataclass, field
from io import BytesIO
from typing import Any, NamedTuple
from zipfile import ZipFile

from via_tui.engine.base.errors import ViaError
from via_tui.engine.io.archives import open_zip
from via_tui.engine.io.limits import MEGABYTE, past_table_cells, past_table_limits

_ESCAPES = re.compile(r"(?:_x[0-9A-Fa-f]{4}_)+")
_STRICT = b"http://purl.oclc.org/ooxml/"
_USUAL_NAMESPACES = {
    _STRICT + b"spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    _STRICT + b"officeDocument/relationships": b"http://schemas.openxmlformats.org/officeDocument/2006/relationships",
}


class Merged(NamedTuple):
    """A range that shows the value of its first cell."""

    rows: range
    columns: range


@dataclass
class Sheet:
    """Rows are numbered from 1, as Excel shows them, and columns from 0."""

    title: str
    is_hidden: bool
    rows: dict[int, dict[int, object]] = field(default_factory=dict)
    """Only the filled rows, each with only its filled cells. A formula gives its saved value."""
    errors: set[tuple[int, int]] = field(default_factory=set)
    """The row and column of each cell such as #N/A."""
    hidden_rows: set[int] = field(default_factory=set)
    merged: list[Merged] = field(default_factory=list)
    had_escapes: bool = False


class _TooLargeError(Exception):
    pass


def filled_sheets(data: bytes, name: str, failure: type[ViaError]) -> list[Sheet]:
    from openpyxl import load_workbook

    archive = open_zip(data, name, failure)
    if not any(member.startswith("xl/") for member in archive.namelist()):
        raise failure(f"{name}: this zipped file is not an Excel workbook. Save it as .xlsx or .csv.")
    if excess := _excess_of_tags(archive):
        raise failure(f"{name}: one of its sheets has {excess}. Split it, or delete its empty rows and columns.")
    try:
        with warnings.catch_warnings(action="ignore"):  # About styles and the like, which do not matter here.
            file = _with_usual_namespaces(archive) if _is_strict(archive) else BytesIO(data)
            book = load_workbook(file, read_only=True, data_only=True, keep_links=False)
            sheets = [_read_sheet(sheet) for sheet in book.worksheets]
    except _TooLargeError as error:
        raise failure(f"{name}: {error}") from None
    except Exception:  # openpyxl has no one error for bad data.
        raise failure(f"{name}: the spreadsheet is damaged. Save it again as .xlsx or CSV.") from None
    return [sheet for sheet in sheets if sheet.rows]


def _excess_of_tags(archive: ZipFile) -> str | None:
    """Counting the tags of rows and cells takes a hundredth of the time that parsing them does."""
    for member in (one for one in archive.namelist() if one.startswith("xl/worksheets/")):
        rows = cells = 0
        with archive.open(member) as xml:
            while piece := xml.read(MEGABYTE):
                rows, cells = rows + piece.count(b"<row"), cells + piece.count(b"<c")
                if excess := past_table_limits(rows, 1) or past_table_cells(cells):
                    return excess
    return None


def _is_strict(archive: ZipFile) -> bool:
    return "xl/workbook.xml" in archive.namelist() and _STRICT in archive.read("xl/workbook.xml")


def _with_usual_namespaces(archive: ZipFile) -> BytesIO:
    """A Strict workbook differs in little else, but openpyxl finds nothing in it."""
    with ZipFile(file := BytesIO(), "w") as copy:
        for member in archive.namelist():
            content = archive.read(member)
            for strict, usual in _USUAL_NAMESPACES.items():
                content = content.replace(strict, usual)
            copy.writestr(member, content)
    return file


def _read_sheet(source: Any) -> Sheet:
    """This calls openpyxl's own parser, since `iter_rows` makes every empty cell and drops all but the values."""
    from openpyxl.worksheet._reader import WorkSheetParser

    book, sheet = source.parent, Sheet(source.title, source.sheet_state != "visible")
    formats = {"date_formats": book._date_formats, "timedelta_formats": book._timedelta_formats}
    height = width = characters = 0
    with source._get_source() as xml:
        parser: Any = WorkSheetParser(xml, source._shared_strings, data_only=True, epoch=book.epoch, **formats)
        for number, cells in parser.parse():
            is_hidden = parser.row_dimensions.pop(str(number), {}).get("hidden") in ("1", "true")
            if not (row := _filled_cells(number, cells, sheet)):
                continue
            sheet.rows[number] = row
            if is_hidden:
                sheet.hidden_rows.add(number)
            height, width = max(height, number), max(width, max(row) + 1)
            characters += sum(len(value) for value in row.values() if isinstance(value, str))
            if excess := past_table_limits(height, width, characters):
                raise _TooLargeError(
                    f"its sheet “{sheet.title}” reaches row {height:,} and column {width:,}, and has {excess}. "
                    "Delete any cells that lie far from the table, or split it."
                )
    for one in parser.merged_cells.mergeCell if parser.merged_cells else ():
        sheet.merged.append(Merged(range(one.min_row, one.max_row + 1), range(one.min_col - 1, one.max_col)))
    if excess := past_table_cells(sum(len(one.rows) * len(one.columns) for one in sheet.merged)):
        raise _TooLargeError(f"its sheet “{sheet.title}” merges {excess}. Unmerge them.")
    return sheet


def _filled_cells(number: int, cells: list[dict[str, Any]], sheet: Sheet) -> dict[int, object]:
    """Errors and escapes are recorded in the sheet."""
    row = {}
    for cell in cells:
        value, column = cell["value"], cell["column"] - 1
        if value is None or value == "":
            continue
        if cell["data_type"] == "e":
            sheet.errors.add((number, column))
        elif isinstance(value, str) and "_x" in value and _ESCAPES.search(value):
            value, sheet.had_escapes = _ESCAPES.sub(_unescaped, value), True
        row[column] = value
    return row


def _unescaped(escapes: re.Match[str]) -> str:
    """Each `_x000D_` is a unit of UTF-16, so an emoji takes two."""
    return bytes.fromhex(escapes[0].replace("_x", "").replace("_", "")).decode("utf-16-be", "replace")
