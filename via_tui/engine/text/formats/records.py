"""The rows of an Excel workbook, of JSON and of JSON Lines."""

import json
import re
from collections.abc import Iterator, Sequence
from datetime import datetime, time

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.spreadsheet import read_workbook
from via_tui.engine.text.formats.delimited import Row, from_header

JSON_SUFFIXES = (".json", ".jsonl", ".ndjson")
_WRAPPING = re.compile(r"^[ \t]*(?:```|//|#).*", re.MULTILINE)
"""A comment line, or the fence around JSON that was copied from a chat."""


def workbook_sheets(data: bytes, name: str) -> dict[str, list[Row]]:
    return read_workbook(data, name, TextError, _cells)


def workbook_rows(data: bytes, name: str) -> tuple[list[Row], list[str]]:
    """The rows of the sheet that holds the most text, with a note if there are others."""
    sheets = workbook_sheets(data, name)
    if not sheets:
        raise TextError(f"{name}: there are no words in this file.")
    title = max(sheets, key=lambda one: sum(len(cell) for _, cells in sheets[one] for cell in cells))
    width = max(at + 1 for _, cells in sheets[title] for at, cell in enumerate(cells) if cell)
    rows = from_header([(line, (cells + [""] * width)[:width]) for line, cells in sheets[title]])
    return rows, [f"{name}: only its fullest sheet, “{title}”, was read."] if len(sheets) > 1 else []


def json_rows(content: str, name: str, is_named_so: bool) -> list[Row] | None:
    """A header and a row for each record, or None if this is not JSON and is not named so."""
    if is_named_so:
        content = _WRAPPING.sub("", content)
    if not (is_named_so or re.match(r'\s*(\[\s*[{"]|\{\s*")', content)):
        return None
    try:
        records = [dict(_fields(record)) for record in _records(list(_values(content)))]
    except (ValueError, RecursionError) as error:
        if not (is_named_so and content.lstrip()[:1] in "[{"):
            return None
        place = f" at line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
        raise TextError(f"{name}: the JSON is broken{place}.") from None
    if not (header := list(dict.fromkeys(field for record in records for field in record))):
        raise TextError(f"{name}: there are no words in this file.")
    return [(0, header), *((at, [record.get(field, "") for field in header]) for at, record in enumerate(records, 1))]


def _values(content: str) -> Iterator[object]:
    """JSON has one value, and JSON Lines several."""
    decoder, start, at = json.JSONDecoder(strict=False), re.compile(r"\S"), 0
    while found := start.search(content, at):
        value, at = decoder.raw_decode(content, found.start())
        yield value


def _records(values: list[object]) -> list[object]:
    """From a list, from the longest list of records in an object, or from an object of columns or of records."""
    whole = values[0] if len(values) == 1 else values
    if not isinstance(whole, dict):
        return whole if isinstance(whole, list) else [whole]
    parts = list(whole.values())
    if lists := [part for part in parts if isinstance(part, list) and part and isinstance(part[0], dict)]:
        return max(lists, key=len)
    if parts and all(isinstance(part, list) and len(part) == len(parts[0]) for part in parts):
        return [dict(zip(whole, row, strict=True)) for row in zip(*parts, strict=True)]
    if parts and all(isinstance(part, dict) for part in parts):
        if all(key.isdecimal() for key in parts[0]):  # As pandas writes a frame.
            return [{field: column.get(row) for field, column in whole.items()} for row in parts[0]]
        return [{"id": id_, **record} for id_, record in whole.items()]
    return [whole]


def _fields(record: object, above: str = "") -> Iterator[tuple[str, str]]:
    """Nested objects give names such as `user.name`."""
    if isinstance(record, dict):
        for name, value in record.items():
            yield from _fields(value, f"{above}.{name}" if above else name)
    elif isinstance(record, list):
        cells = [cell for item in record for _, cell in _fields(item)]
        yield above or "text", ("\n\n" if any(len(cell) > 60 for cell in cells) else ", ").join(cells)
    else:
        yield above or "text", _cell(record)


def _cells(row: Sequence[object]) -> list[str]:
    cells = list(map(_cell, row))
    return cells if any(cells) else []


def _cell(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case float():
            return "" if value != value else f"{value:.15g}"
        case datetime() if value.time() == time():
            return value.date().isoformat()
    return str(value)
