"""CSV and TSV with a document in each row."""

import re
from dataclasses import replace

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.document import Document, ReadingOptions, clean_title
from via_tui.engine.text.formats.blocks import Block, laid_out, tidied
from via_tui.engine.text.formats.rows import Row, all_rows, first_rows, is_prose
from via_tui.engine.text.formats.sniffing import HTML_TAG

_TEXT_NAMES = {"text", "texts", "full text", "fulltext", "body", "content", "transcript"}
_LIKELY_NAMES = {"answer", "response", "comment", "comments", "speech", "message", "review", "abstract"}
_TITLE_NAMES = ("title", "heading", "name", "doc id", "docid", "document", "filename", "file", "id")


def is_table(content: str, named_so: bool, options: ReadingOptions) -> bool:
    """A file that is not named .csv must have even rows, under a header that names its text column."""
    rows = first_rows(content)
    if not rows:
        return False
    (_, header), *body = rows
    names = {_key(cell) for cell in header}
    even = len(header) > 1 and bool(body) and all(len(cells) == len(header) for _, cells in body[:-1] or body)
    has_text = bool(names & {*_TEXT_NAMES, _key(options.text_column or "text")})
    if named_so:
        return even or has_text or bool(options.text_column) or not any(map(is_prose, header))
    return even and (has_text or (options.text_column or "").isdecimal()) and not any(map(is_prose, header))


def read_table(content: str, name: str, title: str, options: ReadingOptions) -> Document:
    rows = all_rows(content, name)
    (_, header), *body = rows
    if all(not cell.strip() or cell[0].isdigit() or cell.endswith((".", "!")) for cell in header) or (
        len(header) == 1 and is_prose(header[0]) and not header[0].endswith("?")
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
