"""How far each passage is about a theme, before any answer: from its keys, its words and its note."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, best_first, middle, unit
from via_tui.engine.learning.space import Encoded, PassageSpace
from via_tui.engine.learning.tuning import Tuning


class Guess(NamedTuple):
    """The first guess at some passages."""

    passages: Encoded
    attention: Floats
    """Each sentence's share in its passage."""
    marks: Floats
    """For each passage, how surely the theme's words mark it, from 0 to 1."""
    scores: Floats
    """For each passage, how far it is above the cut."""
    of_context: Floats
    """How much of that it owes to its neighbours."""


class FirstGuess:
    """The sentences that have the theme's words stand for the theme, and all others are compared with those."""

    def __init__(self, space: PassageSpace, phrases: Sequence[str], fits: Floats, tuning: Tuning) -> None:
        """`phrases` are the keys and the note. `fits` has the best fit of a counted use in each sentence, or 0."""
        self.space, self.tuning, own = space, tuning, space.own
        keys = space.direction(phrases)
        seeds = np.maximum(fits**tuning.fit_power, self._likest(phrases, keys))
        if space.part:
            seeds[~space.is_read[own.passage_of]] = 0
        shares = seeds / (seeds.sum() or 1)
        centre = shares.astype(np.float32) @ own.vectors
        of_keys = (tuning.keys + tuning.keys_of_few / (seeds.sum() or 1)) * (np.linalg.norm(centre) or 1)
        direction = space.spread.damped(centre + of_keys * keys, tuning.guess_ridge)
        length = float(np.linalg.norm(direction)) or 1
        self._direction = direction / length
        of_sentences = self._without_own_share(own.along(direction), shares) / length

        passage_shares = own.total(shares)
        self._terms = own.terms.summed(passage_shares - shares.sum() / len(own))
        if not (space.encoder or fits.any()):  # A description may fit a single passage, which no other then speaks for.
            self._terms = self._terms + self._terms_of(phrases)
        by_terms = own.terms.times(self._terms) - passage_shares  # No passage is like the theme merely by being itself.
        self._terms_mean, self._terms_spread = float(by_terms.mean()), float(by_terms.std()) + 1e-4

        attention = own.attention(of_sentences, tuning.softness)
        alone = own.total(attention * of_sentences) + self._weighed(by_terms)
        self.continuity = _continuity(own, alone)
        """How well a passage's neighbours foretell it: near 0 for separate answers, and high in a speech."""
        context = tuning.guess_context * self.continuity * own.has_neighbours
        scores = (alone + context * own.around(alone)) / (1 + tuning.context_norm * context)
        self._cut = self._cut_for(scores, own.total(seeds))
        self.own = self._guess(own, attention, fits, scores, alone)

    def at_others(self, passages: Encoded, fits: Floats) -> Guess:
        """The same guess at passages of another text."""
        of_sentences = passages.along(self._direction)
        attention = passages.attention(of_sentences, self.tuning.softness)
        scores = passages.total(attention * of_sentences) + self._weighed(passages.terms.times(self._terms))
        return self._guess(passages, attention, fits, scores, scores)

    def _guess(self, passages: Encoded, attention: Floats, fits: Floats, scores: Floats, alone: Floats) -> Guess:
        marks = passages.highest(fits) ** self.tuning.fit_power
        return Guess(passages, attention, marks, scores + self.tuning.guess_marks * marks - self._cut, scores - alone)

    def _likest(self, phrases: Sequence[str], keys: Floats) -> Floats:
        """A weight for each sentence, above 0 for the few most like the phrases. A description has only these."""
        own, tuning = self.space.own, self.tuning
        if self.space.encoder:
            likeness = own.along(keys)
        else:
            likeness = own.terms.times(self._terms_of(phrases))[own.passage_of]
        best, weights = best_first(likeness, tuning.likest), np.zeros(len(likeness))
        least = tuning.least_likeness * (1 + self.space.spread.belief) / 2  # Among many, some are alike by chance.
        weights[best] = tuning.likest_weight * (likeness[best] - least).clip(0)
        return weights

    def _terms_of(self, phrases: Sequence[str]) -> Floats:
        return self.space.terms.of([" ".join(phrases)]).summed(np.ones(1))

    def _without_own_share(self, scores: Floats, shares: Floats) -> Floats:
        """Each sentence's score as if it had not helped to make the theme. Or a few would set too high a cut."""
        seeds = np.flatnonzero(shares)
        vectors = self.space.own.vectors[seeds]
        own_likeness = (self.space.spread.damped(vectors, self.tuning.guess_ridge) * vectors).sum(axis=1)
        scores[seeds] = (scores[seeds] - shares[seeds] * own_likeness) / (1 - shares[seeds].clip(max=0.5))
        return scores

    def _weighed(self, by_terms: Floats) -> Floats:
        return self.tuning.guess_terms * (by_terms - self._terms_mean) / self._terms_spread

    def _cut_for(self, scores: Floats, seeds: Floats) -> float:
        tuning, usual = self.tuning, scores[self.space.sample]
        median = middle(usual)
        caution = tuning.caution * self.space.spread.belief
        marked = (seeds @ (scores - median) + caution * tuning.cautious_score) / (seeds.sum() + caution)
        spread = min(float(usual.std()), tuning.widest_spread)
        above = tuning.cut + tuning.cut_by_marked * float(marked) - tuning.cut_by_spread * spread
        return median + max(above, tuning.lowest_cut)


def _continuity(passages: Encoded, scores: Floats) -> float:
    """The correlation of the passages' scores with those of their neighbours, or 0 if that could be chance."""
    is_linked = passages.has_neighbours > 0
    if not is_linked.any():
        return 0
    own, around = (unit(one[is_linked] - one[is_linked].mean()) for one in (scores, passages.around(scores)))
    return max(float(own @ around) - 2 / float(np.sqrt(len(own))), 0)
