"""A theme's errors and its true share, as a column of existing codes measures them. A row is scored as a whole."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, flags
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.coding.coded import coded_theme, in_scope, passages_in
from via_tui.engine.coding.columns import Codes, codes_in
from via_tui.engine.language.folding import name_key
from via_tui.engine.stats.accuracy import plain_side, sample_accuracy, true_share
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.validation.held_out import held_out_coding, held_out_notes
from via_tui.engine.validation.result import Validation


@kept()
def hand_codes(analysis: Analysis) -> Codes:
    try:
        return codes_in(analysis.text, analysis.decisions.against)
    except ViaError as error:
        raise ViaError(f"{error} The session scores its themes by that column. To end that: against none") from None


def code_of(analysis: Analysis, theme: CountedTheme) -> str | None:
    """The key of the column's code that has this theme's name, if there is a column and it has one."""
    names = hand_codes(analysis).names if analysis.decisions.against else {}
    return next((name_key(name) for name in (theme.name, theme.theme.name) if name_key(name) in names), None)


@kept(32)
def by_column(analysis: Analysis, theme: CountedTheme, code: str) -> Validation:
    passages, codes, inside = passages_in(analysis), hand_codes(analysis), in_scope(analysis)

    def rows_with(wanted: Flags) -> Flags:
        return flags(len(analysis.text.sections), passages.sections[wanted & inside])

    held_out, is_taught, is_unfair = held_out_coding(analysis, theme)
    is_row, is_coded, is_given = (
        rows_with(inside),
        rows_with(coded_theme(analysis, theme).is_coded),
        rows_with(held_out),
    )
    has_codes = is_row & flags(len(is_row), list(codes.of_sections))
    is_yes = has_codes & flags(len(is_row), [at for at, own in codes.of_sections.items() if code in own])
    is_scored = has_codes & ~rows_with(is_unfair)
    sides = (
        plain_side(is_yes[is_scored & (is_given == side)], int((is_row & ~has_codes & (is_coded == side)).sum()), side)
        for side in (True, False)
    )
    unscored = has_codes & ~is_scored
    is_first = inside & (np.diff(passages.sections, prepend=-1) > 0)
    return Validation(
        theme,
        codes.column,
        int(is_scored.sum()),
        sample_accuracy(is_given[is_scored], is_yes[is_scored]),
        float(is_coded.sum() / max(is_row.sum(), 1)),
        true_share(next(sides), next(sides), int((unscored & is_yes).sum()), int(unscored.sum())),
        np.flatnonzero(is_first & (is_scored & is_yes & ~is_given)[passages.sections]),
        np.flatnonzero(held_out & inside & (is_scored & ~is_yes)[passages.sections]),
        list(held_out_notes(theme, int((is_scored & rows_with(is_taught)).sum()), int(unscored.sum()), "row")),
    )


def column_notes(analysis: Analysis) -> Iterator[str]:
    """What holds for all the themes that are scored against the column."""
    codes, passages = hand_codes(analysis), passages_in(analysis)
    rows = set(passages.sections[in_scope(analysis)].tolist())
    matched = {theme.name: code_of(analysis, theme) for theme in analysis.themes()}
    if others := [f'"{name}"' for name, code in matched.items() if not code]:
        yield f'The column "{codes.column}" has no code named {" or ".join(others)}.'
    if unused := [name for code, name in codes.names.items() if code not in matched.values()]:
        yield f"No theme is named like its {'codes' if unused[1:] else 'code'} {', '.join(unused)}."
    if not passages.is_document[in_scope(analysis)].all():
        yield "The codes are for whole rows, so these figures count rows. A theme has a row if it codes any part of it."
    if (size := len(rows & codes.of_sections.keys())) < len(rows):
        yield (
            f"Of {plural(len(rows), 'row')}, {size:,} have codes. The figures hold for the others only if those were"
            " chosen at random, and not from the top of a sorted table."
        )
