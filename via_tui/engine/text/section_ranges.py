"""How sections are written: `3-5,8`, `chapter 11-16`, `book ix`, and groups such as `Early=1-3 Late=chapter 7-9`."""

from typing import NamedTuple

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import AND
from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.text.numerals import number_of

_LABEL = r"([^\W\d_]+)(?:\.?\s+(?:no\.?\s*|#)?|\.|(?=[0-9]))"
_NUMERAL = r"([0-9]{1,9}|[a-z]+ty[- ](?:one|two|three|four|five|six|seven|eight|nine)|[a-z]+)"
_END = rf"(?:{_LABEL})??{_NUMERAL}"
_RANGE = lazy_pattern(rf"{_END}(?:(?:\s*[-–]\s*|\s+to\s+){_END})??")
_IN_FIGURES = lazy_pattern(r"[0-9]+|[ivxlc]+")
_LAST_OF_A_LIST = lazy_pattern(r"(?<![\s0-9])[0-9]+(?![0-9–-])|\b\w+(?![\w–-])")
"""A list of ranges may end after this. A name may follow with no space, but the 1990 of ", 1990s" ends no list."""
_BETWEEN_GROUPS = " \t\n,;+"


class End(NamedTuple):
    """One end of a range. With no label, its number is the one in the table of sections."""

    label: str
    number: int


Range = tuple[End, End]


def ranges_in(written: str) -> list[Range] | None:
    """The ranges, or None if that is not how they are written.

    A label holds for the numbers after it, as far as the next label or a `+`.
    """
    found: list[Range] = []
    for one_list in written.lower().split("+"):
        label = ""
        for part in one_list.split(","):
            if not (ends := _range(part.strip(), label)):
                return None
            found.append(ends)
            label = ends[1].label
    return found


def has_label(written: str) -> bool:
    """Whether ranges go by the text's own numbers anywhere."""
    return any(map(str.isalpha, written))


def _range(written: str, label: str) -> Range | None:
    match = _RANGE.fullmatch(written)
    # A number in words needs a label of its own, or the "second" of a group called "second half" would be one.
    if not match or not (match[1] or _IN_FIGURES.fullmatch(match[2])):
        return None
    first = _end(match[1] or label, match[2])
    last = _end(match[3] or first.label, match[4]) if first and match[4] else first
    return (first, last) if first and last else None


def _end(label: str, numeral: str) -> End | None:
    if label and number_of(label):  # As where "book ii" is followed by a group called "second half".
        return None
    if numeral.isdecimal():
        return End(label, int(numeral))
    number = number_of(numeral)
    return End(label, number) if label and number else None


def named_ranges(written: str) -> list[tuple[str, str]]:
    """Each group's name, and its ranges as they are written."""
    name, *pieces = written.split("=")
    groups = []
    for at, piece in enumerate(pieces, 1):
        ranges, following = _parted(piece) if at < len(pieces) else (piece, "")
        groups.append((name.lstrip(_BETWEEN_GROUPS).rstrip(), ranges.strip()))
        name = following
    if not groups or not all(name and ranges_in(ranges) for name, ranges in groups):
        raise ViaError(
            f'"{written}" does not name groups. Write a name, = and its sections, '
            "as in Early=1-3,7 Late=8-12 or Early=chapter 1-3 Late=chapter 4-6."
        )
    return groups


def _parted(piece: str) -> tuple[str, str]:
    """What stands between two equals signs, as the longest list of ranges and the name of the next group."""
    ranges, joint, name = piece.partition(AND)
    if joint and ranges.lstrip()[:1].isalpha():  # What is wrong with "book 2 chapter 3" must not pass for a name.
        return ranges, name
    for cut in reversed([found.end() for found in _LAST_OF_A_LIST.finditer(piece.partition("+")[0])]):
        if piece[cut:].strip() and ranges_in(piece[:cut]):
            return piece[:cut], piece[cut:]
    return "", piece
