"""Words for pages and figures, with users' text made safe to stand in HTML and SVG."""

from html import escape

from via_tui.engine.text.scope import Scope
from via_tui.engine.wording import printable

_NOT_XML = dict.fromkeys([0xFFFE, 0xFFFF], " ")


def escaped(value: object) -> str:
    return escape(printable(str(value)).translate(_NOT_XML))


def scope_text(scope: Scope) -> str:
    return _sections_text(scope) + (f", spoken by {', '.join(sorted(scope.speakers))}" if scope.speakers else "")


def _sections_text(scope: Scope) -> str:
    if len(scope.sections) == len(scope.text.sections):
        return "the whole text"
    runs: list[list[int]] = []
    for section in scope.sections:
        if runs and runs[-1][-1] == section.number - 1:
            runs[-1][1:] = [section.number]
        else:
            runs.append([section.number])
    return ("section " if len(scope.sections) == 1 else "sections ") + ", ".join(
        "–".join(map(str, run)) for run in runs
    )


def shortened(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1].rstrip() + "…"
