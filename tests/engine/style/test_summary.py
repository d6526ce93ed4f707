import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from via_tui.engine.style.summary import PERCENTILES, cells, summarise, summarise_statistic


def summary_of(values):
    return cells(summarise(np.array(values, dtype=int), np.zeros(len(values), dtype=int), 1))[0]


def naive_percentile(values, percent):
    """Spread each class's values evenly over it, a hundred points to a value, and look between two points."""
    points = [
        value - 0.5 + (point + 0.5) / (100 * values.count(value))
        for value in sorted(set(values))
        for point in range(100 * values.count(value))
    ]
    rank = percent * len(values)
    return (points[rank - 1] + points[rank]) / 2


def test_figure_2_of_the_1972_report():
    summary = summary_of(np.repeat([*range(2, 17), 18], [6, 30, 29, 50, 63, 86, 102, 62, 55, 29, 11, 6, 4, 5, 1, 3]))
    assert round(summary.pop("cv"), 1) == 34.7
    assert {name: round(value, 3) for name, value in summary.items()} == {
        **{"n": 542, "low": 2, "high": 18, "mean": 7.568, "variance": 6.898, "sd": 2.626},
        **{"p1": 2.403, "p5": 3.203, "p25": 5.825, "p50": 7.569, "p75": 9.153, "p95": 11.764, "p99": 15.216},
        **{"quartile_deviation": 1.664, "skewness": 0.496, "kurtosis": 4.050},
    }


@given(st.lists(st.lists(st.integers(0, 40), max_size=20), max_size=5))
def test_each_part_agrees_with_scipy(parts):
    values = np.array([value for part in parts for value in part], dtype=int)
    part_of = np.repeat(np.arange(len(parts)), np.array([len(part) for part in parts], dtype=int))
    for part, found in zip(parts, cells(summarise(values, part_of, len(parts))), strict=True):
        expected = dict.fromkeys(found) | {"n": len(part)}
        if part:
            expected |= {"low": min(part), "high": max(part), "mean": np.mean(part), "variance": np.var(part)}
            expected |= {"sd": np.std(part), "cv": 100 * np.std(part) / np.mean(part) if any(part) else None}
            expected |= {f"p{percent}": naive_percentile(part, percent) for percent in PERCENTILES}
            expected["quartile_deviation"] = (expected["p75"] - expected["p25"]) / 2
        if len(set(part)) > 1:
            expected |= {"skewness": stats.skew(part), "kurtosis": stats.kurtosis(part, fisher=False)}
        for name, value in found.items():
            is_rough = name.startswith(("p", "quartile"))
            assert value == pytest.approx(expected[name], abs=0.003 if is_rough else 1e-9), name


def test_a_median_between_two_distant_values_lies_halfway():
    assert summary_of([100, 300])["p50"] == 200


def test_a_statistic_across_segments_has_no_classes_and_skips_the_undefined():
    found = cells(summarise_statistic(np.array([4.1, np.nan, 4.4, 4.2])), ("n",))[0]
    assert [found[name] for name in ("n", "low", "p25", "p50", "high")] == pytest.approx([3, 4.1, 4.15, 4.2, 4.4])
    assert found["skewness"] == pytest.approx(stats.skew([4.1, 4.4, 4.2]))


def test_rounding_errors_do_not_pass_for_a_shape():
    found = cells(summarise_statistic(np.array([0.1 + 0.2, 0.3, 0.3, 0.1 * 3, 0.3, 0.3, 0.3])), ("n",))[0]
    assert (found["sd"], found["skewness"], found["kurtosis"]) == (0, None, None)


def test_a_statistic_of_either_sign_has_no_coefficient_of_variation():
    assert cells(summarise_statistic(np.array([-1.0, 1.001])))[0]["cv"] is None
