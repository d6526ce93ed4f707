"""The comparison of groups as a figure, and as a part of the report."""

from collections.abc import Iterator, Sequence
from math import ceil

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.errors import ViaError
from via_tui.engine.comparison.groups import Groups
from via_tui.engine.comparison.rates import ThemeComparison
from via_tui.engine.comparison.wording import difference_text, tests_text, trend_text, with_interval
from via_tui.engine.decisions import Count
from via_tui.engine.export.map import COLOURS, INK, MUTED, RULE
from via_tui.engine.export.markup import escaped, note_html, shortened, svg_opening, table_html
from via_tui.engine.stats.accuracy import Estimate
from via_tui.engine.stats.permutation import LEVEL
from via_tui.engine.validation import shares

WIDTH, LEFT, PLOT, ROW, LINE_HEIGHT, HEADING, MARGIN = 860, 270, 400, 20, 90, 52, 16
"""In pixels. A plot begins at LEFT, and is as wide as PLOT."""
FEWEST_FOR_A_LINE, FEW_GROUPS = 6, 8
MINOR_SHARE = 0.05
"""A group with less than this share of the largest one's words has too wide an interval to set the scale."""
MEASURES = {"uses": "Uses per 10,000 words", "passages": "Percent of passages", "documents": "Percent of documents"}
CAPTION = "{}, with 95% intervals. Each theme has its own scale, from 0."
FEW_DATES = 30
"""With fewer, the test of a trend cannot well tell it from a slow drift."""


def is_line(groups: Groups) -> bool:
    return groups.places is not None and len(groups.names) >= FEWEST_FOR_A_LINE


def scale_top(groups: Groups, one: ThemeComparison) -> int:
    """Where the theme's scale ends. Of many groups some always have wide intervals, which would squash the rest."""
    is_major = groups.words >= MINOR_SHARE * groups.words.max()
    high, rate = float(one.highs[is_major].max()), float(one.rates[is_major].max())
    high = max([high, *(share.high for share in one.corrected if share)])
    return ceil(min(high, 2 * rate) if rate and len(groups.names) > FEW_GROUPS else high)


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
    return found if count == "uses" else [one.times(100) for one in found]


def comparison_notes(analysis: Analysis, count: Count) -> list[str]:
    """What must be said beside the figures: on the observations, on what could not be tested, and on corrections."""
    design, found = analysis.compared_design(), shares.comparison(analysis, count)
    groups, notes = design.groups, design.notes(counts_documents=count == "documents")
    shuffler, what = shares.items_of(analysis, count).tested.shuffler, "uses" if count == "uses" else "coded passages"
    if found and shuffler.least_p > LEVEL:
        notes.append(
            f"There are too few {'clusters' if design.clusters.name else 'documents'} to test a difference."
            f" Whatever the counts, p could not reach 0.05: its least is {shuffler.least_p:.3g}."
        )
    elif unused := [one.theme.name for one in found if not one.test]:
        notes.append(f"There are too few {what} to test {', '.join(unused)}.")
    if coarse := [one.theme.name for one in found if one.test and one.test.least > LEVEL]:
        notes.append(f"For {', '.join(coarse)}, p could not reach 0.05 however these same counts fell into the groups.")
    if groups.is_in_time and any(one.trend for one in found):
        drift = " With so few, a slow drift can still pass for a trend." if len(groups.names) < FEW_DATES else ""
        notes.append(f"The trend takes the {len(groups.names):,} values of {groups.by} as its observations.{drift}")
    return [*notes, *shares.correction_notes(analysis, count)]


def _svg(title: str, found: Sequence[ThemeComparison], groups: Groups, count: Count, first_colour: int = 0) -> str:
    heights = [HEADING + (LINE_HEIGHT + ROW if is_line(groups) else ROW * len(_rows(one))) for one in found]
    top = 40 if title else 0
    height = top + sum(heights) + 30
    parts = [
        *svg_opening(f"Themes by {groups.by}", WIDTH, height, font_size=12),
        _text(title, MARGIN, 28, ' font-size="15" font-weight="bold"'),
    ]
    for at, one in enumerate(found):
        colour = (first_colour + at) % len(COLOURS)
        parts += [
            f'<g transform="translate(0 {top + sum(heights[:at])})">',
            _text(shortened(one.theme.name, 40), MARGIN, 22, ' font-size="14" font-weight="bold"'),
            _text(tests_text(one), WIDTH - MARGIN, 22, ' text-anchor="end"', is_muted=True),
            _text(
                shortened(_size_text(one, groups, count), 140), WIDTH - MARGIN, 39, ' text-anchor="end"', is_muted=True
            ),
            f'<g class="colour-{colour}" fill="{COLOURS[colour]}" color="{COLOURS[colour]}">',
            *(_line(one, groups) if is_line(groups) else _bars(one, groups)),
            "</g></g>",
        ]
    return "\n".join([*parts, _text(CAPTION.format(MEASURES[count]), MARGIN, height - 10, is_muted=True), "</svg>\n"])


def _text(words: str, x: float, y: float, more: str = "", is_muted: bool = False) -> str:
    kind, colour = ("muted", MUTED) if is_muted else ("ink", INK)
    return f'<text class="{kind}" x="{x:.0f}" y="{y:.0f}" fill="{colour}"{more}>{escaped(words)}</text>'


def _size_text(one: ThemeComparison, groups: Groups, count: Count) -> str:
    wording = trend_text if is_line(groups) else difference_text
    return wording(one, groups, count != "uses")


def _rows(one: ThemeComparison) -> list[tuple[int, bool, Estimate]]:
    """For each bar: its group, whether it is a corrected share, and its figures."""
    rows = []
    for at, raw in enumerate(zip(one.rates, one.lows, one.highs, strict=True)):
        rows.append((at, False, Estimate(*raw)))
        if one.corrected and (corrected := one.corrected[at]):
            rows.append((at, True, corrected))
    return rows


def _bars(one: ThemeComparison, groups: Groups) -> Iterator[str]:
    rows = _rows(one)
    top = max(scale_top(groups, one), *(figures.value for _, _, figures in rows))
    scale = PLOT / top
    yield f'<path class="rule" d="M{LEFT} {HEADING}v{ROW * len(rows)}" stroke="{RULE}"/>'
    for row, (group, is_corrected, (rate, low, high)) in enumerate(rows):
        y, name = HEADING + ROW * row + ROW / 2, "corrected" if is_corrected else shortened(groups.names[group], 38)
        yield _text(name, LEFT - 10, y + 4, ' text-anchor="end"', is_corrected)
        start, length, x = LEFT + low * scale, (min(high, top) - low) * scale, LEFT + rate * scale
        opacity = ".18" if is_corrected else ".35"
        yield f'<rect x="{start:.1f}" y="{y - 4}" width="{length:.1f}" height="8" opacity="{opacity}"/>'
        if high > top:  # It goes on beyond the scale.
            yield f'<path d="M{LEFT + PLOT} {y - 4}l8 4-8 4z" opacity="{opacity}"/>'
        yield f'<path d="M{x:.1f} {y - 6}l6 6-6 6-6-6z"/>' if is_corrected else f'<circle cx="{x:.1f}" cy="{y}" r="5"/>'
        yield _text(with_interval(rate, low, high), WIDTH - MARGIN, y + 4, ' text-anchor="end"', is_corrected)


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
        groups = analysis.compared_design().groups
    except ViaError as error:  # The scope may have left only one of them.
        return note_html(str(error))
    parts = [note_html(" ".join([f"By {groups.by}.", *comparison_notes(analysis, count)]))]
    if len(groups.names) <= FEW_GROUPS:
        sizes = (
            (label, *(f"{size:,}" for size in row))
            for label, row in (("Documents", groups.sizes), ("Words", groups.words))
        )
        parts.append(table_html("groups", ("", *map(escaped, groups.names)), sizes))
    for at, one in enumerate(as_drawn(analysis, count)):
        parts.append(f"<figure>{_svg('', [one], groups, count, at)}</figure>")
        if is_line(groups) and any(one.corrected):  # A line has no room for them.
            bars = (
                (escaped(groups.names[at]), with_interval(*share))
                for at, is_corrected, share in _rows(one)
                if is_corrected
            )
            parts.append(table_html("groups", (escaped(one.theme.name), "Corrected percent"), bars))
        if len(groups.names) <= FEW_GROUPS:
            figures = [("All uses", one.counts), *one.words.items()]
            if count != "uses":
                figures = [(f"Coded {count}", one.counts), (f"All {count}", one.totals)]
            rows = ((escaped(label), *(f"{figure:,}" for figure in row)) for label, row in figures)
            parts.append(table_html("groups", (escaped(one.theme.name), *map(escaped, groups.names)), rows))
    return "\n".join(parts)
