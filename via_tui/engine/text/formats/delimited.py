"""The rows of a CSV or TSV file, whatever the separator."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from io import StringIO
from itertools import islice
from typing import Literal

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import FILE_SIZE

Row = tuple[int, list[str]]
"""The line on which a row begins, and its cells."""

_SEPARATOR_LINE = re.compile(r'"?sep=([^"\n])"?\n')
_SAMPLE = 100_000


def first_rows(content: str) -> list[Row]:
    """Enough to tell whether this is a table, from its header on."""
    return from_header(_sample(content, _separator(content)))


def all_rows(content: str, name: str) -> list[Row]:
    separator = _separator(content)
    if separator == "\t":
        with suppress(csv.Error):
            return from_header(list(_rows(content, separator, strict=True)))
        # Between tabs, most programs write a quotation mark as it is.
        return from_header(list(_rows(content, separator, strict=True, quoted=False)))
    try:
        return from_header(list(_rows(content, separator, strict=True)))
    except csv.Error as line:
        raise TextError(f'{name}: a quotation mark at line {line} is not matched. Inside a cell, write "".') from None


def _rows(content: str, separator: str, strict: bool, quoted: bool = True) -> Iterator[Row]:
    csv.field_size_limit(FILE_SIZE)
    quoting: Literal[0, 3] = csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE
    reader = csv.reader(StringIO(content), delimiter=separator, strict=strict, skipinitialspace=True, quoting=quoting)
    line = 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells) and not _is_wrapping(separator.join(cells), line):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise csv.Error(line) from None


def _sample(content: str, separator: str) -> list[Row]:
    return list(islice(_rows(content[:_SAMPLE], separator, strict=False), 30))


def _is_wrapping(row: str, line: int) -> bool:
    """Excel's line that names the separator, or the fence around a table copied from a chat."""
    return bool(re.fullmatch(r"```\w*", row) or (line == 1 and re.fullmatch("sep=.", row)))


def _separator(content: str) -> str:
    """The one that cuts the header, and most rows into as many cells."""
    if declared := _SEPARATOR_LINE.match(content):
        return declared[1]

    def evenness(separator: str) -> float:
        rows = _sample(content, separator)
        widths = [len(cells) for _, cells in from_header(rows)]
        return widths.count(widths[0]) / len(rows) if widths and widths[0] > 1 else 0

    best = max("\t;,|", key=evenness)
    return best if evenness(best) else ","


def from_header(rows: list[Row]) -> list[Row]:
    """Without a title above the header: lines of one cell, before a row of several names."""
    filled = [sum(bool(cell.strip()) for cell in cells) for _, cells in rows[:5]]
    first = next((number for number, count in enumerate(filled) if count > 1), 0)
    if not first or first == len(rows) - 1 or len({len(cells) for _, cells in rows[first:30]}) > 1:
        return rows
    is_name = all(not is_prose(cell) for cell in rows[first][1])
    return rows[first:] if is_name and rows[0][1][0].strip().lower() != "text" else rows


def is_prose(cell: str) -> bool:
    return len(cell.split()) > 4 or cell.endswith((".", "!"))
