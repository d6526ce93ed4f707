"""How far each sentence, and the sentences around it, are about a theme."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from via_tui.engine.base.arrays import Floats, Ints, best_first, unit
from via_tui.engine.drafting.space import WordSpace
from via_tui.engine.evidence.concordance import sentence_numbers

REACH, FADING = 8, 0.75
"""How many sentences to each side are looked at, and how much less each counts than the one before."""
COMMON = 50
"""A word in one of so many sentences counts half towards what a sentence is about."""
MOST_WORDS = 1.5
"""No sentence counts for more of a theme's words than this, however long it is."""
PASSAGE = 3
"""A word that recurs within so many sentences is part of a subject, and not of the author's manner."""
SUBJECTS, GATHERING = 24, (0.42, 0.5)
"""How a text's subjects gather is measured on so many words, as the correlation between a sentence and those around
it. They begin to come in runs at the first figure, and fully do at the second."""


class Topicality(NamedTuple):
    """Scores in standard deviations of `own`. The arrays have an entry for each sentence."""

    own: Floats
    around: Floats
    """The mean of the sentences nearby, within the section."""


class Company:
    def __init__(self, space: WordSpace) -> None:
        self._space, text = space, space.candidates.text
        self.sentence_at: Ints = sentence_numbers(text)[:-1] - 1
        words = space.candidates.of_form[text.form_ids]
        shape = len(space.candidates), len(text.sentence_starts)
        is_content = words >= 0
        pairs = words[is_content], self.sentence_at[is_content]
        self.occurs = csr_array((np.ones(len(pairs[0]), np.float32), pairs), shape).sign()
        """In shape (candidates, sentences): 1 where the word stands in the sentence."""
        self.spread: Floats = self.occurs.sum(axis=1)
        self._weights = 1 / (1 + self.spread * COMMON / shape[1])
        self._lengths = np.sqrt(self._in_sentences(self._weights**2) + 1)
        self._sections = text.section_of[text.sentence_starts]
        self._nearby = self._summed(np.ones(shape[1])).clip(1)

    def topicality(self, keys: Floats, words: Floats) -> Topicality:
        """How like each sentence is to those that have the theme's keys and words, given as weights by candidate."""
        meanings = self._space.meanings
        usual = self._typical(np.ones(len(self._lengths)))
        subject = np.zeros_like(usual)
        for weights in (one for one in (keys, words) if one.any()):
            subject += unit(self._typical(self._in_sentences(weights / np.sqrt(self.spread))) - usual)
        own = self._in_sentences(self._weights * (meanings @ subject.astype(np.float32))) / self._lengths
        own = (own - own.mean()) / (own.std() + 1e-9)
        return Topicality(own, self._summed(own) / self._nearby)

    @cached_property
    def recurring(self) -> Floats:
        """For each candidate, the logarithm of how much more often than by chance it soon stands again, up to 3."""
        words, sentences = self.occurs.tocoo().coords
        repeats = np.bincount(
            words[1:][(np.diff(words) == 0) & (np.diff(sentences) <= PASSAGE)], minlength=len(self.spread)
        )
        expected = self.spread * (1 - (1 - self.spread / len(self._lengths)) ** PASSAGE)
        ratios: Floats = np.log2((repeats + 1) / (expected + 1)).clip(0, 3)
        return ratios

    @cached_property
    def gathering(self) -> float:
        """From 0 to 1, how far the text takes its subjects in turn, as a speech does and a novel does not."""
        if not self._space.model:  # The thesaurus alone cannot tell the two apart.
            return 0
        scores, correlations = np.sqrt(self.spread) * self.recurring * (self._space.candidates.name_share < 0.5), []
        for word in best_first(scores, SUBJECTS):
            weights = (np.arange(len(scores)) == word) * 1.0
            own, around = self.topicality(weights, weights * 0)
            correlations.append(own @ around / (np.linalg.norm(own) * np.linalg.norm(around) + 1e-9))
        return float(np.interp(np.mean(correlations), GATHERING, (0, 1)))

    def density(self, words: Floats) -> Floats:
        """For each sentence, how many of these words stand in an average sentence around it."""
        density: Floats = self._summed(np.minimum(self._in_sentences(words), MOST_WORDS)) / self._nearby
        return density

    def mean_at(self, scores: Floats) -> Floats:
        """For each candidate, the mean score of its sentences, drawn towards 0 if they are few."""
        means: Floats = self.occurs @ scores / (self.spread + 1.5)
        return means

    def _in_sentences(self, of_words: Floats) -> Floats:
        """For each sentence, the sum of its words' values."""
        return np.asarray(self.occurs.T @ of_words, dtype=float)

    def _typical(self, sentences: Floats) -> Floats:
        """The mean vector of the sentences, each with its weight."""
        words = self._weights * (self.occurs @ (sentences / self._lengths)) / sentences.sum()
        mean: Floats = words.astype(np.float32) @ self._space.meanings
        return mean

    def _summed(self, scores: Floats) -> Floats:
        total = np.zeros(len(scores))
        for step in range(1, min(REACH + 1, len(scores))):
            weights = FADING**step * (self._sections[step:] == self._sections[:-step])
            total[step:] += weights * scores[:-step]
            total[:-step] += weights * scores[step:]
        return total
