"""What the places of a page's rows show: numbers in the margin, and columns."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from statistics import median

from via_tui.engine.text.formats.pdf_rows import Piece, Row, main_piece, text_of

_FEWEST_ROWS = 3
_MOST_GUTTERS_TRIED = 4
_LEFT, _ACROSS, _RIGHT = -1, 0, 1


def without_line_numbers(rows: list[Row]) -> list[Row]:
    """Line numbers stand one under another at the edge of their rows, and count every line, or every fifth or tenth."""
    size = median(main_piece(row).size for row in rows) if rows else 0
    numbers = sorted((piece for row in rows for piece in _numbers_at_edges(row, size)), key=lambda piece: piece.left)
    stacks: list[Row] = []
    for number in numbers:
        if not stacks or number.left > stacks[-1][-1].left + 1.2 * size:
            stacks.append([])
        stacks[-1].append(number)
    dropped = {number for stack in stacks for number in _counting(stack, size)}
    return [kept for row in rows if (kept := [piece for piece in row if piece not in dropped])] if dropped else rows


def _numbers_at_edges(row: Row, size: float) -> Iterator[Piece]:
    for at, piece in enumerate(row):
        if len(piece.text) < 7 and piece.text.strip().isdecimal():
            opens = at == 0 or piece.left - row[at - 1].right > size
            closes = at == len(row) - 1 or row[at + 1].left - piece.right > size
            is_first = at == 0 and not closes and row[1].text.startswith(" ")
            if is_first or (opens and closes) or (at == len(row) - 1 and piece.text.startswith(" ")):
                yield piece


def _counting(stack: Row, size: float) -> set[Piece]:
    """The numbers that keep step with a neighbour, if most do."""
    steps = []
    for upper, lower in pairwise(sorted(stack, key=lambda number: -number.y)):
        step, drop = int(lower.text) - int(upper.text), upper.y - lower.y
        if (step == 1 and drop < 3 * size) or (step in (5, 10) and drop > step * size):
            steps.append((upper, lower))
    counting = {number for pair in steps for number in pair}
    return counting if len(counting) >= _FEWEST_ROWS and 2 * len(counting) > len(stack) else set()


def in_columns(rows: list[Row]) -> list[Row]:
    """The rows in the order of reading. It is the same list unless the file has columns in another order."""
    size = median(main_piece(row).size for row in rows) if rows else 0
    starts = Counter(round(part[0].left) for row in rows for part in _parts(row, size))
    gutters = [x for x, count in starts.most_common(_MOST_GUTTERS_TRIED) if count >= _FEWEST_ROWS]
    ordered = rows
    for gutter in sorted(gutters, reverse=True):
        if gutter > min(starts) + 6 * size:
            ordered = _divided(ordered, gutter - size / 4, size)
    return ordered


def _parts(row: Row, size: float) -> list[Row]:
    """The row, cut wherever a gap is wider than a space."""
    cuts = [at for at in range(1, len(row)) if row[at].left - row[at - 1].right > 0.7 * size]
    return [row[start:stop] for start, stop in pairwise([0, *cuts, len(row)])]


def _divided(rows: list[Row], gutter: float, size: float) -> list[Row]:
    def side(row: Row) -> int:
        return _RIGHT if row[0].left > gutter else _LEFT if row[-1].right < gutter else _ACROSS

    def halves(row: Row) -> list[Row]:
        parts = _parts(row, size)
        if _ACROSS in map(side, parts):
            return [row]
        return [[piece for part in half for piece in part] for _, half in groupby(parts, side)]

    ordered: list[Row] = []
    changed = False
    for is_across, run in groupby(rows, lambda row: side(halves(row)[0]) == _ACROSS):
        band = list(run)
        cut = [half for row in band for half in halves(row)]
        left, right = ([row for row in cut if side(row) == wanted] for wanted in (_LEFT, _RIGHT))
        if not is_across and _is_misordered(list(map(side, cut))) and _are_columns(left, right, gutter, size):
            band, changed = left + right, True
        ordered += band
    return ordered if changed else rows


def _is_misordered(sides: list[int]) -> bool:
    """The file goes to and fro at nearly every line, or begins on the right. A table goes to and fro by cells."""
    turns = sum(one != other for one, other in pairwise(sides))
    return turns > min(sides.count(_LEFT), sides.count(_RIGHT)) or (turns == 1 and sides[0] == _RIGHT)


def _word_count(row: Row) -> int:
    return sum(word[0].isalpha() for word in text_of(row).split())


def _are_columns(left: list[Row], right: list[Row], gutter: float, size: float) -> bool:
    """They stand side by side, and their lines are full of words, as a table's cells seldom are."""
    heights = [[row[0].y for row in rows] for rows in (left, right)]
    if min(map(len, heights)) < _FEWEST_ROWS or min(map(max, heights)) < max(map(min, heights)):
        return False
    room = gutter - min(row[0].left for row in left)
    words = [median(map(_word_count, rows)) for rows in (left, right)]
    return min(words) >= 3 and median(gutter - row[-1].right for row in left) < max(0.6 * room, 4 * size)
