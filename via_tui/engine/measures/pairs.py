"""Reads a tab-separated file of word pairs."""

import csv
import io
from pathlib import Path

from via_tui.engine.base.errors import ViaError
from via_tui.engine.io.files import read_bytes
from via_tui.engine.text.decoding import decode_noting


def read_pairs(path: Path) -> tuple[list[tuple[str, str]], list[str]]:
    """The first two tab-separated fields of each line that is not blank, and any warning about the encoding."""
    text, notes = decode_noting(read_bytes(path), str(path), ViaError)
    pairs, rows = [], csv.reader(io.StringIO(text), delimiter="\t", strict=True)
    try:
        for row in rows:
            a, b, *_ = (field.strip() for field in [*row, "", ""])
            if a and b:
                pairs.append((a, b))
            elif "".join(row).strip():
                raise ViaError(f"{path}: line {rows.line_num} does not begin with two words and a tab between them.")
    except csv.Error:
        raise ViaError(f"{path}: line {rows.line_num} has a stray quotation mark, or is far too long.") from None
    return pairs, notes
