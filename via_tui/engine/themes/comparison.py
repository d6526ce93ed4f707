"""How much each group has of each theme, and which words tell the groups apart."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from via_tui.engine.base.arrays import Floats, Ints, best_first
from via_tui.engine.base.results import kept
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.groups import Groups, Units
from via_tui.engine.themes.inference import PER, Shuffler, corrected, intervals, share_intervals

TELLING_WORDS, FEWEST_USES = 15, 3


class ThemeComparison(NamedTuple):
    """The arrays have an entry for each group. A rate is per 10,000 words, or else a share from 0 to 1."""

    theme: CountedTheme
    counts: Ints
    totals: Ints
    """What the counts are out of: words, passages or documents."""
    rates: Floats
    lows: Floats
    highs: Floats
    words: dict[str, Ints]
    """The counts of each word that any group has, the commonest first."""
    p: float | None
    trend_p: float | None
    q: float | None = None
    trend_q: float | None = None


def compare(themes: Sequence[CountedTheme], groups: Groups) -> list[ThemeComparison]:
    return _with_corrections([_compared(theme, groups) for theme in themes])


def compare_shares(
    coded: Mapping[CountedTheme, Ints], every: Ints, groups: Groups, are_documents: bool
) -> list[ThemeComparison]:
    """Compare passages or documents, each given by one of its words. `coded` has each theme's, and `every` has all."""
    whole = _out_of(groups.documents, every)
    parts, tested = (whole, whole) if are_documents else (_out_of(groups.parts, every), _out_of(groups.tested, every))
    differences, trends = (Shuffler(units.words, units.groups) for units in (tested, whole))
    totals, found = np.bincount(groups.at[every], minlength=len(groups.names)), []
    for theme, starts in coded.items():
        counts = np.bincount(groups.at[starts], minlength=len(totals))
        lows, highs = share_intervals(parts.counts(starts), parts.words, parts.groups)
        p = differences.difference(tested.counts(starts))
        trend_p = None if groups.places is None else trends.trend(whole.counts(starts), groups.places)
        found.append(ThemeComparison(theme, counts, totals, counts / totals, lows, highs, {}, p, trend_p))
    return _with_corrections(found)


def _out_of(units: Units, every: Ints) -> Units:
    """The observations that hold any of these positions, with the number of those in place of their words."""
    sizes = units.counts(every)
    numbers = np.append(np.where(sizes > 0, np.cumsum(sizes > 0) - 1, -1), -1)
    return Units(numbers[units.at], units.groups[sizes > 0], sizes[sizes > 0])


def _with_corrections(found: list[ThemeComparison]) -> list[ThemeComparison]:
    qs, trend_qs = corrected([one.p for one in found]), corrected([one.trend_p for one in found])
    return [one._replace(q=q, trend_q=trend) for one, q, trend in zip(found, qs, trend_qs, strict=True)]


@kept()
def _shufflers(groups: Groups) -> tuple[Shuffler, Shuffler]:
    """For the difference, and for the trend, which needs no document cut up."""
    tested, whole = (Shuffler(units.words, units.groups) for units in (groups.tested, groups.documents))
    return whole if groups.tested is groups.documents else tested, whole


@kept()
def _compared(theme: CountedTheme, groups: Groups) -> ThemeComparison:
    starts, size, (differences, trends) = theme.hits.starts, len(groups.names), _shufflers(groups)
    uses = theme.uses
    cells = uses.word_at[uses.is_counted].astype(np.int64) * (size + 1) + groups.at[uses.hits.starts] + 1
    by_word = np.bincount(cells, minlength=len(uses.words) * (size + 1)).reshape(-1, size + 1)[:, 1:]
    order = np.argsort(-by_word.sum(axis=1), kind="stable")[: by_word.any(axis=1).sum()]
    counts = np.bincount(groups.at[starts] + 1, minlength=size + 1)[1:]
    return ThemeComparison(
        theme,
        counts,
        groups.words,
        PER * counts / groups.words,
        *intervals(groups.parts.counts(starts), groups.parts.words, groups.parts.groups),
        {uses.words[at].word: by_word[at] for at in order.tolist()},
        differences.difference(groups.tested.counts(starts)),
        None if groups.places is None else trends.trend(groups.documents.counts(starts), groups.places),
    )


class TellingWord(NamedTuple):
    group: int
    word: Word
    uses: int
    rate: float
    rate_elsewhere: float
    z: float


@kept()
def telling_words(counts: Counts, groups: Groups) -> list[TellingWord]:
    """For each group, the words that it uses most above the others.

    The excess is measured in standard errors between documents, so that one document's favourite word does not win.
    """
    units, vocabulary, total = groups.tested, counts.vocabulary, groups.words.sum()
    inside = (counts.is_counted & ~vocabulary.is_phrase)[counts.form_at] & (groups.at[counts.starts] >= 0)
    starts, terms = counts.starts[inside], vocabulary.form_terms[counts.form_at[inside]]
    by_unit, by_group = (
        csr_array((np.ones(len(terms)), (rows[starts], terms)), shape=(size, len(vocabulary)))
        for rows, size in ((units.at, len(units.words)), (groups.at, len(groups.names)))
    )
    uses: Floats = by_group.sum(axis=0)
    lengths = units.words.astype(float)
    rates = uses / total
    spread = (by_unit * by_unit).sum(axis=0) - 2 * rates * (lengths @ by_unit) + rates**2 * (lengths @ lengths)
    found = []
    for group, words in enumerate(groups.words.tolist()):
        own, share = by_group[[group]].toarray()[0], words / total
        z = (
            (own - rates * words)
            / np.sqrt(np.maximum(spread, uses).clip(1) * share * (1 - share))
            * (own >= FEWEST_USES)
        )
        for term in (term for term in best_first(z, TELLING_WORDS).tolist() if z[term] > 0):
            here, elsewhere = float(PER * own[term] / words), float(PER * (uses[term] - own[term]) / (total - words))
            found.append(TellingWord(group, vocabulary.word(term), int(own[term]), here, elsewhere, float(z[term])))
    return found


def p_text(value: float | None) -> str:
    if value is None:
        return "none"
    return "<0.001" if value < 0.001 else f"{value:.3f}"
