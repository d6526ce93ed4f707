"""CSV that a spreadsheet shows as it was meant."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import chain

# Text that already has apostrophes before the sign gets one more, so that taking one off is always right.
_LIKE_A_FORMULA = re.compile(r"'*[=+\-@]")


def csv_text(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A header and rows. Text that would run as a formula gets a leading apostrophe; None is empty."""
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(map(_cell, row) for row in chain([columns], rows))
    return out.getvalue()


def cell_text(cell: str) -> str:
    """A cell without the apostrophe that `csv_text` put before it."""
    return cell[1:] if cell.startswith("'") and _LIKE_A_FORMULA.match(cell) else cell


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = value.replace("\r\n", "\n").replace("\r", "\n")  # The csv module leaves a lone CR unquoted.
    return f"'{text}" if _LIKE_A_FORMULA.match(text) else text
