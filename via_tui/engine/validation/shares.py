"""The comparison of groups, with each group's share corrected where a theme's check allows it."""

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import distinct, flags
from via_tui.engine.base.results import kept
from via_tui.engine.coding.coded import coded_themes, in_scope, passages_in
from via_tui.engine.coding.shares import how_many
from via_tui.engine.comparison.design import Design, Items
from via_tui.engine.comparison.rates import ThemeComparison, compared, with_corrections
from via_tui.engine.decisions import Count
from via_tui.engine.stats.accuracy import Estimate
from via_tui.engine.text.passages import Passages
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.validation.by_check import FEWEST_IN_A_GROUP, Checked

MOST_CUT = 0.05
"""Shares of documents are corrected only if no more of them than this are cut into several passages."""


class _Counted:
    """A passage or a document counts in each group in which it has words, as one with two speakers may."""

    def __init__(self, design: Design, passages: Passages, count: Count) -> None:
        groups = design.groups
        self.pieces = groups.once_in_each(groups.positions, passages.at(groups.positions))[0]
        self.holders = passages.at(self.pieces)
        labels = passages.sections[self.holders] if count == "documents" else self.holders
        self.firsts, self.item_of = groups.once_in_each(self.pieces, labels)
        self.items = Items(design, self.firsts)


@kept(2)
def _counted(design: Design, passages: Passages, count: Count) -> _Counted:
    return _Counted(design, passages, count)


@kept(3)
def comparison(analysis: Analysis, count: Count) -> list[ThemeComparison]:
    if count == "uses":
        return analysis.comparison()
    counted, found = _counted(analysis.compared_design(), passages_in(analysis), count), []
    for theme, is_coded in coded_themes(analysis):
        starts = counted.firsts[flags(len(counted.firsts), counted.item_of[is_coded[counted.holders]])]
        one = compared(theme, starts, counted.items, are_shares=True)
        if _is_checked(analysis, theme) and _can_be_corrected(analysis, count):
            one = one._replace(corrected=_corrected(Checked(analysis, theme), counted, count))
        found.append(one)
    return with_corrections(found)


def items_of(analysis: Analysis, count: Count) -> Items:
    design = analysis.compared_design()
    return design.of_words if count == "uses" else _counted(design, passages_in(analysis), count).items


def _is_checked(analysis: Analysis, theme: CountedTheme) -> bool:
    return bool(analysis.decisions.coding(theme.key).check.rounds)


def _can_be_corrected(analysis: Analysis, count: Count) -> bool:
    inside = in_scope(analysis)
    cut = how_many(analysis, inside & ~passages_in(analysis).is_document, "documents")
    return count == "passages" or cut <= MOST_CUT * how_many(analysis, inside, "documents")


def _corrected(checked: Checked, counted: _Counted, count: Count) -> list[Estimate | None]:
    groups, passages, weights = counted.items.groups, checked.sample.passages, np.ones(len(checked.is_coded))
    weights[counted.holders] = groups.weights_at(counted.pieces)
    is_cut = ~passages.is_document[counted.holders] & (count == "documents")
    found = []
    for group in range(len(groups.names)):
        is_own = groups.at[counted.pieces] == group
        whole = counted.holders[is_own & ~is_cut]
        share = checked.share_of_group(flags(len(weights), whole), weights)
        cut, coded = (
            float(groups.weights_at(counted.firsts[distinct(counted.item_of[wanted])]).sum())
            for wanted in (is_own & is_cut, is_own & is_cut & checked.is_coded[counted.holders])
        )
        found.append(share and _with_unchecked(share, float(weights[whole].sum()), cut, coded))
    return found


def _with_unchecked(share: Estimate, size: float, unchecked: float, coded: float) -> Estimate:
    """A check says nothing of documents that are cut up. They count as coded, and the interval allows for anything."""
    total = size + unchecked
    return Estimate(
        (share.value * size + coded) / total, share.low * size / total, (share.high * size + unchecked) / total
    )


def correction_notes(analysis: Analysis, count: Count) -> list[str]:
    if not any(_is_checked(analysis, theme) for theme in analysis.themes()):
        return []
    if count == "uses" or not _can_be_corrected(analysis, count):
        return [f"A check corrects shares of passages, and not {count}. Count passages to see them."]
    notes = ["A corrected share rests on the checked passages of its own group. The tests are of the raw shares."]
    if any(None in one.corrected for one in comparison(analysis, count)):
        notes.append(f"A group with under {FEWEST_IN_A_GROUP} checked passages, or from too few strata, has none.")
    return notes
