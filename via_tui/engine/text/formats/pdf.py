"""A PDF's text layer. It marks no paragraphs or headings, so they are told from the layout and the bookmarks."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from statistics import median_low
from threading import Lock

import pypdfium2  # type: ignore[import-untyped]

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.document import Document, ReadingOptions
from via_tui.engine.text.formats.blocks import Block, from_blocks
from via_tui.engine.text.formats.pdf_lines import Line, page_lines, usual_size, without_running_lines

Bookmarks = dict[int, list[tuple[str, int]]]
"""For each page, the titles that the outline puts there, and their levels."""

_ONE_AT_A_TIME = Lock()  # PDFium is not safe in threads, and a cancelled reading may still be running.
_LARGER = 1.15
_OCR = "Run it through text recognition (OCR), in Acrobat or OCRmyPDF, and open the result."


def read_pdf(data: bytes, name: str, title: str, options: ReadingOptions) -> Document:
    pages, scanned, bookmarks = _extract(data, name)
    lines = without_running_lines(pages) if any(pages) else []
    if not any(character.isalpha() for line in lines for character in line.text):
        raise TextError(f"{name}: this PDF has no text layer: its pages are scanned pictures, or blank. {_OCR}")
    content = "".join(line.text for line in lines)
    if 3 * len(re.findall("[\x00-\x1f\ue000-\uf8ff\ufffd]", content)) > len(content):
        raise TextError(f"{name}: the fonts of this PDF do not say which letters they draw. {_OCR}")
    document = from_blocks(_blocks(lines, bookmarks), title, options)
    if scanned:
        listed = ", ".join(map(str, scanned[:10])) + (", …" if len(scanned) > 10 else "")
        note = f"{name}: some pages are pictures with no text, and are not counted: {listed}. {_OCR}"
        document = replace(document, notes=[*document.notes, note])
    return document


def _extract(data: bytes, name: str) -> tuple[list[list[Line]], list[int], Bookmarks]:
    pages, scanned = [], []
    bookmarks: Bookmarks = defaultdict(list)
    try:
        with _ONE_AT_A_TIME, pypdfium2.PdfDocument(data) as pdf:
            for number, page in enumerate(pdf, 1):
                pages.append(page_lines(page, number))
                if not pages[-1] and any(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])):
                    scanned.append(number)
                page.close()
            for entry in pdf.get_toc():
                if (place := entry.get_dest()) and (index := place.get_index()) is not None:
                    bookmarks[index + 1].append((entry.get_title(), entry.level + 1))
    except (pypdfium2.PdfiumError, UnicodeError) as error:
        if getattr(error, "err_code", None) in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise TextError(f"{name}: this PDF is encrypted. Save a copy without the password.") from None
        raise TextError(f"{name}: this PDF is damaged or incomplete. Get a new copy.") from None
    return pages, scanned, bookmarks


def _blocks(lines: list[Line], bookmarks: Bookmarks) -> Iterator[Block]:
    size = usual_size(lines)
    levels = _bookmarked(lines, bookmarks)
    paragraphs = _paragraphs(lines, levels, size)
    if len(levels) < 2:
        levels = _in_large_type(paragraphs, size)
    page = 0
    for paragraph in paragraphs:
        level = levels.get(paragraph[0], 0)
        turns = []
        # A title is taken out of the text, so a page begins with its first line that is no heading.
        for number, line in enumerate([] if level else paragraph):
            if line.page != page:
                turns.append((number, page := line.page))
        yield Block("\n".join(line.text for line in paragraph), level, pages=turns)


def _paragraphs(lines: list[Line], levels: dict[Line, int], size: float) -> list[list[Line]]:
    drops = [upper.y - lower.y for upper, lower in pairwise(lines) if upper.page == lower.page]
    drops = sorted(drop for drop in drops if drop > size / 2) or [size]
    pitch = min(median_low(drops[: len(drops) // 2 + 1]), 2.2 * size)
    width = sorted(len(line.text) for line in lines)[len(lines) * 3 // 4]
    paragraphs = [[lines[0]]]
    for upper, lower in pairwise(lines):
        stops = upper.text.rstrip("\"'”’)").endswith((".", "!", "?"))
        drop = upper.y - lower.y if upper.page == lower.page else 0
        if (
            levels.get(upper) != levels.get(lower)
            or max(upper.size, lower.size) > _LARGER * max(size, min(upper.size, lower.size))
            or (drop > 1.25 * pitch * max(1, lower.size / size) and not upper.text.endswith("-"))
            or (stops and drop > 0 and lower.left - upper.left > size / 2)
            or (stops and len(upper.text) < 0.6 * width)
        ):
            paragraphs.append([])
        paragraphs[-1].append(lower)
    return paragraphs


def _bookmarked(lines: list[Line], bookmarks: Bookmarks) -> dict[Line, int]:
    """The lines that a bookmark names, with its level. A heading may take up to three."""
    wanted = {(page, _letters(title)): level for page, entries in bookmarks.items() for title, level in entries}
    levels: dict[Line, int] = {}
    for number, line in enumerate(lines):
        for count in (1, 2, 3) if line.page in bookmarks else ():
            run = lines[number : number + count]
            if level := wanted.pop((line.page, _letters("".join(each.text for each in run))), 0):
                levels |= dict.fromkeys(run, level)
    return levels if len(wanted) <= len(levels) else {}


def _letters(title: str) -> str:
    """A bookmark often lacks its heading's number."""
    return re.sub(r"\W", "", title.casefold().lstrip("0123456789. ") or title)


def _in_large_type(paragraphs: list[list[Line]], size: float) -> dict[Line, int]:
    """Each large size that recurs is a level. A larger one at the very start is the title's."""
    large = [lines[0] for lines in paragraphs if len(lines) <= 3 and min(x.size for x in lines) > _LARGER * size]
    large = [line for line in large if len(line.text) > 1 or line.text.isdigit()]
    counts = Counter(line.size for line in large)
    ranks = sorted((each for each in counts if counts[each] > 1), reverse=True)
    if large and large[0] == paragraphs[0][0] and large[0].size > max(ranks, default=0):
        ranks.insert(0, large[0].size)
    return {line: ranks.index(line.size) + 1 for line in large if line.size in ranks}
