"""The headings that a PDF's bookmarks name, and those in the same type that they miss."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

from via_tui.engine.text.formats.pdf_headings import MOST_LINES, changes_type, depth, reads_as_heading, stands_out
from via_tui.engine.text.formats.pdf_lines import Line, usual_size

_LABEL = r"(?i:chapter|part|section|appendix|annex)"
_NUMBER = r"(?:\d{1,3}|[IVXLC]{1,7}|[A-Z])(?:\.\d{1,3}){0,4}"
_NUMBERING = re.compile(rf"(?:{_LABEL} )?{_NUMBER}[.:)]? |{_LABEL} [A-Za-z]+[.:] ")
_LONE_LETTER = re.compile(rf"({_LABEL}) [A-Z]")
_CAPTION = re.compile(r"(?:table|fig(?:ure)?)\.? ?[A-Z]?\d", re.IGNORECASE)
_SHORTEST_PROSE = 30

Run = list[Line]
"""The lines of one heading."""


class Bookmark(NamedTuple):
    title: str
    level: int
    page: int
    """0 if it points nowhere."""


@dataclass
class Bookmarked:
    levels: dict[Line, int] = field(default_factory=dict)
    added: list[str] = field(default_factory=list)
    """The headings that have no bookmark."""
    moved: list[str] = field(default_factory=list)
    """The bookmarks whose headings are on another page."""
    lost: list[str] = field(default_factory=list)
    """The bookmarks whose headings were not found."""
    was_read_otherwise: bool = False


def bookmarked(lines: list[Line], bookmarks: list[Bookmark]) -> Bookmarked:
    """No lines at all, unless the bookmarks mostly name some."""
    if not bookmarks:
        return Bookmarked()
    size, found, lost = usual_size(lines), Bookmarked(), []
    exact, loose = _runs_by_title(lines, size)
    # Those that are right come first, so that no other takes their heading.
    for bookmark in sorted(
        bookmarks, key=lambda one: all(run[0].page != one.page for run in exact[_letters(one.title)])
    ):
        named = exact[_letters(bookmark.title)]
        runs = [run for run in named + loose[_unnumbered(bookmark.title)] if found.levels.keys().isdisjoint(run)]
        if run := _likeliest(runs, bookmark.page, size):
            found.levels |= dict.fromkeys(run, bookmark.level)
            found.was_read_otherwise |= run != next((one for one in named if one[0].page == bookmark.page), None)
            if run[0].page != bookmark.page:
                found.moved.append(bookmark.title)
        elif not any(one[0].page == bookmark.page for one in named):
            lost.append(bookmark)
    if len(found.levels) < max(2, sum(bookmark.page > 0 for bookmark in lost)):
        return Bookmarked()
    missed = list(_missed(lines, found.levels, size))
    for run, level in missed:
        found.levels |= dict.fromkeys(run, level)
        found.added.append(" ".join(line.text for line in run))
    pages = {run[0].page for run, _ in missed}  # A bookmark may word its heading otherwise.
    found.lost = [bookmark.title for bookmark in lost if bookmark.page not in pages]
    found.was_read_otherwise |= bool(missed)
    return found


def _runs_by_title(lines: list[Line], size: float) -> tuple[dict[str, list[Run]], dict[str, list[Run]]]:
    """Every run of a few lines by its letters, and those that may be headings by their letters after any number."""
    exact: dict[str, list[Run]] = defaultdict(list)
    loose: dict[str, list[Run]] = defaultdict(list)
    for start in range(len(lines)):
        for stop in range(start + 1, min(start + MOST_LINES, len(lines)) + 1):
            run = lines[start:stop]
            exact[_letters("".join(line.text for line in run))].append(run)
            if len(run) == 1 or all(_is_striking(line, size) for line in run):
                loose[_unnumbered(" ".join(line.text for line in run))].append(run)
    exact.pop("", None)
    loose.pop("", None)
    return exact, loose


def _letters(title: str) -> str:
    """A bookmark often lacks its heading's number."""
    return re.sub(r"\W", "", title.casefold().lstrip("0123456789. ") or title)


def _unnumbered(title: str) -> str:
    """The same for "Appendix", "A Appendix" and "Appendix A", or for "IV. Tides" and "Chapter 4: Tides"."""
    if lettered := _LONE_LETTER.fullmatch(title):
        return _letters(lettered[1])
    number = _NUMBERING.match(title)
    return _letters(title[number.end() :] if number else title)


def _is_striking(line: Line, size: float) -> bool:
    return stands_out(line, size) or (line.is_bold and line.size >= size)


def _likeliest(runs: list[Run], page: int, size: float) -> Run | None:
    """One on the bookmark's page, or else the nearest in a heading's type, or else the only one that looks right."""
    striking = [run for run in runs if all(_is_striking(line, size) for line in run)]
    if here := [run for run in striking + runs if run[0].page == page]:
        return here[0]
    if striking:
        return min(striking, key=lambda run: abs(run[0].page - page))
    plain = {
        run[0]: run for run in runs if len(run) == 1 and not run[0].text[0].islower() and run[0].text[-1].isalnum()
    }
    return next(iter(plain.values())) if len(plain) == 1 else None


def _missed(lines: list[Line], levels: dict[Line, int], size: float) -> Iterator[tuple[Run, int]]:
    """The headings that are set like bookmarked ones, with the level that most of those have."""
    known: defaultdict[tuple[float, bool], Counter[tuple[int, int]]] = defaultdict(Counter)
    for line, level in levels.items():
        if _is_striking(line, size):
            known[line.size, line.is_bold][depth(line), level] += 1
    runs = list(_runs_of_one_type(lines, levels, size))
    has_begun = False
    for run, below in pairwise(runs):
        first, alike = run[0], known.get((run[0].size, run[0].is_bold))
        has_begun |= first in levels
        if first in levels or not alike or not reads_as_heading(run) or _CAPTION.match(first.text):
            continue
        # Authors' names and the heads of tables have such type too, but no prose under them.
        has_prose = below[0].size == size and not below[0].is_bold and len(below[0].text) >= _SHORTEST_PROSE
        if stands_out(first, size):
            is_heading = has_begun or (has_prose and any(line.text.endswith(".") for line in below))
        else:
            is_heading = has_begun and has_prose and not below[0].text[0].islower() and run[-1].text[-1].isalnum()
        if is_heading and not first.text[0].islower() and any(map(str.isalpha, first.text)):
            yield run, _level(alike, depth(first))


def _level(alike: Counter[tuple[int, int]], own_depth: int) -> int:
    """One type may serve both "2 Water" and "2.1 Tides"."""
    other_depth, level = min(alike, key=lambda pair: (abs(pair[0] - own_depth), -alike[pair]))
    return max(1, level + own_depth - other_depth)


def _runs_of_one_type(lines: list[Line], levels: dict[Line, int], size: float) -> Iterator[Run]:
    """Two headings in a row are two runs, but the second line of a bookmarked heading stays with its first."""
    for _, group in groupby(lines, lambda line: (line.size, line.is_bold)):
        run: Run = []
        for line in group:
            if run and _is_striking(line, size):
                is_apart = line.page != run[-1].page or run[-1].y - line.y > 1.6 * line.size
                if is_apart or changes_type(run[-1], line, size) or (line in levels and run[-1] not in levels):
                    yield run
                    run = []
            run.append(line)
        yield run
