"""The report's methods section, fit for a paper. Each paragraph tells only of what this very report rests on."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Count
from via_tui.engine.export.markup import escaped
from via_tui.engine.export.method.checks import on_coders, on_validation
from via_tui.engine.export.method.material import on_material, on_quotes
from via_tui.engine.export.method.passages import on_passages
from via_tui.engine.export.method.words import on_themes


def method_html(analysis: Analysis, count: Count, has_passages: bool) -> str:
    """`has_passages` says that coded passages are counted, validated or quoted."""
    paragraphs = {"Material": on_material(analysis), "Themes": on_themes(analysis, count)}
    if has_passages:
        paragraphs["Coding"] = on_passages(analysis, count)
    paragraphs |= {"Validation": on_validation(analysis, count), "Coders": on_coders(analysis)}
    if analysis.decisions.groups and analysis.themes():
        from via_tui.engine.export.method.groups import on_comparison  # Only this part needs scipy.

        paragraphs["Comparison"] = on_comparison(analysis, count)
    paragraphs["Quotes"] = on_quotes(analysis)
    texts = {heading: " ".join(sentences) for heading, sentences in paragraphs.items()}
    return "\n".join(
        f'<p class="method"><b>{heading}.</b> {escaped(text)}</p>' for heading, text in texts.items() if text
    )
