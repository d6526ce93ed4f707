"""How a theme codes the passages that it learned from, when their own answers are held back."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags
from via_tui.engine.base.messages import plural
from via_tui.engine.coding.answers import placed, said_of
from via_tui.engine.coding.coded import passages_in, record_of, recorded
from via_tui.engine.coding.learner import FOLDS
from via_tui.engine.themes.counted import CountedTheme


def held_out_coding(analysis: Analysis, theme: CountedTheme) -> tuple[Flags, Flags, Flags]:
    """For each passage: whether the theme codes it without its own answer, whether it has one that taught the theme,
    and whether that could not be left out."""
    passages, record = passages_in(analysis), record_of(analysis, theme.key)
    is_taught = is_unfair = np.zeros(len(passages), bool)
    if record:
        is_taught = said_of(placed(analysis.decisions.coding(theme.key), passages), passages) >= 0
        is_coded = recorded(passages, record.passages if record.held_out is None else record.held_out)
        is_unfair = is_taught if record.held_out is None else is_unfair
    else:
        is_coded = passages.holding(theme.hits.starts)
    found = np.array([is_coded, is_taught, is_unfair])
    for child in analysis.decisions.children(theme.key):
        found |= held_out_coding(analysis, analysis.counted(child))
    return found[0], found[1], found[2]


def held_out_notes(theme: CountedTheme, cross_validated: int, unscored: int, item: str) -> Iterator[str]:
    if cross_validated:
        yield (
            f'"{theme.name}" learned from {cross_validated:,} of these {item}s. Each is scored as the theme would code'
            f" it without that {item}, by cross-validation in {FOLDS} folds."
        )
    if unscored:
        yield (
            f'"{theme.name}" is not scored on the {plural(unscored, item)} that it learned from.'
            " Cross-validation needs the model that coded it."
        )
