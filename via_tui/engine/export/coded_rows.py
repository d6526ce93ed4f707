"""A table for SPSS or R, with a column of 0 and 1 for each theme: for the input's own rows, or for the passages."""

import re
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.coded import coded_themes, in_scope, passages_in
from via_tui.engine.decisions import Count
from via_tui.engine.io.files import is_file
from via_tui.engine.text.attributes import distinct_names
from via_tui.engine.text.passages import FIELDS, passages_of

_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,11})(?:\.[0-9]{1,6})?")
"""A figure with more digits or a leading zero is likely an id, which a spreadsheet would spoil as a number."""


def coded_rows(analysis: Analysis, count: Count) -> Table:
    passages, themes, text = passages_in(analysis), coded_themes(analysis), analysis.text
    is_coded = np.array([theme.is_coded for theme in themes], dtype=int).reshape(len(themes), len(passages)).T
    if count == "documents":
        of_sections = np.zeros((len(text.sections), len(themes)), dtype=int)
        np.maximum.at(of_sections, passages.sections, is_coded)
        codes = {at: of_sections[at].tolist() for at in np.unique(passages.sections[in_scope(analysis)]).tolist()}
        is_one_table = len(text.files) == 1 and len(text.document.rows) == len(text.sections) and is_file(text.files[0])
        header, rows = _input_rows(analysis, codes, len(themes)) if is_one_table else _documents(analysis, codes)
    else:
        header, rows = _passages(analysis, is_coded.tolist())
    return plain_table("rows", [*header, *distinct_names((one.name for one in themes), header, "theme")], rows)


def _input_rows(analysis: Analysis, codes: dict[int, list[int]], size: int) -> tuple[list[str], list[Sequence[object]]]:
    """With no scope, a row without words is kept too. Its codes are blank, since nobody could have coded it."""
    from via_tui.engine.text.formats.sheets import input_rows

    text = analysis.text
    header, body = input_rows(text.files[0], text.options.encoding)
    by_line = {text.document.rows[section]: own for section, own in codes.items()}
    kept = ((line, cells) for line, cells in body if line in by_line or analysis.scope.is_whole)
    return header, [[*map(_typed, cells[: len(header)]), *by_line.get(line, [None] * size)] for line, cells in kept]


def _documents(analysis: Analysis, codes: dict[int, list[int]]) -> tuple[list[str], list[Sequence[object]]]:
    """Where the documents are rows of several tables, they have their text too."""
    text, whole = analysis.text, passages_of(analysis.text, "document")
    texts = dict(zip(whole.sections.tolist(), whole.texts(), strict=True)) if text.columns else {}
    fixed = ["section", "title", "text"] if texts else ["section", "title"]
    rows: list[Sequence[object]] = []
    for at, own in codes.items():
        section = text.sections[at]
        cells = {"section": section.number, "title": section.title, "text": texts.get(at)}
        rows.append([*(cells[name] for name in fixed), *_attributes(analysis, at), *own])
    return [*fixed, *distinct_names(text.attributes, fixed, "attribute")], rows


def _passages(analysis: Analysis, codes: list[list[int]]) -> tuple[list[str], list[Sequence[object]]]:
    passages, numbers = passages_in(analysis), np.flatnonzero(in_scope(analysis))
    pairs = zip(numbers.tolist(), passages.described(numbers), strict=True)
    rows = ([*facts, *_attributes(analysis, passages.sections[at]), *codes[at]] for at, facts in pairs)
    return [*FIELDS, *distinct_names(analysis.text.attributes, FIELDS, "attribute")], list(rows)


def _attributes(analysis: Analysis, section: int) -> list[object]:
    return [_typed(column[section] or "") for column in analysis.text.attributes.values()]


def _typed(cell: str) -> object:
    if not _NUMBER.fullmatch(cell):
        return cell
    return Decimal(cell) if "." in cell else int(cell)
