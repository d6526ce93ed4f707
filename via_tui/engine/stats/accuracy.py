"""How right a coding is, and how many passages truly have the theme, from a sample that a person has answered."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats
from via_tui.engine.stats.agreement import kappa

SEED, DRAWS = 1968, 4_000
FULL_DOUBT, HALF_DOUBT = 1.0, 0.5
"""Each end of an interval supposes so much of one more answer against it, on a passage that stands for most.

A full one gives Clopper and Pearson's interval for a plain sample. Where two sides add up, each has a half.
"""
MOST_UNREPRESENTED = 0.25
"""If the answers say nothing of a larger share of the passages, they give no share."""
ENDS = (0.025, 0.975)
GROWTHS = (1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8)


class Estimate(NamedTuple):
    value: float
    low: float
    high: float

    @property
    def width(self) -> float:
        return self.high - self.low

    def widened(self, factor: float, least: float = 0) -> "Estimate":
        low, high = (self.value + factor * (end - self.value) for end in (self.low, self.high))
        return Estimate(self.value, max(low, least), min(high, 1))


class Side(NamedTuple):
    """The passages that a theme codes, or those that it does not. The arrays have an entry for each answered one.

    Under survey weights, `yes`, `no` and `unseen` are sums of weights.
    """

    is_yes: Flags
    stands_for: Floats
    """For how many of the passages that nobody has answered."""
    heaviest: float
    """The most that one answer on this side does stand for, or would."""
    yes: float
    no: float
    unseen: float
    unseen_passages: int
    unrepresented: int
    """How many of those are unlike any that were answered."""
    is_coded: bool

    @property
    def size(self) -> float:
        return self.yes + self.no + self.unseen

    @property
    def is_known(self) -> bool:
        """Whether the answers stand for at least half of it."""
        return 2 * self.unrepresented <= len(self.is_yes) + self.unseen_passages

    @property
    def rate(self) -> float:
        """The share of the unseen passages that have the theme. With no answers, the coding stands."""
        if not self.stands_for.any():
            return 1.0 if self.is_coded else 0.0
        return float(self.stands_for[self.is_yes].sum() / self.stands_for.sum())

    @property
    def with_theme(self) -> float:
        return self.yes + self.unseen * self.rate


class Accuracy(NamedTuple):
    """A figure is None where it would be 0 over 0."""

    precision: Estimate | None = None
    recall: Estimate | None = None
    f1: Estimate | None = None
    kappa: Estimate | None = None


def plain_side(is_yes: Flags, unseen: int, is_coded: bool) -> Side:
    """For a sample in which every passage had the same chance."""
    each, yes = unseen / max(len(is_yes), 1), int(is_yes.sum())
    return Side(
        is_yes,
        np.full(len(is_yes), each),
        each,
        yes,
        len(is_yes) - yes,
        unseen,
        unseen,
        0 if len(is_yes) else unseen,
        is_coded,
    )


def accuracy(coded: Side, uncoded: Side) -> Accuracy:
    """For all the passages of the two sides, of which the answered ones are known."""
    if not (coded.is_known and uncoded.is_known):
        return Accuracy()
    chance = np.random.RandomState(SEED)  # This generator's stream never changes.
    fewer_right, more_right = _totals(coded, FULL_DOUBT, chance)
    fewer_missed, more_missed = _totals(uncoded, HALF_DOUBT, chance)
    found = np.array(coded.with_theme), np.array(uncoded.with_theme)
    cases = (found, (fewer_right, more_missed), (more_right, fewer_missed))
    return _estimates(*(_figures(right, missed, coded.size, uncoded.size) for right, missed in cases))


def sample_accuracy(is_coded: Flags, is_yes: Flags) -> Accuracy:
    """The plain figures of these passages, with intervals for others like them."""
    chance = np.random.RandomState(SEED)
    cells = np.array(
        [((is_coded == coded) & (is_yes == yes)).sum() for coded in (True, False) for yes in (True, False)]
    )
    against, in_favour = FULL_DOUBT * np.array([0, 1, 1, 0]), FULL_DOUBT * np.array([1, 0, 0, 0])
    drawn = (chance.standard_gamma(cells + more, (DRAWS, 4)).T for more in (against, in_favour))
    cases = (cells.astype(float), *drawn)
    return _estimates(*(_figures(right, missed, right + wrong, missed + rest) for right, wrong, missed, rest in cases))


def _figures(right: Floats, missed: Floats, coded: Floats | float, uncoded: Floats | float) -> list[Floats]:
    with np.errstate(invalid="ignore", divide="ignore"):
        precision, recall, f1 = right / coded, right / (right + missed), 2 * right / (right + missed + coded)
    return [precision, recall, f1, kappa(right, coded - right, missed, uncoded - missed)]


def _estimates(values: list[Floats], worse: list[Floats], better: list[Floats]) -> Accuracy:
    return Accuracy(*map(_estimate, map(float, values), worse, better))


def _estimate(value: float, lower: Floats, higher: Floats) -> Estimate | None:
    if not np.isfinite(value):
        return None
    low = np.quantile(np.nan_to_num(lower, nan=0), ENDS[0], method="lower")
    high = np.quantile(np.nan_to_num(higher, nan=1), ENDS[1], method="higher")
    return Estimate(value, min(float(low), value), max(float(high), value))


def true_share(coded: Side, uncoded: Side, known_yes: float = 0, known: float = 0) -> Estimate | None:
    """The share of all passages that have the theme. `known` more have been answered apart from the sample."""
    total, answered = coded.size + uncoded.size + known, len(coded.is_yes) + len(uncoded.is_yes)
    passages = answered + coded.unseen_passages + uncoded.unseen_passages
    if not answered or coded.unrepresented + uncoded.unrepresented > MOST_UNREPRESENTED * passages:
        return None
    chance = np.random.RandomState(SEED)
    fewer_right, more_right = _totals(coded, HALF_DOUBT, chance)
    fewer_missed, more_missed = _totals(uncoded, HALF_DOUBT, chance)
    fewer, more = (known_yes + fewer_right + fewer_missed) / total, (known_yes + more_right + more_missed) / total
    return _estimate((known_yes + coded.with_theme + uncoded.with_theme) / total, fewer, more)


def _totals(side: Side, doubt: float, chance: "np.random.RandomState") -> tuple[Floats, Floats]:
    """How many of a side's passages may have the theme, by a Bayesian bootstrap: for a low end, and for a high one."""
    if not side.unseen:
        return np.full(DRAWS, side.yes), np.full(DRAWS, side.yes)
    yes, no = (_resampled(side.stands_for[side.is_yes == answer], chance) for answer in (True, False))
    supposed = side.heaviest * chance.standard_gamma(doubt, DRAWS)
    rates = (yes / (yes + no + supposed), (yes + supposed) / (yes + no + supposed))
    fewer, more = (chance.binomial(side.unseen_passages, rate.clip(0, 1)) / side.unseen_passages for rate in rates)
    return side.yes + side.unseen * fewer, side.yes + side.unseen * more


def _resampled(weights: Floats, chance: "np.random.RandomState") -> Floats:
    values, times = np.unique(weights, return_counts=True)
    sums: Floats = chance.standard_gamma(times, (DRAWS, len(values))) @ values
    return sums


def answers_to_halve(coded: Side, uncoded: Side) -> int:
    """About how many more answers would halve the interval of the true share, if they went as these did."""
    answered, unseen = len(coded.is_yes) + len(uncoded.is_yes), coded.unseen_passages + uncoded.unseen_passages
    now = true_share(coded, uncoded)
    for growth in GROWTHS:
        then = true_share(_grown(coded, growth), _grown(uncoded, growth))
        if not (now and then) or then.width <= now.width / 2:
            break
    return min(round(answered * (growth - 1)), unseen)


def _grown(side: Side, growth: float) -> Side:
    """The side as it would be with so many times the answers."""
    seen = np.minimum(side.stands_for, growth - 1)
    times = np.diff(np.rint(np.cumsum(np.append(0, 1 + seen)))).astype(int)
    left = max(round(side.unseen_passages - seen.sum()), 0)
    yes, no = side.yes + seen[side.is_yes].sum(), side.no + seen[~side.is_yes].sum()
    stands_for = np.repeat((side.stands_for - seen) / (1 + seen), times)
    return Side(
        np.repeat(side.is_yes, times), stands_for, side.heaviest / growth, yes, no, left, left, 0, side.is_coded
    )
