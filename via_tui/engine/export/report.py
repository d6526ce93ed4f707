"""A report to hand in: one page that needs no script and no other file."""

from importlib.resources import files

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.coding.shares import map_strips
from via_tui.engine.decisions import IMPORTED, Count
from via_tui.engine.evidence.dispersion import Strip
from via_tui.engine.export.codebook import theme_html
from via_tui.engine.export.coding import shares_html
from via_tui.engine.export.map import map_svg
from via_tui.engine.export.markup import escaped, note_html, scope_text, table_html
from via_tui.engine.export.method import method_html
from via_tui.engine.export.quotes import quotes_html
from via_tui.engine.export.settings import settings_html
from via_tui.engine.export.validation import validation_html
from via_tui.engine.heads import RankedHead, TooShort, ranked_heads
from via_tui.engine.themes.checking import precision
from via_tui.engine.themes.counted import CountedTheme

HEADS, HEAD_WORDS, MAPPED_HEADS = 15, 8, 8


def has_passages(analysis: Analysis, count: Count) -> bool:
    """Whether the report rests on coded passages: to count them, to validate them, or to put quotes under themes."""
    decisions = analysis.decisions
    is_imported = any(one.reason == IMPORTED for coding in decisions.codings for one in coding.rounds)
    return count != "uses" or decisions.has_checks or is_imported or bool(decisions.against or decisions.quotes)


def as_html(analysis: Analysis, count: Count = "uses") -> str:
    """The themes and the method. Until there is a theme, the thesaurus's ranked heads stand in for them."""
    text = analysis.text
    if themes := analysis.themes():
        articles = "\n".join(theme_html(analysis, source) for source in analysis.theme_sources())
        summary = _summary(analysis, themes) if count == "uses" else shares_html(analysis, count)
        parts = {"Themes": summary + _map(analysis, map_strips(analysis, count), count)}
        if validation := validation_html(analysis):
            parts["Validation"] = validation
        if analysis.decisions.groups:
            from via_tui.engine.export.comparison import comparison_html  # Only this part needs scipy.

            parts["Comparison"] = comparison_html(analysis, count)
        parts["Codebook"] = articles
    else:
        parts = {"Heads": _without_themes(analysis)}
    if analysis.decisions.quotes:
        parts["Quotes"] = quotes_html(analysis)
    parts["Method"] = method_html(analysis, count, bool(themes) and has_passages(analysis, count)) + settings_html(
        analysis
    )
    facts = [plural(len(analysis.scope), "word"), scope_text(analysis.scope)]
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escaped(text.title)}: a VIA report</title>",
        f"<style>\n{files(__package__).joinpath('report.css').read_text('utf-8')}</style>\n</head>\n<body>",
        '<header><p class="kind">Appendix: themes and their words</p>',
        f"<h1>{escaped(text.title)}</h1>{note_html(' · '.join(facts))}",
        "<nav>" + " ".join(f'<a href="#{name.lower()}">{name}</a>' for name in parts) + "</nav></header>",
        *(f'<section id="{name.lower()}"><h2>{name}</h2>\n{html}</section>' for name, html in parts.items()),
        "</body>\n</html>\n",
    ]
    return "\n".join(lines)


def _meter(share: float, figure: str) -> str:
    return f'<span class="meter"><span style="width:{share:.0%}"></span></span> <span class="n">{figure}</span>'


def _ranked_heads(found: list[RankedHead], reference: str) -> str:
    best = max(theme.score for theme in found) or 1
    rows = (
        (
            f'<span class="n">{escaped(theme.head)}</span> {escaped(theme.title)}',
            _meter(theme.score / best, f"{theme.score:,.1f}"),
            escaped(", ".join(word.name for word in theme.words[:HEAD_WORDS])),
        )
        for theme in found
    )
    about = f"The heads of the thesaurus that this text uses most, compared with {reference}."
    return note_html(about) + table_html("ranked", ("Head", "Score", "Carried by"), rows)


def _summary(analysis: Analysis, themes: list[CountedTheme]) -> str:
    rows = (
        (
            escaped(theme.name),
            f"{theme.size:,}",
            f"{len(theme.hits.starts):,}",
            f"{10_000 * len(theme.hits.starts) / max(len(analysis.scope), 1):,.1f}",
            escaped(precision(theme, analysis.decisions) or "not checked"),
        )
        for theme in themes
    )
    table = table_html("summary", ("Theme", "Words", "Uses", "Per 10,000", "Precision of uses"), rows)
    return table + "".join(map(note_html, analysis.notes()))


def _without_themes(analysis: Analysis) -> str:
    if analysis.thesaurus.is_empty:
        return note_html("There are no themes, and no thesaurus to rank heads by.") + _map(analysis, analysis.strips())
    try:
        strongest, lacking = ranked_heads(analysis)[:HEADS], "No head of the thesaurus stands out."
    except TooShort as error:
        strongest, lacking = [], str(error)
    strips = analysis.strips() or [
        Strip(head.title, analysis.counts.hits(np.array([word.term for word in head.words[:HEAD_WORDS]])))
        for head in strongest[:MAPPED_HEADS]
    ]
    heads = _ranked_heads(strongest, analysis.reference_name) if strongest else note_html(lacking)
    return "".join(map(note_html, analysis.notes())) + heads + _map(analysis, strips)


def _map(analysis: Analysis, strips: list[Strip], count: Count = "uses") -> str:
    return f"<figure>{map_svg(analysis.text, strips, analysis.scope, count)}</figure>" if strips else ""
