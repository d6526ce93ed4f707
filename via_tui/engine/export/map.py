"""The map as a figure: a strip for each key or word, over a ruler of the sections."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Count
from via_tui.engine.evidence.dispersion import Strip, borders, densities, extent
from via_tui.engine.export.markup import escaped, scope_text, shortened, svg_opening
from via_tui.engine.text import Text
from via_tui.engine.text.model import Section
from via_tui.engine.text.scope import Scope

WIDTH = 720
"""Of a strip. Like all sizes here, in pixels."""
BARS = 180
TOP, ROW, BAR_HEIGHT, RUG_HEIGHT, BOTTOM, MARGIN, TOTALS = 48, 50, 30, 6, 54, 16, 56
LETTER = 7.5
"""A generous width for one letter."""
LONGEST_NAME = 28
MOST_BANDS, MOST_TICKS = 60, 180
COLOURS = ("#1f6fa8", "#c8551b", "#1b8565", "#a04f8f", "#9a7410", "#5b5fc0")
BARS_SHOW = {"uses": "occurrences", "passages": "coded passages", "documents": "coded documents"}
INK, MUTED, BAND, RULE = "#1d2329", "#616b75", "#f0f2f4", "#b4bcc4"


def map_svg(text: Text, strips: Sequence[Strip], scope: Scope | None = None, count: Count = "uses") -> str:
    """Colours are attributes, which every drawing program reads. A page can overrule them by class."""
    start, stop, title = 0, len(text), shortened(text.title, 60)
    if scope is not None and len(scope) < len(text):
        (start, stop), title = extent(scope), shortened(f"{title}, {scope_text(scope)}", 85)
    names = [shortened(strip.name, LONGEST_NAME) for strip in strips]
    left = MARGIN + round(LETTER * max([7, *map(len, names)])) + 10
    floor = TOP + ROW * len(strips)
    width, height = left + WIDTH + TOTALS + MARGIN, floor + BOTTOM
    sections = borders(text, start, stop, WIDTH)
    bars = max(min(BARS, stop - start), 1)
    caption = (
        f"Bars: {BARS_SHOW[count]} in each stretch of about {plural(round((stop - start) / bars), 'word')}, "
        "scaled to the strip’s highest. Ticks: where they stand."
    )
    parts = [
        *svg_opening(f"Map of {text.title}", width, height, font_size=13),
        f'<g transform="translate({left})">',
        f'<text class="ink" y="28" fill="{INK}" font-size="15" font-weight="bold">{escaped(title)}</text>',
        *_bands(sections, floor),
        _small("total", WIDTH + TOTALS, TOP + 4, "end"),
    ]
    for row, (name, strip) in enumerate(zip(names, strips, strict=True)):
        coarse, fine = (densities(text, strip.hits, start, stop, columns) for columns in (bars, WIDTH))
        parts += _strip(name, coarse, fine, row)
    parts += [*_ruler(sections, floor), _small(caption, 0, floor + 42), "</g></svg>\n"]
    return "\n".join(parts)


def _small(words: object, x: float, y: float, anchor: str = "start") -> str:
    return f'<text class="muted" x="{x:g}" y="{y}" fill="{MUTED}" font-size="11" text-anchor="{anchor}">{words}</text>'


def _bands(sections: list[tuple[int, Section]], floor: int) -> Iterator[str]:
    """Every second section is shaded, unless there are so many that this would only be noise."""
    if len(sections) <= MOST_BANDS:
        stops = [*(x for x, _ in sections[1:]), WIDTH]
        for (x, _), stop in list(zip(sections, stops, strict=False))[1::2]:
            yield f'<rect class="band" x="{x}" y="{TOP}" width="{stop - x}" height="{floor - TOP}" fill="{BAND}"/>'


def _strip(name: str, counts: Ints, by_pixel: Ints, row: int) -> Iterator[str]:
    """Hits are gathered by bar and by pixel, so that the file's size does not grow with their number."""
    base, colour, step = TOP + ROW * row + BAR_HEIGHT + 8, row % len(COLOURS), WIDTH / len(counts)
    heights = (counts / max(counts.max(), 1) * BAR_HEIGHT).clip(1)
    columns = "".join(
        f"M{at * step:.1f} {base}v-{heights[at]:.1f}h{step - 0.6:.1f}V{base}z" for at in np.flatnonzero(counts)
    )
    ticks, x = [], 0
    for is_hit, run in groupby(by_pixel > 0):
        length = len(list(run))
        ticks += [f"M{x} {base + 2}h{length}v{RUG_HEIGHT}H{x}z"] if is_hit else []
        x += length
    yield f'<path class="rule" d="M0 {base}h{WIDTH}" stroke="{RULE}" stroke-width=".5"/>'
    yield f'<g class="colour-{colour}" fill="{COLOURS[colour]}">'
    yield f'<path d="{columns}"/><path d="{"".join(ticks)}" opacity=".5"/></g>'
    yield f'<g class="ink" fill="{INK}" text-anchor="end"><text x="-10" y="{base - 4}">{escaped(name)}</text>'
    yield f'<text x="{WIDTH + TOTALS}" y="{base - 4}">{counts.sum():,}</text></g>'


def _ruler(sections: list[tuple[int, Section]], floor: int) -> Iterator[str]:
    """Each number stands just after its section's border. Of many sections, only round numbers are shown."""
    last = sections[-1][1].number if sections else 0
    room = LETTER * len(str(last)) + 6
    steps = (first * 10**power for power in range(9) for first in (1, 2, 5))
    every = next(step for step in steps if len(sections) / step * room * (1 if step == 1 else 1.6) <= WIDTH)
    ticks = {x: 4 for x, _ in sections if len(sections) <= MOST_TICKS}
    free = 0.0
    for x, section in sections:
        if section.number and (section.number % every == 0 or section.number == 1 or x == 0) and x >= free:
            ticks[x], free = 16, x + LETTER * len(str(section.number)) + 3
            yield _small(section.number, x + 3, floor + 16)
    lines = "".join(f"M{x} {floor}v{length}" for x, length in ticks.items())
    yield f'<path class="rule" d="M0 {floor}h{WIDTH}v4{lines}" fill="none" stroke="{RULE}"/>'
    yield _small("section", -10, floor + 16, "end")
