"""Finding out how a program counted the positions of its selections.

The standard counts code points. But NVivo counts an emoji as two, and ATLAS.ti a Windows line end as one.
"""

import re
from bisect import bisect
from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

BYTE_ORDER_MARK = "\ufeff"
MOST_TRIED = 300
"""So many texts are enough to tell."""
CLEAR_GAIN = 3
"""Another way of counting must fit by so much better than the program's usual one."""
IN_A_WORD, AT_A_WORD, AT_A_SENTENCE, OUTSIDE, AS_NAMED = -2, 1, 2, -4, 4
"""How well an end of a selection fits, where it falls."""

_UNEVEN = re.compile("\r\n|\n|[\U00010000-\U0010ffff]")
_SENTENCE_END = re.compile(r"(?:[.!?…][\"'”’)]*|[\r\n:])[ \t]*\Z")
_COMPARED = 12


class Counting(NamedTuple):
    """How many positions each of these takes."""

    emoji: int = 1
    line_end: int | None = None
    """None counts it as the file has it."""
    has_mark: bool = False
    """A byte-order mark counts as a character."""


class Marked(NamedTuple):
    """A text as its file has it, and the two positions and the name of each selection."""

    text: str
    selections: Sequence[tuple[int, int, str]]


class Ruler:
    """Turns positions into offsets in a text without its byte-order mark."""

    def __init__(self, text: str, counting: Counting) -> None:
        self.text = text.removeprefix(BYTE_ORDER_MARK)
        self._offsets, self._positions = [0], [len(text) - len(self.text) if counting.has_mark else 0]
        for found in _UNEVEN.finditer(self.text) if counting.emoji > 1 or counting.line_end else ():
            width = (counting.line_end or len(found[0])) if found[0].endswith("\n") else counting.emoji
            self._positions.append(self._positions[-1] + found.start() - self._offsets[-1] + width)
            self._offsets.append(found.end())

    def offset(self, position: int) -> int:
        at = max(bisect(self._positions, position) - 1, 0)
        return max(self._offsets[at] + position - self._positions[at], 0)


def counting_of(texts: Iterable[Marked], origin: str) -> Counting:
    """The way that makes the selections begin and end where people would. `origin` names the program."""
    usual = Counting(emoji=2) if "nvivo" in origin.lower() else Counting(line_end=1 if "ATLAS" in origin else None)
    tried = [one for one in texts if one.selections and _is_uneven(one.text)][:MOST_TRIED]
    ways = [usual, *(Counting(*way) for way in product((1, 2), (None, 1, 2), (False, True)))]
    fits = {way: sum(_fit(one, way) for one in tried) for way in ways}
    best = max(ways, key=fits.__getitem__)
    return best if fits[best] >= fits[usual] + CLEAR_GAIN else usual


def _is_uneven(text: str) -> bool:
    return text.startswith(BYTE_ORDER_MARK) or bool(_UNEVEN.search(text))


def _fit(marked: Marked, counting: Counting) -> int:
    ruler, fit = Ruler(marked.text, counting), 0
    for first, last, name in marked.selections:
        start, stop = ruler.offset(first), ruler.offset(last)
        fit += _start_fit(ruler.text, start) + _stop_fit(ruler.text, stop)
        if name.strip() and ruler.text.startswith(name[:_COMPARED].rstrip("…"), start):
            fit += AS_NAMED
    return fit


def cuts_a_word(text: str, offset: int) -> bool:
    return 0 < offset < len(text) and text[offset - 1 : offset + 1].isalnum()


def _follows_a_sentence(text: str, offset: int) -> bool:
    return bool(_SENTENCE_END.search(text, max(offset - _COMPARED, 0), offset))


def _start_fit(text: str, offset: int) -> int:
    if offset >= len(text):
        return OUTSIDE
    if cuts_a_word(text, offset):
        return IN_A_WORD
    if text[offset].isspace():
        return 0
    if not offset or _follows_a_sentence(text, offset):
        return AT_A_SENTENCE
    return AT_A_WORD if text[offset - 1].isspace() else 0


def _stop_fit(text: str, offset: int) -> int:
    if offset > len(text):
        return OUTSIDE
    if cuts_a_word(text, offset):
        return IN_A_WORD
    if text[offset - 1 : offset].isspace():  # A whole paragraph is often selected with its line end.
        return AT_A_WORD if text[offset - 1] == "\n" else 0
    if text[offset : offset + 1] in "\r\n" or _follows_a_sentence(text, offset):
        return AT_A_SENTENCE
    return AT_A_WORD
