"""A search for passages by a description, or by one that they are to be like."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import single_spaced
from via_tui.engine.coding.learner import Learner
from via_tui.engine.learning import likeness
from via_tui.engine.text.citing import cited
from via_tui.engine.text.passages import Passages


class Search(NamedTuple):
    label: str
    """The description, or which passage they are to be like."""
    passage: int | None = None

    @classmethod
    def about(cls, description: str) -> "Search":
        if not any(map(str.isalnum, description)):
            raise ViaError("Describe what to find in a few words, as in: feeling lonely")
        return cls(single_spaced(description))

    @classmethod
    def like(cls, passages: Passages, number: int) -> "Search":
        return cls(f"Like {cited(passages, number)}", number)


class Found:
    """`scores` has one for each passage, from -1 to 1."""

    def __init__(self, learner: Learner, search: Search) -> None:
        self._learner, self._search, self._is_read = learner, search, learner.space.is_read
        if (passage := search.passage) is None:
            self.scores = learner.in_either_space(lambda space: likeness.about(space, search.label))
        elif self._is_read[passage]:
            self.scores = learner.in_either_space(lambda space: likeness.like(space, passage))
        else:
            self.scores = likeness.like(learner.stages.by_words, passage)
            self._is_read = np.zeros_like(self._is_read)

    def best(self, is_wanted: Flags, most: int) -> Ints:
        """The best of the wanted passages. One that the model has not read must share a word."""
        allowed = np.flatnonzero(is_wanted & (self._is_read | (self.scores > 0)))
        allowed = allowed[allowed != self._search.passage]
        best: Ints = allowed[best_first(self.scores[allowed], most)]
        return best

    def best_sentence(self, passage: int) -> int | None:
        """The place among a passage's sentences of the one that fits best, if the model has read it."""
        if not self._is_read[passage]:
            return None
        vectors = self._learner.space.own.vectors[self._learner.passages.sentences_in(passage)]
        return int((vectors @ self._direction).argmax())

    @cached_property
    def _direction(self) -> Floats:
        space = self._learner.space
        if self._search.passage is None:
            return likeness.direction_of(space, self._search.label)
        direction: Floats = likeness.meanings(space, np.array([self._search.passage]))[0]
        return direction
