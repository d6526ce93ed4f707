"""The comparison of groups as a figure, and as a part of the report."""

from collections.abc import Iterator, Sequence

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.errors import ViaError
from via_tui.engine.coding import shares
from via_tui.engine.decisions import Count
from via_tui.engine.export.map import COLOURS, INK, MUTED, RULE
from via_tui.engine.export.markup import escaped, note_html, shortened, table_html
from via_tui.engine.themes.comparison import ThemeComparison, p_text
from via_tui.engine.themes.groups import Groups

WIDTH, LEFT, PLOT, ROW, LINE_HEIGHT, HEADING, MARGIN = 860, 200, 480, 20, 90, 34, 16
"""In pixels. A plot begins at LEFT, and is as wide as PLOT."""
FEWEST_FOR_A_LINE, MOST_COLUMNS = 6, 8
MEASURES = {"uses": "Uses per 10,000 words", "passages": "Percent of passages", "documents": "Percent of documents"}
CAPTION = "{}, with 95% intervals. Each theme has its own scale, from 0."
METHOD = (
    "Documents are the observations. An interval is {} interval, widened by the variation between "
    "documents. p is from a seeded permutation test that shuffles documents between the groups, or with over 2,000 "
    "documents from its chi-squared approximation. q is Benjamini and Hochberg’s correction for the number of themes."
)


def is_line(groups: Groups) -> bool:
    return groups.places is not None and len(groups.names) >= FEWEST_FOR_A_LINE


def tests_text(one: ThemeComparison) -> str:
    trend = f"trend p {p_text(one.trend_p)}, q {p_text(one.trend_q)}" if one.trend_p is not None else ""
    difference = "too little to test" if one.p is None else f"p {p_text(one.p)}, q {p_text(one.q)}"
    return " · ".join(filter(None, [difference, trend]))


def comparison_svg(analysis: Analysis, count: Count = "uses") -> str:
    if not (found := as_drawn(analysis, count)):
        raise ViaError("There is no theme to draw yet. Make one first.")
    return _svg(
        f"{shortened(analysis.text.title, 50)}, by {shortened(analysis.compared_groups().by, 30)}",
        found,
        analysis.compared_groups(),
        count,
    )


def as_drawn(analysis: Analysis, count: Count) -> list[ThemeComparison]:
    """Shares are drawn in percent."""
    found = shares.comparison(analysis, count)
    if count == "uses":
        return found
    return [one._replace(rates=100 * one.rates, lows=100 * one.lows, highs=100 * one.highs) for one in found]


def _svg(title: str, found: Sequence[ThemeComparison], groups: Groups, count: Count, first_colour: int = 0) -> str:
    step = HEADING + (LINE_HEIGHT + ROW if is_line(groups) else ROW * len(groups.names))
    top = 40 if title else 0
    height = top + step * len(found) + 30
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" class="map" role="img" width="{WIDTH}" height="{height}" '
        f'viewBox="0 0 {WIDTH} {height}" font-family="Helvetica, Arial, sans-serif" font-size="12">',
        f"<title>Themes by {escaped(groups.by)}</title>",
        f'<rect class="paper" width="{WIDTH}" height="{height}" fill="#fff"/>',
        _text(title, MARGIN, 28, ' font-size="15" font-weight="bold"'),
    ]
    for at, one in enumerate(found):
        colour = (first_colour + at) % len(COLOURS)
        parts += [
            f'<g transform="translate(0 {top + at * step})">',
            _text(shortened(one.theme.name, 40), MARGIN, 22, ' font-size="14" font-weight="bold"'),
            _text(tests_text(one), WIDTH - MARGIN, 22, ' text-anchor="end"', is_muted=True),
            f'<g class="colour-{colour}" fill="{COLOURS[colour]}" color="{COLOURS[colour]}">',
            *(_line(one, groups) if is_line(groups) else _bars(one, groups)),
            "</g></g>",
        ]
    return "\n".join([*parts, _text(CAPTION.format(MEASURES[count]), MARGIN, height - 10, is_muted=True), "</svg>\n"])


def _text(words: str, x: float, y: float, more: str = "", is_muted: bool = False) -> str:
    kind, colour = ("muted", MUTED) if is_muted else ("ink", INK)
    return f'<text class="{kind}" x="{x:.0f}" y="{y:.0f}" fill="{colour}"{more}>{escaped(words)}</text>'


def _bars(one: ThemeComparison, groups: Groups) -> Iterator[str]:
    scale = PLOT / one.highs.max()
    yield f'<path class="rule" d="M{LEFT} {HEADING}v{ROW * len(groups.names)}" stroke="{RULE}"/>'
    for at, (name, rate, low, high) in enumerate(zip(groups.names, one.rates, one.lows, one.highs, strict=True)):
        y = HEADING + ROW * at + ROW / 2
        yield _text(shortened(name, 26), LEFT - 10, y + 4, ' text-anchor="end"')
        start, length = LEFT + low * scale, (high - low) * scale
        yield f'<rect x="{start:.1f}" y="{y - 4}" width="{length:.1f}" height="8" opacity=".35"/>'
        yield f'<circle cx="{LEFT + rate * scale:.1f}" cy="{y}" r="5"/>'
        yield _text(f"{rate:,.1f} ({low:,.1f}–{high:,.1f})", WIDTH - MARGIN, y + 4, ' text-anchor="end"')


def _line(one: ThemeComparison, groups: Groups) -> Iterator[str]:
    assert groups.places is not None
    left, right, floor, top = 70, WIDTH - 40, HEADING + LINE_HEIGHT, float(one.highs.max())
    xs = np.interp(groups.places, groups.places[[0, -1]], [left, right])

    def points(values: Floats) -> list[str]:
        return [f"{x:.1f},{floor - value / top * LINE_HEIGHT:.1f}" for x, value in zip(xs, values, strict=True)]

    yield f'<path class="rule" d="M{left} {HEADING}V{floor}H{right}" fill="none" stroke="{RULE}"/>'
    yield f'<polygon points="{" ".join(points(one.highs) + points(one.lows)[::-1])}" opacity=".18"/>'
    yield f'<polyline points="{" ".join(points(one.rates))}" fill="none" stroke="currentColor" stroke-width="2"/>'
    yield from (
        _text(f"{value:,.0f}", left - 8, y + 4, ' text-anchor="end"', True) for value, y in ((top, HEADING), (0, floor))
    )
    free = 0.0
    for x, name in zip(xs, groups.names, strict=True):
        if x >= free:
            free = x + 8 * len(name) + 14
            yield _text(name, x, floor + 15, ' text-anchor="middle"', is_muted=True)


def comparison_html(analysis: Analysis, count: Count) -> str:
    """Each theme's figure, and where the groups are few its words side by side."""
    try:
        groups = analysis.compared_groups()
    except ViaError as error:  # The scope may have left only one of them.
        return note_html(str(error))
    method = METHOD.format("the exact Poisson" if count == "uses" else "Wilson’s")
    parts = [note_html(" ".join([f"By {groups.by}.", method, *groups.notes]))]
    if len(groups.names) <= MOST_COLUMNS:
        sizes = (
            (label, *(f"{size:,}" for size in row))
            for label, row in (("Documents", groups.sizes), ("Words", groups.words))
        )
        parts.append(table_html("groups", ("", *map(escaped, groups.names)), sizes))
    for at, one in enumerate(as_drawn(analysis, count)):
        parts.append(f"<figure>{_svg('', [one], groups, count, at)}</figure>")
        if len(groups.names) <= MOST_COLUMNS:
            figures = [("All uses", one.counts), *one.words.items()]
            if count != "uses":
                figures = [(f"Coded {count}", one.counts), (f"All {count}", one.totals)]
            rows = ((escaped(label), *(f"{figure:,}" for figure in row)) for label, row in figures)
            parts.append(table_html("groups", (escaped(one.theme.name), *map(escaped, groups.names)), rows))
    return "\n".join(parts)
