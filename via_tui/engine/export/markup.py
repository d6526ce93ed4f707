"""Words for pages and figures, with users' text made safe to stand in HTML and SVG."""

from collections.abc import Iterable
from html import escape

from via_tui.engine.base.messages import for_xml, number_ranges, plural
from via_tui.engine.text.scope import Scope


def escaped(value: object) -> str:
    return escape(for_xml(str(value)))


def scope_text(scope: Scope) -> str:
    return _sections_text(scope) + (f", spoken by {', '.join(sorted(scope.speakers))}" if scope.speakers else "")


def _sections_text(scope: Scope) -> str:
    if scope.where and not scope.named_sections:
        return f"{plural(len(scope.sections), 'document')} where {' and '.join(scope.where)}"
    if len(scope.sections) == len(scope.text.sections):
        return "the whole text"
    ranges = number_ranges((section.number for section in scope.sections), "–")
    return ("section " if len(scope.sections) == 1 else "sections ") + ", ".join(ranges)


def shortened(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1].rstrip() + "…"


def note_html(words: str) -> str:
    return f'<p class="note">{escaped(words)}</p>'


def table_html(kind: str, columns: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """A table of cells that are HTML already, or nothing if it has no rows."""
    head = "".join(f"<th>{column}</th>" for column in columns)
    body = "\n".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    return body and f'<table class="{kind}"><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>'


def list_html(entries: dict[str, str]) -> str:
    """Names with their values, which are HTML already. Those with no value are left out."""
    rows = "".join(f"<dt>{escaped(name)}</dt><dd>{html}</dd>" for name, html in entries.items() if html)
    return rows and f"<dl>{rows}</dl>"
