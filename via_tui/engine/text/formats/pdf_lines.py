"""The lines of a PDF's pages, each with its place, and which of them are running heads or page numbers."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from math import inf
from statistics import median
from typing import NamedTuple

from via_tui.engine.language import Language
from via_tui.engine.text.formats.pdf_rows import Row, main_piece
from via_tui.engine.text.formats.raised import raised, without_note_marks
from via_tui.engine.text.heading_words import heading_words

_NUMBER = re.compile(r"\d{1,5}")
_PAGE_NUMBER = re.compile(r"\W{0,3}(?:page |p\. ?)?(?:\d{1,4}(?: ?(?:of|/) ?\d{1,4})?|(?-i:[ivx]{1,6}))\W{0,3}", re.I)
_DIVISION = re.compile(r"(?:chapter|book|part|section|interview|sonnet|letter|act|scene) \w+\.?", re.IGNORECASE)
_MOST_RUNNING_LINES = 3
_NEARBY = (-4, -3, -2, -1, 1, 2, 3, 4)


class Line(NamedTuple):
    text: str
    page: int
    left: float
    y: float
    """Its height above the middle of the page."""
    size: float
    is_bold: bool


def line_of(row: Row, page: int, language: Language) -> Line:
    main = main_piece(row)
    # A scanned line may slope, so a piece is compared with the last one that stands on the line.
    level, texts = main, []
    for piece in row:
        is_raised = piece.y - level.y > level.size / 5 and piece.size < 0.9 * level.size
        space = " " if piece.text.startswith(" ") else ""
        texts.append(space + raised(piece.text.lstrip()) if is_raised else piece.text)
        if piece.size == main.size:
            level = piece
    text = without_note_marks("".join(texts), language).strip()
    return Line(text, page, row[0].left, main.y, main.size, all(piece.is_bold for piece in row))


def usual_size(lines: list[Line]) -> float:
    sizes: Counter[float] = Counter()
    for line in lines:
        sizes[line.size] += len(line.text)
    return sizes.most_common(1)[0][0]


def without_running_lines(pages: list[list[Line]], language: Language) -> list[Line]:
    """A running line is outermost on its page, at a height at which most lines repeat from page to page."""
    lines = [line for page in pages for line in page]
    size = usual_size(lines)
    bands = defaultdict(list)
    for line in lines:
        bands[round(line.y / 3)].append(line)
    running = set()
    for band in bands.values():
        repeated = _repeated([line for line in band if not _is_heading(line, size, language)])
        if 2 * len(repeated) > len(band):
            # The head of a short chapter stands only once, but in the same place and type as the others.
            sizes = {line.size for line in repeated if len(repeated) >= 4 and line.size != size}
            running |= repeated | {line for line in band if line.size in sizes}
    dropped = set()
    for page in pages:
        downward = sorted(page, key=lambda line: -line.y)
        dropped |= {line for line in _outermost(downward, running, size) if line.y > 0}
        dropped |= {line for line in _outermost(downward[::-1], running, size) if line.y < 0}
    return [line for line in lines if line not in dropped] or lines


def _is_heading(line: Line, size: float, language: Language) -> bool:
    """Chapters of one page each have headings that count up as page numbers do."""
    is_own = not language.is_english and line.text.count(" ") == 1 and heading_words(language).names_division(line.text)
    return line.size >= size and (is_own or bool(_DIVISION.fullmatch(line.text)))


def _repeated(band: list[Line]) -> set[Line]:
    """The lines that a nearby page has too, but for a number that keeps step with the pages."""

    def readings(line: Line) -> set[tuple[str, int]]:
        wording = _NUMBER.sub("#", line.text)
        return {(line.text, 0), *((wording, int(number) - line.page) for number in _NUMBER.findall(line.text))}

    seen = {(reading, line.page) for line in band for reading in readings(line)}
    return {
        line
        for line in band
        if any((reading, line.page + step) in seen for reading in readings(line) for step in _NEARBY)
    }


def _outermost(inward: list[Line], running: set[Line], size: float) -> list[Line]:
    """The running lines and page numbers at one edge of a page, if space or type sets them apart from the text."""
    gaps = [abs(outer.y - inner.y) for outer, inner in pairwise(inward)]
    pitch = min(median([gap for gap in gaps if gap > 1] or [size]), 2 * size)
    dropped = 0
    for count, (line, gap) in enumerate(zip(inward[:_MOST_RUNNING_LINES], [*gaps, inf], strict=False), 1):
        is_number = bool(_PAGE_NUMBER.fullmatch(line.text)) and line.size < 1.1 * size
        if line not in running and not (is_number and not 1 < gap < 1.5 * pitch):
            break
        is_aside = all(line.left > other.left + 10 * size for other in inward[count : count + 3])
        if is_number or is_aside or line.size < size or gap > 1.3 * pitch:
            dropped = count
        if gap > 4 * size:
            break
    return inward[:dropped]
