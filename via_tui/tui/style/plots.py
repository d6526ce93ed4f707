"""Plots as lines of styled text. Each uses signs as well as colours, so that it can be read without colour."""

from collections.abc import Iterator, Sequence
from itertools import cycle

from via_tui.engine.base.plots import Bars, Dendrogram, Heat, Plot, Points
from via_tui.tui.style.dendrogram import dendrogram_lines
from via_tui.tui.widgets.styled_text import Spans, fitted, joined
from via_tui.tui.widgets.table_lines import prose

EIGHTHS = " ▏▎▍▌▋▊▉"
MARKS = (("●", "chart"), ("▲", "figure"), ("■", "warning"), ("◆", ""), ("○", "chart"), ("△", "figure"), ("□", "muted"))
SHADES = (
    (8, "+++", "hot"),
    (4, "++", "hot"),
    (2, "+", "warm"),
    (-2, "·", "faint"),
    (-4, "-", "cool"),
    (-8, "--", "cold"),
)
COLDEST = ("---", "cold")


def plot_lines(plot: Plot, width: int) -> Iterator[Spans]:
    match plot:
        case Bars():
            return _bars(plot, width)
        case Heat():
            return _heat(plot, width)
        case Points():
            return _points(plot, width)
        case Dendrogram():
            return dendrogram_lines(plot, width)


def _figure(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 or value == round(value) else f"{value:.3g}"


def _bars(plot: Bars, width: int) -> Iterator[Spans]:
    margin = min(max(map(len, plot.labels), default=0), width // 3)
    figures = list(map(_figure, plot.values))
    room = max(width - margin - max(map(len, figures), default=0) - 2, 1)
    top = max(map(abs, plot.values), default=0) or 1
    for label, value, figure in zip(plot.labels, plot.values, figures, strict=True):
        whole, part = divmod(round(abs(value) / top * room * 8), 8)
        bar = ("█" * whole + EIGHTHS[part]).rstrip()
        yield [*fitted([(label.rjust(margin), "muted")], margin), (f" {bar}", "chart"), (f" {figure}", "figure")]


def _heat(plot: Heat, width: int) -> Iterator[Spans]:
    margin = min(max(map(len, plot.rows), default=0), 20)
    widths = [max(len(name), 3) + 1 for name in plot.columns]
    yield [
        (" " * (margin + 1), ""),
        *((name.center(room), "muted") for name, room in zip(plot.columns, widths, strict=True)),
    ]
    for name, values in zip(plot.rows, plot.values, strict=True):
        cells = [(sign.center(room), style) for (sign, style), room in zip(map(_shade, values), widths, strict=True)]
        yield [*fitted([(name.rjust(margin), "muted")], margin), (" ", ""), *cells]
    yield from prose("+ is more than by chance, and - is fewer: by 2, 4 or 8 standard errors.", width, "faint")


def _shade(residual: float | None) -> tuple[str, str]:
    if residual is None:
        return "", ""
    return next(((sign, style) for least, sign, style in SHADES if residual >= least), COLDEST)


def _places(values: Sequence[float], low: float, high: float, cells: int) -> list[int]:
    return [round((value - low) / (high - low) * (cells - 1)) if high > low else cells // 2 for value in values]


def _points(plot: Points, width: int) -> Iterator[Spans]:
    xs, ys = [x for one in plot.series for x in one.x], [y for one in plot.series for y in one.y]
    if not xs:
        return
    scale = [_figure(max(ys)), _figure(min(ys))]
    margin, height = max(map(len, scale)), max(10, min(width // 5, 22))
    columns = max(width - margin - 1, 2)
    blank = (" ", "")
    grid = [[blank] * columns for _ in range(height)]
    named = []
    for series, mark in zip(plot.series, cycle(MARKS)):
        rows = (height - 1 - row for row in _places(series.y, min(ys), max(ys), height))
        cells = list(zip(rows, _places(series.x, min(xs), max(xs), columns), strict=True))
        for row, column in cells:
            grid[row][column] = mark
        named += [(*cell, label, mark[1]) for cell, label in zip(cells, series.labels, strict=False)]
    for row, column, label, style in named:  # After the point, where there is room, or else before it.
        for start in (column + 1, column - len(label)):
            around = grid[row][start : start + len(label) + 1] if start > column else grid[row][start - 1 : column]
            if start > 0 and label.isascii() and around == [blank] * (len(label) + 1):
                grid[row][start : start + len(label)] = [(letter, style) for letter in label]
                break
    yield [(plot.y_label, "muted")]
    for at, line in enumerate(grid):
        tick = {0: scale[0], height - 1: scale[1]}.get(at, "")
        yield [(tick.rjust(margin), "muted"), ("┤" if tick else "│", "faint"), *line]
    yield [(" " * margin + "└" + "─" * columns, "faint")]
    low, high = _figure(min(xs)), _figure(max(xs))
    yield [(" " * (margin + 1) + low + plot.x_label.center(columns - len(low) - len(high)) + high, "muted")]
    legend = [[mark, (f" {series.name}", "")] for series, mark in zip(plot.series, cycle(MARKS))]
    if len(legend) > 1:
        yield from (joined(legend[at : at + 3], "   ") for at in range(0, len(legend), 3))
