"""The rows of JSON and of JSON Lines."""

import json
import re
from collections.abc import Iterator

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.formats.columns import TEXT_NAMES, column_key
from via_tui.engine.text.formats.grid import Grid, as_cell, is_prose, require_size

_LINES_SUFFIXES = (".jsonl", ".ndjson")
JSON_SUFFIXES = (".json", *_LINES_SUFFIXES)
_WRAPPING = re.compile(r"^[ \t]*(?:```|//|#).*", re.MULTILINE)
"""A comment line, or the fence around JSON that was copied from a chat."""


def json_grid(content: str, name: str) -> Grid | None:
    """A header and a row for each record, or None if this is not JSON and is not named so."""
    is_named_so = name.lower().endswith(JSON_SUFFIXES)
    if is_named_so:
        content = _WRAPPING.sub("", content)
    if not (is_named_so or re.match(r'\s*(\[\s*[{"]|\{\s*")', content)):
        return None
    try:
        values = list(_values(content))
        whole = values[0] if len(values) == 1 else values
        within = _records(whole)
        is_one = isinstance(whole, dict) and (name.lower().endswith(_LINES_SUFFIXES) or _has_the_text(whole, within))
        records = [dict(_fields(record)) for record in ([whole] if is_one else within)]
    except (ValueError, RecursionError) as error:
        if not (is_named_so and content.lstrip()[:1] in "[{"):
            return None
        place = f" at line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
        raise TextError(f"{name}: the JSON is broken{place}.") from None
    if not (header := list(dict.fromkeys(field for record in records for field in record))):
        raise TextError(f"{name}: there are no words in this file.")
    require_size(len(records), len(header), name)
    rows = [(0, header), *((at, [record.get(field, "") for field in header]) for at, record in enumerate(records, 1))]
    if is_one:
        return Grid(rows, has_header=True, was_read_otherwise=within != [whole])
    return Grid(rows, has_header=True, notes=_on_the_rest(whole, within, name))


def _has_the_text(whole: dict[str, object], within: list[object]) -> bool:
    """Whether an object is a document itself, whose list holds only such things as its tags."""
    own = [value for field, value in whole.items() if isinstance(value, str) and column_key(field) in TEXT_NAMES]
    longest = (max((len(cell) for _, cell in _fields(record)), default=0) for record in within)
    return bool(own) and max(map(len, own)) > sum(longest)


def _on_the_rest(whole: object, within: list[object], name: str) -> list[str]:
    """A note if an object has text beside the list that was read."""
    fields = whole.items() if isinstance(whole, dict) else ()
    read = next((field for field, value in fields if value is within), None)
    if read is None:
        return []
    rest = [field for field, value in fields if field != read and any(is_prose(cell) for _, cell in _fields(value))]
    return [f"{name}: only its list “{read}” was read, and the text in “{rest[0]}” was left out."] if rest else []


def _values(content: str) -> Iterator[object]:
    """JSON has one value, and JSON Lines several."""
    decoder, start, at = json.JSONDecoder(strict=False), re.compile(r"\S"), 0
    while found := start.search(content, at):
        value, at = decoder.raw_decode(content, found.start())
        yield value


def _records(whole: object) -> list[object]:
    """From a list, from the longest list of records in an object, or from an object of columns or of records."""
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
        yield above or "text", as_cell(record)
