"""Styled text as plain pairs. Nothing here is read as markup, so users' text stays text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice
from operator import itemgetter

from rich.cells import cell_len, set_cell_size
from textual.content import Content

from via_tui.engine.base.messages import printable

Spans = list[tuple[str, str]]
"""Pieces of text, each with the name of its style in STYLES."""

STYLES = {
    "": "",
    "strong": "bold",
    "muted": "$foreground 60%",
    "faint": "$foreground 45%",
    "category": "bold $text-primary",
    "tab": "bold underline $text-primary",
    "figure": "$text-accent",
    "chart": "$text-primary",
    "lit": "bold underline $text-accent",
    "chosen": "bold on $primary 35%",
    "edge": "bold reverse",
    "absent": "italic $foreground 60%",
    "pruned": "strike $foreground 60%",
    "counted": "$text-success",
    "warning": "bold $text-warning",
    "hot": "on $warning 60%",
    "warm": "on $warning 25%",
    "cool": "on $primary 25%",
    "cold": "on $primary 60%",
}
_HEIGHTS = "▁▂▃▄▅▆▇"  # No full block, so that the lines of a list do not run together.
_FRAME_MARGINS = 6
_FIGURE = re.compile(r"\d+(?:[.,]\d+)*%?")


def content(*lines: Spans) -> Content:
    assembled = (Content.assemble(*((printable(text), STYLES[style]) for text, style in line)) for line in lines)
    return Content("\n").join(assembled)


def width_of(spans: Spans) -> int:
    return sum(cell_len(text) for text, _ in spans)


def without_figure_at(text: str, cut: int) -> str:
    """With spaces for a figure that a cut there would split, since a part of it reads as another number."""
    return _FIGURE.sub(lambda found: " " * len(found[0]) if found.start() < cut < found.end() else found[0], text)


def fitted(spans: Spans, width: int) -> Spans:
    """Padded to a width, or cut with an ellipsis."""
    if (room := width - width_of(spans)) >= 0:
        return [*spans, (" " * room, "")]
    kept: Spans = []
    room = width - 1
    for text, style in spans:
        if cell_len(text) > room:
            shown = set_cell_size(without_figure_at(text, room), max(room, 0))
            return [*kept, (shown + "…", style)] if room >= 0 else []
        kept.append((text, style))
        room -= cell_len(text)
    return kept


def wrapped(spans: Spans, width: int) -> Iterator[Spans]:
    """Broken into lines between words. A word longer than a line is left for `fitted` to cut."""
    line: Spans = []
    used = 0
    for text, style in spans:
        for piece in re.findall(r"\S+|\s+", text):
            size = cell_len(piece)
            if used + size > width and line and not piece.isspace():
                # What touches the piece goes with it: a comma stays by its word.
                cut = next((at + 1 for at in reversed(range(len(line))) if line[at][0].isspace()), len(line))
                yield _merged(line[:cut])
                line = line[cut:]
                used = width_of(line)
            line.append((piece, style))
            used += size
    if line:
        yield _merged(line)


def shortened(lines: Iterable[Spans], most: int) -> list[Spans]:
    """The first so many lines, with an ellipsis if there are more. Those must leave it room."""
    first = list(islice(lines, most + 1))
    return first if len(first) <= most else [*first[: most - 1], [*first[most - 1], (" …", "muted")]]


def split_into_lines(spans: Spans) -> list[Spans]:
    lines: list[Spans] = [[]]
    for text, style in spans:
        first, *others = text.split("\n")
        lines[-1].append((first, style))
        lines += [[(other, style)] for other in others]
    return [[(text, style) for text, style in line if text] for line in lines]


def _merged(pieces: Spans) -> Spans:
    """In as few pieces as can be, and without the space at its end."""
    words = pieces[:-1] if pieces[-1][0].isspace() else pieces
    return [("".join(text for text, _ in run), style) for style, run in groupby(words, itemgetter(1))]


def spaced(left: Spans, right: Spans, width: int) -> Spans:
    """One part flush left and the other flush right. The left gives way."""
    return [*fitted(left, width - width_of(right)), *right]


def frame_title(name: Spans, figures: str, width: int) -> Content:
    """The title of a frame of this width. The name gives way to the figures after it."""
    room = max(width - _FRAME_MARGINS - cell_len(figures), 2)
    return content([*(fitted(name, room) if width_of(name) > room else name), (figures, "")])


def joined(parts: Iterable[Spans], between: str) -> Spans:
    return [piece for part in parts for piece in ((between, "muted"), *part)][1:]


def sparkline(values: Sequence[float]) -> str:
    top = max(values, default=0)
    return "".join(_HEIGHTS[round(value / top * 6)] if value else " " for value in values)


def bar(share: float, width: int) -> str:
    whole, half = divmod(max(1, round(min(share, 1) * width * 2)), 2)
    return ("━" * whole + ("╸" if half else "")).ljust(width)
