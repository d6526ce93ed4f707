"""A passage of verse, laid out with each of its lines on a row of its own."""

from collections.abc import Iterator

from via_tui.engine.queries.browsing.passages import Passage
from via_tui.tui.widgets.styled_text import Spans, split_into_lines, width_of, wrapped

_TURNOVER = ("  ", "faint")
"""The rest of a long line is indented, as a printer does it, so as not to look like a new line."""


def verse_rows(found: Passage, width: int, height: int, around: str = "", match: str = "lit") -> list[Spans]:
    """Up to `height` rows about the match, the first with its location. `around` and `match` are styles."""
    lines = split_into_lines([(found.left, around), (found.match, match), (found.right, around)])
    rows = [row for line in lines for row in turned_over(line, width)]
    at = next((at for at, row in enumerate(rows) if any(style == match for _, style in row)), 0)
    # A spare row goes to the side on which the match has less of its own line.
    is_early = len(found.left.rpartition("\n")[2]) < len(found.right.partition("\n")[0])
    above = height // 2 if is_early else (height - 1) // 2
    top = max(min(at - above, len(rows) - height), 0)
    first = rows[top]
    if first[:1] == [_TURNOVER]:  # A word or two alone would say nothing, so the row before fills it up.
        first = [("".join(text for text, _ in rows[top - 1]).strip() + " ", around), *first[1:]]
    place = (found.location + " ", "chart")
    return [[place, *_without_opening(first, width - width_of([place]), around)], *rows[top + 1 : top + height]]


def turned_over(line: Spans, width: int) -> Iterator[Spans]:
    if width_of(line) <= width:
        yield line
        return
    for at, row in enumerate(wrapped(line, width - width_of([_TURNOVER]))):
        yield [_TURNOVER, *row] if at else row


def _without_opening(row: Spans, width: int, around: str) -> Spans:
    """A row that is too long gives up its first words, but never the match."""
    excess = width_of(row) - width
    before = next((at for at, (_, style) in enumerate(row) if style != around), len(row))
    if excess <= 0 or not before:
        return row
    opening = "".join(text for text, _ in row[:before])
    return [("…" + opening[excess:].partition(" ")[2], around), *row[before:]]
