"""What a theme learns from yes and no: a correction to its first guess."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, sigmoid
from via_tui.engine.learning.first_guess import FirstGuess, Guess
from via_tui.engine.learning.logistic import Features, fitted
from via_tui.engine.learning.sparse import stacked

CUT = 0.5
"""A passage with a higher score is coded."""


class Answered(NamedTuple):
    """Answers on some of the passages of a guess."""

    guess: Guess
    passages: Ints
    is_yes: Flags


class Lesson:
    """A logistic regression that starts from the first guess, so that the first few answers cannot wreck it.

    Its features are a constant, the guess and its neighbours' part in that, the theme's words, the passage's meaning
    in its context, and its terms.
    """

    def __init__(self, first: FirstGuess, answered: Sequence[Answered]) -> None:
        self.first, self.tuning = first, first.tuning
        self._context = first.tuning.context * first.continuity
        self._weights: Floats | None = None
        if parts := [one for one in answered if len(one.passages)]:
            features = [self.features(one.guess, one.passages) for one in parts]
            joined = Features(np.vstack([one.dense for one in features]), stacked([one.sparse for one in features]))
            guessed = np.concatenate([one.guess.scores[one.passages] for one in parts])
            is_yes = np.concatenate([one.is_yes for one in parts])
            self._weights = fitted(joined, self.tuning.slope * guessed - self.tuning.lean, is_yes)

    @cached_property
    def scores(self) -> Floats:
        """For each passage of the text, from 0 to 1."""
        log_odds = self.tuning.slope * self.first.own.scores
        if self._weights is not None:
            log_odds += self._correction(self._weights)
        return sigmoid(log_odds).astype(np.float32)

    @property
    def is_coded(self) -> Flags:
        return self.scores > CUT

    def features(self, guess: Guess, passages: Ints) -> Features:
        meanings = guess.passages.pooled(passages, guess.attention)
        for neighbours, weights in guess.passages.neighbours(passages) if self._context else ():
            meanings += self._context * weights[:, None] * guess.passages.pooled(neighbours, guess.attention)
        dense = np.hstack([self._signals(guess, passages), self._scaled(meanings)])
        return Features(dense, guess.passages.terms.take(passages, self.tuning.terms))

    def _correction(self, weights: Floats) -> Floats:
        """The features of all passages times the weights, without making those features, which would be slow."""
        guess, signals = self.first.own, self._signals(self.first.own, slice(None))
        passages = guess.passages
        of_signals, of_meaning, of_terms = np.split(weights, np.cumsum([signals.shape[1], passages.vectors.shape[1]]))
        meaning = passages.total(guess.attention * passages.along(self._scaled(of_meaning)))
        if self._context:
            meaning += self._context * passages.around(meaning)
        correction: Floats = signals @ of_signals + meaning + passages.terms.times(self.tuning.terms * of_terms)
        return correction

    def _signals(self, guess: Guess, passages: Ints | slice) -> Floats:
        tuning, scores = self.tuning, guess.scores[passages]
        signals = [np.ones(len(scores)), scores, guess.of_context[passages], guess.marks[passages]]
        scales = (tuning.level, tuning.first_guess, tuning.of_context, tuning.marks)
        return np.stack([scale * signal for scale, signal in zip(scales, signals, strict=True)], axis=1)

    def _scaled(self, meanings: Floats) -> Floats:
        return self.tuning.meaning * self.first.space.spread.damped(meanings, self.tuning.ridge, power=0.5)
