"""Checking a theme's precision on a random sample of its counted uses."""

from math import sqrt
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Answer, Decisions
from via_tui.engine.io.cache import digest
from via_tui.engine.matching.counts import Hits
from via_tui.engine.text import Text
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.labels import label_at, locate

SAMPLE = 20
"""How many uses are dealt at a time."""
SEED = 1968
SLIGHT_GROWTH = 0.05
"""So small a share of uses that had no chance to be drawn casts no doubt on a sample."""
Z = 1.959964
"""The normal quantile of a 95% interval."""


class Precision(NamedTuple):
    right: int
    asked: int
    doubt: str = ""
    """Why the answered uses are no longer a random sample of the counted ones, if they are not."""

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95% interval, which stays honest for a small sample and for a share near 1."""
        middle = (self.right + Z**2 / 2) / (self.asked + Z**2)
        half = Z * sqrt(self.right * (self.asked - self.right) / self.asked + Z**2 / 4) / (self.asked + Z**2)
        return max(middle - half, 0), min(middle + half, 1)

    def __str__(self) -> str:
        low, high = self.interval
        figure = f"{self.right / self.asked:.0%} ({self.right} of {self.asked}; 95% interval {low:.0%} to {high:.0%})"
        return f"{figure}, but {self.doubt}" if self.doubt else figure


def precision(theme: CountedTheme, decisions: Decisions) -> Precision | None:
    """What the analyst's answers say about the uses that the theme counts now, if any of those are answered."""
    answers = _answers_by_place(theme, decisions)
    counted = [answers[start] for start in theme.hits.starts.tolist() if start in answers] if answers else []
    if not counted:
        return None
    return Precision(sum(answer.is_right for answer in counted), len(counted), _doubt(theme, answers))


def _doubt(theme: CountedTheme, answers: dict[int, Answer]) -> str:
    order = _in_order_of_lots(theme, theme.hits.starts).tolist()
    if all(answer.drawn_at == start for start, answer in answers.items()):
        last = max(at for at, start in enumerate(order) if start in answers)
        if missed := sum(start not in answers for start in order[:last]):
            return f"the theme has gained uses since, so the sample lacks {plural(missed, 'use')}"
    else:  # The text has shifted, and the lots with it. Only the number of uses can tell of new ones.
        then = min(answer.drawn_from for answer in answers.values())
        if len(order) > then * (1 + SLIGHT_GROWTH):
            return f"the sample was drawn from {then:,} uses, and there are {len(order):,} now"
    refused = _refused_singly(theme).difference(order)
    if removed := sum(not answer.is_right for start, answer in answers.items() if start in refused):
        return f"refusing {plural(removed, 'wrong use')} of the sample has raised it"
    return ""


def next_sample(theme: CountedTheme, decisions: Decisions, size: int = SAMPLE) -> Hits:
    """The next uses to be answered, in a random order that is the same every time."""
    starts = _unanswered(theme, decisions)[:size]
    return Hits(starts, theme.hits.stops[theme.hits.starts.searchsorted(starts)])


def with_answers(theme: CountedTheme, decisions: Decisions, given: str) -> Decisions:
    """The decisions with a y or an n for each of the next uses of the sample."""
    decisions = with_answers_placed(theme, decisions)
    starts = _unanswered(theme, decisions).tolist()
    new = (_answer(theme, start, letter) for start, letter in zip(starts, given, strict=False))
    return replace(decisions, answers=(*decisions.answers, *new))


def lost_answers(text: Text, decisions: Decisions) -> int:
    """How many answers are on uses that the text no longer has."""
    found = locate(text, (answer.use for answer in decisions.answers))
    return sum(answer.use not in found for answer in decisions.answers)


def with_answers_placed(theme: CountedTheme, decisions: Decisions) -> Decisions:
    """The decisions with a place for each answer that format 2 kept by rank, if it was drawn from this very theme.

    A use that was refused by itself was in the sample if the answer in its turn is a no, and was refused after it.
    """
    key = _stamp(theme, decisions.all_uses) if decisions.checks else ""
    if not (given := decisions.checks.get(key)):
        return decisions
    answered = {answer.use for answer in decisions.answers if answer.theme == theme.key}
    placed: list[Answer] = []
    uses = theme.uses
    was_counted = np.flatnonzero(uses.is_counted | np.isin(uses.starts, list(_refused_singly(theme))))
    for at in was_counted[np.argsort(_lots(theme.scope.text)[uses.starts[was_counted]], kind="stable")].tolist():
        if len(placed) < len(given) and (uses.is_counted[at] or given[len(placed)] == "n"):
            placed.append(_answer(theme, int(uses.starts[at]), given[len(placed)]))
    return replace(
        decisions,
        checks={other: letters for other, letters in decisions.checks.items() if other != key},
        answers=(*decisions.answers, *(answer for answer in placed if answer.use not in answered)),
    )


@kept()
def _stamp(theme: CountedTheme, all_uses: bool) -> str:
    """The digest of a theme's forms and scope under which format 2 kept a check."""
    scope, forms = theme.scope, sorted(set(theme.uses.forms) - theme.theme.forms_with("refused"))
    counts_every_use = all_uses or theme.theme.source == "tree"
    sections = [section.number for section in scope.sections]
    return digest(ascii((forms, sections, sorted(scope.speakers), len(scope), counts_every_use)).encode())[:12]


def _answer(theme: CountedTheme, start: int, letter: str) -> Answer:
    """A phrase is known by its first word."""
    text = theme.scope.text
    label = label_at(text, text.forms[text.form_ids[start]], start)
    return Answer(theme.key, label, letter == "y", start, len(theme.hits.starts))


def _answers_by_place(theme: CountedTheme, decisions: Decisions) -> dict[int, Answer]:
    """The theme's answers, by where their uses begin."""
    own = {one.use: one for one in with_answers_placed(theme, decisions).answers if one.theme == theme.key}
    return {start: own[label] for label, (_, start) in locate(theme.scope.text, own).items()}


def _unanswered(theme: CountedTheme, decisions: Decisions) -> Ints:
    starts = theme.hits.starts
    return _in_order_of_lots(theme, starts[~np.isin(starts, list(_answers_by_place(theme, decisions)))])


def _refused_singly(theme: CountedTheme) -> set[int]:
    """Where the uses begin that the analyst has refused one by one."""
    refused = (label for label, is_taken in theme.theme.use_verdicts.items() if not is_taken)
    return {start for _, start in locate(theme.scope.text, refused).values()}


def _in_order_of_lots(theme: CountedTheme, starts: Ints) -> Ints:
    """The places of some uses, in the order in which a sample takes them."""
    return starts[np.argsort(_lots(theme.scope.text)[starts], kind="stable")]


@kept()
def _lots(text: Text) -> Floats:
    return np.random.RandomState(SEED).random_sample(len(text))  # This generator's stream never changes.
