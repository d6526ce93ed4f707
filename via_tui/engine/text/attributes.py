"""Named values of sections, such as a year or a party, and choosing sections by them."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date

from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.text.document import clean_title

Column = list[str | None]
"""A value for each section. None is a missing value."""
_NUMBER = r"-?[0-9]{1,15}(?:\.[0-9]{1,15})?"
_DATE = r"([0-9]{4})-([0-9]{2})(?:-([0-9]{2})(?:[ T][0-9].*)?)?"
_RANGE = re.compile(rf"({_NUMBER})\s*[-–]\s*({_NUMBER})")
_NOT_A_NUMBER = {"", "na", "n/a", "nan", "null"}
"""Among numbers or dates, these are missing values. Among words, NA may be North America."""
_NAMED = 8


def key_of(name: str) -> str:
    """The same for two spellings of one name or value."""
    return " ".join(name.casefold().split())


def distinct_names(
    names: Iterable[str], taken: Iterable[str] = (), mark: str = "", key: Callable[[str], str] = key_of
) -> list[str]:
    """The names, with a mark or a number after any that is taken or has come before. `key` says which are alike."""
    seen, found = set(map(key, taken)), []
    for name in names:
        wanted, number = name, 1
        while key(wanted) in seen:
            number += 1
            wanted = f"{name} ({mark})" if mark and number == 2 else f"{name} ({number})"
        seen.add(key(wanted))
        found.append(wanted)
    return found


def unified(columns: Mapping[str, Sequence[str]]) -> tuple[dict[str, Column], list[str]]:
    """Each value in its commonest spelling, with a note for each attribute that had several."""
    found, notes = {}, []
    for name, cells in columns.items():
        spellings: defaultdict[str, list[str]] = defaultdict(list)
        for cell, _ in Counter(cells).most_common():
            spellings[key_of(cell)].append(cell)
        if is_ordered(others := spellings.keys() - _NOT_A_NUMBER) and others:
            spellings = defaultdict(list, {key: spellings[key] for key in spellings if key in others})
        usual = {cell: clean_title(alike[0]) or None for alike in spellings.values() for cell in alike}
        found[name] = list(map(usual.get, cells))
        if mixed := [alike for key, alike in spellings.items() if key and len(alike) > 1]:
            first = ", ".join(f"“{clean_title(one) + ' ' * one.endswith(' ')}”" for one in mixed[0][:_NAMED])
            more = f" The same holds for {len(mixed) - 1:,} more." * (len(mixed) > 1)
            notes.append(f"In {name}, {first} are taken as one value.{more}")
    return found, notes


def as_number(value: str) -> float | None:
    """A number, or a date such as 2024-03-01 in years."""
    if re.fullmatch(_NUMBER, value):
        return float(value)
    if found := re.fullmatch(_DATE, value):
        with suppress(ValueError):
            day = date(int(found[1]), int(found[2]), int(found[3] or 1))
            return day.year + (day.timetuple().tm_yday - 1) / 366
    return None


def values_of(column: Column) -> list[str]:
    """The distinct values: numbers and dates in their order, and others as they first come."""
    values = [value for value in dict.fromkeys(column) if value is not None]
    return sorted(values, key=lambda value: (as_number(value), value)) if is_ordered(values) else values


def is_ordered(values: Iterable[str]) -> bool:
    return all(as_number(value) is not None for value in values)


def named(attributes: Mapping[str, Column], name: str, title: str) -> str:
    """The attribute's own spelling of its name."""
    known = {key_of(one): one for one in attributes}
    if key_of(name) in known:
        return known[key_of(name)]
    having = (
        f" It has {', '.join(attributes)}." if attributes else " A table's columns or --attributes would give some."
    )
    raise ViaError(f'{title} has no attribute "{name.strip()}".{having}')


def matching(column: Column, name: str, written: str) -> set[str]:
    """The values that are named, as in `Green`, `Green,Blue` or `1960-1979`. A range of years takes in dates."""
    values, chosen = {key_of(value): value for value in values_of(column)}, set[str]()
    for part in [written] if key_of(written) in values else written.split(","):
        if key_of(part) in values:
            chosen.add(values[key_of(part)])
        elif found := _within(values.values(), part.strip()):
            chosen |= found
        else:
            some = f" Its values are {', '.join(list(values.values())[:_NAMED])}{'…' if len(values) > _NAMED else '.'}"
            raise ViaError(f'No document has {name} "{part.strip()}".{did_you_mean(key_of(part), values) or some}')
    return chosen


def _within(values: Iterable[str], written: str) -> set[str]:
    if not (ends := _RANGE.fullmatch(written) or re.fullmatch(f"(({_NUMBER}))", written)):
        return set()
    numbers = ((value, as_number(value[:4] if re.fullmatch(_DATE, value) else value)) for value in values)
    return {value for value, number in numbers if number is not None and float(ends[1]) <= number <= float(ends[2])}
