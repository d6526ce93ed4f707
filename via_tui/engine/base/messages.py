"""Plurals, ranges of numbers and safe text, for messages."""

import math
import re
from collections.abc import Iterable, Sequence

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_NOT_XML = dict.fromkeys([0xFFFE, 0xFFFF], " ")

AND = " + "
"""What stands between the names of several text columns."""


def plural(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def listed(names: Iterable[str], most: int | None = None) -> str:
    """As in a sentence: A, B and C. Over `most` are cut short, as by `some_of`."""
    *others, last = every = list(names) or [""]
    if most and len(every) > most:
        return some_of(every, most)
    return f"{', '.join(others)} and {last}" if others else last


def some_of(names: Sequence[object], most: int = 8, between: str = ", ") -> str:
    """The first few, and how many more there are: A, B and 3 more."""
    first = between.join(map(str, names[:most]))
    return f"{first} and {len(names) - most:,} more" if len(names) > most else first


def cut_short(line: str, most: int) -> str:
    """So many characters, and an ellipsis for any more."""
    return f"{line[:most]}…" if len(line) > most else line


def size_text(size: int) -> str:
    """A number of bytes, rounded."""
    return f"{size / 1e6:,.1f} MB" if size >= 1e6 else f"{math.ceil(size / 1e3)} kB"


def number_runs(numbers: Iterable[int]) -> list[list[int]]:
    """The numbers in order, with each unbroken run as its two ends: [1, 3] and [7]."""
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return runs


def number_ranges(numbers: Iterable[int], dash: str) -> list[str]:
    """The same as text: `1-3` and `7`."""
    return [dash.join(map(str, run)) for run in number_runs(numbers)]


def printable(line: str) -> str:
    """One line, with nothing in it that a terminal would obey. File names can hold anything."""
    return _UNPRINTABLE.sub(" ", line)


def single_spaced(typed: str) -> str:
    """A typed name or note as one printable line, with single spaces and none at its ends."""
    return " ".join(printable(typed).split())


def for_xml(line: str) -> str:
    """Without the characters that XML cannot hold."""
    return printable(line).translate(_NOT_XML)
