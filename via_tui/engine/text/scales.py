"""An attribute's values as numbers or as dates. How they are written is decided from all of them together."""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from typing import Generic, TypeVar

from via_tui.engine.text import dates
from via_tui.engine.text.news.dates import MONTH_NUMBERS

Meaning = TypeVar("Meaning", float, str)

_SPACES = " \u00a0\u2009\u202f'’"
_NUMBERS = {
    style: re.compile(
        rf"([-−+]?)([0-9]{{1,15}}|[1-9][0-9]{{0,2}}(?:{between}[0-9]{{3}}){{1,4}})(?:{decimal}([0-9]{{1,20}}))?"
    )
    for style, between, decimal in [
        ("plain", f"[{_SPACES}]", r"\."),
        ("point", f"[,{_SPACES}]", r"\."),
        ("comma", f"[.{_SPACES}]", ","),
    ]
}
"""The styles of 1234.5: with no commas, as 1,234.5 and as 1.234,5. Of those that fit, the first is taken."""
_TO = re.compile(r"[-–]|\.\.| to ")


class Scale(ABC, Generic[Meaning]):
    """`meanings` has each value that can be read in this way."""

    meanings: dict[str, Meaning]

    def reads(self, values: Collection[str]) -> bool:
        return all(value in self.meanings for value in values)

    def within(self, written: str) -> set[str] | None:
        """The values that a number, year, month or day stands for, or those in a range. None if it is neither."""
        if alike := self._between(written, written):
            return alike
        ends = ((written[: to.start()].strip(), written[to.end() :].strip()) for to in _TO.finditer(written))
        ranges = [found for low, high in ends if (found := self._between(low, high)) is not None]
        return max(ranges, key=len, default=None)

    @abstractmethod
    def _between(self, low: str, high: str) -> set[str] | None:
        """The ends are written as the values are, or in the ISO way. None if they cannot be read."""

    @abstractmethod
    def _doubts(self) -> Iterator[str]: ...

    def _read_otherwise(self, other: dict[str, Meaning]) -> str | None:
        """A value to which another way gives another meaning, if that way reads all that this one does."""
        if other.keys() >= self.meanings.keys():
            return next((value for value, meaning in self.meanings.items() if other[value] != meaning), None)
        return None

    def notes(self, name: str) -> list[str]:
        """What could have been read in another way, and the reading that was taken."""
        return [f"In {name}, {doubt}" for doubt in self._doubts()]


class Numbers(Scale[float]):
    def __init__(self, values: Collection[str]) -> None:
        self._ways = {
            style: {value: number for value in values if (number := _number(value, style)) is not None}
            for style in _NUMBERS
        }
        self._style = max(self._ways, key=lambda style: len(self._ways[style]))
        self.meanings = self._ways[self._style]

    def _between(self, low: str, high: str) -> set[str] | None:
        for style in (self._style, "plain"):
            first, last = _number(low, style), _number(high, style)
            if first is not None and last is not None:
                return {value for value, number in self.meanings.items() if first <= number <= last}
        return None

    def _doubts(self) -> Iterator[str]:
        other = self._ways["point" if self._style == "comma" else "comma"]
        if differing := self._read_otherwise(other):
            mark = "comma" if "," in differing else "point"
            yield (
                f"the {mark} could mark decimals or thousands. "
                f"“{differing}” is read as {self.meanings[differing]:.15g}, and not as {other[differing]:.15g}."
            )
        if stray := next((one for one in other if one not in self.meanings), None):
            yield f"numbers are written in two ways. Those like “{stray}” are in no range, and allow no trend."


def _number(value: str, style: str) -> float | None:
    if not (found := _NUMBERS[style].fullmatch(value)):
        return None
    sign, whole, fraction = found.groups("0")
    return float(f"{sign.replace('−', '-')}{''.join(filter(str.isdigit, whole))}.{fraction}")


class Months(Scale[float]):
    """The names of months, with no year."""

    def __init__(self, values: Collection[str]) -> None:
        self.meanings = {value: month for value in values if (month := MONTH_NUMBERS.get(value.lower()))}

    def _between(self, low: str, high: str) -> set[str] | None:
        if (first := MONTH_NUMBERS.get(low.lower())) and (last := MONTH_NUMBERS.get(high.lower())):
            return {value for value, month in self.meanings.items() if first <= month <= last}
        return None

    def _doubts(self) -> Iterator[str]:
        yield "the months have no year. They are read as those of one year, from January on."


class Dates(Scale[str]):
    """A date's meaning is its ISO spelling."""

    def __init__(self, values: Collection[str]) -> None:
        self._readings = {value: found for value in values if (found := dates.readings(value))}
        met = {order for found in self._readings.values() for order in found}
        orders: list[dates.Order] = ["day", "month", "year"]
        self._ways = {order: self._read(order) for order in orders if order == "day" or order in met}
        self._order = max(self._ways, key=lambda order: len(self._ways[order]))
        self.meanings = self._ways[self._order]

    def _written(self, order: dates.Order) -> dict[str, dates.Written]:
        return {value: one for value, found in self._readings.items() if (one := found.get(None) or found.get(order))}

    def _read(self, order: dates.Order) -> dict[str, str]:
        written = self._written(order)
        first = dates.first_year(written.values())
        return {value: meaning for value, one in written.items() if (meaning := dates.iso(one, first))}

    def _end(self, written: str) -> str | None:
        found = dates.readings(written)
        one = found.get(None) or found.get(self._order)
        return dates.iso(one, dates.first_year(self._written(self._order).values())) if one else None

    def _between(self, low: str, high: str) -> set[str] | None:
        if (first := self._end(low)) and (last := self._end(high)):
            moments = ((value, dates.first_moment(meaning)) for value, meaning in self.meanings.items())
            return {value for value, moment in moments if first <= moment and moment[: len(last)] <= last}
        return None

    def _doubts(self) -> Iterator[str]:
        for order, other in self._ways.items():
            if differing := self._read_otherwise(other):
                yield (
                    f"the {self._order} or the {order} could come first. It is taken to be the {self._order}, so "
                    f"“{differing}” is read as {self.meanings[differing][:10]}. To be sure, write the dates that way."
                )
                break
        if stray := next((one for other in self._ways.values() for one in other if one not in self.meanings), None):
            yield (
                f"most dates have the {self._order} first, but “{stray}” cannot have. "
                "Such dates are in no range, and allow no trend."
            )
        short = [value for value, one in self._written(self._order).items() if len(one.year) == 2]
        years = [self.meanings[value][:4] for value in short if value in self.meanings]
        if years and min(years) < "2000":
            yield f"years have two digits. They are read as {min(years)} to {max(years)}."


AnyScale = Scale[float] | Scale[str]


def scale_of(values: Collection[str]) -> AnyScale:
    """The way that reads most of these distinct values. Among words, it may read none."""
    numbers = Numbers(values)
    if numbers.reads(values):
        return numbers
    if (months := Months(values)).reads(values):
        return months
    as_dates = Dates(values)
    return as_dates if len(as_dates.meanings) > len(numbers.meanings) else numbers
