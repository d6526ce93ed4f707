"""How passages were cut and coded, and what taught the themes."""

from collections import defaultdict
from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import listed, plural
from via_tui.engine.coding.answers import placed
from via_tui.engine.coding.coded import in_scope, passages_in, record_of
from via_tui.engine.decisions import ASKED, IMPORTED, SETTLED, Count
from via_tui.engine.export.method.words import names_of
from via_tui.engine.text.passages import UNITS
from via_tui.engine.validation.coders import UNNAMED


def on_passages(analysis: Analysis, count: Count) -> Iterator[str]:
    yield f"The material made {plural(int(in_scope(analysis).sum()), 'passage')}: {_unit(analysis)}."
    by_model = defaultdict(list)
    for theme in analysis.themes():
        record = record_of(analysis, theme.key)
        by_model[record.model if record else None].append(theme)
    for model, own in by_model.items():
        if model is None:
            yield f"For {names_of(own)}, each passage with a counted use of the theme’s words was coded."
        else:
            means = f"the sentence encoder {model}" if model else "shared words alone, with no model"
            yield (
                f"For {names_of(own)}, VIA coded the passages most like the theme’s keys, its note and the sentences"
                f" with its words, as measured by {means}."
            )
    yield from _on_teaching(analysis)
    if count == "documents":
        yield "A document counts for a theme if any of its passages is coded."


def _unit(analysis: Analysis) -> str:
    text, unit = analysis.text, analysis.decisions.unit
    if passages_in(analysis).is_document[in_scope(analysis)].all():
        return "each row" if text.columns else "each document" if text.has_documents else "each section"
    if unit != "auto":
        return UNITS[unit]
    if text.document.turns:
        return "each turn or speech, with long ones cut into parts"
    return f"each {'stanza' if text.kind == 'verse' else 'paragraph or short document'}, with long ones cut into parts"


def _on_teaching(analysis: Analysis) -> Iterator[str]:
    decisions, passages = analysis.decisions, passages_in(analysis)
    codings = {theme: decisions.coding(theme.key) for theme in analysis.themes()}
    sizes = {theme: len(placed(coding, passages).passages) for theme, coding in codings.items()}
    if taught := [theme for theme, size in sizes.items() if size]:
        rounds = [one for theme in taught for one in codings[theme].rounds if one.coder != SETTLED]
        coders = listed(sorted({one.coder or UNNAMED for one in rounds}))
        told = listed(f"{sizes[theme]:,} for “{theme.name}”" for theme in taught)
        yield f"Yes or no was given on single passages by {coders}: {told}. Each answer is final for its passage."
        if any(one.reason == IMPORTED for one in rounds):
            yield (
                "Answers were taken from the codings in a REFI-QDA project. In a document that a person had coded, a"
                " passage was a yes if any coding covered a part of it, and otherwise a no."
            )
        if columns := sorted({one.reason for one in rounds} - {ASKED, IMPORTED}):
            yield f"Answers were taken from the {' and the '.join(columns)}."
    learners = [
        theme for theme in codings if record_of(analysis, theme.key) and (sizes[theme] or codings[theme].examples)
    ]
    if learners:
        yield f"For {names_of(learners)}, a logistic regression learned from the answers to code the other passages."
    if sources := sorted({one.source for theme in learners for one in codings[theme].examples}):
        yield f"It also learned from answered passages of {listed(sources)}."
