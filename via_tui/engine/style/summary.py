"""The statistics that sum up a distribution, for many parts of a text at once."""

from typing import Any

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints

PERCENTILES = (1, 5, 25, 50, 75, 95, 99)
LABELS = {
    "n": "n",
    "low": "Low",
    "high": "High",
    "mean": "Mean",
    "variance": "Variance",
    "sd": "SD",
    "cv": "CV %",
    **{f"p{percent}": "Median" if percent == 50 else f"P{percent}" for percent in PERCENTILES},
    "quartile_deviation": "Quartile dev.",
    "skewness": "Skewness",
    "kurtosis": "Kurtosis",
}
"""Each statistic's name, and how a row of a table labels it."""
MEANINGS = {
    "n": "how many were measured",
    "low": "the smallest",
    "high": "the largest",
    "mean": "the average",
    "variance": "the SD squared",
    "sd": "usual distance from the mean",
    "cv": "the SD as % of the mean",
    **{f"p{percent}": f"{percent}% lie below this" for percent in PERCENTILES},
    "quartile_deviation": "half of P75 minus P25",
    "skewness": "above 0: a tail of long ones",
    "kurtosis": "above 3: many extremes",
}
WHOLE = ("n", "low", "high")

Statistics = dict[str, Floats]
"""By name, with an entry for each part. NaN stands for undefined, and `cells` makes it None."""


def summarise(values: Ints, part_of: Ints, parts: int) -> Statistics:
    """Of whole numbers from 0 up. Percentiles are interpolated within classes one unit wide."""
    width = int(values.max(initial=0)) + 1
    keys, counts = np.unique(part_of.astype(np.int64) * width + values, return_counts=True)
    part_of, values = np.divmod(keys, width)
    held, firsts, part_of = np.unique(part_of, return_index=True, return_inverse=True)
    found = _moments(values.astype(float), counts, part_of)
    found |= {"low": values[firsts].astype(float), "high": np.maximum.reduceat(values, firsts).astype(float)}
    ends = np.cumsum(counts)
    starts = ends - counts
    for percent in PERCENTILES:
        rank = starts[firsts] + found["n"] * percent / 100
        # The two classes differ only where the rank falls just between them. It then takes the middle of the gap.
        below, above = (
            values[at] - 0.5 + (rank - starts[at]) / counts[at]
            for at in (ends.searchsorted(rank, "left"), ends.searchsorted(rank, "right"))
        )
        found[f"p{percent}"] = (below + above) / 2
    return _completed(found, held, parts)


def summarise_statistic(values: Floats) -> Statistics:
    """Of one statistic across parts. It has no classes, so percentiles are interpolated between its sorted values."""
    values = values[~np.isnan(values)].round(12)  # Equal values must not differ by their rounding errors.
    if not len(values):
        return summarise(np.zeros(0, dtype=int), np.zeros(0, dtype=int), 1)
    found = _moments(values, np.ones(len(values), dtype=int), np.zeros(len(values), dtype=int))
    percentiles = np.percentile(values, [[percent] for percent in (0, *PERCENTILES, 100)])
    found |= zip(["low", *(f"p{percent}" for percent in PERCENTILES), "high"], percentiles, strict=True)
    if values.min() < 0:  # Spread as a share of the mean has no sense where the mean can be 0 or less.
        found["cv"][:] = np.nan
    return _completed(found, np.zeros(1, dtype=int), 1)


def cells(statistics: Statistics, whole: tuple[str, ...] = WHOLE) -> list[dict[str, Any]]:
    """Each part's statistics as plain values."""
    columns = [
        [None if value != value else int(value) if name in whole else value for value in column.tolist()]
        for name, column in statistics.items()
    ]
    return [dict(zip(statistics, row, strict=True)) for row in zip(*columns, strict=True)]


def _moments(values: Floats, counts: Ints, part_of: Ints) -> Statistics:
    """The values stand in the order of their parts, and no part is empty."""
    n = np.bincount(part_of, counts).astype(float)
    origin = values[part_of.searchsorted(np.arange(len(n)))]  # From here, equal values have a variance of exactly 0.
    mean = origin + np.bincount(part_of, counts * (values - origin[part_of])) / n
    away = values - mean[part_of]
    variance, third, fourth = (np.bincount(part_of, counts * away**2 * power) / n for power in (1, away, away**2))
    sd = np.sqrt(variance)
    return {
        "n": n,
        "mean": mean,
        "variance": variance,
        "sd": sd,
        "cv": _ratio(100 * sd, mean),
        "skewness": _ratio(third, sd**3),
        "kurtosis": _ratio(fourth, variance**2),
    }


def _ratio(above: Floats, below: Floats) -> Floats:
    return above / np.where(below == 0, np.nan, below)


def _completed(found: Statistics, held: Ints, parts: int) -> Statistics:
    """In the order of LABELS, and with the empty parts put back."""
    found["quartile_deviation"] = (found["p75"] - found["p25"]) / 2
    statistics: Statistics = {name: np.full(parts, 0.0 if name == "n" else np.nan) for name in LABELS}
    for name, column in statistics.items():
        column[held] = found[name]
    return statistics
