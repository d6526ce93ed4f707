"""Scores how closely two words are related, by comparing the entries that stand near each in the thesaurus."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Floats, Ints
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.measures.levels import Level, levels
from via_tui.engine.roots.labels import parts

IN_PHRASE = 1 / 3
"""What an entry like "motor car" counts for towards "car", whose own entries count 1. Longer phrases count less."""
NEAR_LEVELS = 4
"""How many of the narrowest levels are used: in Roget the subsection, head, paragraph and group."""


class Profile(NamedTuple):
    """The surroundings of a word, as two unit vectors of shapes (root groups,) and (heads,)."""

    neighbours: Floats
    """For each root group, the square root of the chance that a step from the word leads to it."""
    heads: Floats
    """For each head, the chance that it is the next step after that, discounted for the head's size."""


class Similarity:
    """Compares two words by the cosines between their profiles, which come from a random walk.

    A *step* of the walk picks one of a word's entries, then a level, and then any entry in the same unit at that level.
    """

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, self.thesaurus = vocabulary, vocabulary.thesaurus
        self._levels = [(one, Buckets(one.of_entry, one.size)) for one in levels(self.thesaurus)[-NEAR_LEVELS:]]
        self._phrases: defaultdict[str, dict[int, float]] = defaultdict(dict)
        for number, phrase in enumerate(self.thesaurus.words):
            if len(words := parts(phrase)) > 1:
                for word in words:
                    self._phrases[word][number] = IN_PHRASE / (len(words) - 1)
        self._profile = lru_cache(maxsize=64)(self._make_profile)

    def score(self, a: Ints, b: Ints) -> float:
        """`a` and `b` are the numbers of the thesaurus's spellings of two words."""
        ours, theirs = (self._profile(tuple(words.tolist())) for words in (a, b))
        cosines = [(one * other).sum() for one, other in zip(ours, theirs, strict=True)]
        # Most cosines are near 0, where people still judge pairs differently. The square root spreads them out.
        return round(float(np.sqrt(cosines).mean()), 6)

    def _make_profile(self, words: tuple[int, ...]) -> Profile:
        vocabulary, heads = self.vocabulary, self.thesaurus.categories()
        weighed = {at: weight for word in words for at, weight in self._phrases[self.thesaurus.words[word]].items()}
        weighed |= dict.fromkeys(words, 1.0)
        listed, own = np.array(list(weighed)), self.thesaurus.word_entries
        entries, weights = own.gather(listed), np.repeat(list(weighed.values()), own.sizes[listed])

        reached, chances = zip(*(_step(entries, weights, *level) for level in self._levels), strict=True)
        neighbours = np.bincount(
            vocabulary.entry_terms[np.concatenate(reached)], np.concatenate(chances), len(vocabulary)
        )
        per_entry = (neighbours / np.maximum(vocabulary.term_entries.sizes, 1))[vocabulary.entry_terms]
        further = np.bincount(heads.of_entry, per_entry, len(heads)) / np.sqrt(np.maximum(heads.sizes, 1))
        return Profile(np.sqrt(neighbours / neighbours.sum()), further / np.sqrt((further**2).sum()))


def _step(entries: Ints, weights: Floats, level: Level, members: Buckets) -> tuple[Ints, Floats]:
    """The entries in the same units as these, with each unit's weight shared among them."""
    units, places = np.unique(level.of_entry[entries], return_inverse=True)
    return members.gather(units), np.repeat(np.bincount(places, weights) / members.sizes[units], members.sizes[units])
