"""The rows of a table that is read for its cells, and not as a text."""

from collections.abc import Sequence
from pathlib import Path

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.files import read_bytes
from via_tui.engine.text.attributes import key_of
from via_tui.engine.text.decoding import decode, decode_noting
from via_tui.engine.text.formats.delimited import Row, all_rows
from via_tui.engine.text.formats.records import JSON_SUFFIXES, json_rows, workbook_rows, workbook_sheets
from via_tui.engine.text.formats.table import header_and_answers
from via_tui.engine.text.garbling import mended


def sheet_rows(data: bytes, name: str, columns: Sequence[str]) -> list[Row]:
    """Each row with the number that a spreadsheet shows. Of a workbook, the sheet with these columns is read."""
    if data.startswith(b"PK"):
        sheets = list(workbook_sheets(data, name).values())
        fitting = [rows for rows in sheets if any(set(map(key_of, cells)) >= set(columns) for _, cells in rows[:5])]
        if len(fitting) > 1:
            raise TextError(f"{name}: {len(fitting)} of its sheets have these columns. Save each as a file of its own.")
        return next(iter(fitting or sheets), [])
    content = decode(data, name, TextError)
    if name.lower().endswith(JSON_SUFFIXES) and (rows := json_rows(content, name, is_named_so=True)):
        return rows
    return _renumbered(all_rows(content, name))


def input_rows(file: Path, encoding: str | None) -> tuple[list[str], list[Row]]:
    """The header and all the rows of a table that was read as a text, under the numbers that its document has."""
    data, name = read_bytes(file, TextError), str(file)
    if data.startswith(b"PK"):
        return header_and_answers(workbook_rows(data, name)[0], name, has_header=False)
    content = mended(decode_noting(data, name, TextError, encoding)[0], name)[0]
    records = json_rows(content, name, file.suffix.lower() in JSON_SUFFIXES)
    return header_and_answers(records or all_rows(content, name), name, has_header=bool(records))


def _renumbered(rows: list[Row]) -> list[Row]:
    """A cell with line breaks takes several lines of the file, but one row of a spreadsheet."""
    numbered, breaks = [], 0
    for line, cells in rows:
        numbered.append((line - breaks, cells))
        breaks += sum(cell.count("\n") for cell in cells)
    return numbered
