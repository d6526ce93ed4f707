"""Named values of sections, such as a year or a party, and choosing sections by them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.base.messages import some_of
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.document import clean_title
from via_tui.engine.text.name_parts import example_of_parts

if TYPE_CHECKING:
    from via_tui.engine.text.scales import AnyScale

Column = list[str | None]
"""A value for each section. None is a missing value."""
MISSING = {"", "na", "n/a", "nan", "null"}
"""Among numbers, dates or ids, these are missing values. Among words, NA may be North America."""
_NAMED = 8
_MOST_COMMAS = 6
"""A value or a range among several may hold so many, as 1,200,000-1,500,000 holds four."""


class AttributesOfFiles(dict[str, Column]):
    """A text's attributes, with the files whose names could give it more."""

    def __init__(self, attributes: Mapping[str, Column], files: Sequence[Path]) -> None:
        super().__init__(attributes)
        self.files = files


def distinct_names(
    names: Iterable[str], taken: Iterable[str] = (), mark: str = "", key: Callable[[str], str] = name_key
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
            spellings[name_key(cell)].append(cell)
        for key in missing_among_numbers(spellings):
            del spellings[key]
        usual = {cell: clean_title(alike[0]) or None for alike in spellings.values() for cell in alike}
        found[name] = list(map(usual.get, cells))
        if mixed := [alike for key, alike in spellings.items() if key and len(alike) > 1]:
            first = some_of([f"“{clean_title(one)}{' ' if one.endswith(' ') else ''}”" for one in mixed[0]], _NAMED)
            more = f" The same holds for {len(mixed) - 1:,} more." if len(mixed) > 1 else ""
            notes.append(f"In {name}, {first} are taken as one value.{more}")
    return found, notes


def missing_among_numbers(keys: Collection[str]) -> set[str]:
    """Those of these values that are MISSING, if all the others are numbers or dates."""
    missing = MISSING.intersection(keys)
    if not any(missing) or not (others := set(keys) - missing):
        return set()
    from via_tui.engine.text.scales import scale_of  # It is slow to import, and most texts have no attributes.

    return missing if scale_of(others).reads(others) else set()


def distinct_values(column: Column) -> list[str]:
    return [value for value in dict.fromkeys(column) if value is not None]


def values_of(column: Column, scale: "AnyScale") -> list[str]:
    """The distinct values: numbers and dates in their order, and others as they first come."""
    values = distinct_values(column)
    return sorted(values, key=lambda value: (scale.meanings[value], value)) if scale.reads(values) else values


def named(attributes: Mapping[str, Column], name: str, title: str) -> str:
    """The attribute's own spelling of its name."""
    known = {name_key(one): one for one in attributes}
    if name_key(name) in known:
        return known[name_key(name)]
    example = example_of_parts(attributes.files, name) if isinstance(attributes, AttributesOfFiles) else ""
    if attributes:
        having = f" It has {', '.join(attributes)}."
    else:
        having = " A table's columns, --attributes or --name-parts would give some."
    raise ViaError(f'{title} has no attribute "{name.strip()}".{having}{example}')


def matching(column: Column, scale: "AnyScale", name: str, written: str) -> set[str]:
    """The values that are named, as in `Green`, `Green,Blue` or `1960-1979`. A range of years takes in dates.

    A comma may also stand within a value or a range, as in `1,5-2,5`, so the longest that names any is taken.
    """
    values, chosen = {name_key(value): value for value in distinct_values(column)}, set[str]()
    pieces = [written] if name_key(written) in values else written.split(",")
    while pieces:
        found, length = None, min(len(pieces), _MOST_COMMAS + 1) + 1
        while found is None and length > 1:
            length -= 1
            part = ",".join(pieces[:length]).strip()
            found = {values[name_key(part)]} if name_key(part) in values else scale.within(part)
        if not found:
            wanted = written.strip() if any("," in value for value in scale.meanings) else part
            raise _no_such_value(values_of(column, scale), name, wanted)
        chosen |= found
        pieces = pieces[length:]
    return chosen


def _no_such_value(values: list[str], name: str, wanted: str) -> ViaError:
    some = f" Its values are {in_a_line(values[:_NAMED])}{'…' if values[_NAMED:] else '.'}"
    nearest = did_you_mean(name_key(wanted), map(name_key, values)) if not wanted[:1].isdigit() else ""
    return ViaError(f'No document has {name} "{wanted}".{nearest or some}')


def in_a_line(values: list[str]) -> str:
    """With commas between them, unless they hold commas themselves."""
    return ("; " if any("," in value for value in values) else ", ").join(values)
