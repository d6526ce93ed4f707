"""Keeping a list of passages to some of them, and putting it in order. No count depends on either."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Ints, best_first, flags
from via_tui.engine.coding.coded import coded_themes, in_scope, passages_in, uncovered
from via_tui.engine.coding.reasons import Reasons
from via_tui.engine.comparison.groups import Groups
from via_tui.engine.decisions import Key
from via_tui.engine.text.passages import Passages
from via_tui.engine.text.scope import sections_where
from via_tui.engine.themes.counted import CountedTheme

Order = Literal["score", "doubt", "place"]
ORDERS: dict[Order, str] = {"score": "best first", "doubt": "most doubtful first", "place": "in the text's order"}


class Filter(NamedTuple):
    about: str
    """An attribute, a theme or the like. A new filter takes the place of one about the same."""
    label: str
    test: Callable[[Analysis, Key | None], Flags]
    """Whether each passage is kept, in the list of this theme or of none."""


def where(attribute: str, values: str) -> Filter:
    def test(analysis: Analysis, _listed: Key | None) -> Flags:
        passages, sections = passages_in(analysis), sections_where(f"{attribute}={values}", analysis.text)
        return np.isin(analysis.text.section_of[passages.starts], list(sections))

    return Filter(attribute, f"{attribute} {values}", test)


def said_by(speaker: str) -> Filter:
    def test(analysis: Analysis, _listed: Key | None) -> Flags:
        said = np.flatnonzero(analysis.text.speaker_of == analysis.text.speakers.index(speaker))
        return passages_in(analysis).holding(said)

    return Filter("speaker", f"said by {speaker}", test)


def also_in(theme: CountedTheme) -> Filter:
    def test(analysis: Analysis, _listed: Key | None) -> Flags:
        """A theme that has been dropped keeps none."""
        same = (one.is_coded for one in coded_themes(analysis) if one.counted.key == theme.key)
        return next(same, np.zeros(len(passages_in(analysis)), bool))

    return Filter("theme", f"also {theme.name}", test)


def in_no_theme(label: str) -> Filter:
    def test(analysis: Analysis, listed: Key | None) -> Flags:
        """The themes above the listed one have all its passages, and so do not count as others."""
        theme = analysis.decisions.theme_of(listed)
        above = analysis.decisions.ancestors(theme) if theme else []
        return uncovered(analysis, [*filter(None, [listed]), *(one.key for one in above)])

    return Filter("theme", label, test)


def in_group(groups: Groups, group: int) -> Filter:
    return holding(np.flatnonzero(groups.at == group), f"{groups.by} {groups.names[group]}", about=groups.by)


def holding(positions: Ints, label: str, about: str = "place") -> Filter:
    return Filter(about, label, lambda analysis, _: passages_in(analysis).holding(positions))


def passing(analysis: Analysis, filters: Iterable[Filter], listed: Key | None) -> Flags:
    is_kept = in_scope(analysis).copy()
    for one in filters:
        is_kept &= one.test(analysis, listed)
    return is_kept


def front_matter_last(passages: Passages, numbers: Ints) -> Ints:
    """A table of contents has the words of any search, and says nothing."""
    return numbers[np.argsort(passages.text.section_of[passages.starts[numbers]] == 0, kind="stable")]


def in_order(is_listed: Flags, reasons: Reasons, order: Order) -> Ints:
    """A theme's passages. Without scores they are in the text's order, and one with an answer is in no doubt."""
    numbers = np.flatnonzero(is_listed)
    if order == "place" or reasons.scores is None:
        return numbers
    scores = reasons.scores[numbers]
    if order == "doubt":
        scores = np.where(flags(len(is_listed), list(reasons.answers))[numbers], -2, -scores)
    ordered: Ints = numbers[best_first(scores, len(numbers))]
    return ordered
