"""Checking a theme's precision on a random sample of its counted uses."""

from math import sqrt
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Decisions
from via_tui.engine.io.cache import digest
from via_tui.engine.matching.counts import Hits
from via_tui.engine.themes.counted import CountedTheme

SAMPLE = 20
"""How many uses are dealt at a time."""
SEED = 1968
Z = 1.959964
"""The normal quantile of a 95% interval."""


class Precision(NamedTuple):
    right: int
    asked: int

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95% interval, which stays honest for a small sample and for a share near 1."""
        middle = (self.right + Z**2 / 2) / (self.asked + Z**2)
        half = Z * sqrt(self.right * (self.asked - self.right) / self.asked + Z**2 / 4) / (self.asked + Z**2)
        return max(middle - half, 0), min(middle + half, 1)

    def __str__(self) -> str:
        low, high = self.interval
        return f"{self.right / self.asked:.0%} ({self.right} of {self.asked}; 95% interval {low:.0%} to {high:.0%})"


@kept()
def stamp(theme: CountedTheme, all_uses: bool) -> str:
    """A short digest of a theme's forms and scope. A check holds for as long as this stays the same."""
    scope, forms = theme.scope, sorted(set(theme.forms) - theme.theme.forms_with("refused"))
    counts_every_use = all_uses or not theme.is_drafted
    sections = [section.number for section in scope.sections]
    return digest(ascii((forms, sections, sorted(scope.speakers), len(scope), counts_every_use)).encode())[:12]


def answers(theme: CountedTheme, decisions: Decisions) -> str:
    return decisions.checks.get(stamp(theme, decisions.all_uses), "") if decisions.checks else ""


def precision(theme: CountedTheme, decisions: Decisions) -> Precision | None:
    """What the analyst's answers say, if the theme has been checked since its words last changed."""
    given = answers(theme, decisions)
    return Precision(given.count("y"), len(given)) if given else None


def next_sample(theme: CountedTheme, decisions: Decisions, size: int = SAMPLE) -> Hits:
    """The next uses to be answered, in a random order that is the same every time."""
    lots = np.random.RandomState(SEED).random_sample(len(theme.scope.text))  # This generator's stream never changes.
    chosen = np.argsort(lots[theme.hits.starts])[len(answers(theme, decisions)) :][:size]
    return Hits(theme.hits.starts[chosen], theme.hits.stops[chosen])
