"""A PDF's text layer. It marks no paragraphs or headings, so they are told from the layout and the bookmarks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median_low
from threading import Lock

import pypdfium2  # type: ignore[import-untyped]

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import some_of
from via_tui.engine.language import Language, language_of
from via_tui.engine.text.document import Document, ReadingOptions, clean_title
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.blocks import from_blocks
from via_tui.engine.text.formats.pdf_bookmarks import Bookmark, Bookmarked, bookmarked
from via_tui.engine.text.formats.pdf_contents import may_be_contents, without_contents
from via_tui.engine.text.formats.pdf_headings import by_type, changes_type
from via_tui.engine.text.formats.pdf_layout import in_columns, without_line_numbers
from via_tui.engine.text.formats.pdf_lines import Line, line_of, usual_size, without_running_lines
from via_tui.engine.text.formats.pdf_rows import page_rows, text_of
from via_tui.engine.text.sentences import ends_sentence

_ONE_AT_A_TIME = Lock()  # PDFium is not safe in threads, and a cancelled reading may still be running.
_SMALLER = 0.93
_AS_TEXT = "If that is wrong, save the PDF as text and open that."
_NAMED = 10
_OCR = "Run it through text recognition (OCR), in Acrobat or OCRmyPDF, and open the result."


@dataclass
class _Extract:
    pages: list[list[Line]] = field(default_factory=list)
    bookmarks: list[Bookmark] = field(default_factory=list)
    scanned: list[int] = field(default_factory=list)
    in_columns: list[int] = field(default_factory=list)
    """The pages whose lines VIA has put in another order."""


def read_pdf(data: bytes, name: str, title: str, options: ReadingOptions) -> Document:
    language = language_of(options.language)
    extract = _extract(data, name, language)
    lines = without_running_lines(extract.pages, language) if any(extract.pages) else []
    if not any(character.isalpha() for line in lines for character in line.text):
        raise TextError(f"{name}: this PDF has no text layer: its pages are scanned pictures, or blank. {_OCR}")
    content = "".join(line.text for line in lines)
    if 3 * len(re.findall("[\x00-\x1f\ue000-\uf8ff\ufffd]", content)) > len(content):
        raise TextError(f"{name}: the fonts of this PDF do not say which letters they draw. {_OCR}")
    kept = without_contents(lines, language)
    contents = sorted({line.page for line in set(lines).difference(kept)})
    marked = bookmarked(kept, extract.bookmarks)
    document = from_blocks(_blocks(kept, marked.levels, language), title, options)
    remarks = [
        ("some pages are pictures with no text, and are not counted", extract.scanned, _OCR),
        ("some pages seem to have columns, and are read one column at a time", extract.in_columns, _AS_TEXT),
        ("some pages seem to have a table of contents, which is left out", contents, _AS_TEXT),
    ]
    notes = [f"{name}: {remark}: {some_of(pages, _NAMED)}. {advice}" for remark, pages, advice in remarks if pages]
    if not options.headings:
        notes += _bookmark_notes(marked, name)
    is_new = document.was_read_otherwise or (marked.was_read_otherwise and not options.headings)
    return replace(document, notes=[*document.notes, *notes], was_read_otherwise=is_new)


def _bookmark_notes(marked: Bookmarked, name: str) -> list[str]:
    remarks = [
        ("some headings have no bookmark, and were told by their type", marked.added),
        ("some bookmarks point to the wrong page, and their headings were found on another", marked.moved),
        ("some bookmarks match no heading, and open no section", marked.lost),
    ]
    advice = "If that is wrong, give a pattern for the headings with --headings."
    return [
        clean_title(f"{name}: {remark}: {some_of([f'“{title}”' for title in titles], _NAMED)}. {advice}")
        for remark, titles in remarks
        if titles
    ]


def _extract(data: bytes, name: str, language: Language) -> _Extract:
    extract = _Extract()
    try:
        with _ONE_AT_A_TIME, pypdfium2.PdfDocument(data) as pdf:
            for number, page in enumerate(pdf, 1):
                rows = ordered = page_rows(page, language)
                if not may_be_contents(list(map(text_of, rows)), language):
                    ordered = in_columns(rows := without_line_numbers(rows))
                if ordered is not rows:
                    extract.in_columns.append(number)
                extract.pages.append([line for row in ordered if (line := line_of(row, number, language)).text])
                if not rows and any(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])):
                    extract.scanned.append(number)
                page.close()
            for entry in pdf.get_toc():
                index = place.get_index() if (place := entry.get_dest()) else None
                extract.bookmarks.append(
                    Bookmark(entry.get_title(), entry.level + 1, 0 if index is None else index + 1)
                )
    except (pypdfium2.PdfiumError, KeyError, UnicodeError) as error:
        if getattr(error, "err_code", None) in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise TextError(f"{name}: this PDF is encrypted. Save a copy without the password.") from None
        raise TextError(f"{name}: this PDF is damaged or incomplete. Get a new copy.") from None
    return extract


def _blocks(lines: list[Line], levels: dict[Line, int], language: Language) -> Iterator[Block]:
    size = usual_size(lines)
    paragraphs = _paragraphs(list(_footnotes_put_off(lines, size, language)), levels, size, language)
    if len(levels) < 2:
        levels = by_type(paragraphs, size)
    page = 0
    for paragraph in paragraphs:
        level = levels.get(paragraph[0], 0)
        turns = []
        # A title is taken out of the text, so a page begins with its first line that is no heading.
        for number, line in enumerate([] if level else paragraph):
            if line.page != page:
                turns.append((number, page := line.page))
        yield Block("\n".join(line.text for line in paragraph), level, pages=turns)


def _footnotes_put_off(lines: list[Line], size: float, language: Language) -> Iterator[Line]:
    """Small type between the halves of a cut word waits until the sentence has ended."""
    waiting: list[Line] = []
    last = ""
    for line in lines:
        if line.size < _SMALLER * size:
            if waiting or last.endswith("-"):
                waiting.append(line)
            else:
                yield line
            continue
        if waiting and not (line.text[0].islower() or (last[-1] != "-" and not _stops(last, language))):
            yield from waiting
            waiting = []
        yield line
        last = line.text
    yield from waiting


def _stops(text: str, language: Language) -> bool:
    if not language.is_english:
        return ends_sentence(text, language)
    return text.rstrip("\"'”’)").endswith((".", "!", "?"))


def _paragraphs(lines: list[Line], levels: dict[Line, int], size: float, language: Language) -> list[list[Line]]:
    drops = [upper.y - lower.y for upper, lower in pairwise(lines) if upper.page == lower.page]
    drops = sorted(drop for drop in drops if drop > size / 2) or [size]
    pitch = min(median_low(drops[: len(drops) // 2 + 1]), 2.2 * size)
    width = sorted(len(line.text) for line in lines)[len(lines) * 3 // 4]
    paragraphs = [[lines[0]]]
    for upper, lower in pairwise(lines):
        stops = _stops(upper.text, language)
        drop = upper.y - lower.y if upper.page == lower.page else 0
        if (
            levels.get(upper) != levels.get(lower)
            or changes_type(upper, lower, size)
            or (drop > 1.25 * pitch * max(1, lower.size / size) and not upper.text.endswith("-"))
            or (stops and drop > 0 and lower.left - upper.left > size / 2)
            or (stops and len(upper.text) < 0.6 * width)
        ):
            paragraphs.append([])
        paragraphs[-1].append(lower)
    return paragraphs
