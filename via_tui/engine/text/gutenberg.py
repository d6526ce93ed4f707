"""Project Gutenberg's header and licence. Only its own markers count, never a mere mention."""

import re
from itertools import pairwise

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.text.document import Span

_HEADER = 30_000
_HEADER_WITHOUT_END = 6000

# Each pattern starts at a line end, which a search finds much faster than "^".
_START = lazy_pattern(
    r"\n *+\*{3} *START OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT GUTENBERG(?:[^*\n]*+\n[^*\n]++\*{3} *(?=\n)|.*)",
    re.IGNORECASE,
)
_END = lazy_pattern(r"\n *+\*{3} *END OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT GUTENBERG", re.IGNORECASE)
SMALL_PRINT_END = lazy_pattern(r"\n *+\*++ ?(?:END[* ]{1,3}THE SMALL PRINT|SMALL PRINT! ?Ver\.).*", re.IGNORECASE)
_CLOSING = lazy_pattern(
    r"\n[ *]*+(?:The )?End of (?:the |this )?(?:Project Gutenberg(?:['’]s|.{0,4}\be-?(?:book|text))|e-?text of)",
    re.IGNORECASE,
)
_OPENING = lazy_pattern(r"[\s*]*+(?:The )?Project Gutenberg(?:['’]s)? e-?(?:book|text)(?: of|,).*(?:\n.+)?", re.I)
_FIELD = lazy_pattern(r"\n(?:Title|Author|Release Date|Edition|Language|Character set encoding): .*", re.IGNORECASE)
_CREDIT = lazy_pattern(
    r"(?:\s*+(?:Produced by|Transcribed from the \d{4}|(?:Scanned|Digiti[sz]ed)(?: and \w+)? (?:by|with)"
    r"|(?:This )?(?:Project Gutenberg )?e-?(?:text|book) (?:was |has been )?(?:prepared|produced|scanned|created)"
    r")(?:.+\n){1,6}\n){1,3}",
    re.IGNORECASE,
)
_TITLE = lazy_pattern(r"\nTitle: *(\S.*(?:\n +\S.*)*)")


def strip_gutenberg(text: str) -> str:
    """The book alone, or the books if several were pasted together. Without markers, the text as it is."""
    spans = book_spans(text)
    return text if spans is None else "\n\n".join(text[start:stop].strip("\n") + "\n" for start, stop in spans)


def book_spans(text: str) -> list[Span] | None:
    """Where each book stands between its header and its licence, or None if the text has neither."""
    padded = "\n" + text
    ends = [end.start() for end in _END.finditer(padded)]
    if not ends:
        start = _header_end(padded, 0, _HEADER)
        return None if start is None else [_book(padded, start, len(padded), marked_end=False)]
    books: list[tuple[int | None, int]] = []
    for after, stop in pairwise([0, *ends]):
        start = _header_end(padded, after, stop)
        # Of two end markers in a row, the book itself has quoted the first.
        books.append((books.pop()[0] if books and start is None else start, stop))
    return [_book(padded, start or 1, stop, marked_end=True) for start, stop in books]


def _header_end(padded: str, after: int, stop: int) -> int | None:
    if start := _START.search(padded, after, stop):
        return start.end()
    end = small_print.end() if (small_print := SMALL_PRINT_END.search(padded, after, stop)) else 0
    # For some years the small print stood after the book, and nothing marked the end of the header.
    if end and padded[end:stop].strip() and not _CLOSING.search(padded, after, end):
        return end
    opening = None if after else _OPENING.match(padded, 0, stop)
    if opening and (_CLOSING.search(padded) or SMALL_PRINT_END.search(padded) or _END.search(padded)):
        return max(found.end() for found in (opening, *_FIELD.finditer(padded, 0, min(stop, _HEADER_WITHOUT_END))))
    return None


def _book(padded: str, first: int, stop: int, marked_end: bool) -> Span:
    """Offsets into the text without its padding."""
    if first > 1 and (credit := _CREDIT.match(padded, first, stop)):
        first = credit.end()
    # "End of the Project Gutenberg EBook" stands just before the end marker, or in its place.
    closings = list(_CLOSING.finditer(padded, max(first, stop - 400) if marked_end else first, stop))
    if closings and not (marked_end and "\n\n" in padded[closings[-1].end() : stop].strip()):
        stop = closings[-1].start()
    return first - 1, max(first - 1, stop)


def gutenberg_title(text: str) -> str | None:
    padded = "\n" + text
    title = _TITLE.search(padded, 0, _header_end(padded, 0, _HEADER) or 0)
    return " ".join(title[1].split()) if title else None
