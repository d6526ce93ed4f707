"""A PDF page's text as rows of pieces, each with its place and the size of its type."""

import ctypes
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import hypot
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium  # type: ignore[import-untyped]

from via_tui.engine.language import Language
from via_tui.engine.text.known_words import is_known

# PDFium puts one of these for a hyphen at a line's end, and leaves out the line end.
_HYPHENS = "\x02\ufffe"
_LINE = re.compile(f"[^\r\n{_HYPHENS}]+[{_HYPHENS}]?")
_PIECE = re.compile(r"[^\W\d]+|\d+|[^\w\s]+")
_BOLD = re.compile(rb"(?i:bold|black|heavy|demi|-medi(?!um))|BX|[a-z]TB")


class Piece(NamedTuple):
    """A run of letters, digits or signs in one size of type. Places are measured from the middle of the page."""

    text: str
    """It begins with a space if one stands before it."""
    left: float
    right: float
    y: float
    size: float
    is_bold: bool


Row = list[Piece]


def page_rows(page: Any, language: Language) -> list[Row]:
    """In the order in which the file has them."""
    rows: list[Row] = []
    for row in _Page(page).rows():
        # PDFium also ends a line at a raised or lowered character.
        if rows and _continues(rows[-1][-1], row[0]):
            is_apart = row[0].left - rows[-1][-1].right > 0.15 * max(row[0].size, rows[-1][-1].size)
            space = " " if is_apart else ""
            rows[-1] += [row[0]._replace(text=space + row[0].text.lstrip()), *row[1:]]
        else:
            rows.append(row)
    return [_with_drop_cap(row, language) for row in rows]


def text_of(row: Row) -> str:
    return "".join(piece.text for piece in row).strip()


def main_piece(row: Row) -> Piece:
    """A piece in the type that most of the row is set in, which one tall symbol does not change."""
    if len({piece.size for piece in row}) == 1:
        return row[0]
    sizes: Counter[float] = Counter()
    for piece in row:
        sizes[piece.size] += len(piece.text) if piece.text[-1].isalnum() else 0
    size = max(sizes, key=sizes.__getitem__)
    return next(piece for piece in row if piece.size == size)


def _continues(last: Piece, first: Piece) -> bool:
    size = max(last.size, first.size)
    reach = size if _is_drop_cap(last, first) else 0.6 * size
    return abs(first.y - last.y) < reach and -size / 2 < first.left - last.right < 1.5 * min(last.size, first.size)


def _is_drop_cap(capital: Piece, rest: Piece) -> bool:
    letter = capital.text.strip()
    return len(letter) == 1 and letter.isupper() and capital.size > 1.8 * rest.size and rest.text[-1].isalpha()


def _with_drop_cap(row: Row, language: Language) -> Row:
    if len(row) < 2 or not _is_drop_cap(row[0], row[1]):
        return row
    letter, rest = row[0].text.strip(), row[1].text.strip()
    is_word = letter in language.reading.lone_capitals and is_known(rest.lower(), language)
    is_word = is_word and not is_known((letter + rest).lower(), language)
    return [row[1]._replace(text=f"{letter} {rest}" if is_word else letter + rest, left=row[0].left), *row[2:]]


class _Page:
    def __init__(self, page: Any) -> None:
        self._page = page.get_textpage()
        self._handle = self._page.raw
        self._content: str = self._page.get_text_range(errors="replace")
        self._indexes = self._character_indexes()
        self._rotation = page.get_rotation()
        west, south, east, north = page.get_bbox()
        self._middle = (west + east) / 2, (south + north) / 2
        self._box = pdfium.FS_RECTF()
        self._types: dict[tuple[float, float], tuple[float, float]] = {}
        """The baseline and size for each bottom and top of a letter, which saves asking for them at every word."""

    def rows(self) -> Iterator[Row]:
        for line in _LINE.finditer(self._content):
            spans = [found.span() for found in _PIECE.finditer(self._content, *line.span())]
            if spans:
                is_bold = all(self._is_bold(spans[n][0]) for n in (0, len(spans) // 2, -1))
                yield [piece for start, stop in spans for piece in self._pieces(start, stop, is_bold)]

    def _pieces(self, start: int, stop: int, is_bold: bool) -> Iterator[Piece]:
        """One piece, or two if the run begins or ends off the line, as with a note's letter."""
        left, right, y, size = self._letter(start)
        if self._content[start].isdecimal() and (foot := self._foot(start)) > y + size / 5:
            # A font may have small raised digits of its own, which are set on the line and in its size.
            yield Piece(self._text(start, stop), left, self._letter(stop - 1)[1], foot, round(0.7 * size, 1), is_bold)
            return
        _, last_right, last_y, last_size = self._letter(stop - 1) if stop - start > 1 else (left, right, y, size)
        if abs(last_y - y) <= size / 6 or last_size == size:
            yield Piece(self._text(start, stop), left, last_right, y, size, is_bold)
            return
        cut = next(at for at in range(start + 1, stop) if self._letter(at)[3] != size)
        edge = self._letter(cut)[0]
        yield Piece(self._text(start, cut), left, edge, y, size, is_bold)
        yield Piece(self._text(cut, stop), edge, last_right, last_y, last_size, is_bold)

    def _text(self, start: int, stop: int) -> str:
        text = self._content[start:stop]
        space = " " if self._content[start - 1 : start].isspace() else ""
        return space + (text[:-1] + "-" if text[-1] in _HYPHENS else text)

    def _character_indexes(self) -> Sequence[int]:
        """PDFium's number for each character of the text, which it counts in UTF-16 and may have left some out of."""
        if self._page.count_chars() == len(self._content) == len(self._content.encode("utf-16-le")) // 2:
            return range(len(self._content))
        units = accumulate((1 + (letter > "\uffff") for letter in self._content), initial=0)
        return [max(0, pdfium.FPDFText_GetCharIndexFromTextIndex(self._handle, unit)) for unit in units]

    def _letter(self, offset: int) -> tuple[float, float, float, float]:
        """Its left and right edges, its baseline and its size."""
        index, box = self._indexes[offset], self._box
        pdfium.FPDFText_GetLooseCharBox(self._handle, index, box)
        (x1, y1), (x2, y2) = self._upright(box.left, box.bottom), self._upright(box.right, box.top)
        if not (kind := self._types.get((y1, y2))):
            kind = self._types[y1, y2] = self._type(index, abs(y2 - y1))
        return ((x1, x2) if x1 < x2 else (x2, x1)) + kind

    def _foot(self, offset: int) -> float:
        """The lowest point of a letter's ink."""
        left, bottom, right, top = self._page.get_charbox(self._indexes[offset])
        return min(self._upright(left, bottom)[1], self._upright(right, top)[1])

    def _type(self, index: int, height: float) -> tuple[float, float]:
        x, y, matrix = ctypes.c_double(), ctypes.c_double(), pdfium.FS_MATRIX()
        pdfium.FPDFText_GetCharOrigin(self._handle, index, x, y)
        pdfium.FPDFText_GetMatrix(self._handle, index, matrix)
        size = abs(pdfium.FPDFText_GetFontSize(self._handle, index)) * hypot(matrix.c, matrix.d)
        # A font of bitmaps may have a scale of its own, so that only its letters' height tells its size.
        return self._upright(x.value, y.value)[1], round(size if size > height / 4 else height, 1)

    def _is_bold(self, offset: int) -> bool:
        name = ctypes.create_string_buffer(128)
        pdfium.FPDFText_GetFontInfo(self._handle, self._indexes[offset], name, len(name), None)
        return bool(_BOLD.search(name.value.rpartition(b"+")[2]))

    def _upright(self, x: float, y: float) -> tuple[float, float]:
        x, y = x - self._middle[0], y - self._middle[1]
        return {90: (y, -x), 180: (-x, -y), 270: (-y, x)}[self._rotation] if self._rotation else (x, y)
