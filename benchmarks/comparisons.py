"""Whether tests of groups keep their size, and intervals hold the truth: python benchmarks/comparisons.py [RUNS]

Each case is drawn RUNS times with no true difference, and as often with one. The figures are percentages of the runs.
"""

import sys

import numpy as np

from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.stats.intervals import clearest_difference, intervals
from via_tui.engine.stats.observations import Observations
from via_tui.engine.stats.permutation import Shuffler
from via_tui.engine.stats.trend import Gradient, Series

SHARES = (0.01, 0.1, 0.4)
PLANTED = 1.75
"""The last group, or the end of a scale, has so many times the share of the first."""


def around(chance, means, likeness=0.1):
    """Shares with these means, such that two rows of one person correlate by `likeness`."""
    return chance.beta(means * (1 / likeness - 1), (1 - means) * (1 / likeness - 1))


def rows(*sizes):
    groups = np.repeat(np.arange(len(sizes)), sizes)
    return Observations(groups, np.ones(len(groups))), lambda chance, means: chance.random(len(means)) < means


def people(sizes, each):
    groups = np.repeat(np.arange(len(sizes)), sizes)
    each = np.broadcast_to(each, len(groups))
    return Observations(groups, each), lambda chance, means: chance.binomial(each, around(chance, means))


def uses(sizes, words):
    """Words come in bursts: each document or person has a rate of its own."""
    groups = np.repeat(np.arange(len(sizes)), sizes)
    words = np.broadcast_to(words, len(groups))
    return Observations(groups, words), lambda chance, means: chance.poisson(words * chance.gamma(2, means / 2))


def in_both(both, alone):
    """Some people give eight rows in each of two groups, and others in only one."""
    clusters = np.r_[np.arange(both + alone), np.arange(both), both + alone + np.arange(alone)]
    groups = np.repeat([0, 1], both + alone)

    def draw(chance, means):
        own = around(chance, np.full(clusters.max() + 1, means.max()))[clusters]
        return chance.binomial(8, own * means / means.max())

    return Observations(groups, np.full(len(groups), 8), clusters), draw


def weighted(size):
    """The theme is commoner where the weights are high, so that unweighted shares would be wrong."""
    groups, weights = np.repeat([0, 1], size), np.tile(np.exp(np.linspace(-1.2, 1.2, size)), 2)
    tilt = weights**0.25 / np.average(weights**0.25, weights=weights)
    observed = Observations(groups, weights, squares=weights**2)
    return observed, lambda chance, means: weights * (chance.random(len(means)) < means * tilt)


LENGTHS = np.random.default_rng(1).lognormal(7, 0.7, 24).astype(int)
GROUPS = {
    "300 rows against 300": (rows(300, 300), SHARES),
    "100 rows against 1,901": (rows(100, 1901), SHARES),
    "25,000 rows in five groups": (rows(*[5000] * 5), SHARES),
    "Five groups of 20 to 400 rows": (rows(400, 200, 100, 20, 280), SHARES),
    "300 weighted rows against 300": (weighted(300), SHARES),
    "10 people against 10, 15 rows each": (people([10, 10], 15), SHARES),
    "5 people against 5, 40 rows each": (people([5, 5], 40), SHARES),
    "15 people with 40 rows against 40 with 4": (people([15, 40], np.repeat([40, 4], [15, 40])), SHARES),
    "20 people in both groups": (in_both(20, 0), SHARES),
    "10 people in both groups and 20 in one": (in_both(10, 10), SHARES),
    "Uses: 10 people against 10, 150 words each": (uses([10, 10], 150), (0.1,)),
    "Uses: 8 documents against 16 of unequal length": (uses([8, 16], LENGTHS), (0.001, 0.01)),
}


def of_groups(observed, draw, share, runs, are_shares):
    chance, shuffler, found = np.random.default_rng(0), Shuffler(observed), []
    for planted in (1, PLANTED):
        truths = share * np.r_[np.ones(len(observed.totals) - 1), planted]
        for _ in range(runs):
            counts = draw(chance, truths[observed.groups]).astype(float)
            test, gap = shuffler.difference(counts), clearest_difference(counts, observed, are_shares)
            lows, highs = intervals(counts, observed, are_shares)
            holds_gap = gap.low <= truths[gap.higher] - truths[gap.lower] <= gap.high
            found.append([bool(test) and test.p < 0.05, holds_gap, *((lows <= truths) & (truths <= highs))])
    alike, apart = np.reshape(found, (2, runs, -1)).mean(axis=1)
    return alike[0], apart[0], min(*alike[2:], *apart[2:]), min(alike[1], apart[1])


def drifting(dates, correlation, spread=0.5):
    """One document for each date. The logarithms of their rates follow each other."""

    def draw(chance, means):
        levels = chance.normal(size=dates)
        for at in range(1, dates):
            levels[at] = correlation * levels[at - 1] + np.sqrt(1 - correlation**2) * levels[at]
        return chance.poisson(2000 * means * np.exp(spread * levels - spread**2 / 2))

    return Observations(np.arange(dates), np.full(dates, 2000)), draw


def by_date(dates, each):
    """Many rows for each date, which has a share of its own."""
    observed = Observations(np.repeat(np.arange(dates), each), np.ones(dates * each))
    return observed, lambda chance, means: chance.random(dates * each) < around(chance, means[::each]).repeat(each)


TRENDS = {
    "10 dates, 30 rows each": (Series, by_date(10, 30), SHARES),
    "40 dates, 30 rows each": (Series, by_date(40, 30), SHARES),
    "40 dates, no drift": (Series, drifting(40, 0), (0.01,)),
    "40 dates, neighbours correlated by 0.5": (Series, drifting(40, 0.5), (0.01,)),
    "40 dates, by 0.8": (Series, drifting(40, 0.8), (0.01,)),
    "100 dates, by 0.8": (Series, drifting(100, 0.8), (0.01,)),
    "20 dates, by 0.5": (Series, drifting(20, 0.5), (0.01,)),
    "20 dates, by 0.8": (Series, drifting(20, 0.8), (0.01,)),
    "40 dates, by 0.95": (Series, drifting(40, 0.95), (0.01,)),
    "Five ratings, 20 to 400 rows each": (Gradient, rows(400, 200, 100, 20, 280), SHARES),
    "Five ages, 8 people each with 15 rows": (Gradient, people([8] * 5, 15), SHARES),
}


def of_trend(kind, observed, draw, share, runs):
    chance, places, found = np.random.default_rng(0), np.linspace(0, 1, len(observed.totals)), []
    test = Series(observed, places) if kind is Series else Gradient(Shuffler(observed), places)
    for slope in (0, share * (PLANTED - 1)):
        for _ in range(runs):
            trend = test.trend(draw(chance, share + slope * places[observed.groups]).astype(float))
            found.append([trend.p < 0.05, trend.low <= slope <= trend.high] if trend else [False, np.nan])
    flat, rising = np.nanmean(np.reshape(found, (2, runs, -1)), axis=1)
    return flat[0], rising[0], min(flat[1], rising[1])


def show(name, shares, figures):
    cells = (", ".join(f"{100 * one:.1f}" for one in column) for column in zip(*figures, strict=True))
    print(f"| {name} | {', '.join(f'{100 * one:g}' for one in shares)} | {' | '.join(cells)} |", flush=True)


def main(runs):
    print(f"| Groups | Theme | False alarms | Power | A group's interval holds | The difference's |\n{'|---' * 6}|")
    for name, (case, shares) in GROUPS.items():
        show(name, shares, [of_groups(*case, share, runs, not name.startswith("Uses")) for share in shares])
    print(f"\n| Trend | Theme | False alarms | Power | The slope's interval holds |\n{'|---' * 5}|")
    for name, (kind, case, shares) in TRENDS.items():
        show(name, shares, [of_trend(kind, *case, share, runs) for share in shares])


if __name__ == "__main__":
    with one_blas_thread():
        main(int(sys.argv[1]) if sys.argv[1:] else 1000)
