"""The part of the report that gives each theme's share of the passages or documents."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.coding.answers import placed
from via_tui.engine.coding.coded import coded_themes, coding_notes, in_scope, passages_in
from via_tui.engine.coding.shares import how_many
from via_tui.engine.decisions import Count
from via_tui.engine.export.markup import escaped, note_html, table_html
from via_tui.engine.validation.result import percent
from via_tui.engine.validation.themes import all_validations


def shares_html(analysis: Analysis, count: Count) -> str:
    total, decisions, rows = how_many(analysis, in_scope(analysis), count), analysis.decisions, []
    are_the_same = passages_in(analysis).is_document[in_scope(analysis)].all()
    corrected = {
        one.theme: percent(one.corrected, 1)
        for one in reversed(all_validations(analysis))
        if one.corrected and (are_the_same or count == ("documents" if one.column else "passages"))
    }
    for theme, is_coded in coded_themes(analysis):
        coded, answers = how_many(analysis, is_coded, count), placed(decisions.coding(theme.key), passages_in(analysis))
        shares = [f"{coded / max(total, 1):.1%} of {total:,}", *([corrected.get(theme, "")] if corrected else [])]
        rows.append(
            (escaped(theme.name), f"{coded:,}", *shares, f"{len(answers.passages):,}", decisions.coded_by(theme.key))
        )
    headings = (
        "Theme",
        count.capitalize(),
        "Share",
        *(["Corrected (95% interval)"] if corrected else []),
        "Answers",
        "Coded by",
    )
    return table_html("figures", headings, rows) + "".join(map(note_html, coding_notes(analysis)))
