"""How much each group has of each theme, and whether they differ."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.comparison.design import Design, Items
from via_tui.engine.stats.accuracy import Estimate
from via_tui.engine.stats.intervals import Difference, clearest_difference, intervals
from via_tui.engine.stats.permutation import Test, corrected
from via_tui.engine.stats.trend import Trend
from via_tui.engine.themes.counted import CountedTheme

PER = 10_000


class ThemeComparison(NamedTuple):
    """The arrays have an entry for each group. A rate is per 10,000 words, or else a share from 0 to 1."""

    theme: CountedTheme
    counts: Ints
    totals: Ints
    """What the counts are out of: words, passages or documents. Unlike the rates, neither is weighted."""
    rates: Floats
    lows: Floats
    highs: Floats
    difference: Difference
    test: Test | None
    trend: Trend | None
    words: Mapping[str, Ints] = {}
    """The counts of each word that any group has, the commonest first."""
    corrected: Sequence[Estimate | None] = ()
    """If the theme has a check, each group's share as that corrects it."""
    q: float | None = None
    trend_q: float | None = None

    @property
    def p(self) -> float | None:
        return self.test.p if self.test else None

    @property
    def trend_p(self) -> float | None:
        return self.trend.p if self.trend else None

    def times(self, factor: float) -> "ThemeComparison":
        """With every rate in another unit."""
        higher, lower, *gap = self.difference
        return self._replace(
            rates=factor * self.rates,
            lows=factor * self.lows,
            highs=factor * self.highs,
            difference=Difference(higher, lower, *(factor * one for one in gap)),
            trend=self.trend and Trend(self.trend.p, *(factor * one for one in self.trend[1:])),
            corrected=[one and Estimate(*(factor * figure for figure in one)) for one in self.corrected],
        )


def compare_uses(themes: Sequence[CountedTheme], design: Design) -> list[ThemeComparison]:
    return with_corrections([_uses_compared(theme, design) for theme in themes])


@kept()
def _uses_compared(theme: CountedTheme, design: Design) -> ThemeComparison:
    uses, groups, size = theme.uses, design.groups, len(design.groups.names)
    cells = uses.word_at[uses.is_counted].astype(np.int64) * (size + 1) + groups.at[uses.hits.starts] + 1
    by_word = np.bincount(cells, minlength=len(uses.words) * (size + 1)).reshape(-1, size + 1)[:, 1:]
    order = np.argsort(-by_word.sum(axis=1), kind="stable")[: by_word.any(axis=1).sum()]
    words = {uses.words[at].word: by_word[at] for at in order.tolist()}
    return compared(theme, theme.hits.starts, design.of_words, are_shares=False).times(PER)._replace(words=words)


def compared(theme: CountedTheme, starts: Ints, items: Items, are_shares: bool) -> ThemeComparison:
    """`starts` are the positions of those of the items that have the theme."""
    counts, observed = items.parts.counts(starts), items.parts.observed
    return ThemeComparison(
        theme,
        np.bincount(items.groups.at[starts] + 1, minlength=len(items.totals) + 1)[1:],
        items.totals,
        observed.rates(counts),
        *intervals(counts, observed, are_shares),
        clearest_difference(counts, observed, are_shares),
        items.tested.shuffler.difference(items.tested.counts(starts)),
        items.trends.trend(items.whole.counts(starts)) if items.trends else None,
    )


def with_corrections(found: list[ThemeComparison]) -> list[ThemeComparison]:
    qs, trend_qs = corrected([one.p for one in found]), corrected([one.trend_p for one in found])
    return [one._replace(q=q, trend_q=trend) for one, q, trend in zip(found, qs, trend_qs, strict=True)]
