"""A dendrogram on its side: a line for each leaf, and the further right a join, the less alike its branches."""

from collections.abc import Iterator

from via_tui.engine.base.plots import Dendrogram
from via_tui.tui.widgets.styled_text import Spans, fitted

UP, DOWN, LEFT, RIGHT = 1, 2, 4, 8
STROKES = " ╵╷│╴╯╮┤╶╰╭├─┴┬┼"
"""By the sum of the directions in which a cell's line goes."""


def leaf_order(plot: Dendrogram) -> list[int]:
    leaves = len(plot.labels)
    order, waiting = [], [leaves + len(plot.merges) - 1] if leaves else []
    while waiting:
        node = waiting.pop()
        if node < leaves:
            order.append(node)
        else:
            waiting += plot.merges[node - leaves][1::-1]
    return order


def dendrogram_lines(plot: Dendrogram, width: int) -> Iterator[Spans]:
    if not plot.merges:
        return
    order, margin = leaf_order(plot), min(max(map(len, plot.labels)), width // 2)
    room, distances = max(width - margin - 2, 2), [distance for _, _, distance in plot.merges]
    low, high = min(distances), max(distances)
    grid = [[0] * (room + 1) for _ in order]
    ends = {leaf: (row, 0) for row, leaf in enumerate(order)}
    for node, (first, second, distance) in enumerate(plot.merges, len(order)):
        column = 1 + round((distance - low) / (high - low or 1) * (room - 1))
        (top, _), (bottom, _) = branches = ends[first], ends[second]
        for row, start in branches:
            for at in range(start, column):
                grid[row][at] |= RIGHT
                grid[row][at + 1] |= LEFT
        for row in range(top, bottom):
            grid[row][column] |= DOWN
            grid[row + 1][column] |= UP
        ends[node] = (top + bottom) // 2, column
    yield [(" " * (margin + 1) + f"{low:.2f}".ljust(room - 3) + f"{high:.2f}", "muted")]
    for leaf, cells in zip(order, grid, strict=True):
        yield [*fitted([(plot.labels[leaf], "")], margin), (" " + "".join(STROKES[cell] for cell in cells), "chart")]
