"""A PDF's table of contents, which repeats the headings and is no part of the text."""

import re
from itertools import groupby, pairwise

from via_tui.engine.language import Language
from via_tui.engine.text.formats.pdf_lines import Line
from via_tui.engine.text.heading_words import heading_words

_LONGEST_ENTRY = 3
"""In lines."""
_LEADER = re.compile(r"(?:[.·_] ?[.·_] ?[.·_] ?[.·_]|…) ?(\d{1,4}|[ivxlc]{1,7})$")
_PAGE = re.compile(r"[ .](\d{1,4}|[ivxlc]{1,7})$")
_CONTENTS = re.compile(r"(?:table of )?contents\W*", re.IGNORECASE)


def has_leader(text: str) -> bool:
    """It ends in dots and a page number."""
    return bool(_LEADER.search(text[-20:]))


def _is_title(text: str, language: Language) -> bool:
    return bool(_CONTENTS.fullmatch(text) or heading_words(language).contents.fullmatch(text))


def may_be_contents(page: list[str], language: Language) -> bool:
    return any(_is_title(line, language) for line in page) or sum(map(has_leader, page)) >= 2


def without_contents(lines: list[Line], language: Language) -> list[Line]:
    """The entries of a table of contents end in page numbers that rise, after dots or under the word "Contents"."""
    last_page = lines[-1].page
    kept = []
    for _, group in groupby(lines, lambda line: line.page):
        page = list(group)
        title = [at for at, line in enumerate(page) if _is_title(line.text, language)][:1]
        start = title[0] if title else 0
        entries = _entries(page, start, bool(title)) if may_be_contents([line.text for line in page], language) else {}
        numbers = [int(number) for number in entries.values() if number.isdecimal()]
        rises = sum(one <= other for one, other in pairwise(numbers)) >= 0.9 * (len(numbers) - 1)
        if len(numbers) >= 2 and rises and (title or min(numbers) <= 2 * last_page):
            page = page[: min([*title, *entries])] + page[max(entries) + 1 :]
        kept += page
    return kept or lines


def _entries(page: list[Line], start: int, has_title: bool) -> dict[int, str]:
    """The first run of lines that end in a page number, by their places. An entry may take up to three lines."""
    entries: dict[int, str] = {}
    for at in range(start, len(page)):
        if (entries or has_title) and at - next(reversed(entries), start) > _LONGEST_ENTRY:
            break
        end = page[at].text[-20:]
        is_dotted = any(has_leader(line.text) for line in page[at : at + 2])
        if (found := _PAGE.search(end) or _LEADER.search(end)) and (entries or has_title or is_dotted):
            entries[at] = found[1]
    return entries
