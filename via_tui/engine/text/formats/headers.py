"""Tells a table's header from its body. Survey tools write a row of questions or of choices under the names."""

import re
from typing import NamedTuple

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import cut_short
from via_tui.engine.text.document import clean_title
from via_tui.engine.text.formats.grid import Grid, Row, is_prose
from via_tui.engine.text.formats.second_header import KINDS_OF_ANSWER, Column, is_header, may_be_header

_SAMPLE = 200
_QUALTRICS = {("StartDate", "Start Date"), ("V1", "ResponseID")}
_SPEAKER = re.compile(r"[^\W\d][^:\n]{0,30}: (?=\S)")


class Headed(NamedTuple):
    header: list[str]
    questions: list[str]
    body: list[Row]
    """Each row has at least as many cells as the header."""
    notes: tuple[str, ...] = ()
    was_read_otherwise: bool = False


def headed(grid: Grid, name: str) -> Headed:
    (_, header), *body = grid.rows
    unnamed = [""] * len(header)
    if not grid.has_header and (_is_data(header) or _is_a_turn(header, body)):
        return Headed(unnamed, unnamed, _evened(grid.rows, len(header), name), (), not _is_data(header))
    table = Headed(header, list(grid.questions) or unnamed, _evened(body, len(header), name))
    if grid.questions or not body:
        return table
    if of_qualtrics := _without_qualtrics_rows(table):
        table = of_qualtrics
    elif not grid.has_header:
        table = _without_second_header(table, _merged_into_header(grid), name)
    return table if grid.has_header else _without_repeats(table, grid.rows[: len(grid.rows) - len(table.body)], name)


def _is_data(row: list[str]) -> bool:
    if len(row) == 1 and is_prose(row[0]) and not row[0].endswith("?"):
        return True
    return all(not cell.strip() or cell[0].isdigit() or cell.endswith((".", "!")) for cell in row)


def _is_a_turn(row: list[str], body: list[Row]) -> bool:
    """Whether a single column begins with the name of someone who speaks again."""
    speaker = _SPEAKER.match("".join(row)) if sum(map(bool, row)) == 1 else None
    return bool(speaker and any("".join(cells).startswith(speaker[0]) for _, cells in body[:_SAMPLE]))


def _evened(rows: list[Row], width: int, name: str) -> list[Row]:
    for line, cells in rows:
        if len(cells) == width:
            continue
        if width == 1:
            cells[:] = [",".join(cells)]
        if any(cell.strip() for cell in cells[width:]):
            raise TextError(f"{name}: line {line} has more cells than the header. Put its text in double quotes.")
        cells += [""] * (width - len(cells))
    return rows


def _without_qualtrics_rows(table: Headed) -> Headed | None:
    """Qualtrics writes a row of questions, one of ids, or both."""
    first = table.body[0][1][: len(table.header)]
    extra = next((at + 1 for at, (_, cells) in enumerate(table.body[:2]) if re.match(r"\{\W*ImportId", cells[0])), 0)
    if extra == 1:
        return table._replace(body=table.body[1:])
    if extra or _QUALTRICS.intersection(zip(table.header, first, strict=True)):
        return table._replace(questions=first, body=table.body[extra or 1 :])
    return None


def _merged_into_header(grid: Grid) -> int:
    """How many of the next two rows share a merged cell with the header."""
    top = grid.rows[0][0]
    return sum(any(top in one.rows and line in one.rows for one in grid.merged) for line, _ in grid.rows[1:3])


def _without_second_header(table: Headed, merged: int, name: str) -> Headed:
    """`merged` rows are surely a part of the header, and the first row or two may be."""
    header = [cell.strip() for cell in table.header]
    rows = [[cell.strip() for cell in cells[: len(header)]] for _, cells in table.body[:_SAMPLE]]

    def columns(row: list[str], start: int) -> list[Column]:
        return [Column(label, row[at], [cells[at] for cells in rows[start:]]) for at, label in enumerate(header)]

    count = merged or next((n for n in (2, 1) if all(is_header(columns(row, n)) for row in rows[:n])), 0)
    if count:
        notes = tuple(
            f"{name}: line {line} was taken as a part of the header, and left out: {_shown(cells)}."
            for line, cells in table.body[:count]
        )
        return Headed(*_with_choices(table.header, rows[0]), table.body[count:], notes, was_read_otherwise=True)
    if len(rows) > 2 and may_be_header(columns(rows[0], 1)):
        doubt = f"{name}: line {table.body[0][0]} is counted. If it is a part of the header, delete it: "
        return table._replace(notes=(f"{doubt}{_shown(rows[0])}.",))
    return table


def _with_choices(header: list[str], row: list[str]) -> tuple[list[str], list[str]]:
    """The names and the questions. A name that spans several columns is joined to the choice under it in each."""
    questions = ["" if cell.casefold() in KINDS_OF_ANSWER else cell for cell in row]
    names, spanning = list(header), ""
    for at, choice in enumerate(questions):
        spanning = header[at].strip() or spanning
        is_spanned = not header[at].strip() or (at + 1 < len(header) and not header[at + 1].strip() and row[at + 1])
        if choice and is_spanned:
            names[at] = " - ".join(filter(None, [spanning, choice]))
    return names, questions


def _without_repeats(table: Headed, header_rows: list[Row], name: str) -> Headed:
    """Exports that were pasted under one another each bring their header."""
    repeated = [cells for _, cells in header_rows]
    body = [row for row in table.body if row[1] not in repeated] if len(table.header) > 1 else table.body
    if len(body) == len(table.body):
        return table
    note = f"{name}: rows that repeat the header were left out: {len(table.body) - len(body)}."
    return table._replace(body=body, notes=(*table.notes, note), was_read_otherwise=True)


def _shown(cells: list[str]) -> str:
    line = clean_title(", ".join(filter(str.strip, cells)))
    return f"“{cut_short(line, 60)}”"
