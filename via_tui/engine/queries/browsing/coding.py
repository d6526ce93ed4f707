"""Themes as they code passages: their sizes, their answers, and which passages the model should read first."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Floats
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress
from via_tui.engine.coding.answers import placed, skipped
from via_tui.engine.coding.coded import (
    CodedTheme,
    coded_themes,
    in_scope,
    is_final,
    is_up_to_date,
    passages_in,
    record_of,
    uncovered,
)
from via_tui.engine.coding.learner import Learner, Standing
from via_tui.engine.coding.reasons import Reasons
from via_tui.engine.coding.searches import Found, Search
from via_tui.engine.coding.shares import counted_spans, map_strips, usual_count
from via_tui.engine.decisions import Key
from via_tui.engine.decisions.rounds import ASKED
from via_tui.engine.learning.lesson import CUT
from via_tui.engine.text.passages import Passages
from via_tui.engine.themes.counted import CountedTheme

__all__ = [
    "CodedTheme",
    "Found",
    "FoundTheme",
    "Given",
    "Learner",
    "Passages",
    "Reasons",
    "Search",
    "Standing",
    "answers_given",
    "coded_themes",
    "counted_spans",
    "doubt_on",
    "in_scope",
    "is_final",
    "map_strips",
    "priorities",
    "sized",
    "spread",
    "uncovered",
    "usual_count",
]


def spread(analysis: Analysis, is_coded: Flags, parts: int) -> list[int]:
    """How many of these passages fall in each of so many equal parts of the scope's passages."""
    inside = is_coded[in_scope(analysis)]
    counts: list[int] = np.bincount(np.flatnonzero(inside) * parts // max(len(inside), 1), minlength=parts).tolist()
    return counts


def doubt_on(analysis: Analysis, themes: list[CountedTheme]) -> str:
    """In a few words, the gravest thing that an export would note about these themes' counts."""
    passages = passages_in(analysis)
    if not all(is_up_to_date(analysis, theme) for theme in themes):
        return "out of date: it needs the model"
    if lost := sum(placed(analysis.decisions.coding(theme.key), passages).lost for theme in themes):
        return f"{plural(lost, 'answer')} not found"
    records = (record_of(analysis, theme.key) for theme in themes)
    return "without the model" if any(one and not one.model for one in records) else ""


class Given(NamedTuple):
    is_yes: bool | None
    """None for a passage that was skipped."""
    source: str = ""
    """Its coder and its column, if it has any."""


def answers_given(analysis: Analysis, key: Key) -> dict[int, Given]:
    """A theme's answers by their passages, the latest first, and then its skips."""
    coding, passages, given = analysis.decisions.coding(key), passages_in(analysis), dict[int, Given]()
    for one in reversed(coding.rounds):
        source = ", ".join(filter(None, [one.coder, "" if one.reason == ASKED else one.reason]))
        for id_, is_yes in reversed(one.answers.items()):
            if id_ in passages.numbers:
                given.setdefault(passages.numbers[id_], Given(is_yes, source))
    return given | {number: Given(None) for number in reversed(skipped(coding, passages).tolist())}


def priorities(learner: Learner, sought: Search | Key | None) -> Floats:
    """For each passage, how soon the model should read it: first those with answers, then those that seem to fit."""
    analysis, passages = learner.analysis, learner.passages
    found = np.where(in_scope(analysis), 0.0, -2.0)
    if isinstance(sought, Search):
        found += Found(learner, sought).scores
    elif theme := next((one for one in analysis.themes() if one.key == sought), None):
        found += learner.ranking(theme)
    for coding in analysis.decisions.codings:
        found[placed(coding, passages).passages] = 2
    return found


class FoundTheme(NamedTuple):
    counted: CountedTheme
    share: float
    """Of the passages in the scope."""
    typical: int


def sized(learner: Learner, themes: list[CountedTheme], progress: Progress) -> list[FoundTheme]:
    """Found themes with the passages that each would code. Where none was named as typical, the best one is."""
    is_inside, found = in_scope(learner.analysis), []
    for done, theme in enumerate(themes):
        progress("Coding the found themes", done / len(themes))
        scores = np.where(is_inside, learner.ranking(theme), -1)
        typical = learner.passages.numbers.get(theme.theme.typical, int(scores.argmax()))
        found.append(FoundTheme(theme, float((scores > CUT).sum() / max(is_inside.sum(), 1)), typical))
    return found
