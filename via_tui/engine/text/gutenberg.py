"""Project Gutenberg's header and licence. Only its own markers count, never a mere mention."""

import re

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
    """The book alone. A text without Gutenberg's markers comes back as it is."""
    padded = "\n" + text
    end = _END.search(padded)
    stop = end.start() if end else len(padded)
    start = _START.search(padded, 0, stop)
    if not start and not end:
        return text
    first = start.end() if start else 0
    if start and (credit := _CREDIT.match(padded, first, stop)):
        first = credit.end()
    # "End of the Project Gutenberg EBook" stands just before the end marker, or in its place.
    closings = list(_CLOSING.finditer(padded, max(first, stop - 400) if end else first, stop))
    if closings and not (end and "\n\n" in padded[closings[-1].end() : stop].strip()):
        stop = closings[-1].start()
    return padded[first:stop].strip("\n") + "\n"


def gutenberg_title(text: str) -> str | None:
    header = "\n" + text[:30_000]
    start = _START.search(header)
    title = _TITLE.search(header, 0, start.start()) if start else None
    return " ".join(title[1].split()) if title else None
