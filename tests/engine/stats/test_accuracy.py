"""Agreement and accuracy, against scikit-learn, krippendorff and scipy, and whether the intervals hold the truth."""

from itertools import combinations

import krippendorff
import numpy as np
import pytest
from scipy.stats import binomtest
from sklearn import metrics

from via_tui.engine.stats import sampling
from via_tui.engine.stats.accuracy import accuracy, answers_to_halve, sample_accuracy, true_share
from via_tui.engine.stats.agreement import MISSING, agreement
from via_tui.engine.stats.weighting import WeightedSample

SCORES = (metrics.precision_score, metrics.recall_score, metrics.f1_score, metrics.cohen_kappa_score)


@pytest.mark.parametrize("coders", [2, 3, 4])
def test_kappa_and_alpha_agree_with_their_peers_where_answers_are_missing(coders):
    chance = np.random.default_rng(coders)
    answers = ((chance.random(80) < 0.3) ^ (chance.random((coders, 80)) < 0.15)).astype(int)
    answers[chance.random(answers.shape) < 0.2] = MISSING
    pairs = (pair[:, (pair != MISSING).all(axis=0)] for pair in map(np.array, combinations(answers, 2)))
    found = agreement(answers)
    assert found.items == ((answers != MISSING).sum(axis=0) > 1).sum()
    assert found.kappa == pytest.approx(np.mean([metrics.cohen_kappa_score(*pair) for pair in pairs]))
    peer = krippendorff.alpha(np.where(answers == MISSING, np.nan, answers), level_of_measurement="nominal")
    assert found.alpha == pytest.approx(peer)


def test_a_missing_answer_is_no_category_and_equal_answers_give_no_kappa():
    assert agreement(np.array([[1, 0, 1, MISSING], [1, 0, MISSING, 0]])) == (2, 1, 1, 1)
    assert agreement(np.array([[0, 0, 1], [0, 0, MISSING]])) == (2, 1, None, None)
    assert agreement(np.array([[1, 1, 0, 0], [1, 0, 0, 0]])).observed == 0.75


def made_up(share, chance, size=3000):
    """Which passages have a theme, which are coded, and their strata."""
    right = chance.permutation(size) < share * size
    scores = chance.normal(size=size) + 2.2 * right
    is_coded = scores > np.quantile(scores, 1 - 0.8 * share)
    return right, is_coded, sampling.strata(scores, is_coded)


def drawn(right, strata, size, chance):
    sizes, answers = np.bincount(strata), np.full(len(right), -1)
    for stratum, many in enumerate(sampling.allotted(sizes * sampling.densities(strata), 0 * sizes, sizes, size)):
        chosen = chance.choice(np.flatnonzero(strata == stratum), many, replace=False)
        answers[chosen] = right[chosen]
    return answers


def test_the_figures_are_scikit_learns_with_each_answer_weighted_by_its_chance():
    chance = np.random.default_rng(1)
    right, is_coded, strata = made_up(0.1, chance)
    is_seen = (answers := drawn(right, strata, 200, chance)) >= 0
    weights = (np.bincount(strata) / np.bincount(strata, is_seen))[strata[is_seen]]
    sides = WeightedSample(strata, is_coded, answers).sides()
    peers = [score(right[is_seen], is_coded[is_seen], sample_weight=weights) for score in SCORES]
    assert [one.value for one in accuracy(*sides)] == pytest.approx(peers)
    assert true_share(*sides).value == pytest.approx(np.average(right[is_seen], weights=weights))


def test_a_check_of_every_passage_is_exact():
    right, is_coded, strata = made_up(0.2, np.random.default_rng(2), size=60)
    sides = WeightedSample(strata, is_coded, right.astype(int)).sides()
    expected = [*(score(right, is_coded) for score in SCORES), 0.2]
    assert np.array([*accuracy(*sides), true_share(*sides)]) == pytest.approx(np.repeat(expected, 3).reshape(-1, 3))


def test_the_plain_figures_are_scikit_learns_with_clopper_and_pearsons_intervals():
    right, is_coded, _ = made_up(0.2, np.random.default_rng(3), size=300)
    found, both = sample_accuracy(is_coded, right), int((right & is_coded).sum())
    assert [one.value for one in found] == pytest.approx([score(right, is_coded) for score in SCORES])
    for estimate, total in ((found.precision, is_coded.sum()), (found.recall, right.sum())):
        assert estimate[1:] == pytest.approx(binomtest(both, int(total)).proportion_ci(), abs=0.012)


def test_a_theme_that_codes_nothing_has_no_precision_and_a_recall_of_0():
    answers = np.array([1, 0, 0, 0, -1, -1, -1, -1])
    sides = WeightedSample(np.zeros(8, int), np.zeros(8, bool), answers).sides()
    assert (accuracy(*sides).precision, accuracy(*sides).recall.value, true_share(*sides).value) == (None, 0, 0.25)


@pytest.mark.slow
@pytest.mark.parametrize("share", [0.01, 0.1, 0.4])
@pytest.mark.parametrize("is_retaught", [False, True])
def test_the_intervals_hold_the_truth_also_for_a_later_coding(share, is_retaught):
    chance = np.random.default_rng(4)
    right, is_coded, strata = made_up(share, chance)
    if is_retaught:
        is_coded = np.where(chance.random(len(right)) < 0.3, right, is_coded)
    truths, held, shares = [*(score(right, is_coded) for score in SCORES), share], [], []
    for _ in range(150):
        sides = WeightedSample(strata, is_coded, drawn(right, strata, 100, chance)).sides()
        found = [*accuracy(*sides), true_share(*sides)]
        held.append([not one or one.low <= truth <= one.high for one, truth in zip(found, truths, strict=True)])
        shares.append(found[-1])
    assert np.mean(held, axis=0).min() >= 0.93
    assert np.mean([one.value for one in shares]) == pytest.approx(share, abs=0.007)
    assert np.median([one.width for one in shares]) < 0.05 + 0.5 * share


@pytest.mark.slow
def test_so_many_more_answers_do_about_halve_the_interval():
    chance = np.random.default_rng(5)
    right, is_coded, strata = made_up(0.1, chance)

    def checks(size):
        return [WeightedSample(strata, is_coded, drawn(right, strata, size, chance)).sides() for _ in range(15)]

    first = checks(100)
    larger = checks(100 + int(np.median([answers_to_halve(*sides) for sides in first])))
    before, after = (np.median([true_share(*sides).width for sides in some]) for some in (first, larger))
    assert 0.38 < after / before < 0.62


def test_every_stratum_gets_a_passage_and_none_more_than_it_has():
    wanted, left = np.array([100.0, 1, 1, 50, 0.1]), np.array([3, 50, 50, 50, 50])
    assert sampling.allotted(wanted, 0 * left, left, 20).tolist() == [3, 1, 1, 14, 1]
    assert sampling.allotted(wanted, 0 * left, left, 999).tolist() == left.tolist()
