"""The parts of the report that tell of coded passages: each theme's share, and how it was coded."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.coding.answers import placed
from via_tui.engine.coding.coded import coded_themes, coding_notes, in_scope, passages_in
from via_tui.engine.coding.shares import how_many
from via_tui.engine.decisions import Count
from via_tui.engine.decisions.coding import ASKED
from via_tui.engine.export.markup import escaped, note_html, table_html
from via_tui.engine.text.passages import UNITS


def shares_html(analysis: Analysis, count: Count) -> str:
    total, decisions, rows = how_many(analysis, in_scope(analysis), count), analysis.decisions, []
    for theme in coded_themes(analysis):
        key, coded = theme.counted.key, how_many(analysis, theme.is_coded, count)
        answers = len(placed(decisions.coding(key), passages_in(analysis)).passages)
        share = f"{coded / max(total, 1):.1%}"
        rows.append(
            (escaped(theme.name), f"{coded:,}", f"{share} of {total:,}", f"{answers:,}", decisions.coded_by(key))
        )
    table = table_html("summary", ("Theme", count.capitalize(), "Share", "Answers", "Coded by"), rows)
    return table + "".join(map(note_html, coding_notes(analysis)))


def coding_method(analysis: Analysis, count: Count) -> Iterator[str]:
    decisions, keys = analysis.decisions, [theme.key for theme in analysis.themes()]
    yield f"The text was cut into {plural(int(in_scope(analysis).sum()), 'passage')}: {UNITS[decisions.unit]}."
    if any(decisions.coded_by(key) == "words" for key in keys):
        yield "A theme that is coded by words has each passage with a counted use."
    by_meaning = [decisions.coding(key) for key in keys if decisions.coded_by(key) == "meaning"]
    if models := sorted({one.record.model for one in by_meaning if one.record}):
        means = (f"the sentence encoder {model}" if model else "their words alone" for model in models)
        yield (
            "A theme that is coded by meaning began with the passages most like its keys, its note and the sentences"
            f" with its words, as measured by {' or '.join(means)}. A logistic regression learned from any answers."
        )
    codings = list(map(decisions.coding, keys))
    if rounds := [one for coding in codings for one in coding.rounds]:
        coders = sorted({one.coder or "the analyst" for one in rounds})
        yield f"The answers are those of {' and '.join(coders)}, and each is final for its passage."
    if columns := sorted({one.reason for one in rounds if one.reason != ASKED}):
        yield f"Answers were taken from the {' and the '.join(columns)}."
    if sources := sorted({one.source for coding in by_meaning for one in coding.examples}):
        yield f"Themes also learned from answered passages of {' and '.join(sources)}."
    if count == "documents":
        yield "A document counts for a theme if any of its passages is coded."
    yield "The coding of passages was not checked against a sample."
