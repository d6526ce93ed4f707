"""The quotes by theme: for Word, as Markdown, and as a part of the report."""

import io
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import for_xml, printable
from via_tui.engine.coding.quotes import PlacedQuote, by_theme, quote_notes
from via_tui.engine.export.markup import escaped, in_language, note_html

NO_THEME, LOST = "No theme", "no longer in the text"
_MARKDOWN = re.compile(r"[\\`*_\[\]<>&#|~$]|^[-+=]|(?<=\d)[.)](?=\s|$)")


class _Part(NamedTuple):
    heading: str
    definition: str
    quotes: list[PlacedQuote]


def _parts(analysis: Analysis) -> Iterator[_Part]:
    for theme, quotes in by_theme(analysis):
        heading, definition = (theme.name, theme.theme.note) if theme else (NO_THEME, "")
        yield _Part(heading, "" if definition == heading else definition, quotes)


def _title(analysis: Analysis) -> str:
    return f"Quotes from {analysis.text.title}"


def _source(one: PlacedQuote) -> str:
    return one.citation if one.words else f"{one.citation}; {LOST}"


def as_word(analysis: Analysis) -> bytes:
    from docx import Document
    from docx.enum.style import WD_STYLE_TYPE
    from docx.shared import Cm, Pt

    document, out = Document(), io.BytesIO()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = for_xml(_title(analysis))[:255], "", ""
    quoted, noted = document.styles["Quote"], document.styles.add_style("Quote Note", WD_STYLE_TYPE.PARAGRAPH)
    quoted.font.italic, noted.font.italic, noted.font.size, noted.base_style = False, True, Pt(10), quoted
    quoted.paragraph_format.left_indent = quoted.paragraph_format.right_indent = Cm(1)
    document.add_heading(for_xml(_title(analysis)), 0)
    for heading, definition, quotes in _parts(analysis):
        document.add_heading(for_xml(heading), 1)
        if definition:
            document.add_paragraph(for_xml(definition))
        for one in quotes:
            lines = "\n".join(map(for_xml, one.quote.text.splitlines()))
            paragraph = document.add_paragraph(f"{lines} ({for_xml(_source(one))})", "Quote")
            if one.quote.note:
                paragraph.paragraph_format.keep_with_next, paragraph.paragraph_format.space_after = True, Pt(2)
                document.add_paragraph(for_xml(one.quote.note), "Quote Note")
    document.save(out)
    return out.getvalue()


def as_markdown(analysis: Analysis) -> bytes:
    blocks = [f"# {_literal(_title(analysis))}"]
    for heading, definition, quotes in _parts(analysis):
        blocks.append(f"## {_literal(heading)}")
        if definition:
            blocks.append(_literal(definition))
        for one in quotes:
            lines = "  \n> ".join(map(_literal, one.quote.text.splitlines()))
            blocks.append(f"> {lines} ({_literal(_source(one))})")
            if one.quote.note:
                blocks.append(_literal(one.quote.note))
    return ("\n\n".join(blocks) + "\n").encode()


def _literal(line: str) -> str:
    """A line in which Markdown finds no formatting."""
    return _MARKDOWN.sub(r"\\\g<0>", printable(line).strip())


WRITERS: dict[str, Callable[[Analysis], bytes]] = {".docx": as_word, ".md": as_markdown}


def quotes_html(analysis: Analysis) -> str:
    parts = list(map(note_html, ["The analyst chose these. They are no sample.", *quote_notes(analysis)]))
    for heading, _, quotes in _parts(analysis):
        parts.append(f"<h3>{escaped(heading)}</h3>")
        for one in quotes:
            lines = in_language("<br>".join(map(escaped, one.quote.text.splitlines())), analysis.text.language)
            note = note_html(one.quote.note) if one.quote.note else ""
            parts.append(f"<blockquote><p>{lines} <cite>{escaped(_source(one))}</cite></p>{note}</blockquote>")
    return "\n".join(parts)
