"""A table with one column of words, whose categories are in another column, in columns of flags, or in a score."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.base.messages import plural
from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published import headings
from via_tui.engine.thesaurus.formats.published.column import MISSING, Column, items_in, named, number
from via_tui.engine.thesaurus.formats.published.flag_column import member_lines, scores_only
from via_tui.engine.thesaurus.formats.published.header import check_width
from via_tui.engine.thesaurus.formats.published.roles import category_column, flag_columns, word_column
from via_tui.engine.thesaurus.model import Head

_Lines = dict[str, list[int]]
"""The lines of each category's words."""
_Layout = tuple[_Lines, list[Column], str]
"""Also the columns that gave the categories, and how."""

_SENSE = re.compile(r"(?<=\w)(?:#\d++|\|[A-Z]++)$")
"""As in the General Inquirer's ABOUT#2, and SentiWS's Abbau|NN."""


def read(columns: Sequence[Column], name: str, notes: Notes) -> list[Head] | None:
    """`name` is the category of a table that names none."""
    words = word_column(columns)
    if not words:
        return None
    check_width(columns)
    others = [column for column in columns if column is not words and column.cells]
    found = _layout(words, others, name, notes)
    if not found:
        return None
    lines, used, how = found
    unused = sorted(set(others) - set(used), key=lambda column: column.at)
    notes.add(f"the words are read from {words}, and {how}" + (f". Not used: {named(unused)}" if unused else ""))
    root = Category()
    for category, its_lines in lines.items():
        root.child(category).add(_entries(words, its_lines, notes))
    return root.heads()


def _layout(words: Column, others: list[Column], name: str, notes: Notes) -> _Layout | None:
    if categories := category_column(words, others):
        return _by_category(words, categories, others, notes)
    if flags := flag_columns(others):
        return _by_flags(flags, name, notes)
    if scores := [column for column in others if not column.is_text and not column.is_flags]:
        return _by_score(scores, name)
    if headings.names_words(words.name):
        return {name: list(words.cells)}, [], "make one category"
    return None


def _by_category(words: Column, categories: Column, others: list[Column], notes: Notes) -> _Layout:
    columns = [one for one in others if one is categories or _is_further(one, categories)]
    members, flags = member_lines(words, categories, [one for one in others if one not in columns], notes)
    lines: _Lines = {}
    spellings: dict[str, str] = {}
    for line, word in words.cells.items():
        names = [name for column in columns for name in _names_in(column, line)]
        if not names:
            notes.add("a word with no category is left out", word, line)
        for name in names:
            spelling = spellings.setdefault(name.lower(), name)
            if spelling != name:
                notes.add("categories that differ only in letter case are read as one", name, line)
            lines.setdefault(spelling, []).extend([line] if line in members else [])
    return lines, [*columns, flags] if flags else columns, f"their categories from {named(columns)}"


def _is_further(column: Column, categories: Column) -> bool:
    return (
        column.is_text
        and headings.may_name_categories(column.name)
        and headings.are_alike(column.name, categories.name)
    )


def _names_in(categories: Column, line: int) -> list[str]:
    """A name may have a comma in it. It is several names if one of them also stands alone."""
    cell = unicodedata.normalize("NFC", categories.cells.get(line, ""))  # An accent can be encoded two ways.
    if not cell or cell in MISSING:
        return []
    items = items_in(cell)
    return items if any(item in categories.values for item in items) else [cell]


def _by_flags(flags: list[Column], name: str, notes: Notes) -> _Layout:
    if len(flags) > 1 and not all(column.name for column in flags):
        raise ThesaurusError("its columns of flags have no names. Add a header, with word and each category's name.")
    lines: _Lines = {}
    for column in flags:
        column.check_marks()
        lines.setdefault(column.name or name, []).extend(column.marked)
        if not column.is_flags:
            notes.add("VIA has no weights, so a word counts once if it has a number above 0 in", column.name)
        elif column.is_years and any(value.startswith("-") for value in column.values):
            notes.add("a year with a minus sign is read as taking the word out of its category")
    unmarked = flags[0].height - len({line for column in flags for line in column.marked})
    how = f"belong to each category that marks them: {named(flags)}"
    return lines, flags, how + (f". That leaves out {plural(unmarked, 'row')} with 0 or no mark" if unmarked else "")


def _by_score(scores: list[Column], name: str) -> _Layout:
    signed = [column for column in scores if column.is_signed]
    if len(signed or scores) > 1:
        raise scores_only(scores)
    (column,) = signed or scores
    column.check_marks()
    lines = {column.name or name: column.marked}
    how = f"make one category, whatever their score in {column}"
    if signed:
        negative = [line for line, cell in column.cells.items() if (number(cell) or 0) < 0]
        lines = {"positive": column.marked, "negative": negative}
        how = f"are positive or negative by the sign of their score in {column}"
    how += ". VIA has no weights, so each counts once"
    zeros = column.height - sum(map(len, lines.values()))
    return lines, [column], how + (f", but for {plural(zeros, 'row')} with 0 or no score" if zeros else "")


def _entries(words: Column, lines: Iterable[int], notes: Notes) -> Iterable[str]:
    for line in lines:
        entry, senses = _SENSE.subn("", words.cells.get(line, ""))
        if senses:
            notes.add("VIA cannot tell senses apart, so a word counts in the categories of all its senses", entry)
        if not entry:
            notes.add("a row with no word is left out", line=line)
        yield from items_in(entry) if words.has_lists else [entry]
