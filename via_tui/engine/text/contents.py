"""The tables of contents in plain text, whose entries look just like the headings that they list."""

import re
from collections.abc import Iterator
from itertools import takewhile

from via_tui.engine.text.heading_candidates import Page, is_title

_TITLES = r"(?:(?:the |a )?(?:table|list) of |the |detailed )?contents"
_TITLE = re.compile(rf"(?:{_TITLES})(?: (?:of|to) .{{1,60}})?[.:]?", re.IGNORECASE)
_LONGEST_ENTRY = 2000
"""The most characters that a table spends on one division."""
_TITLE_PAGE = 60
"""The most lines before a table at the start of a text."""
_MOST_LINES = 5000
_FIRST_ENTRIES = 3
"""One of so many comes again as a heading. "Page" or "Preface" may stand first."""
_LONGEST_TITLE = 60


def listed_lines(page: Page) -> set[int]:
    """The lines of every table of contents, and of a title page that leads straight to one."""
    listed: set[int] = set()
    own, lines = page.words.contents, page.lines
    hopeful = (at for at in page.openings if "ontents" in lines[at] or "ONTENTS" in lines[at] or own.match(lines[at]))
    for at in hopeful:
        if at not in listed and _is_table_title(page, at):
            listed.update(range(at, _end_of_table(page, at)))
    if not listed:
        return set(_untitled_table(page))
    above = range(min(listed))
    if len(above) < _TITLE_PAGE and not any(_is_text(page, at) for at in above):
        listed.update(at for at in above if not _number(page, at))
    return listed


def _is_table_title(page: Page, at: int) -> bool:
    line = page.bare(at)
    return line[:1].isupper() and bool(_TITLE.fullmatch(line) or page.words.contents.fullmatch(line))


def _end_of_table(page: Page, title: int) -> int:
    """A table ends where one of its first entries comes again, or else where the text begins."""
    lines = list(_within_reach(page, title + 1))
    entries = list(takewhile(lambda at: not _is_text(page, at), lines))
    repeats = [at for place in range(min(_FIRST_ENTRIES, len(entries))) if (at := _repeat(page, lines[place:]))]
    # An entry may come again inside the table, as "Chapter 1" does, but with no text under it.
    end = min([*repeats[:1], *(at for at in repeats if _is_text(page, page.filled_from(at + 1)))], default=None)
    if end is not None and _are_summaries(page, [at for at in lines if at < end], end):
        return _first_heading(page, [at for at in lines[1:] if at < end], end)
    if not entries:
        return title
    if entries == lines or _number(page, entries[-1]) > 1:
        return entries[-1] + 1
    return _first_heading(page, entries, entries[-1])


def _are_summaries(page: Page, lines: list[int], end: int) -> bool:
    """Whether the sentences among these lines are few beside the text from `end` on."""
    size = sum(len(page[at]) for at in lines if _is_text(page, at))
    return not size or 2 * size < sum(map(len, page.lines[end:]))


def _untitled_table(page: Page) -> range:
    """Numbered lines at the start of a text, with nothing but titles among them until the count starts again."""
    first = next((at for at in range(_TITLE_PAGE) if _number(page, at) == 1), None)
    if first is None:
        return range(0)
    own = page.words.own_number(page.bare(first))
    is_named = bool(own and own[0] in page.words.divisions)
    lines = []
    for at in _within_reach(page, first):
        # Under a bare numeral, a short line may as well be verse.
        is_entry = not page.shouted and (not _is_text(page, at) if is_named else is_title(page.bare(at)))
        if not is_entry and not _number(page, at):
            break
        lines.append(at)
    end = _repeat(page, lines) if lines else None
    if end is None or not any(_number(page, at) == 2 for at in lines if at < end):
        return range(0)
    return range(first, _first_heading(page, [at for at in lines[1:] if at < end], end))


def _within_reach(page: Page, start: int) -> Iterator[int]:
    """The lines that are not blank, as far as another table, or more text than an entry's summary has."""
    size = 0
    for at in range(start, min(start + _MOST_LINES, len(page.lines))):
        if _is_table_title(page, at):
            return
        if page[at]:
            size = size + len(page[at]) if _is_text(page, at) else 0
            yield at
            if size > _LONGEST_ENTRY:
                return


def _repeat(page: Page, lines: list[int]) -> int | None:
    """Where the first of these lines comes again: its label with its number, or else its words."""
    entry = page.bare(lines[0])
    number, words = page.words.own_number(entry), _words(entry)
    if number and words == [number[0]]:  # "Chapter 2" has the same word as "Chapter 1".
        words = []
    for at in lines[1:]:
        line = page.bare(at)
        if (number and page.words.own_number(line) == number) or (words and _words(line) == words):
            return at
    return None


def _first_heading(page: Page, lines: list[int], end: int) -> int:
    """The table may leave out what stands above its first entry, as "BOOK I" does above "Chapter 1"."""
    for at in reversed(lines):
        number = _number(page, at)
        if number > 1 or _is_text(page, at):
            break
        if number == 1:
            end = at
    return end


def _number(page: Page, at: int) -> int:
    """0 for a line that has none."""
    own = page.words.own_number(page.bare(at)) if page[at] and not page.bare(at).islower() else None
    return own[1] if own else 0


def _words(line: str) -> list[str]:
    """Without figures, such as a page number."""
    return re.findall(r"[^\W\d_]+", line.casefold())


def _is_text(page: Page, at: int) -> bool:
    """Whether the line is part of a sentence, and so neither an entry nor a heading."""
    line = page.bare(at)
    if not line or line[-1].isdecimal() or _number(page, at):
        return False
    is_sentence = len(line) > _LONGEST_TITLE or line[-1] in '.,;:!?”"' or not line[0].isupper()
    return is_sentence and (not is_title(line) or page.shouted)
