"""A plain list of words, which is one category."""

import re
from collections.abc import Sequence

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published import headings
from via_tui.engine.thesaurus.formats.published.header import are_numbered
from via_tui.engine.thesaurus.formats.published.lines import COMMENT
from via_tui.engine.thesaurus.formats.rows import PUNCTUATED, Row, are_entries, are_phrases
from via_tui.engine.thesaurus.model import Head

_UNNAMED_COLUMNS = ("x", "V1", "0")
"""What R and pandas write above a column that has no name."""
_DECORATION = re.compile(r"^(?:[-*•]|\d++[.)]) |[,;]++$")
_HEADING = re.compile(r"\[\w[^\]]++\]|\w[\w ]{2,}+:")
_PAIR = re.compile(r"\w ?[:=] ?\w")


def read(rows: Sequence[Row], name: str, notes: Notes) -> list[Head] | None:
    entries = [cell for cell in _cells(rows) if not COMMENT.match(cell)]
    if 2 * sum(bool(_DECORATION.search(entry)) for entry in entries) > len(entries):
        entries = [_DECORATION.sub("", entry) for entry in entries]
    header = entries.pop(0) if entries and _is_header(entries[0], entries[1:], name) else ""
    if not entries or not (are_entries(entries) or are_phrases(entries)) or _is_prose(entries):
        return None
    if heading := next(filter(_HEADING.fullmatch, entries), None):
        raise ThesaurusError(
            f"“{heading[:60]}” looks like the name of a category among its words."
            " Make a table with the columns category and word."
        )
    root = Category()
    root.child(name).add(entries)
    under = f"under the header “{header[:60]}”" if header else "with no header"
    notes.add(f"the words are read as a list {under}, and make one category")
    return root.heads()


def _cells(rows: Sequence[Row]) -> list[str]:
    """The cells in their order, or none if the rows are a table's."""
    top = list(rows[0][1].values())
    if len(rows) == 1:  # Two cells are a category and a word.
        return [] if len(top) == 2 or any(map(headings.names_words, top)) else top
    if len(top) > 1:
        return []
    if _names_a_column(top[0]) and are_numbered(rows[1:]) and all(max(cells) == 1 for _, cells in rows[1:]):
        return [*top, *(cells[1] for _, cells in rows[1:])]
    split = [at for at, (_, cells) in enumerate(rows) if len(cells) > 1]
    is_table = len(split) > 1 + len(rows) // 20 or 2 * len(split) >= len(rows) or (split and split[0] + 1 in split)
    return [] if is_table else [cell for _, cells in rows for cell in cells.values()]


def _names_a_column(cell: str) -> bool:
    return headings.names_words(cell) or cell in _UNNAMED_COLUMNS


def _is_header(first: str, rest: list[str], name: str) -> bool:
    """The category's own name is one of its words, unless its letter case sets it apart."""
    is_title = any(part in (name.lower(), "words") for part in (first.lower(), *first.lower().rstrip(":").split()))
    return _names_a_column(first) or (is_title and headings.stands_out(first, rest))


def _is_prose(entries: Sequence[str]) -> bool:
    """Short lines of verse, notes and talk pass for entries, but most have a capital or punctuation."""
    return 2 * sum(map(_is_like_prose, entries)) > len(entries)


def _is_like_prose(line: str) -> bool:
    is_sentence = " " in line and (PUNCTUATED.search(line) or (line[0].isupper() and line.split()[-1].islower()))
    return bool(is_sentence or _PAIR.search(line))
