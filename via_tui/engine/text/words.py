"""A body to its words. The work is done on arrays of code points, a chunk at a time."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np
from numpy.typing import NDArray

from via_tui.engine.base.arrays import Flags, Ints, ranges
from via_tui.engine.base.progress import Progress
from via_tui.engine.text.document import Document
from via_tui.engine.text.forms import as_form

CHUNK = 1 << 19
_CUT = re.compile(r"[\s.,;。，]")

_UNSEEN, _OTHER, _STRESS, _JOINER, _DIGIT_OR_MARK, _LETTER = range(6)
# Filled in as characters turn up: classing all of Unicode would take longer than reading a book.
_CLASSES = np.zeros(0x110000, dtype=np.uint8)


@dataclass(frozen=True, eq=False)
class Words:
    forms: list[str]
    form_ids: Ints
    starts: Ints
    ends: Ints
    capitalised: Flags


def find_words(document: Document, progress: Progress) -> Words:
    """The words outside headings and labels. Forms are numbered in the order in which they first occur."""
    hidden = np.array(document.wordless, dtype=int).reshape(-1, 2)
    spellings: defaultdict[str, int] = defaultdict(count().__next__)
    columns: list[list[Ints]] = [[np.zeros(0, np.int32)] for _ in range(3)]
    for offset, points in chunks(document.body):
        progress("Finding the words", offset / len(document.body))
        classes = _classes(points)
        spans = (hidden - offset).clip(0, len(points))
        classes[ranges(spans[:, 0], spans[:, 1] - spans[:, 0])] = _OTHER
        inside, starts, ends = _runs(classes)
        found = np.where(inside, points, ord(" ")).astype("<u4").tobytes().decode("utf-32-le").split()
        ids = np.fromiter(map(spellings.__getitem__, found), np.int32, len(found))
        for column, values in zip(columns, (ids, starts + offset, ends + offset), strict=True):
            column.append(values.astype(np.int32))
    ids, starts, ends = map(np.concatenate, columns)
    forms: defaultdict[str, int] = defaultdict(count().__next__)
    form_ids = np.array([forms[as_form(s.replace("_", "").replace("*", ""))] for s in spellings], dtype=np.int32)
    capitalised = np.array([spelling[0].istitle() for spelling in spellings], dtype=bool)
    return Words(list(forms), form_ids[ids], starts, ends, capitalised[ids])


def chunks(body: str) -> Iterator[tuple[int, NDArray[np.uint32]]]:
    """Offsets and the code points from there on, cut between words."""
    offset = 0
    while offset < len(body):
        cut = _CUT.search(body, offset + CHUNK)
        stop = cut.end() if cut else len(body)
        yield offset, np.frombuffer(body[offset:stop].encode("utf-32-le"), dtype="<u4")
        offset = stop


def _classes(points: NDArray[np.uint32]) -> NDArray[np.uint8]:
    classes = _CLASSES.take(points)
    unseen = classes == _UNSEEN
    if not unseen.any():
        return classes
    for point in np.flatnonzero(np.bincount(points[unseen])):
        _CLASSES[point] = _class_of(chr(point))
    return _CLASSES.take(points)


def _class_of(character: str) -> int:
    if character in "-\u2010\u2011'’‘ʼ´`′":
        return _JOINER
    if character in "_*":
        return _STRESS
    category = unicodedata.category(character)
    if category[0] == "L":
        return _LETTER
    # Persian and Indic words hold zero-width joiners. Variation selectors belong to emoji.
    if category[0] == "M" or category == "Nd" or character in "\u200c\u200d":
        return _OTHER if "\ufe00" <= character <= "\ufe0f" else _DIGIT_OR_MARK
    return _OTHER


def _runs(classes: NDArray[np.uint8]) -> tuple[Flags, Ints, Ints]:
    """Which characters stand in words, and where the words start and end."""
    inside = classes >= _DIGIT_OR_MARK
    inside[1:-1] |= (classes[1:-1] == _JOINER) & inside[:-2] & inside[2:]
    # A stress mark may close or open beside the joiner: _Pequod_'s, half-*mad*.
    marked = np.flatnonzero(classes[1:-1] == _STRESS) + 1
    for first in (marked[classes[marked + 1] == _JOINER], marked[classes[marked - 1] == _JOINER] - 1):
        first = first[(first > 0) & (first + 2 < len(classes))]
        within = first[(classes[first - 1] == _LETTER) & (classes[first + 2] == _LETTER)]
        inside[within] = inside[within + 1] = True
    edges = np.flatnonzero(np.diff(inside, prepend=False, append=False))
    starts, ends = edges[::2], edges[1::2]
    lettered = np.logical_or.reduceat(classes == _LETTER, starts)
    inside[ranges(starts[~lettered], (ends - starts)[~lettered])] = False
    return inside, starts[lettered], ends[lettered]
