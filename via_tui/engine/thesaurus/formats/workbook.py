"""A workbook: one sheet with a table, or a sheet for each category."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.base.messages import listed
from via_tui.engine.thesaurus.formats import liwc_grid, table
from via_tui.engine.thesaurus.formats.categories import UNNAMED, clean
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published.guessing import guess
from via_tui.engine.thesaurus.formats.rows import Sheet
from via_tui.engine.thesaurus.model import Head

_ABOUT = re.compile(
    r"(?i)\W*+(?:read.?me|documentation|about|info|notes?|cover|contents|legend|licen[cs]e|citation|references"
    r"|instructions|metadata)\W*+"
)


class _Read(NamedTuple):
    title: str
    heads: list[Head]
    notes: Notes


def read(sheets: dict[str, Sheet], name: str, notes: Notes) -> list[Head]:
    """`name` is the category of a workbook that is one list."""

    def read_guessing(title: str, own: Notes) -> list[Head] | None:
        return guess(list(sheets[title]()), title if len(sheets) > 1 else name, own)

    if found := next(_readings(sheets, lambda title, own: table.read(sheets[title], own)), None):
        return _one_sheet(found, sheets, notes)
    grids = {one.title: one for one in _readings(sheets, lambda title, own: liwc_grid.read(sheets[title], own))}
    if found := next((one for one in grids.values() if len(one.heads) > 1), None):
        return _one_sheet(found, sheets, notes)
    titles = [title for title in sheets if not _ABOUT.fullmatch(title)] or list(sheets)
    guessed = _guessed([title for title in titles if title not in grids], read_guessing, must_read=not grids)
    readings = sorted([*grids.values(), *guessed], key=lambda one: list(sheets).index(one.title))
    tables = [one for one in readings if len(one.heads) > 1]
    if tables or len(readings) == 1:
        return _one_sheet((tables or readings)[0], sheets, notes)
    return _sheet_each(readings, sheets, notes) if readings else []


def _readings(titles: Iterable[str], read: Callable[[str, Notes], list[Head] | None]) -> Iterator[_Read]:
    for title in titles:
        if heads := read(title, notes := Notes()):
            yield _Read(title, heads, notes)


def _guessed(titles: list[str], read: Callable[[str, Notes], list[Head] | None], must_read: bool) -> list[_Read]:
    """A sheet that makes no sense may be no part of the dictionary, so its fault is told only if none makes sense."""
    readings: list[_Read] = []
    faults = []
    for title in titles:
        try:
            readings += _readings([title], read)
        except ThesaurusError as error:
            faults.append(f"in the sheet “{title}”, {error}")
    if faults and must_read and not readings:
        raise ThesaurusError(faults[0])
    return readings


def _one_sheet(found: _Read, titles: Iterable[str], notes: Notes) -> list[Head]:
    notes.take(found.notes)
    if others := ", ".join(f"“{other}”" for other in titles if other != found.title):
        notes.add(f"only the sheet “{found.title}” is read, and not {others}")
    return found.heads


def _sheet_each(readings: list[_Read], titles: Iterable[str], notes: Notes) -> list[Head]:
    read = [one.title for one in readings]
    others = listed(f"“{title}”" for title in titles if title not in read)
    notes.add("each sheet is read as a category" + (f", except {others}" if others else ""))
    sheets_of: dict[str, list[str]] = {}
    for one in readings:
        for message in one.notes.messages():
            sheets_of.setdefault(message.removesuffix("."), []).append(f"“{one.title}”")
    for message, sheets in sheets_of.items():
        notes.add(f"in {'each sheet' if len(sheets) == len(readings) else listed(sheets)}, {message}")
    names = [clean(title) or UNNAMED for title in read]
    return [one.heads[0]._replace(id=name, title=name) for one, name in zip(readings, names, strict=True)]
