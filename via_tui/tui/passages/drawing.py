"""Passages and their figures as lines on the screen."""

from collections.abc import Iterator, Sequence
from itertools import dropwhile

from via_tui.engine.queries.browsing.coding import Passages
from via_tui.engine.queries.browsing.wording import Piece, cited, neighbour, pieces
from via_tui.tui.widgets.styled_text import Spans, shortened, spaced, split_into_lines, width_of, wrapped
from via_tui.tui.widgets.verse import turned_over

WIDEST_TEXT = 84
"""Longer lines are hard to read."""
EXCERPT_LINES = 3
QUOTED: Spans = [(" ❝", "figure")]


def text_lines(spans: Spans, width: int) -> Iterator[Spans]:
    """Verse keeps its lines."""
    lines, width = list(filter(None, split_into_lines(spans))), min(width, WIDEST_TEXT)
    if len(lines) == 1:
        return wrapped(lines[0], width)
    return (row for line in lines for row in turned_over(line, width))


def heading(citation: str, figures: Spans, width: int, is_whole: bool) -> list[Spans]:
    """A citation with figures at the right. Unless it is wanted whole, it is cut to one line."""
    words = [(citation, "chart")]
    first, *rest = list(wrapped(words, max(width - width_of(figures), 1))) if is_whole and citation else [words]
    return [spaced(first, figures, width), *rest]


def whole(parts: Sequence[Piece], width: int, style: str = "") -> list[Spans]:
    spans = [(one.text, "lit" if one.is_use else "strong" if one.is_best else style) for one in parts]
    return list(text_lines(spans, width))


def excerpt(parts: Sequence[Piece], width: int, style: str = "", most: int = EXCERPT_LINES) -> list[Spans]:
    """A few lines of a passage. A longer one is shown from its best sentence on."""
    room, opening = most * min(width, WIDEST_TEXT), Spans()
    is_long = sum(len(one.text) for one in parts) > 0.85 * room or sum(one.text.count("\n") for one in parts) >= most
    if is_long and any(one.is_best for one in parts) and not parts[0].is_best:
        parts, opening = list(dropwhile(lambda one: not one.is_best, parts)), [("… ", "muted")]
        parts[0] = parts[0]._replace(text=parts[0].text.lstrip())
    spans = [(one.text[: 2 * room], "figure" if one.is_use else style) for one in parts]
    return shortened(text_lines([*opening, *spans], min(width, WIDEST_TEXT) - 2), most)


def card(passages: Passages, number: int, mark: Spans, width: int, is_current: bool) -> list[Spans]:
    """A passage under its citation and a mark. It is whole under the cursor, and otherwise an excerpt."""
    draw, width = whole if is_current else excerpt, min(width, WIDEST_TEXT)
    return [*heading(cited(passages, number), mark, width, is_current), *draw(pieces(passages, number), width)]


def question(passages: Passages, number: int, width: int, height: int, marks: Spans) -> list[Spans]:
    """A passage to be answered, between its neighbours. It begins on the same line each time, if it has room there."""
    width -= 2
    source = [*wrapped([(cited(passages, number), "chart"), *marks], width), []]
    own = [*source, *whole(pieces(passages, number), width, "strong")]
    before, after = (
        [] if (other := neighbour(passages, number, step)) is None else whole(pieces(passages, other), width, "faint")
        for step in (-1, 1)
    )
    spare = max(height - len(own), 0)
    top = min(max(max(height // 3, 4) - len(source), 0), spare // 2)
    above = [*[Spans()] * top, *before, []][-top:] if top else []
    below = [[], *after][: max(spare - top - 1, 0)]
    return [[(" ", ""), *line] for line in (*above, *own, *below)]


def percent(share: float, is_final: bool = True) -> str:
    """A small share has a decimal, and none that is above 0 reads as 0."""
    figure = f"{share:.0%}" if share >= 0.0995 or not share else "<0.1%" if share < 0.0005 else f"{share:.1%}"
    return figure if is_final else f"~{figure.removeprefix('<')}"


def answer_mark(is_yes: bool | None) -> Spans:
    if is_yes is None:
        return [("skipped", "muted")]
    return [("✓ yes", "counted")] if is_yes else [("✗ no", "warning")]
