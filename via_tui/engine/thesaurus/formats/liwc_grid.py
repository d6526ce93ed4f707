"""LIWC's .dicx: a table with a row for each word, a column for each category, and an X where they meet."""

import re

from via_tui.engine.base.errors import OutputError, ThesaurusError
from via_tui.engine.io.limits import FILE_SIZE, MEGABYTE
from via_tui.engine.io.spreadsheet import csv_text, is_like_a_formula
from via_tui.engine.thesaurus.formats import liwc
from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.liwc_writing import by_word
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.rows import Cells, Sheet, split_at_header
from via_tui.engine.thesaurus.model import Head

_CORNER = "DicTerm"
_OTHER_CORNERS = ("word", "words", "term", "terms", "entry")
_FLAGS = ("x", "X", "1")
_MARK = re.compile(r"[xX]|-?\d++(?:[.,]\d++)?")
_ZERO = re.compile(r"0++(?:[.,]0++)?")


def read(sheet: Sheet, notes: Notes) -> list[Head] | None:
    found = split_at_header(sheet, _is_header)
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
            is_placed = word and at in columns
            if _corner(header) in _OTHER_CORNERS and not (is_placed and mark in _FLAGS):
                return None  # Outside LIWC, numbers may be scores, counts or years.
            if not (is_placed and _MARK.fullmatch(mark)):
                raise ThesaurusError(
                    f"line {line} has “{mark}”, but needs a word and an X under each of its categories."
                )
            if mark not in _FLAGS:
                notes.add("VIA has no weights, so these words count once", word, line)
            if liwc.is_conditional(word):
                notes.add(liwc.CONDITIONAL, word, line)
            else:
                columns[at].add([word])
    return [head._replace(by_spelling=True) for head in root.heads()]


def _is_header(cells: Cells) -> bool:
    """Word and term may be entries too, and then have flags beside them."""
    has_names = not any(cell in _FLAGS or _ZERO.fullmatch(cell) for cell in cells.values())
    return len(cells) > 1 and (_corner(cells) == "dicterm" or (_corner(cells) in _OTHER_CORNERS and has_names))


def _corner(cells: Cells) -> str:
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
