"""A column of a table, and whether it holds words, numbers or flags."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.base.messages import listed
from via_tui.engine.thesaurus.formats.rows import are_entries

MISSING = ("NA", "N/A", "#N/A", "NaN", "<NA>")
"""What R and its like write in an empty cell."""
_YES = {"x", "yes", "y", "true", "t", "ja", "wahr", "oui", "vrai", "sí", "verdadero", *"+*×✓✔☑✅√•●■"}
_NO = {"no", "n", "false", "f", "nein", "falsch", "non", "faux", "falso", *"-–—.☐"}
_NUMBER = re.compile(r"[-+−]?(?:\d++(?:[.,]\d*+)?|[.,]\d++)(?:[eE][-+]?\d++)?")
_YEAR = re.compile(r"-?(?:19|20)\d\d(?:\.0)?")
_BETWEEN_ITEMS = re.compile(r" ?[,;|] ?")
_NAMED = 12


def number(cell: str) -> float | None:
    return float(cell.replace(",", ".").replace("−", "-")) if _NUMBER.fullmatch(cell) else None


def is_mark(cell: str) -> bool:
    """Whether it is a number, or says yes, no or that it is not known."""
    return number(cell) is not None or cell.lower() in _YES or cell.lower() in _NO or cell in ("?", *MISSING)


def items_in(cell: str) -> list[str]:
    return list(filter(None, _BETWEEN_ITEMS.split(cell)))


@dataclass(eq=False)
class Column:
    at: int
    name: str
    """Empty if the table has no header."""
    cells: dict[int, str]
    """The filled cells, by line."""
    height: int
    """How many rows the table has."""

    def __str__(self) -> str:
        return f"“{self.name[:40]}”" if self.name else f"column {self.at + 1}"

    @cached_property
    def values(self) -> Counter[str]:
        values = Counter(self.cells.values())
        for cell in MISSING:
            del values[cell]
        return values

    @property
    def is_full(self) -> bool:
        """Nearly every row has something in it."""
        return self.values.total() >= 0.75 * self.height

    @property
    def repeats(self) -> bool:
        return 0 < 3 * len(set(map(str.lower, self.values))) <= 2 * self.values.total()

    @cached_property
    def is_numbers(self) -> bool:
        return bool(self.values) and all(number(value) is not None for value in self.values)

    @property
    def is_scores(self) -> bool:
        """Its numbers can be neither flags, ids nor words."""
        return self.is_numbers and not self.is_flags and not all(map(str.isdecimal, self.values))

    @property
    def is_signed(self) -> bool:
        return not self.is_text and not self.is_years and any((number(value) or 0) < 0 for value in self.values)

    @cached_property
    def is_years(self) -> bool:
        """It has the year in which a word joined a category, or with a minus sign that in which it left."""
        years = [value for value in self.values if _YEAR.fullmatch(value)]
        return bool(years) and all(number(value) == 0 for value in self.values.keys() - years)

    @property
    def is_own_name(self) -> bool:
        return set(map(str.lower, self.values)) == {self.name.lower()}

    @cached_property
    def is_flags(self) -> bool:
        return self.is_years or all(map(self._is_flag, self.values))

    @cached_property
    def is_text(self) -> bool:
        marks = sum(times for cell, times in self.values.items() if self._is_sure_mark(cell, times))
        return not self.is_flags and 2 * marks <= self.values.total()

    @cached_property
    def is_entries(self) -> bool:
        return self.is_text and are_entries(list(self.values))

    @cached_property
    def has_lists(self) -> bool:
        """Most of its cells list several words, as a codebook's keywords do."""
        lists = [items for items in map(items_in, self.values) if len(items) > 1]
        return 2 * len(lists) > len(self.values) and are_entries([item for items in lists for item in items])

    @cached_property
    def marked(self) -> list[int]:
        """The lines on which it says yes, or has a number above 0."""
        yes = {value for value in self.values if self._says_yes(value)}
        return [line for line, cell in self.cells.items() if cell in yes]

    def check_marks(self) -> None:
        """A slip among flags or numbers could mean either yes or no."""
        if slips := {value for value in self.values if not self._is_flag(value) and number(value) is None}:
            line, cell = next((line, cell) for line, cell in self.cells.items() if cell in slips)
            raise ThesaurusError(f"line {line} has “{cell[:60]}” in {self}, which otherwise holds flags or numbers.")

    def _is_sure_mark(self, cell: str, times: int) -> bool:
        """A single yes or no may be a word like any other."""
        if len(cell) > 1 and any(map(str.isalpha, cell)) and number(cell) is None:
            return times > 1 and (is_mark(cell) or (self._is_name(cell) and not self.is_full))
        return is_mark(cell)

    def _is_flag(self, cell: str) -> bool:
        return number(cell) in (0, 1) or cell.lower() in _NO or cell.lower() in _YES or self._is_name(cell)

    def _says_yes(self, cell: str) -> bool:
        value = number(cell)
        return cell.lower() in _YES or self._is_name(cell) if value is None else value > 0

    def _is_name(self, cell: str) -> bool:
        return cell.lower() == self.name.lower()


def named(columns: list[Column]) -> str:
    """As in a sentence, and cut short if they are many."""
    return listed(map(str, columns), _NAMED)
