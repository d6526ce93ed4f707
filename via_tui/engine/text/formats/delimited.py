"""The rows of a CSV or TSV file, whatever the separator."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from io import StringIO
from itertools import islice
from typing import Literal

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import FILE_SIZE, TABLE_ROWS
from via_tui.engine.text.formats.grid import Grid, Row, require_size
from via_tui.engine.text.formats.title_rows import from_header, without_title

_SEPARATOR_LINE = re.compile(r'"?sep=([^"\n])"?\n')
_QUOTED_LINE = re.compile(r'^"((?>(?:[^"]++|"")*))"[,;]*$', re.MULTILINE)
_SAMPLE = 100_000


def first_rows(content: str) -> list[Row]:
    """Enough to tell whether this is a table, from its header on."""
    return from_header(_sample(content, _separator(content)))


def delimited_grid(content: str, name: str) -> Grid:
    grid = without_title(Grid(_all_rows(content, name)), name)
    require_size(len(grid.rows), len(grid.rows[0][1]) if grid.rows else 0, name)
    return grid


def unquoted(content: str) -> str:
    """A text that was saved as one column, without the quotation marks around each cell that has a comma."""
    return _QUOTED_LINE.sub(lambda cell: cell[1].replace('""', '"'), content)


def _all_rows(content: str, name: str) -> list[Row]:
    def rows(quoted: bool = True) -> list[Row]:
        found = list(islice(_rows(content, separator, strict=True, quoted=quoted), TABLE_ROWS + 1))
        require_size(len(found), 1, name)
        return found

    separator = _separator(content)
    if separator == "\t":
        with suppress(csv.Error):
            return rows()
        return rows(quoted=False)  # Between tabs, most programs write a quotation mark as it is.
    try:
        return rows()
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
