"""CSV: a row for each word of each category."""

import csv
import io
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

from via_tui.engine.errors import ThesaurusError
from via_tui.engine.spreadsheet import cell_text, csv_text
from via_tui.engine.thesaurus.model import Grain, Head, Paragraph, Thesaurus

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_ROWS = 20
_PLURALS = {"categories": "category", "words": "word", "keys": "key", "titles": "title"}

_Row = tuple[int, list[str]]
"""A line number, and the cells up to the last one that is filled."""


def read(text: str) -> list[Head] | None:
    """A table whose header, which may stand under a title, names its columns."""
    for delimiter in _DELIMITERS:
        rows = _rows(text, delimiter)
        if columns := _header(rows):
            return _heads(rows, columns)
    return None


def read_without_header(text: str) -> list[Head] | None:
    """A table of a category and a word in every row."""
    for delimiter in _DELIMITERS:
        with suppress(ThesaurusError):
            rows = list(_rows(text, delimiter))
            if not rows or any(len(cells) != 2 for _, cells in rows) or _is_prose(rows):
                continue
            # A header that names only one of the columns must not pass for a word.
            if not {"category", "word"} & set(_columns(rows[0][1])):
                return _heads(rows, ["category", "word"])
    return None


def write(thesaurus: Thesaurus, grain: Grain) -> str:
    categories = thesaurus.categories(grain)
    heads = (thesaurus.head_of(categories, number) for number in range(len(categories)))
    rows = (
        (categories.ids[number], head.id, head.title, word)
        for number, head in enumerate(heads)
        for word in thesaurus.spellings[categories.entries(number)]
    )
    return csv_text(("category", "head", "title", "word"), rows)


def _rows(text: str, delimiter: str) -> Iterator[_Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            cells = [cell_text(" ".join(cell.split())) for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if reader.line_num > line and any(_holds_rows(cell, delimiter) for cell in row):
                raise ThesaurusError(f"line {line} opens a quotation mark and does not close it.")
            if cells:
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise ThesaurusError(f"line {line} has an unclosed quotation mark or an overlong cell.") from None


def _holds_rows(cell: str, delimiter: str) -> bool:
    """Whether a cell of several lines has swallowed the rows after it, as an unclosed quote makes it."""
    lines = [line for line in cell.split("\n")[1:] if line.strip()]
    return cell.endswith("\n") and bool(lines) and all(delimiter in line for line in lines)


def _columns(cells: list[str]) -> list[str]:
    return [_PLURALS.get(name, name) for name in map(str.lower, cells)]


def _header(rows: Iterator[_Row]) -> list[str] | None:
    with suppress(ThesaurusError):
        for _, cells in islice(rows, _HEADER_WITHIN_ROWS):
            if any("--" in cell for cell in cells):  # Roget's layout, whose words may be any.
                break
            columns = _columns(cells)
            if "word" in columns and ("category" in columns or "key" in columns):
                return columns
    return None


def _is_prose(rows: list[_Row]) -> bool:
    """Whether these are sentences that happen to have one comma each."""
    sentences = sum(" " in word and word.endswith((".", "!", "?")) for _, (_, word) in rows)
    return 2 * sentences > len(rows)


def _heads(rows: Iterable[_Row], columns: list[str]) -> list[Head]:
    by = "key" if "key" in columns else "category"
    words: dict[str, list[str]] = {}
    titles: dict[str, str] = {}
    ids: dict[str, str] = {}
    for line, cells in rows:
        if len(cells) > len(columns):
            raise ThesaurusError(
                f"line {line} has more cells than the header. Give each word a row of its own,"
                " and put a phrase with a comma in quotation marks."
            )
        row = dict(zip(columns, cells, strict=False))
        id_, word = row.get(by, ""), row.get("word")
        id_ = ids.setdefault(unicodedata.normalize("NFC", id_), id_)  # An accent can be encoded two ways.
        if word and not id_:
            raise ThesaurusError(f"line {line} has the word “{word}” but no {by}.")
        if id_ and word:
            words.setdefault(id_, []).append(word)
        if id_ and by == "category" and row.get("title"):
            titles.setdefault(id_, row["title"])
    if by == "key":  # A tree may reach a word by several paths.
        words = {key: list(dict.fromkeys(found)) for key, found in words.items()}
    return [Head(id_, titles.get(id_, id_), [Paragraph("", [found])]) for id_, found in words.items()]
