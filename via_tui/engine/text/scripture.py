"""A text whose verses are numbered as in 5:27: its books, its chapters and its citations."""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from via_tui.engine.text.document import Document, Heading, ReadingOptions, clean_title

_SECOND_VERSE = re.compile(r":0{0,2}2[ \n\]}]")
_MARK = re.compile(
    r"(?:^ *+(?P<book>(?:[1-4] ?)?[A-Z][A-Za-z]++\.?(?: (?:of )?[A-Z][a-z]++){0,2}) ?|(?<!\S))"
    r"[\[{]?(?:\d\d:(?=\d{3}:))?(?P<chapter>\d{1,3}):(?P<verse>\d{3}|[1-9]\d?)[\]}]?(?=\s)",
    re.MULTILINE,
)
_FEWEST, _LONGEST_VERSE, _LONGEST_TITLE = 3, 1000, 120


class _Verse(NamedTuple):
    start: int
    stop: int
    """The span of its mark."""
    book: str
    chapter: int
    verse: int


def as_scripture(document: Document, options: ReadingOptions) -> Document | None:
    """The document cited by chapter and verse, or None if its text is not so numbered."""
    body = document.body
    if options.kind in ("play", "speech") or not _SECOND_VERSE.search(body):
        return None
    verses = _verses(body)
    if len(verses) < _FEWEST or len(verses) * _LONGEST_VERSE < len(body):
        return None
    firsts = [one for one, last in zip(verses, [None, *verses], strict=False) if not last or _opens_book(one, last)]
    books = [_book(body, one, number) for number, one in enumerate(firsts, 1)]
    chapters = [Heading(one.start, one.start, f"Chapter {one.chapter}", 2) for one in verses if one.verse == 1]
    headings = sorted([*books, *chapters], key=lambda heading: (heading.start, heading.level))
    citations, book = [], 0
    for one in verses:
        book += book < len(firsts) and one is firsts[book]
        place = f"{one.chapter}:{one.verse}"
        citations.append((one.start, f"{one.book or book} {place}" if len(books) > 1 else place))
    return replace(
        document,
        kind=options.kind or "prose",
        headings=document.headings if options.headings else headings,
        paragraphs=np.union1d(document.paragraphs, [one.start for one in verses]),
        citations=citations,
        # A line such as "Chapter 5" stays out of the text, though the marks now divide it.
        labels=[one[:2] for one in verses]
        + [(one.start, one.stop) for one in document.headings if _is_between(body, one)],
    )


def _verses(body: str) -> list[_Verse]:
    """The marks that carry on the count, or are carried on. Any other is a reference or a time of day."""
    found = list(_MARK.finditer(body))
    is_named = 2 * sum(bool(one["book"]) for one in found) > len(found)  # Otherwise such words end the verse before.
    marks = [
        _Verse(
            one.start() if is_named or not one["book"] else one.end("book"),
            one.end(),
            one["book"] or "" if is_named else "",
            int(one["chapter"]),
            int(one["verse"]),
        )
        for one in found
    ]
    kept: list[_Verse] = []
    for one, after in zip(marks, [*marks[1:], None], strict=True) if marks else ():
        if (kept and _follows(one, kept[-1])) or (after and _follows(after, one)):
            kept.append(one)
    return kept if len(kept) > 0.8 * len(marks) and any(one.verse == 1 for one in kept) else []


def _follows(one: _Verse, last: _Verse) -> bool:
    return (one.chapter, one.verse) in ((last.chapter, last.verse + 1), (last.chapter + 1, 1))


def _opens_book(one: _Verse, last: _Verse) -> bool:
    return one.book != last.book or (one.chapter, one.verse) == (1, 1)


def _book(body: str, first: _Verse, number: int) -> Heading:
    """A book's heading is the short paragraph above its first verse, if there is one."""
    above = body[max(0, first.start - 3 * _LONGEST_TITLE) : first.start]
    without_chapter = re.sub(r"(?i)\n\n *(?:chapter|psalm) \w+\.?\s*$", "", above).rstrip()
    title = without_chapter.rpartition("\n\n")[2].strip("\n")
    if not title or len(title) > _LONGEST_TITLE or _MARK.search(title + " "):
        return Heading(first.start, first.start, first.book or f"Book {number}", 1)
    stop = first.start - len(above) + len(without_chapter)
    return Heading(stop - len(title), stop, clean_title(title), 1)


def _is_between(body: str, heading: Heading) -> bool:
    """Whether a heading stands between verses, and is not a verse that was taken for one."""
    return not _MARK.search(body[heading.start : heading.stop] + " ")
