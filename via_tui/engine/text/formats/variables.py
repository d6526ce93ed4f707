"""The table in an SPSS or Stata file, with labels in place of codes and dates in place of their numbers."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta

import numpy as np

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.statistics_files import Program, Value, Variable, read_variables
from via_tui.engine.text.decoding import decode_noting
from via_tui.engine.text.formats.grid import Grid, as_cell

_SPSS_START, _STATA_START = datetime(1582, 10, 14), datetime(1960, 1, 1)
_BETWEEN = " \a "
"""Parts the strings while they are decoded as one text."""


def _from_spss(seconds: float) -> datetime:
    return _SPSS_START + timedelta(seconds=round(seconds))


def _from_stata(days: float = 0, milliseconds: float = 0) -> datetime:
    return _STATA_START + timedelta(days=int(days), seconds=round(milliseconds / 1000))


def _stata_month(months: float) -> str:
    return f"{_STATA_START.year + int(months) // 12:04}-{int(months) % 12 + 1:02}"


def _duration(seconds: float) -> str:
    minutes, second = divmod(round(abs(seconds)), 60)
    return f"{'-' if seconds < 0 else ''}{minutes // 60:02}:{minutes % 60:02}:{second:02}"


_TIMES: dict[str, Callable[[float], object]] = {
    r"DATETIME|YMDHMS": _from_spss,
    r"[AEJS]?DATE|WKYR": lambda seconds: _from_spss(seconds).date(),
    r"MOYR|QYR": lambda seconds: _from_spss(seconds).isoformat()[:7],
    r"[DM]?TIME": _duration,
    r"%-?t[cC]HH:MM(:SS)?$": lambda milliseconds: _from_stata(milliseconds=milliseconds).time(),
    r"%-?t[cC]": lambda milliseconds: _from_stata(milliseconds=milliseconds),
    r"%-?t?d": _from_stata,
    r"%-?tw": lambda weeks: datetime(_STATA_START.year + int(weeks) // 52, 1, 1) + timedelta(weeks=weeks % 52),
    r"%-?tm": _stata_month,
    r"%-?tq": lambda quarters: _stata_month(3 * quarters),
    r"%-?th": lambda halves: _stata_month(6 * halves),
}
"""By how a format begins. A week, a quarter or half a year is given by its start."""


def variables_grid(data: bytes, name: str, program: Program, encoding: str | None) -> Grid:
    variables, are_bytes = read_variables(data, name, program, as_bytes=bool(encoding))
    columns, notes = [[one.label, one.name, *_cells(one)] for one in variables], list[str]()
    if are_bytes:
        columns, notes = _decoded(columns, name, encoding)
    questions, *rows = map(list, zip(*columns, strict=True))
    coded = {at for at, one in enumerate(variables) if one.type != "string"}
    return Grid(list(enumerate(rows)), has_header=True, questions=questions, coded=coded, notes=notes)


def _cells(variable: Variable) -> list[str]:
    as_time = next((write for start, write in _TIMES.items() if re.match(start, variable.format)), None)
    labels = {value: label for value, label in variable.value_labels if label.strip()}

    def cell(value: Value) -> str:
        if value is None or isinstance(value, str):
            return value or ""
        if as_time:
            with suppress(OverflowError, ValueError):  # A number that is no date stays as it is.
                return as_cell(as_time(value))
        if float(value).is_integer():
            return str(int(value))
        # Stata's usual type has seven digits, and holds 0.1 as 0.10000000149.
        return as_cell(float(str(np.float32(value))) if variable.type == "float" else value)

    cells = {value: labels.get(value) or cell(value) for value in set(variable.values)}
    return [cells[value] for value in variable.values]


def _decoded(columns: list[list[str]], name: str, encoding: str | None) -> tuple[list[list[str]], list[str]]:
    """The encoding is guessed from all the strings together."""
    strings = list(dict.fromkeys(cell for column in columns for cell in column if not cell.isascii()))
    if not strings:
        return columns, []
    whole = _BETWEEN.join(one.replace("\a", " ") for one in strings).encode("latin-1")
    text, notes = decode_noting(whole, name, TextError, encoding)
    decoded = dict(zip(strings, text.split("\a"), strict=False))
    return [[decoded.get(cell, cell).strip(" ") for cell in column] for column in columns], notes
