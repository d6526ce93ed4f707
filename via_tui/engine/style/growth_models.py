"""Rival laws for how a vocabulary grows with a text's length. Each has two free numbers."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints

ENDLESS = 1e8
"""A fit that wants a vocabulary as large as this has found no limit."""

Population = Callable[[float, float], tuple[Floats, Floats]]
"""From a vocabulary's size and shape: classes of words, as how many each has and how common one of them is."""


class Curve(NamedTuple):
    predict: Callable[[Ints], Floats]
    """The different words to be expected at each length."""
    limit: float | None
    """The whole vocabulary, where the law has one."""


class Trial(NamedTuple):
    """A model fitted to the whole curve and to its first half, with its errors in percent."""

    model: str
    whole: Curve
    half: Curve
    fit_error: float
    forecast_error: float


def log_type_token(lengths: Ints, sizes: Ints) -> Curve:
    slope, intercept = np.polyfit(np.log(lengths), np.log(sizes), 1)
    return Curve(lambda at: np.exp(intercept + slope * np.log(at)), None)


def zipf(lengths: Ints, sizes: Ints) -> Curve:
    def population(size: float, exponent: float) -> tuple[Floats, Floats]:
        edges = np.geomspace(0.5, size + 0.5, 400)
        return np.diff(edges), np.sqrt(edges[:-1] * edges[1:]) ** -exponent

    return _fit(population, lengths, sizes, first_shape=1.1, last_shape=5)


def lognormal(lengths: Ints, sizes: Ints) -> Curve:
    def population(size: float, sigma: float) -> tuple[Floats, Floats]:
        deviates = np.linspace(-8, 16, 400)  # Far to the right, where a few words make up most of a text.
        density = np.exp(-(deviates**2) / 2)
        return size * density / density.sum(), np.exp(sigma * deviates)

    return _fit(population, lengths, sizes, first_shape=2.5, last_shape=8)


MODELS = {"log type-token": log_type_token, "Zipf": zipf, "lognormal": lognormal}


def try_model(model: str, lengths: Ints, sizes: Ints) -> Trial:
    def error(curve: Curve, start: int) -> float:
        return float(100 * np.sqrt(np.mean((curve.predict(lengths[start:]) / sizes[start:] - 1) ** 2)))

    middle = len(lengths) // 2
    whole, half = MODELS[model](lengths, sizes), MODELS[model](lengths[:middle], sizes[:middle])
    return Trial(model, whole, half, error(whole, 0), error(half, middle))


def _fit(population: Population, lengths: Ints, sizes: Ints, first_shape: float, last_shape: float) -> Curve:
    """The population from which words drawn at random would best give these sizes."""
    from scipy.optimize import least_squares

    def expected(guess: Floats, at: Ints) -> Floats:
        words, weights = population(np.exp(guess[0]), guess[1])
        seen: Floats = -np.expm1(-np.outer(at, weights / (words @ weights))) @ words
        return seen

    def misses(guess: Floats) -> Floats:
        return np.log(expected(guess, lengths)) - np.log(sizes)

    best = least_squares(
        misses,
        [np.log(4 * sizes[-1]), first_shape],
        bounds=([np.log(sizes[-1]), 0], [np.log(10 * ENDLESS), last_shape]),
    ).x
    limit = float(np.exp(best[0]))
    return Curve(lambda at: expected(best, at), limit if limit < ENDLESS else None)
