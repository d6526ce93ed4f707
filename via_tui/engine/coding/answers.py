"""A theme's answers, placed among the passages of a text."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Coding
from via_tui.engine.text.passages import Passages

KEPT_THEMES = 500


class PlacedAnswers(NamedTuple):
    """In the order in which they were given."""

    passages: Ints
    is_yes: Flags
    lost: int
    """How many more are on passages that the text lacks."""

    def without_last(self, count: int) -> "PlacedAnswers":
        kept = slice(max(len(self.passages) - count, 0))
        return self._replace(passages=self.passages[kept], is_yes=self.is_yes[kept])


def placed(coding: Coding, passages: Passages) -> PlacedAnswers:
    return _placed(passages, Coding(coding.theme, rounds=coding.rounds))


@kept(KEPT_THEMES)
def _placed(passages: Passages, coding: Coding) -> PlacedAnswers:
    """A project may have hundreds of themes with thousands of answers each, and a change alters only one."""
    answers = coding.answers
    found = [(passages.numbers[id_], is_yes) for id_, is_yes in answers.items() if id_ in passages.numbers]
    numbers, is_yes = np.array(found, dtype=np.int64).reshape(-1, 2).T
    return PlacedAnswers(numbers, is_yes.astype(bool), len(answers) - len(found))


def skipped(coding: Coding, passages: Passages) -> Ints:
    return numbers_of(coding.skipped, passages)


def numbers_of(ids: Iterable[str], passages: Passages) -> Ints:
    """The places of those of these passages that the text has."""
    numbers = np.array([passages.numbers.get(id_, -1) for id_ in ids], dtype=np.int64)
    return numbers[numbers >= 0]


def ids_of(is_wanted: Flags, passages: Passages) -> str:
    """The ids of these passages as a record holds them, with spaces between."""
    return " ".join([passages.ids[at] for at in np.flatnonzero(is_wanted).tolist()])


def said_of(answers: PlacedAnswers, passages: Passages) -> Ints:
    """For each passage 1 for yes, 0 for no, or -1.

    An answer on a whole document holds for those in the same words too. A “Yes.” within an interview is another matter.
    """
    of_wordings = np.full(len(passages), -1, dtype=np.int8)
    if not len(answers.passages):
        return of_wordings
    is_whole = passages.is_document[answers.passages]
    of_wordings[passages.wordings[answers.passages[is_whole]]] = answers.is_yes[is_whole]
    said = np.where(passages.is_document, of_wordings[passages.wordings], -1)
    said[answers.passages] = answers.is_yes
    return said


def overruled(is_coded: Flags, answers: PlacedAnswers, passages: Passages) -> Flags:
    """A coding with the answers laid over it."""
    said = said_of(answers, passages)
    return np.where(said < 0, is_coded, said > 0)
