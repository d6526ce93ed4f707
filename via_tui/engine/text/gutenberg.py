"""Project Gutenberg's header and licence. Only its own markers count, never a mere mention."""

import re
from itertools import pairwise

_HEADER = 30_000

# Each pattern starts at a line end, which a search finds much faster than "^".
_START = re.compile(
    r"\n *+(?:\*{3} *START OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT GUTENBERG"
    r"(?:[^*\n]*+\n[^*\n]++\*{3} *(?=\n)|.*)|\*END\* ?THE SMALL PRINT.*)",
    re.IGNORECASE,
)
_END = re.compile(r"\n *+\*{3} *END OF (?:TH\w+ )?(?:COPYRIGHTED )?PROJECT GUTENBERG", re.IGNORECASE)
_CLOSING = re.compile(
    r"\n[ *]*+End of (?:the |this )?Project Gutenberg(?:['’]s|.{0,4}\be-?(?:book|text))", re.IGNORECASE
)
_CREDIT = re.compile(r"\s*+(?:Produced|(?:This )?e-?text (?:was )?(?:prepared|produced)) by(?:.+\n){1,5}\n", re.I)
_TITLE = re.compile(r"\nTitle: *(\S.*(?:\n +\S.*)*)")


def strip_gutenberg(text: str) -> str:
    """The book alone, or the books if several were pasted together. Without markers, the text as it is."""
    padded = "\n" + text
    ends = [end.start() for end in _END.finditer(padded)]
    if not ends:
        start = _START.search(padded, 0, _HEADER)
        return _book(padded, start, len(padded), marked_end=False) if start else text
    books: list[tuple[re.Match[str] | None, int]] = []
    for after, stop in pairwise([0, *ends]):
        start = _START.search(padded, after, stop)
        # Of two end markers in a row, the book itself has quoted the first.
        books.append((books.pop()[0] if books and not start else start, stop))
    return "\n\n".join(_book(padded, start, stop, marked_end=True) for start, stop in books)


def _book(padded: str, start: re.Match[str] | None, stop: int, marked_end: bool) -> str:
    first = start.end() if start else 0
    if start and (credit := _CREDIT.match(padded, first, stop)):
        first = credit.end()
    # "End of the Project Gutenberg EBook" stands just before the end marker, or in its place.
    closings = list(_CLOSING.finditer(padded, max(first, stop - 400) if marked_end else first, stop))
    if closings and not (marked_end and "\n\n" in padded[closings[-1].end() : stop].strip()):
        stop = closings[-1].start()
    return padded[first:stop].strip("\n") + "\n"


def gutenberg_title(text: str) -> str | None:
    header = "\n" + text[:_HEADER]
    start = _START.search(header)
    title = _TITLE.search(header, 0, start.start()) if start else None
    return " ".join(title[1].split()) if title else None
