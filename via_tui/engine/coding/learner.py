"""Coding a theme's passages by their meaning, from its cues and its answers."""

from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Floats, Ints, flags
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.results import keep
from via_tui.engine.coding.answers import PlacedAnswers, overruled, placed
from via_tui.engine.coding.coded import in_scope, passages_in, record_of
from via_tui.engine.coding.cues import Cues, cues_of, stamp_of
from via_tui.engine.decisions import Coding, Example, Record
from via_tui.engine.encoder.model import ModelChoice
from via_tui.engine.learning.first_guess import FirstGuess
from via_tui.engine.learning.lesson import Answered, Lesson
from via_tui.engine.learning.questions import next_questions
from via_tui.engine.learning.space import PassageSpace, space_of
from via_tui.engine.learning.tuning import TUNED, WITHOUT_MODEL, Tuning
from via_tui.engine.themes.counted import CountedTheme

LAST_ANSWERS = 10
KEPT_GUESSES = 40


class Standing(NamedTuple):
    """The signs of when to stop teaching. They compare the theme with what it was before its last answers."""

    answers: int
    last: int
    changed: int
    """How many passages of the scope the last answers changed."""
    foreseen: int
    """How many of them the theme agreed with before it had any of them."""


class Learner:
    """Learns for one state of the decisions. Its slow parts are kept on the text, and so outlive it."""

    def __init__(
        self, analysis: Analysis, model: ModelChoice, progress: Progress = quietly, tuning: Tuning | None = None
    ) -> None:
        self.analysis, self.passages, self.edition = analysis, passages_in(analysis), model.edition(progress)
        self._model, self._progress = model, progress
        self._tuning = tuning or (TUNED if self.edition else WITHOUT_MODEL)

    @property
    def space(self) -> PassageSpace:
        return space_of(self.passages, self._model, self._progress)

    def lesson(self, theme: CountedTheme) -> Lesson:
        return self._lesson(theme, 0)

    def _lesson(self, theme: CountedTheme, without_last: int) -> Lesson:
        space, cues, coding = self.space, cues_of(self.analysis, theme), replace(self._coding(theme), record=None)
        first = keep(space, _first_guess, space, cues, self._tuning, most=KEPT_GUESSES)
        return keep(first, _taught, first, cues, coding, without_last, progress=self._progress)

    def _coding(self, theme: CountedTheme) -> Coding:
        return self.analysis.decisions.coding(theme.key)

    def _answers(self, theme: CountedTheme) -> PlacedAnswers:
        return placed(self._coding(theme), self.passages)

    def record(self, theme: CountedTheme) -> Record:
        """What the session keeps of a theme's coding."""
        ids, coded = self.passages.ids, np.flatnonzero(self.lesson(theme).is_coded).tolist()
        stamp = stamp_of(cues_of(self.analysis, theme), self._coding(theme))
        return Record(" ".join([ids[at] for at in coded]), stamp, self.edition)

    def scores(self, theme: CountedTheme) -> Floats | None:
        """From 0 to 1 for each passage. None if the theme was coded with another model than the one at hand."""
        record = record_of(self.analysis, theme.key)
        if not record or record.model != self.edition:
            return None
        return self.lesson(theme).scores

    def questions(self, theme: CountedTheme, most: int) -> Ints:
        """The passages of the scope to ask about next. None has the words of an earlier one."""
        wordings, answered = self.passages.wordings, self._answers(theme).passages
        is_open = in_scope(self.analysis) & ~flags(len(wordings), wordings[answered])[wordings]
        if examples := self._coding(theme).examples:
            is_open &= ~self.passages.worded_like([" ".join(one.sentences) for one in examples])
        open_, firsts = np.flatnonzero(is_open), np.full(len(wordings), -1)
        firsts[wordings[open_[::-1]]] = open_[::-1]
        return next_questions(self.lesson(theme), flags(len(wordings), firsts[firsts >= 0]), answered, most)

    def standing(self, theme: CountedTheme) -> Standing:
        answers = self._answers(theme)
        earlier = answers.without_last(LAST_ANSWERS)
        before = overruled(self._lesson(theme, LAST_ANSWERS).is_coded, earlier, self.passages)
        now, last = overruled(self.lesson(theme).is_coded, answers, self.passages), answers.passages[-LAST_ANSWERS:]
        changed = (before != now) & in_scope(self.analysis)
        return Standing(len(answers.passages), len(last), int(changed.sum()), int((before[last] == now[last]).sum()))


def _first_guess(space: PassageSpace, cues: Cues, tuning: Tuning) -> FirstGuess:
    return FirstGuess(space, cues.phrases, cues.fits(), tuning)


def _taught(first: FirstGuess, cues: Cues, coding: Coding, without_last: int, progress: Progress) -> Lesson:
    answers = placed(coding, first.space.passages).without_last(without_last)
    answered = [Answered(first.own, answers.passages, answers.is_yes)]
    if coding.examples:
        answered.append(keep(first, _from_elsewhere, first, cues, coding.examples, most=1, progress=progress))
    return Lesson(first, answered)


def _from_elsewhere(first: FirstGuess, cues: Cues, examples: tuple[Example, ...], progress: Progress) -> Answered:
    others = first.space.of_others([one.sentences for one in examples], progress)
    guess = first.at_others(others, cues.fits_in([sentence for one in examples for sentence in one.sentences]))
    return Answered(guess, np.arange(len(examples)), np.array([one.is_yes for one in examples]))
