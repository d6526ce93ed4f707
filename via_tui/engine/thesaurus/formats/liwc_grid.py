"""LIWC's .dicx: a table with a row for each word, a column for each category, and an X where they meet."""

import re

from via_tui.engine.base.errors import OutputError, ThesaurusError
from via_tui.engine.io.limits import FILE_SIZE, MEGABYTE
from via_tui.engine.io.spreadsheet import csv_text, is_like_a_formula
from via_tui.engine.thesaurus.formats import liwc
from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.liwc_writing import by_word
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.rows import Sheet, split_at_header
from via_tui.engine.thesaurus.model import Head

_CORNER = "DicTerm"
_OTHER_CORNERS = ("word", "words", "term", "terms", "entry")
_MARK = re.compile(r"[xX]|-?\d++(?:[.,]\d++)?")
_ZERO = re.compile(r"0++(?:[.,]0++)?")


def read(sheet: Sheet, notes: Notes) -> list[Head] | None:
    found = split_at_header(sheet, lambda cells: len(cells) > 1 and _corner(cells) in ("dicterm", *_OTHER_CORNERS))
    if not found:
        return None
    header, rows = found
    first, root = min(header), Category()
    columns = {at: root.child(name) for at, name in header.items() if at != first}
    for line, cells in rows:
        word = cells.get(first, "")
        for at, mark in cells.items():
            if at == first or _ZERO.fullmatch(mark):
                continue
            if not (word and at in columns and _MARK.fullmatch(mark)):
                if _corner(header) in _OTHER_CORNERS:
                    return None
                raise ThesaurusError(
                    f"line {line} has “{mark}”, but needs a word and an X under each of its categories."
                )
            if mark not in ("x", "X", "1"):
                notes.add("VIA has no weights, so these words count once", word, line)
            if liwc.is_conditional(word):
                notes.add(liwc.CONDITIONAL, word, line)
            else:
                columns[at].add([word])
    return root.heads()


def _corner(cells: dict[int, str]) -> str:
    return re.sub("[ _]", "", cells[min(cells)].lower())


def write(dictionary: Category, notes: Notes) -> str:
    columns = dictionary.flattened(notes).children
    places = by_word(columns.values(), notes)
    if len(places) * (len(columns) + 30) > FILE_SIZE:
        raise OutputError(
            f"As .dicx this would take more than {FILE_SIZE // MEGABYTE} MB. Use .dic, which LIWC reads too."
        )
    for text in filter(is_like_a_formula, [*columns, *places]):
        notes.add("These get an apostrophe in front, lest a spreadsheet run them, and LIWC will keep it", text)
    lines = [csv_text([_CORNER, *columns], [])]
    for word, found in places.items():
        marks = [""] * len(columns)
        for at in found:
            marks[at] = "X"
        lines.append(f"{csv_text([word], [])[:-1]},{','.join(marks)}\n")
    return "".join(lines)
