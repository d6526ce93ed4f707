"""Where a thesaurus lists some words, as sparse matrices."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_array

from via_tui.engine.thesaurus import Grain, Thesaurus


class Links:
    """A word is looked up by the first of its spellings that the thesaurus has."""

    def __init__(self, thesaurus: Thesaurus, *spellings: Sequence[str]) -> None:
        """Each of `spellings` has one way to spell every word."""
        self.thesaurus = thesaurus
        known, entries = thesaurus.word_numbers, thesaurus.word_entries
        numbers = np.array(
            [next((known[one] for one in ways if one in known), -1) for ways in zip(*spellings, strict=True)], np.int64
        )
        listed = np.flatnonzero(numbers >= 0)
        self.words = np.repeat(listed, entries.sizes[numbers[listed]])
        """For each entry that lists one of the words, which word it is."""
        self.entries = entries.gather(numbers[listed])
        self._size = len(numbers)
        self._matrices: dict[Grain, csr_array] = {}

    def at(self, grain: Grain) -> csr_array:
        """A matrix of shape (words, categories) that shares each word out among its categories."""
        if grain not in self._matrices:
            categories = self.thesaurus.categories(grain)
            shares = (1 / np.bincount(self.words, minlength=1)[self.words]).astype(np.float32)
            places = self.words, categories.of_entry[self.entries]
            self._matrices[grain] = csr_array((shares, places), shape=(self._size, len(categories)))
        return self._matrices[grain]
