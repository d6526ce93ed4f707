"""Dates as tables write them: 2021-03-13, 13/03/2021, 3/13/21 2:05 PM, 13. März 2021, Mar-21."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Literal, NamedTuple

from via_tui.engine.text.news.dates import MONTH_NUMBERS

Order = Literal["day", "month", "year"]
"""What comes first where a date is three figures, of which the first is no year in full."""

_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|er)?"
_MONTH = r"(?P<month>[^\W\d_]{3,10})\.?"
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_WEEKDAY = r"(?:[^\W\d_]{2,10}\.?,? )??"
_TIME = (
    r"(?:(?:t|,? (?:at )?)(?P<hour>[0-9]{1,2})(?:[:.h]?(?P<minute>[0-9]{2})(?:[:.]?(?P<second>[0-9]{2}))?)?"
    r"(?:[.,][0-9]+)?\s?(?:(?P<half>[ap])\.?m\.?)? ?[a-z/_]{0,30}(?:[+-][0-9]{2}(?::?[0-9]{2})?)?)?"
)
_FIGURES = re.compile(
    rf"{_WEEKDAY}(?P<first>[0-9]{{1,2}})(?P<mark>[-/.]) ?(?P<middle>[0-9]{{1,2}})(?P=mark) ?{_YEAR}{_TIME}",
    re.IGNORECASE,
)
_LAYOUTS = [
    re.compile(layout, re.IGNORECASE)
    for layout in (
        rf"(?P<year>[0-9]{{4}})(?P<mark>[-/.])(?P<month>[0-9]{{1,2}})(?P=mark)(?P<day>[0-9]{{1,2}}){_TIME}",
        r"(?P<year>[0-9]{4})(?:-(?P<month>[0-9]{2}))?",
        r"(?P<month>[0-9]{1,2})/(?P<year>[0-9]{4})",
        rf"{_WEEKDAY}{_DAY}(?:\. ?|[-/ ])?(?:de |of )?{_MONTH},?[-/ ]?(?:de )?{_YEAR}{_TIME}",
        rf"{_WEEKDAY}{_MONTH}[-/ ]{_DAY},?[-/ ]{_YEAR}{_TIME}",
        rf"{_MONTH},? (?P<year>[0-9]{{4}})",
        rf"{_MONTH}[-/]{_YEAR}",
    )
]
_LATEST_YEAR = 2049
"""A fixed year, so that a table is read alike whenever it is opened."""


class Written(NamedTuple):
    """The parts of a date. A year may have two digits, and what follows it may be empty."""

    year: str
    month: str
    day: str
    time: str


def readings(value: str) -> dict[Order | None, Written]:
    """The date's parts under each order, or under None if the way that it is written leaves no choice."""
    if found := _FIGURES.fullmatch(value):
        first, middle, last, time = found["first"], found["middle"], found["year"], _time(found.groupdict())
        ways: dict[Order | None, Written] = {
            "day": Written(last, middle, first, time),
            "month": Written(last, first, middle, time),
        }
        if found["mark"] == "-" and len(first) == len(last):
            ways["year"] = Written(first, middle, last, time)
        return ways
    for layout in _LAYOUTS:
        if found := layout.fullmatch(value):
            parts = found.groupdict("")
            month = str(MONTH_NUMBERS.get(parts["month"].lower(), parts["month"]))
            if not month.isalpha():
                return {None: Written(parts["year"], month, parts.get("day", ""), _time(parts))}
    return {}


def _time(parts: dict[str, str]) -> str:
    """On a clock of 24 hours, and as exact as it was given. A time zone is passed over."""
    if not parts.get("hour"):
        return ""
    hour = int(parts["hour"])
    if parts["half"]:
        hour = hour % 12 + (12 if parts["half"].lower() == "p" else 0)
    return ":".join(filter(None, [f"{hour:02}", parts["minute"], parts["second"]]))


def first_year(dates: Iterable[Written]) -> int:
    """Where the hundred years begin that two digits stand for. They keep the dates closest: 98, 99, 00, 01."""
    years = sorted({int(one.year) for one in dates if len(one.year) == 2}) or [0]
    gaps = zip(years, [*years[1:], years[0] + 100], strict=True)
    latest, earliest = max(gaps, key=lambda gap: gap[1] - gap[0])
    return _LATEST_YEAR - (_LATEST_YEAR - latest) % 100 + (earliest - latest + 1) // 2 - 100


def iso(written: Written, first: int) -> str | None:
    """As `2021`, `2021-03`, `2021-03-13` or `2021-03-13 14:05`. None if there is no such day."""
    year = int(written.year) if len(written.year) == 4 else first + (int(written.year) - first) % 100
    try:
        day = date(year, int(written.month or 1), int(written.day or 1)).isoformat()
    except ValueError:
        return None
    if written.day:
        return f"{day} {written.time}".rstrip()
    return day[:7] if written.month else day[:4]


def first_moment(period: str) -> str:
    """The second with which a year, month, day or time from `iso` begins."""
    return period + "0001-01-01 00:00:00"[len(period) :]


def in_years(period: str) -> float:
    day = date.fromisoformat(first_moment(period)[:10])
    return day.year + (day.timetuple().tm_yday - 1) / 366
