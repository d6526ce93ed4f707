"""The rows above a table's header: a title, and such facts as the date of the export."""

from dataclasses import replace
from itertools import pairwise

from via_tui.engine.base.messages import plural
from via_tui.engine.text.document import clean_title
from via_tui.engine.text.formats.columns import LIKELY_NAMES, SPEAKER_NAMES, TEXT_NAMES, TITLE_NAMES, column_key
from via_tui.engine.text.formats.grid import Grid, Row, is_prose

_MOST, _SAMPLE = 15, 30
_TEXT_NAMES = TEXT_NAMES | LIKELY_NAMES
_USUAL_NAMES = {*_TEXT_NAMES, *TITLE_NAMES, *SPEAKER_NAMES, "respondent", "respondent id", "timestamp", "startdate"}


def from_header(rows: list[Row]) -> list[Row]:
    return rows[_under_a_preamble(rows) or _under_a_title(rows) :]


def without_title(grid: Grid, name: str) -> Grid:
    """The grid from its header on, with a note on what stood above."""
    rows = from_header(grid.rows)
    if not (above := len(grid.rows) - len(rows)):
        return grid
    first = clean_title(" ".join(grid.rows[0][1]))[:60]
    note = f"{name}: {plural(above, 'row above the header was', 'rows above the header were')} left out: “{first}”."
    is_new = grid.was_read_otherwise or above != _under_a_title(grid.rows)
    return replace(grid, rows=rows, notes=[*grid.notes, note], was_read_otherwise=is_new)


def _under_a_title(rows: list[Row]) -> int:
    """The place of a row of several short names that follows a few lines of one cell, or else 0."""
    first = next((at for at, (_, cells) in enumerate(rows[:5]) if len(_filled(cells)) > 1), 0)
    if not first or not _heads_a_table(rows, first) or any(map(is_prose, rows[first][1])):
        return 0
    return 0 if rows[0][1][0].strip().lower() == "text" else first


def _under_a_preamble(rows: list[Row]) -> int:
    """The place of the first full row, if it holds names or questions and the rows above are no part of the table."""
    filled = [_filled(cells) for _, cells in rows[:_SAMPLE]]
    widest = max(map(len, filled), default=0)
    if widest == 1:
        return _over_one_column(rows)
    # A fact and its value take two cells. In a wide table, so many are still few.
    few = 1 if widest == 2 else max(2, widest // 3)
    first = next((at for at, cells in enumerate(filled[: _MOST + 1]) if len(cells) > few), 0)
    if not first or not _heads_a_table(rows, first) or any(_is_figure(cell) for cell in filled[first]):
        return 0
    above, names = filled[:first], set(map(column_key, filled[first]))
    if any(_is_header(cells, at) for at, cells in enumerate(above)):
        return 0
    if names & _USUAL_NAMES:
        return first
    is_set_apart = _has_gap(rows[: first + 1]) or all(len(cells) == 1 or cells[0].endswith(":") for cells in above)
    has_question = any(cell.endswith("?") for cell in filled[first])
    return first if is_set_apart and (has_question or not any(map(is_prose, filled[first]))) else 0


def _over_one_column(rows: list[Row]) -> int:
    """Only an empty row and a usual name can tell a title from the header of a single column."""
    names = [column_key("".join(cells)) for _, cells in rows[:5]]
    first = next((at for at, name in enumerate(names) if name in _TEXT_NAMES), 0)
    is_question = first and names[0].endswith("?")  # To which "Text" may be an answer.
    return first if first and not is_question and _has_gap(rows[first - 1 : first + 1]) else 0


def _is_header(cells: list[str], place: int) -> bool:
    """A header may leave columns unnamed, but "Title, Our survey" is a fact with its value."""
    names = list(map(column_key, cells))
    if len(names) == 1:
        return place == 0 and names[0] in _TEXT_NAMES
    begins_with_ids = names[0].split()[-1:] == ["id"] and not _is_figure(cells[1])
    return begins_with_ids or bool(_USUAL_NAMES.intersection(names[1:]))


def _heads_a_table(rows: list[Row], first: int) -> bool:
    return first < len(rows) - 1 and len({len(cells) for _, cells in rows[first:_SAMPLE]}) == 1


def _has_gap(rows: list[Row]) -> bool:
    """Whether an empty row stands between any of these."""
    return any(after > line + 1 + "".join(cells).count("\n") for (line, cells), (after, _) in pairwise(rows))


def _is_figure(cell: str) -> bool:
    return cell[0].isdigit() and not any(map(str.isalpha, cell))


def _filled(cells: list[str]) -> list[str]:
    return [cell.strip() for cell in cells if cell.strip()]
