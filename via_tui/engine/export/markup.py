"""Words for pages and figures, with users' text made safe to stand in HTML and SVG."""

from collections.abc import Iterable
from html import escape

from via_tui.engine.base.messages import for_xml, number_ranges, plural
from via_tui.engine.language import Language
from via_tui.engine.text.scope import Scope


def escaped(value: object) -> str:
    return escape(for_xml(str(value)))


def in_language(html: str, language: Language) -> str:
    """Words of the text, marked so that a browser hyphenates, speaks and directs them rightly."""
    if language.is_english:
        return html
    return f'<bdi lang="{"mul" if language.codes[1:] else language.code}">{html}</bdi>'


def scope_text(scope: Scope) -> str:
    if not scope.speakers:
        return _sections_text(scope) or "the whole text"
    return ", ".join(filter(None, [_sections_text(scope), f"the words spoken by {', '.join(sorted(scope.speakers))}"]))


def _sections_text(scope: Scope) -> str:
    ranges = ", ".join(number_ranges(scope.named_sections, "–"))
    named = f"{'section' if len(scope.named_sections) == 1 else 'sections'} {ranges}" if ranges else ""
    if scope.where:
        return f"{plural(len(scope.sections), 'document')}{named and f' of {named}'} where {' and '.join(scope.where)}"
    return "" if len(scope.sections) == len(scope.text.sections) else named


def shortened(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1].rstrip() + "…"


def svg_opening(title: str, width: int, height: int, font_size: int) -> list[str]:
    """The first lines of a figure, which give it white paper."""
    return [
        f'<svg xmlns="http://www.w3.org/2000/svg" class="map" role="img" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="{font_size}">',
        f"<title>{escaped(title)}</title>",
        f'<rect class="paper" width="{width}" height="{height}" fill="#fff"/>',
    ]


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
