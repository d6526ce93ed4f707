"""A supplement: edits as a table with the columns action, category, title and word."""

from collections.abc import Iterable
from typing import get_args

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.io.spreadsheet import table_bytes
from via_tui.engine.text import as_form, decode
from via_tui.engine.thesaurus.edits import Action, Edit
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.rows import Cells, Row, Sheet, split_at_header, text_sheets, workbook_sheets

COLUMNS = ("action", "category", "title", "word")
Numbered = list[tuple[int, Edit]]
"""Edits, each with the number of its line."""

_ACTIONS: dict[str, Action] = {"": "add", "delete": "remove", **{action: action for action in get_args(Action)}}
_PLURALS = {"actions": "action", "categories": "category", "titles": "title", "words": "word"}
_LARGEST_WORKBOOK = 500_000
"""A larger one is a whole thesaurus, and slow to open only to find that out."""


def write(edits: Iterable[Edit]) -> bytes:
    return table_bytes(".csv", COLUMNS, [(edit.action, edit.category, edit.title, edit.word) for edit in edits])


def is_supplement(data: bytes, name: str) -> bool:
    top = data[:4096].lower().replace(b"\0", b"")
    if is_workbook(data):  # A zip file lists the names of its members as they are.
        may_be = len(data) < _LARGEST_WORKBOOK and b"xl/" in data
    else:
        may_be = b"action" in top and b"categor" in top
    return may_be and any(_under_header(sheet, "action", "category", "word") for sheet in _sheets(data, name))


def read(data: bytes, name: str, notes: Notes | None = None) -> Numbered:
    """The edits of a supplement, or of plain rows that each add a word to a category."""
    sheets = _sheets(data, name)
    try:
        found = next(filter(None, (_under_header(sheet, "category", "word") for sheet in sheets)), None)
        columns, rows = found or _without_header(list(sheets[0]()) if sheets else [])
        if notes and not found:
            notes.add("it has no header, so each row is read as a category and then a word")
        return [(line, _edit(line, cells, columns)) for line, cells in rows]
    except ThesaurusError as error:
        raise ThesaurusError(f"{name}: {error}") from None


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def _sheets(data: bytes, name: str) -> list[Sheet]:
    if is_workbook(data):
        return list(workbook_sheets(data, name).values())
    return text_sheets(decode(data, name, ThesaurusError).rstrip("\x1a"))


def _columns(cells: Cells) -> Cells:
    return {at: _PLURALS.get(cell.lower(), cell.lower()) for at, cell in cells.items()}


def _under_header(sheet: Sheet, *names: str) -> tuple[Cells, Iterable[Row]] | None:
    found = split_at_header(sheet, lambda cells: set(names) <= set(_columns(cells).values()))
    return found and (_columns(found[0]), found[1])


def _without_header(rows: list[Row]) -> tuple[Cells, Iterable[Row]]:
    if not rows or len(rows[0][1]) != 2 or set(COLUMNS) & set(_columns(rows[0][1]).values()):
        raise ThesaurusError(
            f"line {rows[0][0] if rows else 1} is neither a header with the columns category and word,"
            " nor a category and a word, nor the control card of an update deck."
        )
    return dict(zip(rows[0][1], ("category", "word"), strict=True)), rows


def _edit(line: int, cells: Cells, columns: Cells) -> Edit:
    if max(cells) > max(columns):
        raise ThesaurusError(f"line {line} has too many cells. Put a phrase with a comma in quotation marks.")
    row = {columns[at]: cell for at, cell in cells.items() if at in columns}
    action, category, title, word = (row.get(column, "") for column in COLUMNS)
    if action.lower() not in _ACTIONS:
        raise ThesaurusError(f"line {line}: “{action}” is no action. Write add, remove, new or suffix.")
    meant = _ACTIONS[action.lower()]
    try:
        if meant == "suffix":
            return Edit(meant, word=as_form(word).removeprefix("-"))
        return Edit("add" if meant == "new" and word else meant, category, title, word)
    except ValueError as error:
        raise ThesaurusError(f"line {line}: {error}.") from None
