"""Words for pages and figures, with users' text made safe to stand in HTML and SVG."""

from html import escape

from via_tui.engine.base.messages import number_ranges, printable
from via_tui.engine.text.scope import Scope

_NOT_XML = dict.fromkeys([0xFFFE, 0xFFFF], " ")


def escaped(value: object) -> str:
    return escape(printable(str(value)).translate(_NOT_XML))


def scope_text(scope: Scope) -> str:
    return _sections_text(scope) + (f", spoken by {', '.join(sorted(scope.speakers))}" if scope.speakers else "")


def _sections_text(scope: Scope) -> str:
    if len(scope.sections) == len(scope.text.sections):
        return "the whole text"
    ranges = number_ranges((section.number for section in scope.sections), "–")
    return ("section " if len(scope.sections) == 1 else "sections ") + ", ".join(ranges)


def shortened(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1].rstrip() + "…"
