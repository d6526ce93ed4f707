"""Users' text made safe to stand in HTML and SVG."""

from html import escape

from via_tui.engine.wording import printable

_NOT_XML = dict.fromkeys([0xFFFE, 0xFFFF], " ")


def escaped(value: object) -> str:
    return escape(printable(str(value)).translate(_NOT_XML))


def shortened(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1].rstrip() + "…"
