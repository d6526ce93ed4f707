"""The lines of a PDF's pages, each with its place, and which of them are running heads or page numbers."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from math import inf
from statistics import median
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium  # type: ignore[import-untyped]

# PDFium puts one of these for a hyphen at a line's end, and leaves out the line end.
_LINE = re.compile("[^\r\n\x02\ufffe]+[\x02\ufffe]?")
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


def page_lines(page: Any, number: int) -> list[Line]:
    """In the order in which the file has them, which is as a rule the order of reading."""
    text_page = page.get_textpage()
    content = text_page.get_text_range(errors="replace")
    rotation = page.get_rotation()
    west, south, east, north = page.get_bbox()
    lines = []
    units = done = 0
    for found in _LINE.finditer(content):
        if not (text := found[0].strip()):
            continue
        start = found.end() - len(found[0].lstrip())
        units += len(content[done:start].encode("utf-16-le")) // 2
        done = start
        index = max(0, pdfium.FPDFText_GetCharIndexFromTextIndex(text_page, units))
        x, y, right, top = text_page.get_charbox(index, loose=True)
        size = round(right - x if rotation % 180 else top - y, 1)
        x, y = x - (west + east) / 2, y - (south + north) / 2
        left, height = {90: (y, -x), 180: (-x, -y), 270: (-y, x)}.get(rotation, (x, y))
        lines.append(Line(re.sub("[\x02\ufffe]", "-", text), number, left, height, size))
    return lines


def usual_size(lines: list[Line]) -> float:
    sizes: Counter[float] = Counter()
    for line in lines:
        sizes[line.size] += len(line.text)
    return sizes.most_common(1)[0][0]


def without_running_lines(pages: list[list[Line]]) -> list[Line]:
    """A running line is outermost on its page, at a height at which most lines repeat from page to page."""
    lines = [line for page in pages for line in page]
    size = usual_size(lines)
    bands = defaultdict(list)
    for line in lines:
        bands[round(line.y / 3)].append(line)
    running = set()
    for band in bands.values():
        repeated = _repeated([line for line in band if not _is_heading(line, size)])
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


def _is_heading(line: Line, size: float) -> bool:
    """Chapters of one page each have headings that count up as page numbers do."""
    return line.size >= size and bool(_DIVISION.fullmatch(line.text))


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
        if is_number or line.size < size or gap > 1.3 * pitch:
            dropped = count
        if gap > 4 * size:
            break
    return inward[:dropped]
