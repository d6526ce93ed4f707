"""Coding a theme's passages by their meaning, from its cues and its answers."""

from collections.abc import Callable, Sequence
from copy import copy
from typing import NamedTuple
from zlib import crc32

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Floats, Ints, flags
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.results import keep
from via_tui.engine.coding.answers import PlacedAnswers, ids_of, numbers_of, overruled, placed
from via_tui.engine.coding.coded import in_scope, passages_in, record_of
from via_tui.engine.coding.cues import Cues, cues_of, stamp_of
from via_tui.engine.decisions import Coding, Example, Record
from via_tui.engine.encoder.choice import ModelChoice
from via_tui.engine.learning.first_guess import FirstGuess
from via_tui.engine.learning.lesson import CUT, Answered, Lesson
from via_tui.engine.learning.questions import next_questions
from via_tui.engine.learning.space import PassageSpace
from via_tui.engine.learning.stages import stages_of
from via_tui.engine.learning.tuning import TUNED, WITHOUT_MODEL, Tuning
from via_tui.engine.text.passage_ids import wording_in
from via_tui.engine.themes.counted import CountedTheme

LAST_ANSWERS, FOLDS = 10, 5
KEPT_GUESSES, KEPT_LESSONS = 60, 4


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
        self.stages = stages_of(self.passages, model, progress)
        self._progress, self._tuning = progress, tuning
        self._space: PassageSpace | None = None

    def with_space(self, space: PassageSpace) -> "Learner":
        """A learner that never waits for the model. Passages that this space has not read go by their words."""
        other = copy(self)
        other._space, other._progress = space, quietly
        return other

    @property
    def space(self) -> PassageSpace:
        return self._space or self.stages.final(self._progress)

    @property
    def unread(self) -> int:
        """How many passages the model has yet to read."""
        return int(np.count_nonzero(~self._space.is_read)) if self._space and self.edition else 0

    def in_either_space(self, scores_in: Callable[[PassageSpace], Floats]) -> Floats:
        """A score for each passage: by its meaning if the model has read it, and otherwise by its words."""
        if not self.space.part:
            return scores_in(self.space)
        return np.where(self.space.is_read, scores_in(self.space), scores_in(self.stages.by_words))

    def lesson(self, theme: CountedTheme, space: PassageSpace | None = None, without_last: int = 0) -> Lesson:
        space, cues, coding = space or self.space, cues_of(self.analysis, theme), self._coding(theme)
        tuning = self._tuning or (TUNED if space.encoder else WITHOUT_MODEL)
        first = keep(space, _first_guess, space, cues, tuning, most=KEPT_GUESSES)
        teaching = Coding(coding.theme, rounds=coding.rounds, examples=coding.examples)
        return keep(first, _taught, first, cues, teaching, without_last, most=KEPT_LESSONS, progress=self._progress)

    def _coding(self, theme: CountedTheme) -> Coding:
        return self.analysis.decisions.coding(theme.key)

    def _answers(self, theme: CountedTheme) -> PlacedAnswers:
        return placed(self._coding(theme), self.passages)

    def ranking(self, theme: CountedTheme, without_last: int = 0) -> Floats:
        """From 0 to 1 for each passage, however the theme codes. By meaning, it codes those over CUT."""
        return self.in_either_space(lambda space: self.lesson(theme, space, without_last).scores)

    def record(self, theme: CountedTheme) -> Record:
        """What the session keeps of a theme's coding."""
        coded = ids_of(self.ranking(theme) > CUT, self.passages)
        stamp = stamp_of(cues_of(self.analysis, theme), self._coding(theme))
        return Record(coded, stamp, self.edition, unread=self.unread)

    def held_out(self, theme: CountedTheme) -> str:
        """The ids of what it codes, by cross-validation: an answered passage is coded as if its fold had no answers."""
        lesson, coding = self.lesson(theme), self._coding(theme)
        is_coded, answers = lesson.is_coded, self._answers(theme)
        folds = self._folds(answers.passages, by_document=bool(coding.imported))
        for fold in np.unique(folds[answers.passages]).tolist():
            self._progress(f"Cross-validating {theme.name}", fold / FOLDS)
            is_kept = folds[answers.passages] != fold
            rest = PlacedAnswers(answers.passages[is_kept], answers.is_yes[is_kept], 0)
            other = _from_answers(lesson.first, cues_of(self.analysis, theme), rest, coding.examples, self._progress)
            is_coded[folds == fold] = other.is_coded[folds == fold]
        return ids_of(is_coded, self.passages)

    def _folds(self, answered: Ints, by_document: bool) -> Ints:
        """The fold of each passage, or -1. Those in the same words share one.

        Where people coded whole documents, each goes into one fold, since its passages would give each other away.
        """
        passages, folds = self.passages, np.full(len(self.passages), -1)
        if not by_document or passages.is_document[answered].all():
            wordings = (wording_in(passages.ids[at]) for at in answered.tolist())
            folds[passages.wordings[answered]] = [crc32(one.encode()) % FOLDS for one in wordings]
            return folds[passages.wordings]
        ranks = np.unique(passages.sections[answered], return_inverse=True)[1]
        folds[answered] = ranks % FOLDS if ranks.any() else answered.argsort().argsort() * FOLDS // len(answered)
        return folds

    def scores(self, theme: CountedTheme) -> Floats | None:
        """The ranking, or None if the theme was coded by its words, or with another model than the one at hand."""
        record = record_of(self.analysis, theme.key)
        if not record or record.model != self.edition:
            return None
        return self.ranking(theme)

    def is_open(self, theme: CountedTheme) -> Flags:
        """Whether each passage is in the scope, and none with its words is answered, skipped or in the check."""
        coding, wordings = self._coding(theme), self.passages.wordings
        dealt = np.concatenate(
            [self._answers(theme).passages, numbers_of([*coding.skipped, *coding.check.sample], self.passages)]
        )
        is_open: Flags = in_scope(self.analysis) & ~flags(len(wordings), wordings[dealt])[wordings]
        if coding.examples:
            is_open &= ~self.passages.worded_like([" ".join(one.sentences) for one in coding.examples])
        return is_open

    def questions(self, theme: CountedTheme, most: int, waiting: Sequence[int] = ()) -> Ints:
        """The passages to ask about next, after those that are `waiting` for their answers."""
        wordings, asked = self.passages.wordings, np.array(waiting, dtype=np.int64)
        is_open, space = self.is_open(theme) & ~flags(len(wordings), wordings[asked])[wordings], self.space
        if (is_open & space.is_read).any():
            is_open &= space.is_read
        else:
            space = self.stages.by_words if self.unread else space
        open_, firsts = np.flatnonzero(is_open), np.full(len(wordings), -1)
        firsts[wordings[open_[::-1]]] = open_[::-1]
        asked = np.concatenate([self._answers(theme).passages, asked])
        return next_questions(self.lesson(theme, space), flags(len(wordings), firsts[firsts >= 0]), asked, most)

    def standing(self, theme: CountedTheme) -> Standing:
        answers = self._answers(theme)
        earlier = answers.without_last(LAST_ANSWERS)
        before = overruled(self.ranking(theme, LAST_ANSWERS) > CUT, earlier, self.passages)
        now, last = overruled(self.ranking(theme) > CUT, answers, self.passages), answers.passages[-LAST_ANSWERS:]
        changed = (before != now) & in_scope(self.analysis)
        return Standing(len(answers.passages), len(last), int(changed.sum()), int((before[last] == now[last]).sum()))


def _first_guess(space: PassageSpace, cues: Cues, tuning: Tuning) -> FirstGuess:
    return FirstGuess(space, cues.phrases, cues.fits(), tuning)


def _taught(first: FirstGuess, cues: Cues, coding: Coding, without_last: int, progress: Progress) -> Lesson:
    answers = placed(coding, first.space.passages).without_last(without_last)
    return _from_answers(first, cues, answers, coding.examples, progress)


def _from_answers(
    first: FirstGuess, cues: Cues, answers: PlacedAnswers, examples: tuple[Example, ...], progress: Progress
) -> Lesson:
    answered = [Answered(first.own, answers.passages, answers.is_yes)]
    if examples:
        answered.append(keep(first, _from_elsewhere, first, cues, examples, most=1, progress=progress))
    return Lesson(first, answered)


def _from_elsewhere(first: FirstGuess, cues: Cues, examples: tuple[Example, ...], progress: Progress) -> Answered:
    others = first.space.of_others([one.sentences for one in examples], progress)
    guess = first.at_others(others, cues.fits_in([sentence for one in examples for sentence in one.sentences]))
    return Answered(guess, np.arange(len(examples)), np.array([one.is_yes for one in examples]))
