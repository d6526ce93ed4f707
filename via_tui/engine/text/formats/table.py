"""CSV and TSV with a document in each row, whatever the separator."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from io import StringIO
from itertools import islice
from typing import Literal

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import FILE_SIZE
from via_tui.engine.text.document import Document, ReadingOptions, clean_title
from via_tui.engine.text.formats.blocks import Block, laid_out, tidied
from via_tui.engine.text.formats.sniffing import HTML_TAG

_TEXT_NAMES = {"text", "texts", "full text", "fulltext", "body", "content", "transcript"}
_LIKELY_NAMES = {"answer", "response", "comment", "comments", "speech", "message", "review", "abstract"}
_TITLE_NAMES = ("title", "heading", "name", "doc id", "docid", "document", "filename", "file", "id")
Row = tuple[int, list[str]]
"""The line on which a row begins, and its cells."""

_SEPARATOR_LINE = re.compile(r'"?sep=([^"\n])"?\n')
_SAMPLE = 100_000


def is_table(content: str, named_so: bool, options: ReadingOptions) -> bool:
    """A file that is not named .csv must have even rows, under a header that names its text column."""
    rows = _from_header(_sample(content, _separator(content)))
    if not rows:
        return False
    (_, header), *body = rows
    names = {_key(cell) for cell in header}
    even = len(header) > 1 and bool(body) and all(len(cells) == len(header) for _, cells in body[:-1] or body)
    has_text = bool(names & {*_TEXT_NAMES, _key(options.text_column or "text")})
    if named_so:
        return even or has_text or bool(options.text_column) or not any(map(_is_prose, header))
    return even and (has_text or (options.text_column or "").isdecimal()) and not any(map(_is_prose, header))


def read_table(content: str, name: str, title: str, options: ReadingOptions) -> Document:
    rows = _all_rows(content, name)
    (_, header), *body = rows
    if all(not cell.strip() or cell[0].isdigit() or cell.endswith((".", "!")) for cell in header) or (
        len(header) == 1 and _is_prose(header[0]) and not header[0].endswith("?")
    ):
        header, body = [""] * len(header), rows
    for line, cells in body:
        if len(header) == 1:
            cells[:] = [",".join(cells)]
        if any(cell.strip() for cell in cells[len(header) :]):
            raise TextError(f"{name}: line {line} has more cells than the header. Put its text in double quotes.")
        cells += [""] * (len(header) - len(cells))
    names = [_key(cell) for cell in header]
    column, sure = _text_column(header, body, name, options.text_column)
    naming = next((names.index(each) for each in _TITLE_NAMES if each in names and each != names[column]), None)
    blocks, empty = [], 0
    for number, (_, cells) in enumerate(body, 1):
        if cells[column].strip():
            heading = clean_title(cells[naming]) if naming is not None else ""
            blocks += [Block(heading or f"Row {number}", level=1), *_cell_blocks(cells[column], name)]
        else:
            empty += 1
    notes = [] if sure else [f"{name}: the text was taken from column {_label(header, column)}."]
    if empty:
        notes.append(f"{name}: rows with no text were left out: {empty}.")
    document = laid_out(tidied(blocks), title, options, guess_headings=False)
    return replace(document, notes=[*notes, *document.notes])


def _cell_blocks(cell: str, name: str) -> list[Block]:
    """Text gathered from the web often keeps its tags."""
    if not HTML_TAG.search(cell):
        return [Block(cell)]
    from via_tui.engine.text.formats.html import html_blocks

    return [Block(block.text) for block in html_blocks(cell, name)]


def _text_column(header: list[str], body: list[Row], name: str, chosen: str | None) -> tuple[int, bool]:
    """Its place, and whether that is more than a guess."""
    names = [_key(cell) for cell in header]
    columns = ", ".join(_label(header, column) for column in range(min(len(header), 40)))
    if chosen:
        if _key(chosen) in names:
            return names.index(_key(chosen)), True
        if chosen in map(str, range(1, len(header) + 1)):
            return int(chosen) - 1, True
        raise TextError(f"{name}: there is no column “{chosen}”. The columns are {columns}.")
    named = [column for column, each in enumerate(names) if each in _TEXT_NAMES]
    if len(named) == 1 or len(header) == 1:
        return (named or [0])[0], bool(named)
    words = [sum(len(re.findall(r"[^\W\d_]+", cells[c])) for _, cells in body[:1000]) for c in range(len(header))]
    second, most = sorted(words)[-2:]
    column = words.index(most)
    if (most >= 3 * second and most >= 3 * len(body[:1000])) or (most > second and names[column] in _LIKELY_NAMES):
        return column, False
    raise TextError(f"{name}: which column holds the text? Name it with --text-column. The columns are {columns}.")


def _label(header: list[str], column: int) -> str:
    return f"{column + 1} “{clean_title(header[column])[:60]}”" if header[column].strip() else str(column + 1)


def _key(name: str) -> str:
    return " ".join(clean_title(name).replace("_", " ").casefold().split())


def _all_rows(content: str, name: str) -> list[Row]:
    separator = _separator(content)
    if separator == "\t":
        with suppress(csv.Error):
            return _from_header(list(_rows(content, separator, strict=True)))
        # Between tabs, most programs write a quotation mark as it is.
        return _from_header(list(_rows(content, separator, strict=True, quoted=False)))
    try:
        return _from_header(list(_rows(content, separator, strict=True)))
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
        widths = [len(cells) for _, cells in _from_header(rows)]
        return widths.count(widths[0]) / len(rows) if widths and widths[0] > 1 else 0

    best = max("\t;,|", key=evenness)
    return best if evenness(best) else ","


def _from_header(rows: list[Row]) -> list[Row]:
    """Without a title above the header: lines of one cell, before a row of several names."""
    filled = [sum(bool(cell.strip()) for cell in cells) for _, cells in rows[:5]]
    first = next((number for number, count in enumerate(filled) if count > 1), 0)
    if not first or first == len(rows) - 1 or len({len(cells) for _, cells in rows[first:30]}) > 1:
        return rows
    is_name = all(not _is_prose(cell) for cell in rows[first][1])
    return rows[first:] if is_name and rows[0][1][0].strip().lower() != "text" else rows


def _is_prose(cell: str) -> bool:
    return len(cell.split()) > 4 or cell.endswith((".", "!"))
