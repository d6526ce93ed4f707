from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from via_tui.engine import analyse
from via_tui.engine.decisions import Style
from via_tui.engine.style.growth_models import MODELS, log_type_token, try_model
from via_tui.engine.style.topics import stream_of
from via_tui.engine.style.vocabulary import at_least, growth, richness, spectrum, vocabulary_at

LENGTHS = np.arange(1, 41) * 2500
POPULATIONS = {
    "Zipf": np.arange(1, 8001) ** -1.05,
    "lognormal": np.exp(2 * np.random.default_rng(1).normal(size=8000)),
}


def drawn(law):
    weights = POPULATIONS[law]
    return np.random.default_rng(2).choice(len(weights), LENGTHS[-1], p=weights / weights.sum())


def test_growth_by_form_and_by_root(write):
    table = growth(stream_of(analyse(write("a.txt", "Angel sings, angels sing, angel."))), Style())[0]
    assert table.rows == [[1, 1, 1], [2, 2, 2], [3, 3, 2], [4, 4, 2], [5, 4, 2]]


def test_a_power_law_is_recovered():
    assert log_type_token(np.array([100, 400]), np.array([30, 60])).predict(np.array([900])) == pytest.approx([90])


@pytest.mark.parametrize("law", POPULATIONS)
def test_the_true_law_forecasts_best_and_finds_the_vocabulary(law):
    trials = [try_model(model, LENGTHS, vocabulary_at(drawn(law), LENGTHS)) for model in MODELS]
    best = min(trials, key=lambda trial: trial.forecast_error)
    assert best.model == law
    assert best.whole.limit == pytest.approx(8000, rel=0.1)


def test_the_lower_estimate():
    assert at_least(np.array([0, 1, 2, 3, 5, 5, 7, 7, 7])) == 6 + 4 * 3 / (2 * 2)
    assert len(set(drawn("lognormal"))) < at_least(drawn("lognormal")) < 8000


@given(st.lists(st.integers(0, 60), min_size=100, max_size=250))
def test_richness_is_the_mean_of_every_window(ids):
    naive = np.mean([len(set(ids[start : start + 100])) for start in range(len(ids) - 99)])
    assert richness(np.array(ids)) == pytest.approx(naive)


@pytest.mark.parametrize("length", [2000, 10_000, 100_000])
def test_richness_does_not_depend_on_length(length):
    chances = POPULATIONS["Zipf"] / POPULATIONS["Zipf"].sum()
    assert richness(drawn("Zipf")[:length]) == pytest.approx((1 - (1 - chances) ** 100).sum(), rel=0.03)


def test_richness_holds_in_a_real_book_while_the_plain_ratio_falls(corpus):
    rows = growth(stream_of(analyse(corpus / "texts/paradise-lost.txt")), Style())[-1].rows
    assert rows[-1][1] == pytest.approx(rows[0][1], rel=0.02)
    assert rows[-1][3] > 3 * rows[0][3]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_the_spectrum_against_counters(write, seed):
    words = np.random.default_rng(seed).choice([a + b for a in "bcdfg" for b in "aeiou"], 95).tolist()
    table = spectrum(stream_of(analyse(write("a.txt", " ".join(words)))), Style(segment=10))[0]
    assert table.columns == ["times", "in_10", "in_20", "in_40", "in_80", "in_all"]
    for column, size in enumerate([10, 20, 40, 80, 95], 1):
        segments = [Counter(words[start : start + size]) for start in range(0, 96 - size, size)]
        for times, row in enumerate(table.rows[:10], 1):
            assert row[column] == pytest.approx(np.mean([list(one.values()).count(times) for one in segments]))
    assert sum(row[-1] for row in table.rows) == len(set(words))
