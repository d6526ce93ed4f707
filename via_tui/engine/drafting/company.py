"""How far each sentence, and the sentences around it, are about a theme."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from via_tui.engine.base.arrays import Flags, Floats, flags, unit
from via_tui.engine.drafting.space import WordSpace
from via_tui.engine.evidence.concordance import sentence_numbers

REACH = 8
"""How many sentences to each side are a sentence's passage."""
BACKGROUND = 200
"""A sentence is measured against so many to each side, so that a book is not measured against another beside it."""
COMMON = 50
"""A word in one of so many sentences counts half towards what a sentence is about."""
FREQUENT = 30
"""A word in many more sentences than this is a weaker sign of its theme, unless it is a key."""
PASSAGE = 3
"""A word that recurs within so many sentences is part of a subject, and not of the author's manner."""


class Topicality(NamedTuple):
    """For each candidate, how far its uses are among the keys', in standard deviations of a sentence's score."""

    sentences: Floats
    passages: Floats
    """The same for the sentences nearby, within the section."""
    focus: float
    """The mean of `passages` for the keys. It is high for a subject that the text takes up and then leaves."""


class Company:
    def __init__(self, space: WordSpace) -> None:
        self._space, text = space, space.candidates.text
        words = space.candidates.at_each_position()
        shape = len(space.candidates), len(text.sentence_starts)
        is_content = words >= 0
        pairs = words[is_content], sentence_numbers(text)[:-1][is_content] - 1
        self.occurs = csr_array((np.ones(len(pairs[0]), np.float32), pairs), shape).sign()
        """In shape (candidates, sentences): 1 where the word stands in the sentence."""
        self.spread: Floats = self.occurs.sum(axis=1)
        self._weights = 1 / (1 + self.spread * COMMON / shape[1])
        self._lengths = np.sqrt(self._in_sentences(self._weights**2) + 1)
        self._sections = text.section_of[text.sentence_starts]
        self._nearby = self._summed(np.ones(shape[1])).clip(1)
        self._usual = self._typical(np.ones(shape[1]))

    def topicality(self, keys: list[int]) -> Topicality:
        """By how like each sentence is to those that have the keys."""
        scores = self._scores(self._subject(flags(len(self.spread), keys)))
        scores = _standardised(scores - _running_mean(scores, BACKGROUND))
        passages = self._mean_at(self._around(scores))
        focus = np.average(passages[keys], weights=np.sqrt(self.spread[keys]))
        return Topicality(self._mean_at(scores), passages, float(focus))

    def focus(self, keys: list[int], fits: Floats) -> float:
        """How far the passages around a whole theme's uses are about it, against the rest of the text."""
        scores = _standardised(self._scores(self._subject(flags(len(fits), keys)) + self._subject(fits**2)))
        return float(np.average(self._mean_at(self._around(scores)), weights=fits * np.sqrt(self.spread)))

    def nearness(self, fits: Floats) -> Floats:
        """For each candidate, how much more often than elsewhere a theme's words stand in the sentences around it."""
        weights = np.where(fits > 0.5, fits**2 / np.sqrt(1 + self.spread / FREQUENT), 0)
        has_theme = np.minimum(self._in_sentences(np.where(fits == 1, 1, weights)), 1)
        usual = has_theme.mean()
        nearness: Floats = np.sqrt((usual + self._mean_at(self._around(has_theme) - usual)).clip(0)) - np.sqrt(usual)
        return nearness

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

    def _subject(self, weights: Floats | Flags) -> Floats:
        """The way in which the sentences with some candidates differ from the rest."""
        return unit(self._typical(self._in_sentences(weights / np.sqrt(self.spread))) - self._usual)

    def _scores(self, subject: Floats) -> Floats:
        scores: Floats = self._in_sentences(self._weights * (self._space.meanings @ subject)) / self._lengths
        return scores

    def _around(self, scores: Floats) -> Floats:
        means: Floats = self._summed(scores) / self._nearby
        return means

    def _mean_at(self, scores: Floats) -> Floats:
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
            weights = self._space.tuning.fading**step * (self._sections[step:] == self._sections[:-step])
            total[step:] += weights * scores[:-step]
            total[:-step] += weights * scores[step:]
        return total


def _standardised(values: Floats) -> Floats:
    standard: Floats = (values - values.mean()) / (values.std() + 1e-9)
    return standard


def _running_mean(values: Floats, reach: int) -> Floats:
    sums, places = np.append(0, np.cumsum(values)), np.arange(len(values))
    starts, stops = (places - reach).clip(0), (places + reach + 1).clip(0, len(values))
    means: Floats = (sums[stops] - sums[starts]) / (stops - starts)
    return means
