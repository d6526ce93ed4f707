"""How like a theme's keys each word of the text is, and which words are barred from it."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first, flags, sigmoid, unit
from via_tui.engine.drafting.opposites import Sides
from via_tui.engine.drafting.space import WordSpace
from via_tui.engine.drafting.tuning import Weights
from via_tui.engine.drafting.word_facts import WordFacts

SHORTLIST = 400
"""Only so many words, those most like the theme, are weighed. The others have a fit of 0."""
NEVER = -30.0
"""The log odds of a word that is not weighed."""


class Seeds(NamedTuple):
    """What a query starts from. The numbers are those of candidates."""

    keys: list[str]
    taken: list[int]
    refused: list[int]


class Query:
    """The arrays have an entry for each candidate."""

    def __init__(self, space: WordSpace, facts: WordFacts, seeds: Seeds) -> None:
        self.space, self.facts, self.seeds, candidates = space, facts, seeds, space.candidates
        self.keys = candidates.numbers_of(seeds.keys)
        self.key_vectors, key_meanings = space.of_words(seeds.keys)
        start = unit(self.key_vectors.sum(axis=0))
        if seeds.taken:
            start = unit(start + len(seeds.taken) / (len(seeds.taken) + 3) * self._centre(np.array(seeds.taken)))
        likeness = space.vectors @ start
        self.sides = Sides(space, seeds.keys, key_meanings, likeness)

        is_free = ~flags(len(candidates), self.keys + seeds.taken)
        near = np.flatnonzero(likeness > space.tuning.least_likeness)
        self.is_opposite: Flags = self.sides.opposites(near[best_first(likeness[near], SHORTLIST)]) & is_free
        self.is_name: Flags = facts.names.is_name & is_free & ~self.is_opposite
        if facts.names.are_asked_for(self.keys, len(seeds.keys)):
            self.is_name[:] = False
        self.is_barred: Flags = self.is_opposite | self.is_name | (facts.is_apparatus & is_free)

        self.likeness = self._repelled(likeness)
        for _ in range(2):
            pull = space.tuning.feedback * min(len(seeds.keys), 2) * self._centre(self.best_words())
            self.likeness = self._repelled(space.vectors @ unit(start + pull))
        self.shortlist = self._likest()

    def best_words(self) -> Ints:
        words = self._likest()
        return words[np.cumsum(self.space.weights[words]) <= self.space.tuning.best_words]

    def first_guess(self) -> Floats:
        """Each word's fit, by its likeness and its commonness alone."""
        space, words = self.space, self.shortlist
        weights = space.tuning.first_guess if space.model else space.tuning.first_guess_without_model
        signals = {"likeness": self.likeness[words], "commonness": space.candidates.commonness[words] - 4}
        fits = self.fits(self.log_odds(weights, signals))
        fits[self.seeds.refused] = 0
        return fits

    def log_odds(self, weights: Weights, signals: dict[str, Floats]) -> Floats:
        """Each signal has an entry for each word of the shortlist."""
        log_odds = np.full(len(self.likeness), NEVER)
        log_odds[self.shortlist] = weights.base + sum(getattr(weights, name) * one for name, one in signals.items())
        log_odds[self.keys] = -NEVER
        return log_odds

    def fits(self, log_odds: Floats) -> Floats:
        fits = np.where(log_odds > NEVER, sigmoid(log_odds), 0)
        fits[self.keys] = 1
        return fits

    def _likest(self) -> Ints:
        allowed = np.flatnonzero((self.likeness > self.space.tuning.least_likeness) & ~self.is_barred)
        return allowed[best_first(self.likeness[allowed], SHORTLIST)]

    def _centre(self, words: Ints) -> Floats:
        return unit(self.space.weights[words] @ self.space.vectors[words])

    def _repelled(self, likeness: Floats) -> Floats:
        """A word that is nearer to a refused word than to the theme loses the difference."""
        if not self.seeds.refused:
            return likeness
        nearest = self.space.likeness(np.arange(len(likeness)), np.array(self.seeds.refused[-200:])).max(axis=1)
        repelled: Floats = likeness - (nearest - likeness).clip(0)
        return repelled
