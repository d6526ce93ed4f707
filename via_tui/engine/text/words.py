"""A body to its words. The work is done on arrays of code points, a chunk at a time."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np
from numpy.typing import NDArray

from via_tui.engine.base.arrays import Flags, Ints, flags, ranges, representatives
from via_tui.engine.base.progress import Progress
from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.language.folding import APOSTROPHES, HYPHENS
from via_tui.engine.language.reading import ReadingRules
from via_tui.engine.text.acronyms import is_among_capitals
from via_tui.engine.text.document import Document
from via_tui.engine.text.elisions import Piece, cuts
from via_tui.engine.text.forms import ACRONYMS
from via_tui.engine.text.spellings import forms_of, marks_in_words, own_tokens
from via_tui.engine.text.tokens import HINTS, Token, sign_tokens, tokens_at

CHUNK = 1 << 18
_PACKED = 8
"""So many letters fit into one number."""
_CUT = re.compile(r"[\s。，]")

_BLANK, _OTHER, _HINT, _STRESS, _JOINER, _DIGIT_OR_MARK, _GLUED, _LETTER = range(8)
# Blank until a character turns up: classing all of Unicode would take longer than reading a book.
_CLASSES = np.zeros(0x110000, dtype=np.uint8)


@dataclass(frozen=True, eq=False)
class Words:
    forms: list[str]
    form_ids: Ints
    starts: Ints
    ends: Ints
    capitalised: Flags


def find_words(
    document: Document, progress: Progress, signs: frozenset[str] = frozenset(), language: Language = ENGLISH
) -> Words:
    """The words outside headings and labels. Forms are numbered in the order in which they first occur.

    `signs` count as words too, though they are none: a dictionary may ask for 9/11 or :).
    """
    body, hidden = document.body, np.array(document.wordless, dtype=int).reshape(-1, 2)
    found, rules = _Found(), language.reading
    for offset, points in chunks(body):
        progress("Finding the words", offset / len(body))
        classes, chunk = _classes(points), body[offset : offset + len(points)]
        hints = np.flatnonzero(classes[:-1] == _HINT)
        hints = hints[(classes[hints + 1] >= _DIGIT_OR_MARK) | (points[hints + 1] == ord("/"))]
        classes[_within(marks_in_words(chunk, rules))] = _GLUED
        classes[_within((hidden - offset).clip(0, len(points)))] = _BLANK
        tokens = _taken(classes, [*own_tokens(chunk, rules)])
        tokens += _taken(classes, [*tokens_at(chunk, hints.tolist())])
        tokens += _taken(classes, [*sign_tokens(chunk, signs)])
        inside, starts, ends = _runs(classes)
        chosen, alike = _one_of_each(points, inside, starts, ends)
        spelled = _spellings(points, starts[chosen], ends[chosen])
        found.add(found.numbers(spelled)[alike], starts + offset, ends + offset)
        found.add_tokens(tokens, chunk, offset)
    return found.words(body, rules)


class _Found:
    """Collects the words of a body by their spellings, each of which is turned into a form only once."""

    def __init__(self) -> None:
        self._numbers: defaultdict[str, int] = defaultdict(count().__next__)
        self._given: dict[str, str] = {}
        """The forms of the spellings that are tokens."""
        self._parts = [np.zeros((3, 0), np.int32)]

    def numbers(self, spellings: list[str]) -> Ints:
        return np.fromiter(map(self._numbers.__getitem__, spellings), np.int32, len(spellings))

    def add(self, numbers: Ints, starts: Ints, ends: Ints) -> None:
        self._parts.append(np.array([numbers, starts, ends], dtype=np.int32))

    def add_tokens(self, tokens: list[Token], chunk: str, offset: int) -> None:
        """Put them in their places among the words that were added last."""
        if tokens := sorted(token for token in tokens if token.form):
            spellings = [chunk[token.start : token.stop] for token in tokens]
            self._given.update(zip(spellings, (token.form for token in tokens), strict=True))
            self.add(self.numbers(spellings), *(np.array([token[:2] for token in tokens]).T + offset))
            added, part = self._parts.pop(), self._parts.pop()
            self._parts.append(_inserted(part, part[1].searchsorted(added[1]), added))

    def words(self, body: str, rules: ReadingRules) -> Words:
        table = np.concatenate(self._parts, axis=1)
        spellings = list(self._numbers)
        forms = list(map(self._given.get, spellings, forms_of(spellings, rules)))
        if found := cuts(spellings, forms, np.bincount(table[0], minlength=len(forms)), rules):
            table = _with_cuts(table, found, spellings, forms)
        numbers, starts, ends = table
        acronyms = flags(len(forms), [at for at, form in enumerate(forms) if form in ACRONYMS])
        for at in np.flatnonzero(acronyms[numbers]).tolist() if acronyms.any() else ():
            if is_among_capitals(body, starts[at], ends[at], self._numbers):
                spellings.append(spellings[numbers[at]])
                forms.append(forms[numbers[at]].lower())
                numbers[at] = len(forms) - 1
        firsts = np.full(len(forms), len(numbers), dtype=np.int32)
        np.minimum.at(firsts, numbers, np.arange(len(numbers), dtype=np.int32))
        used = np.argsort(firsts)[: np.count_nonzero(firsts < len(numbers))].tolist()
        ids = {form: at for at, form in enumerate(dict.fromkeys(map(forms.__getitem__, used)))}
        form_ids = np.array([ids.get(form, -1) for form in forms], dtype=np.int32)
        capitalised = np.array([spelling[0].istitle() for spelling in spellings], dtype=bool)
        return Words(list(ids), form_ids[numbers], starts, ends, capitalised[numbers])


def _one_of_each(points: NDArray[np.uint32], inside: Flags, starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """Some of the words, and for every word the one among them that is spelled the same.

    To make a string of every word is slow. Most words fit into one number, with a byte for each letter.
    """
    as_bytes = np.append(points.astype(np.uint8), np.zeros(_PACKED, np.uint8))
    eight_from = np.ndarray(len(points), "<u8", as_bytes.data, strides=(1,))
    spare = _PACKED - (ends - starts)
    keys = eight_from[starts] << (8 * spare.clip(0)).astype(np.uint64)  # What follows the word is shifted out.
    with_wide_letters = starts.searchsorted(np.flatnonzero(inside & (points > 0xFF)), "right") - 1
    for unfit in (np.flatnonzero(spare < 0), with_wide_letters):
        keys[unfit] = unfit  # Each stands for itself, since a packed word is a far larger number.
    return representatives(keys)


def _spellings(points: NDArray[np.uint32], starts: Ints, ends: Ints) -> list[str]:
    """These words as strings. One split is quicker than a slice for each."""
    sizes = ends - starts + 1
    spaced = points.take(ranges(starts, sizes), mode="clip")
    spaced[np.cumsum(sizes) - 1] = ord(" ")
    return spaced.tobytes().decode("utf-32-le").split()


def _with_cuts(table: Ints, found: dict[int, list[Piece]], spellings: list[str], forms: list[str]) -> Ints:
    """Cut each word of these spellings into its pieces, which join `spellings` and `forms`."""
    sizes, firsts = np.zeros((2, len(forms)), dtype=np.int32)
    known, spans = len(forms), []
    for number, pieces in found.items():
        sizes[number], firsts[number] = len(pieces), len(forms)
        spellings += [spellings[number][piece.start : piece.stop] for piece in pieces]
        forms += [piece.form for piece in pieces]
        spans += [piece[:2] for piece in pieces]
    at = np.flatnonzero(sizes[table[0]])
    counts = sizes[table[0, at]]
    numbers = ranges(firsts[table[0, at]], counts)
    columns = np.vstack([numbers, np.array(spans)[numbers - known].T + table[1, at].repeat(counts)])
    lasts = np.cumsum(counts) - 1
    table[:, at] = columns[:, lasts]
    return _inserted(table, at.repeat(counts - 1), np.delete(columns, lasts, axis=1))


def _inserted(table: Ints, places: Ints, columns: Ints) -> Ints:
    """Row by row, which is several times quicker than np.insert along an axis."""
    return np.array([np.insert(row, places, new) for row, new in zip(table, columns, strict=True)])


def _within(spans: Ints | list[tuple[int, int]]) -> Ints:
    """Every offset in these spans."""
    starts, stops = np.array(spans, dtype=int).reshape(-1, 2).T
    return ranges(starts, stops - starts)


def _taken(classes: NDArray[np.uint8], tokens: list[Token]) -> list[Token]:
    """The tokens that begin outside all that is blank, or is glued to a word. They are made blank in turn."""
    tokens = [token for token in tokens if classes[token.start] not in (_BLANK, _GLUED)]
    classes[_within([token[:2] for token in tokens])] = _BLANK
    return tokens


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
    unseen = np.flatnonzero(classes == _BLANK)
    for point in np.flatnonzero(np.bincount(new := points.take(unseen))):
        _CLASSES[point] = _class_of(chr(point))
    classes[unseen] = _CLASSES.take(new)
    return classes


def _class_of(character: str) -> int:
    if character in HYPHENS + APOSTROPHES:
        return _JOINER
    if character in "_*":
        return _STRESS
    if character in HINTS:
        return _HINT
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
