"""The sheet of an Excel workbook that holds its table."""

from bisect import bisect_left
from dataclasses import replace

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import plural, some_of
from via_tui.engine.io.workbook import Merged, Sheet, filled_sheets
from via_tui.engine.text.formats.grid import Grid, as_cell
from via_tui.engine.text.formats.title_rows import without_title

_MOST_EMPTY_COLUMNS = 100
"""More lie between the table and a stray cell, and are closed up."""


def workbook_grid(data: bytes, name: str) -> Grid:
    """The visible sheet with the most text."""
    sheets = sorted(filled_sheets(data, name, TextError), key=_size, reverse=True)
    if not sheets:
        raise TextError(f"{name}: there are no words in this file.")
    sheet = next((one for one in sheets if not one.is_hidden), sheets[0])
    notes, unseen = _on_the_choice(sheet, sheets, name), _covered_cells(sheet) | sheet.errors
    if sheet.errors:
        line, column = min(sheet.errors)
        errors = plural(len(sheet.errors), "cell with an error was", "cells with errors were")
        notes.append(f"{name}: {errors} left out as empty, such as {sheet.rows[line][column]} in row {line}.")
    for line, column in unseen:
        del sheet.rows[line][column]
    if not (columns := _columns(sheet)):
        raise TextError(f"{name}: there are no words in this file.")
    rows = [(line, list(map(as_cell, map(row.get, columns)))) for line, row in sheet.rows.items() if row]
    merged = [Merged(one.rows, _within(columns, one.columns)) for one in sheet.merged]
    is_new = sheet is not sheets[0] or sheet.had_escapes or bool(unseen) or len(columns) <= columns[-1]
    grid = without_title(Grid(rows, merged=merged, notes=notes, was_read_otherwise=is_new), name)
    if hidden := sum(line in sheet.hidden_rows for line, _ in grid.rows[1:]):
        counted = f"{hidden:,} of its {plural(len(grid.rows) - 1, 'row')} {'is' if hidden == 1 else 'are'} hidden"
        note = f"{name}: {counted}, as by a filter. Hidden rows are read too: delete any that should not count."
        return replace(grid, notes=[*grid.notes, note])
    return grid


def _size(sheet: Sheet) -> int:
    return sum(len(as_cell(value)) for row in sheet.rows.values() for value in row.values())


def _on_the_choice(sheet: Sheet, sheets: list[Sheet], name: str) -> list[str]:
    notes = (
        [f"{name}: its sheet “{sheet.title}” is hidden, but no other is visible and filled."] if sheet.is_hidden else []
    )
    if others := [f"“{one.title}”{' (hidden)' if one.is_hidden else ''}" for one in sheets if one is not sheet]:
        which = "fullest" if sheet is sheets[0] else "fullest visible"
        left = f"{some_of(others, 5)} {'were' if others[1:] else 'was'} left out"
        notes.append(f"{name}: only its {which} sheet, “{sheet.title}”, was read. {left}.")
    return notes


def _covered_cells(sheet: Sheet) -> set[tuple[int, int]]:
    """Some programs keep values in the later cells of a merged range, where nobody sees them."""
    return {
        (line, column)
        for rows, columns in sheet.merged
        for line in rows
        if line in sheet.rows
        for column in columns
        if column in sheet.rows[line] and (line, column) != (rows.start, columns.start)
    }


def _columns(sheet: Sheet) -> list[int]:
    filled = sorted(set[int]().union(*sheet.rows.values()))
    width = max(filled, default=-1) + 1
    return filled if width - len(filled) > _MOST_EMPTY_COLUMNS else list(range(width))


def _within(columns: list[int], span: range) -> range:
    """The places in the list of those columns that lie in the span."""
    return range(bisect_left(columns, span.start), bisect_left(columns, span.stop))
