"""Each term with each of its categories, once."""

from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Buckets, Floats, Ints, ranges, stable_order
from via_tui.engine.base.results import kept
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.thesaurus import Categories


class Links:
    """A *link* is the number of a pair of a term and a category. They are in order of term, then of category."""

    def __init__(self, vocabulary: Vocabulary, categories: Categories) -> None:
        self.vocabulary, self.size = vocabulary, max(len(categories), 1)
        keys = vocabulary.entry_terms.astype(np.int64) * self.size + categories.of_entry
        order = stable_order(keys)  # np.unique would take twice as long.
        is_first = np.diff(keys[order], prepend=-1) != 0
        self.first_entries, self.of_entry = order[is_first], np.empty_like(order)
        self.of_entry[order] = np.cumsum(is_first) - 1
        self._keys = keys[self.first_entries]
        self.terms, self.categories = np.divmod(self._keys, self.size)
        self.ring_sizes: Ints = np.bincount(self.terms, minlength=len(vocabulary))
        self._ring_starts = np.cumsum(self.ring_sizes) - self.ring_sizes

    def __len__(self) -> int:
        return len(self._keys)

    @cached_property
    def by_category(self) -> Buckets:
        return Buckets(self.categories, self.size)

    def ring(self, term: int) -> Ints:
        return self.rings(np.array([term]))

    def rings(self, terms: Ints) -> Ints:
        """The links of these terms, end to end."""
        return ranges(self._ring_starts[terms], self.ring_sizes[terms])

    def find(self, terms: Ints, categories: Ints | int) -> Ints:
        """The link of each term and category, or -1."""
        keys = terms.astype(np.int64) * self.size + categories
        if not len(self):
            return np.full(len(keys), -1)
        at = np.minimum(self._keys.searchsorted(keys), len(self) - 1)
        return np.where(self._keys[at] == keys, at, -1)

    def below_best(self, scores: Floats) -> Floats:
        """Each link's score less the best of its term."""
        result: Floats = scores - greatest(self.terms, scores, len(self.vocabulary))[self.terms]
        return result

    def shares(self, weights: Floats) -> Floats:
        """Positive weights, scaled so that each term's sum to 1."""
        result: Floats = weights / np.bincount(self.terms, weights)[self.terms]
        return result


@kept(4)
def links_of(vocabulary: Vocabulary, categories: Categories) -> Links:
    return Links(vocabulary, categories)


def greatest(labels: Ints, values: Floats, size: int) -> Floats:
    """The greatest value for each label below `size`."""
    result = np.full(size, -np.inf)
    np.maximum.at(result, labels, values.astype(np.float64))
    return result
