"""Differences and trends: against scipy, statsmodels and naive versions, and whether they keep their size."""

from itertools import permutations, product

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import stats

from via_tui.engine.stats import trend
from via_tui.engine.stats.arrangements import Arrangements
from via_tui.engine.stats.intervals import widening
from via_tui.engine.stats.observations import Observations
from via_tui.engine.stats.permutation import Shuffler, corrected
from via_tui.engine.stats.trend import Drift, Gradient, Series


def alike(*sizes, each=1):
    groups = np.repeat(np.arange(len(sizes)), sizes)
    return Observations(groups, np.full(len(groups), each))


def test_few_arrangements_are_listed_and_p_is_scipys_exact_one():
    counts = np.array([9.0, 14, 6, 11, 3, 7, 1, 8, 2])
    exact = stats.permutation_test(
        (counts[:4], counts[4:]), lambda a, b: abs(a.mean() - b.mean()), alternative="greater"
    )
    assert Shuffler(alike(4, 5, each=900)).difference(counts)[:3:2] == (pytest.approx(exact.pvalue), 126)


def test_people_in_both_groups_get_scipys_paired_test():
    before, after = np.array([3.0, 9, 4, 12, 7, 0, 5]), np.array([5.0, 10, 4, 15, 6, 3, 8])
    observed = Observations(np.repeat([0, 1], 7), np.full(14, 100), np.tile(np.arange(7), 2))
    exact = stats.permutation_test(
        (before, after), lambda a, b: abs(a.sum() - b.sum()), permutation_type="samples", alternative="greater"
    )
    assert Shuffler(observed).difference(np.r_[before, after]).p == pytest.approx(exact.pvalue)


def test_the_listed_arrangements_are_those_of_a_naive_search():
    groups, clusters = np.array([0, 0, 1, 2, 0, 1, 1, 2]), np.array([0, 1, 2, 3, 4, 4, 5, 5])
    pairs = [
        (*one, *other) for dealt in permutations([(0, 1), (1, 2)]) for one, other in product(*map(permutations, dealt))
    ]
    naive = {(*alone, *paired) for alone in permutations(groups[:4].tolist()) for paired in pairs}
    listed = Arrangements(Observations(groups, np.ones(8), clusters)).groups
    assert (sorted(map(tuple, listed.tolist())), listed[0].tolist()) == (sorted(naive), groups.tolist())


@pytest.mark.parametrize(("sizes", "least"), [((3, 3), 2 / 20), ((5, 2), 1 / 21), ((2, 2, 2), 6 / 90), ((1,) * 9, 1)])
def test_the_least_p_counts_the_arrangements_that_only_exchange_the_groups_names(sizes, least):
    shuffler, counts = Shuffler(alike(*sizes, each=50)), 10.0 * np.repeat(np.arange(len(sizes)), sizes)
    assert shuffler.least_p == pytest.approx(least)
    assert (shuffler.difference(counts) is None) == (least > 0.05)


@pytest.mark.parametrize(("places", "p"), [(range(4), None), (range(5), 2 / 120), ([0, 1, 2, 9], 1 / 24)])
def test_one_observation_at_each_place_can_show_a_trend_though_no_difference(places, p):
    places = np.array(places, float)
    found = Shuffler(alike(*[1] * len(places), each=500)).trend(10 + 10 * places, places)
    assert (found and found.p) == pytest.approx(p)


def test_clusters_widen_an_interval_as_statsmodels_says():
    chance, clusters = np.random.default_rng(0), np.repeat(np.arange(12), 30)
    values = chance.normal(size=12)[clusters] + chance.normal(size=360)
    model = sm.OLS(values, np.ones(360))
    alone, together = model.fit(), model.fit(cov_type="cluster", cov_kwds={"groups": clusters}, use_t=True)
    expected = np.ptp(together.conf_int()) / np.ptp(alone.conf_int())
    assert widening(values, clusters) == pytest.approx(expected, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("rows", [2_000, 2_001, 21_000])
def test_a_rare_theme_has_the_hypergeometric_p_at_any_size(rows):
    small, counts = rows // 100, np.zeros(rows)
    counts[[0, *range(rows - 9, rows)]] = 1
    exact = stats.hypergeom.sf(0, rows, 10, small)
    assert Shuffler(alike(small, rows - small)).difference(counts).p == pytest.approx(exact, abs=0.02)


def test_vast_counts_have_pearsons_p_and_it_is_never_0():
    shuffler, place = Shuffler(alike(12_000, 12_000)), np.arange(24_000)
    counts = (place % 12_000 < np.where(place < 12_000, 1_200, 1_300)).astype(float)
    pearson = stats.chi2_contingency([[1_200, 10_800], [1_300, 10_700]], correction=False)
    assert shuffler.difference(counts).p == pytest.approx(pearson.pvalue)
    assert 0 < shuffler.difference((place < 12_000).astype(float)).p < 1e-100


def test_q_agrees_with_scipy():
    ps = [0.04, 0.001, 0.04, 0.5, 0.03, 1.0]
    assert corrected([None, *ps]) == [None, *map(pytest.approx, stats.false_discovery_control(ps))]


@pytest.mark.slow
@pytest.mark.parametrize("share", [0.01, 0.2])
def test_talkative_people_against_quiet_ones_give_few_false_alarms(share):
    chance, rows = np.random.default_rng(1), np.repeat([40, 4], [15, 40])
    shuffler = Shuffler(Observations(np.repeat([0, 1], [15, 40]), rows))
    draws = (chance.binomial(rows, chance.beta(9 * share, 9 * (1 - share), 55)) for _ in range(500))
    tests = (shuffler.difference(counts.astype(float)) for counts in draws)
    assert np.mean([bool(test) and test.p < 0.05 for test in tests]) < 0.08


def test_under_one_drift_the_trend_is_statsmodels_generalised_least_squares(monkeypatch):
    monkeypatch.setattr(trend, "DRIFTS", [Drift(0.6, 0.8, 1)])
    years, words = np.array([1.0, 2, 3, 5, 6, 7, 10]), np.array([500, 800, 1000, 1000, 1000, 2000, 900])
    counts = np.array([4.0, 9, 8, 15, 13, 41, 16])
    covariance = 0.8 * 0.6 ** np.abs(years[:, None] - years) + 0.2 * np.diag(1000 / words)
    peer = sm.GLS(counts / words, sm.add_constant(years), sigma=covariance).fit()
    found = Series(Observations(np.arange(7), words), years).trend(counts)
    assert found == pytest.approx((peer.pvalues[1], peer.params[1], *peer.conf_int()[1]))


@pytest.mark.slow
@pytest.mark.parametrize(("correlation", "most"), [(0, 0.08), (0.5, 0.08), (0.8, 0.09)])
def test_a_series_that_drifts_is_seldom_a_trend_and_a_planted_one_is(correlation, most):
    chance, series, ps = np.random.default_rng(2), Series(alike(*[1] * 40, each=2000), np.arange(40.0)), []
    covariance = 0.25 * correlation ** np.abs(np.arange(40)[:, None] - np.arange(40))
    for levels in chance.multivariate_normal(np.zeros(40), covariance, 500):
        ps.append([series.trend(1.0 * chance.poisson(20 * np.exp(levels) + rise * np.arange(40))).p for rise in (0, 3)])
    flat, rising = (np.array(ps) < 0.05).mean(axis=0)
    assert 0.01 < flat < most
    assert rising > 0.7


def test_along_a_rating_the_trend_is_cochran_and_armitages_with_the_least_squares_slope():
    chance, observed, places = np.random.default_rng(3), alike(150, 100, 50, 200), np.array([1.0, 2, 3, 5])
    counts = (chance.random(500) < 0.2 + 0.02 * places[observed.groups]).astype(float)
    table = sm.stats.Table(np.array([observed.totals - observed.by_group(counts), observed.by_group(counts)]))
    peer = sm.OLS(counts, sm.add_constant(places[observed.groups])).fit(cov_type="HC1", use_t=True)
    found = Gradient(Shuffler(observed), places).trend(counts)
    assert found.p == pytest.approx(table.test_ordinal_association(col_scores=places).pvalue, abs=0.015)
    assert found[1:] == pytest.approx((peer.params[1], *peer.conf_int()[1]), abs=0.001)
