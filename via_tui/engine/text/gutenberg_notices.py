"""What Project Gutenberg and its transcribers have put inside a book: notices, notes and the labels of pictures."""

import re
from collections.abc import Iterator

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.text.document import Span
from via_tui.engine.text.gutenberg import SMALL_PRINT_END, book_spans

_LONGEST_SMALL_PRINT = 15_000
_LONGEST_LAST_NOTE = 4000
_TRANSCRIBER = r"(?:Original )?(?:Transcriber|E-?text editor|Producer)(?:['’]?s|s['’])? (?:notes?|comments?|changes)\b"

# Each pattern starts with a fixed character, which a search finds fast.
_LABEL = lazy_pattern(
    r"\[(?:(?:Illustration|Decoration|Blank Page|Pg\.? ?\w{1,6})\.?\]"
    rf"|(?i:{_TRANSCRIBER})(?>(?:[^\[\]]{{1,5000}}+|\[[^\[\]]{{0,200}}+\]){{0,60}})\]"
    r"|(?P<words>(?:Illustration|Picture|Sidenote|Footnote(?: \w{1,4})?): *))"
)
_WORLD_LIBRARY = lazy_pattern(r"<<THIS ELECTRONIC VERSION OF[^<>]{0,1000}+>>")
_OTHER_VERSION = lazy_pattern(
    r"\n *+(?:Note:\s++)?(?:Project\sGutenberg\s(?:also\s)?has\s(?:an\sHTML|the\sother)"
    r"|Images\sof\sthe\soriginal\spages\sare\savailable).*+(?>(?:\n *+\S.*+){0,12})"
)
_NAME_OF_THE_FILE = lazy_pattern(
    r"\n\n[ *]*+(?:End of (?:the |this )?Project Gutenberg(?:['’]s .{1,150},\s+by |.{0,4}\be-?(?:book|text) of )"
    r"|(?:The |This )?Project Gutenberg(?:['’]s)? e-?text of ).{0,150}+(?:\n.{1,80}+)?(?=\n\n|\n?\Z)",
    re.IGNORECASE,
)
_SMALL_PRINT = lazy_pattern(
    r"\n(?:\*\*The Legal Small Print|\*\*\*START\*\*THE SMALL PRINT|\*\*\*\*\* SMALL PRINT!)", re.IGNORECASE
)
_NOTE = lazy_pattern(
    rf"\n(?P<box> *+\+-++\+\n(?>(?:[ |]++\n)*))?[ |_*=]*+(?=[TOEPtoep]){_TRANSCRIBER}(?P<rest>.*+)", re.I
)
_REST_OF_BOX = lazy_pattern(r"(?>(?:\n *+\|.*+)*)(?:\n *+\+-++\+)?")
_REST_OF_PARAGRAPH = lazy_pattern(r"(?>(?:\n *+\S.*+){0,40})")
_PARAGRAPH = lazy_pattern(r"\s*+(\S.*+(?>(?:\n *+\S.*+){0,40}))")
_ABOUT_THE_EDITION = lazy_pattern(
    r"typograph|\btypos?\b|spellings?\b|punctuation|hyphenat|italic|underscore|bold ?face|small cap|superscript"
    r"|printer['’]?s? error|(?:changed|corrected|amended) (?:to|from) ['\"‘“]|\be-?(?:text|book)s?\b|\A(?:page|p\.) \d",
    re.IGNORECASE,
)


def without_gutenberg(text: str) -> str:
    """The author's text alone."""
    kept = "".join(text[start:stop] for start, stop in own_spans(text))
    return text if len(kept) == len(text) else kept.strip("\n") + "\n"


def own_spans(text: str) -> list[Span]:
    """The stretches, in order, that are neither Gutenberg's header and licence nor its notices."""
    books = book_spans(text)
    spans: list[Span] = []
    for first, last in books or [(0, len(text))]:
        book, done = "\n" + text[first:last], 1
        # An interview has transcriber's notes too, and there they are remarks on what was said.
        for start, stop in sorted(_notices(book, with_notes=books is not None)):
            if start > done:
                spans.append((first + done - 1, first + start - 1))
            done = max(done, stop)
        spans.append((first + done - 1, last))
    return spans


def _notices(book: str, with_notes: bool) -> Iterator[Span]:
    for label in _LABEL.finditer(book):
        if label["words"]:
            yield label.span("words")  # A caption or a footnote is the book's own.
        elif with_notes or label[0].startswith(("[Illustration", "[Pg")):
            yield label.span()
    small = book.encode("ascii", "replace").lower()  # To look for a word there is far quicker than these searches.
    patterns = {
        _WORLD_LIBRARY: [b"<<this"],
        _OTHER_VERSION: [b"gutenberg", b"images"],
        _NAME_OF_THE_FILE: [b"gutenberg"],
    }
    for pattern in (pattern for pattern, signs in patterns.items() if any(sign in small for sign in signs)):
        yield from (found.span() for found in pattern.finditer(book))
    if with_notes and b"small print" in small:
        yield from _small_print(book)
    if with_notes and any(sign in small for sign in (b"transcriber", b"text editor", b"producer")):
        yield from _transcribers_notes(book)


def _small_print(book: str) -> Iterator[Span]:
    done = 0
    while start := _SMALL_PRINT.search(book, done):
        done = start.end() + _LONGEST_SMALL_PRINT
        if end := SMALL_PRINT_END.search(book, start.end(), done):
            yield start.start(), (done := end.end())


def _transcribers_notes(book: str) -> Iterator[Span]:
    """Nothing marks a note's end. It takes the paragraphs that speak of the edition, or all if it ends the book."""
    done = 0
    while note := _NOTE.search(book, done):
        rest = (_REST_OF_BOX if note["box"] else _REST_OF_PARAGRAPH).match(book, note.end())
        done = rest.end() if rest else note.end()
        is_heading = not any(map(str.isalpha, book[note.start("rest") : done]))
        if is_heading and len(book) - done < min(_LONGEST_LAST_NOTE, len(book) / 10):
            done = len(book)
        while (paragraph := _PARAGRAPH.match(book, done)) and (
            _ABOUT_THE_EDITION.search(paragraph[1]) or (is_heading and not _is_title(paragraph[1]))
        ):
            done, is_heading = paragraph.end(), False
        yield note.start(), done


def _is_title(paragraph: str) -> bool:
    return paragraph.isupper() or len(paragraph.split()) < 4
