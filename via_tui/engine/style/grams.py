"""A text as a row of symbols, and the counts of its sequences of every length from one sort."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints, flags, ranges
from via_tui.engine.base.progress import Progress
from via_tui.engine.style.stream import Stream

ORDERS = 20
SPACE = "_"


class Grams(NamedTuple):
    """The different sequences of one length, in the order of their symbols."""

    length: int
    starts: Ints
    """One place where each occurs."""
    counts: Ints
    contexts: Ints
    """The same number for those that differ only in their last symbol."""


def only_letters(word: str) -> str:
    """With their marks, which are the vowels of many scripts."""
    return word if word.isalpha() else "".join(one for one in word if unicodedata.category(one)[0] in "LM")


def code_points(letters: str) -> Ints:
    return np.frombuffer(letters.encode("utf-32-le"), dtype="<i4")


def spelled(stream: Stream) -> Ints:
    """The code points of the scope's letters, with one SPACE between words and at both ends."""
    spellings = [letters + SPACE if letters else "" for letters in map(only_letters, stream.text.forms)]
    sizes = np.array([len(spelling) for spelling in spellings], dtype=np.int32)
    points = code_points("".join(spellings))[ranges((np.cumsum(sizes) - sizes)[stream.forms], sizes[stream.forms])]
    return np.insert(points, 0, ord(SPACE)) if len(points) else points


def grams(symbols: Ints, progress: Progress, doing: str) -> Iterator[Grams]:
    """For each length up to ORDERS that the row has room for."""
    size = len(symbols)
    if not size:
        return
    # Numbered from 1 in the narrowest type, which numpy sorts in linear time. 0 is what lies past the end.
    numbers = np.cumsum(np.bincount(symbols) > 0)
    padded = np.pad(numbers.astype(np.min_scalar_type(numbers[-1]))[symbols], (0, ORDERS))
    starts = np.arange(size)
    for done, offset in enumerate(reversed(range(ORDERS))):
        progress(doing, done / (2 * ORDERS))
        starts = starts[np.argsort(padded[offset:][starts], kind="stable")]
    is_new = flags(size, [0])
    for offset in range(min(ORDERS, size)):
        progress(doing, (ORDERS + offset) / (2 * ORDERS))
        contexts, column = np.cumsum(is_new, dtype=np.int32), padded[offset:][starts]
        is_new[1:] |= column[1:] != column[:-1]
        firsts = np.flatnonzero(is_new)
        counts, is_whole = np.diff(firsts, append=size), column[firsts] > 0
        firsts = firsts[is_whole]
        yield Grams(offset + 1, starts[firsts], counts[is_whole], contexts[firsts])
