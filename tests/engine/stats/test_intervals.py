"""Intervals of rates, shares and differences, against scipy, statsmodels and figures worked by hand."""

import numpy as np
import pytest
from scipy import stats
from statsmodels.stats.proportion import proportion_confint
from statsmodels.stats.weightstats import DescrStatsW

from via_tui.engine.stats.intervals import clearest_difference, intervals
from via_tui.engine.stats.observations import Observations


def rows(*pairs):
    """For each group, how many of how many rows have the theme."""
    counts = np.concatenate([np.arange(total) < count for count, total in pairs]).astype(float)
    groups = np.repeat(np.arange(len(pairs)), [total for _, total in pairs])
    return counts, Observations(groups, np.ones(len(groups)))


@pytest.mark.parametrize(("count", "total"), [(0, 20), (1, 7), (30, 200), (9, 9)])
def test_a_share_of_documents_has_clopper_and_pearsons_interval(count, total):
    lows, highs = intervals(*rows((count, total), (5, 50)), are_shares=True)
    assert (lows[0], highs[0]) == pytest.approx(stats.binomtest(count, total).proportion_ci(method="exact"))


def test_a_rate_has_poissons_interval_where_the_documents_agree_and_a_wider_one_where_they_do_not():
    observed = Observations(np.zeros(4, int), np.full(4, 1000))
    poisson = [stats.chi2.ppf(share, freedom) / 2 / 4000 for share, freedom in ((0.025, 40), (0.975, 42))]
    assert np.ravel(intervals(np.full(4, 5.0), observed, are_shares=False)) == pytest.approx(poisson)
    # By hand: the squared deviations 4 * 16, times 4/3, over the 20 uses, times (3.1824 / 1.96) squared.
    wider = 64 * 4 / 3 / 20 * (3.18245 / 1.95996) ** 2
    by_hand = [wider / 4000 * stats.gamma.ppf(share, 20 / wider + more) for share, more in ((0.025, 0), (0.975, 1))]
    assert np.ravel(intervals(np.array([1.0, 9, 1, 9]), observed, are_shares=False)) == pytest.approx(by_hand, rel=1e-4)


def test_weighted_shares_are_statsmodels_and_their_interval_is_that_of_the_effective_size():
    chance = np.random.default_rng(1)
    weights, has_it = chance.uniform(0.2, 3, 2000), chance.random(2000) < 0.3
    observed = Observations(np.zeros(2000, int), weights, squares=weights**2)
    share, size = DescrStatsW(has_it, weights).mean, weights.sum() ** 2 / (weights @ weights)
    assert observed.rates(weights * has_it) == pytest.approx([share])
    found = np.ravel(intervals(weights * has_it, observed, are_shares=True))
    assert found == pytest.approx(proportion_confint(share * size, size, method="beta"), abs=0.001)


@pytest.mark.parametrize("share", [0.01, 0.1, 0.4])
def test_the_interval_of_passages_that_come_in_clumps_holds_the_truth(share):
    chance, groups = np.random.default_rng(1), np.repeat(np.arange(600), 12)
    totals = chance.integers(20, 60, size=len(groups))
    counts = chance.binomial(totals, chance.beta(5 * share, 5 * (1 - share), size=len(groups))).astype(float)
    lows, highs = intervals(counts, Observations(groups, totals), are_shares=True)
    assert ((lows <= share) & (highs >= share)).mean() >= 0.93
    assert np.median(highs - lows) < 0.35


def test_a_difference_has_newcombes_interval():
    (low_a, high_a), (low_b, high_b) = (proportion_confint(*pair, method="beta") for pair in ((10, 100), (45, 150)))
    by_hand = (1, 0, 0.2, 0.2 - np.hypot(0.3 - low_b, high_a - 0.1), 0.2 + np.hypot(high_b - 0.3, 0.1 - low_a))
    assert clearest_difference(*rows((10, 100), (45, 150)), are_shares=True) == pytest.approx(by_hand)


def test_of_many_groups_the_surest_pair_is_chosen_and_its_interval_is_wider_for_that():
    alone = clearest_difference(*rows((10, 100), (45, 150)), are_shares=True)
    among = clearest_difference(*rows((10, 100), (45, 150), (1, 1), (20, 100)), are_shares=True)
    assert among[:3] == alone[:3]
    assert among.low < alone.low < alone.high < among.high


def test_the_same_people_in_both_groups_narrow_the_difference():
    own = np.tile([5.0, 20, 40, 60, 80], 6)
    counts, groups, sizes = np.r_[own, own + 5], np.repeat([0, 1], 30), np.full(60, 100)
    paired, apart = (
        clearest_difference(counts, Observations(groups, sizes, clusters), are_shares=True)
        for clusters in (np.tile(np.arange(30), 2), None)
    )
    assert apart.low < 0 < paired.low < 0.05 < paired.high < apart.high
