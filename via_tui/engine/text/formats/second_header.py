"""Judges whether a row under the header is a part of it, by how it fits the columns below."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from via_tui.engine.text.formats.grid import is_prose
from via_tui.engine.text.missing import is_mark

_OPEN_ENDED = "open-ended response"
KINDS_OF_ANSWER = {"response", _OPEN_ENDED}
"""What SurveyMonkey writes under a question that has no choices."""
_FIGURES = re.compile(r"(?=.*\d)(?:[\W\d]|[TZ]|[AaPp][Mm]|UTC|GMT)+")
_CODE = re.compile(r"(?=.*\d)\S+")
_DECLINED = re.compile(r"^(?:no|none|refused|don.t)\b|\b(?:not|unknown|missing)\b", re.IGNORECASE)
_LONGEST_FIGURE = 50


class Column(NamedTuple):
    name: str
    cell: str
    """That of the row in question."""
    below: Sequence[str]

    @property
    def figures(self) -> re.Pattern[str] | None:
        """What all the values below look like, if they are numbers, dates or ids."""
        values = [cell for cell in self.below if cell and not is_mark(cell)]
        if not values or max(map(len, values)) > _LONGEST_FIGURE:
            return None
        return next((kind for kind in (_FIGURES, _CODE) if all(map(kind.fullmatch, values))), None)

    @property
    def has_a_value(self) -> bool:
        """Whether the cell is a figure like those below, or says that there is none."""
        is_declined = is_mark(self.cell) or (_DECLINED.search(self.cell) and not self.cell.endswith("?"))
        return bool((figures := self.figures) and (figures.fullmatch(self.cell) or is_declined))

    @property
    def asks(self) -> bool:
        """Whether the cell is a question, unlike those that follow."""
        is_question = self.cell.endswith("?") and " " in self.cell
        return is_question and not any(cell.endswith("?") for cell in self.below[:5])

    @property
    def is_numbered(self) -> bool:
        """As Q1 is."""
        return bool(_CODE.fullmatch(self.name))

    @property
    def repeats_its_name(self) -> bool:
        name, words = _words(self.name), _words(self.cell)
        return bool(name) and (set(name) <= set(words) or "".join(name) == "".join(words))


def is_header(columns: list[Column]) -> bool:
    cells = {one.cell.casefold() for one in columns}
    if _OPEN_ENDED in cells or (len(columns) > 1 and all(_words(one.name) == _words(one.cell) for one in columns)):
        return True
    if any(one.has_a_value for one in columns):
        return False
    questions, numbered = [one for one in columns if one.asks], [one for one in columns if one.is_numbered]
    worded, empty = _misfits(columns)
    if not worded and not empty:
        return bool(numbered) and all(one.asks for one in numbered) and not any(one.figures for one in columns)
    if len(questions) > 1 or any(one.is_numbered or one.figures for one in questions):
        return True
    if worded:
        labels = {one.cell for one in worded}
        return len(labels) + len(questions) > 2 or any(one.repeats_its_name for one in worded)
    names_a_choice = any(one.cell and not one.name for one in columns[1:])
    has_only_labels = not any(is_prose(one.cell) and not one.asks for one in columns)
    return names_a_choice or bool(cells & KINDS_OF_ANSWER) or (len(empty) > 1 and has_only_labels)


def may_be_header(columns: list[Column]) -> bool:
    """Whether the row has words over figures, or a question where the others have an id."""
    if any(one.has_a_value for one in columns):
        return False
    worded, empty = _misfits(columns)
    return bool(worded or (empty and any(one.asks for one in columns)))


def _misfits(columns: list[Column]) -> tuple[list[Column], list[Column]]:
    """The columns of figures in which the row has words, and those that it alone leaves empty."""
    of_figures = [one for one in columns if one.figures]
    return [one for one in of_figures if one.cell], [one for one in of_figures if not one.cell and all(one.below)]


def _words(cell: str) -> list[str]:
    return re.findall(r"[^\W_]+", cell.casefold())
