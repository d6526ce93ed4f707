"""The bipartite graph of words and the categories that list them."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Buckets, Ints, flags

WALKERS = 64
"""How many searches `reach` runs at once. Each uses one bit of a 64-bit integer."""


class Network:
    """A *link* joins a category and a word, once however often the category lists the word.

    `categories` and `words` have shape (links,) and give the two ends of each link. `category_sizes` has shape
    (categories,) and counts the words of each, and `ring_sizes` has shape (words,) and counts the categories of each.
    """

    def __init__(self, categories: Ints, words: Ints, category_count: int, word_count: int) -> None:
        self.category_count, self.word_count = category_count, word_count
        links = np.sort(categories.astype(np.int64) * word_count + words)
        self.categories, self.words = np.divmod(links[np.diff(links, prepend=-1) > 0], max(word_count, 1))
        self.category_sizes: Ints = np.bincount(self.categories, minlength=category_count)
        self.ring_sizes: Ints = np.bincount(self.words, minlength=word_count)

    @cached_property
    def of_word(self) -> Buckets:
        return Buckets(self.words, self.word_count)

    @cached_property
    def of_category(self) -> Buckets:
        return Buckets(self.categories, self.category_count)

    def components(self) -> Ints:
        """For each word, the lowest-numbered word that some chain of categories joins it to."""
        ends = self.words, self.words[self.of_category.starts[self.categories]]
        leaders: Ints = np.arange(self.word_count)
        while (apart := leaders[ends[0]] != leaders[ends[1]]).any():
            ends = leaders[ends[0][apart]], leaders[ends[1][apart]]
            np.minimum.at(leaders, np.maximum(*ends), np.minimum(*ends))
            while (leaders != (further := leaders[leaders])).any():
                leaders = further
        return leaders

    def reach(self, starts: list[Ints], depth: int) -> Iterator[tuple[Ints, Ints]]:
        """At each depth, how many words and categories each set of starting words has reached, itself included."""
        words, categories = np.zeros(self.word_count, dtype="<u8"), np.zeros(self.category_count, dtype="<u8")
        for walker, start in enumerate(starts):
            words[start] |= np.uint64(1 << walker)

        def count(marks: np.ndarray) -> Ints:
            bits = np.unpackbits(marks.view(np.uint8), bitorder="little").reshape(-1, WALKERS)
            counts: Ints = bits.sum(axis=0, dtype=np.int64)[: len(starts)]
            return counts

        for _ in range(depth):
            np.bitwise_or.at(categories, self.categories, words[self.words])
            np.bitwise_or.at(words, self.words, categories[self.categories])
            yield count(words), count(categories)

    def chain(self, starts: Ints, goals: Ints) -> list[int]:
        """The numbers of a word, a category, a word and so on, from a start to a goal. Empty if there is no path.

        Of the shortest paths, it takes the one through the smallest categories, since those are the most specific.
        """
        is_goal, seen = flags(self.word_count, goals), flags(self.word_count, starts)
        used = np.zeros(self.category_count, dtype=bool)
        came_from, came_by = np.full(self.category_count, -1), np.full(self.word_count, -1)
        edge = starts  # Always in order of cost, so that the first link to a place is the cheapest.
        cost = np.zeros(self.word_count, dtype=np.int64)
        while len(edge) and not is_goal[edge].any():
            links = self.of_word.gather(edge)
            links = _firsts(links[~used[self.categories[links]]], self.categories)
            categories = self.categories[links]
            used[categories], came_from[categories] = True, self.words[links]
            categories = categories[np.argsort(cost[self.words[links]] + self.category_sizes[categories], stable=True)]
            links = self.of_category.gather(categories)
            links = _firsts(links[~seen[self.words[links]]], self.words)
            edge, by = self.words[links], self.categories[links]
            seen[edge], came_by[edge], cost[edge] = True, by, cost[came_from[by]] + self.category_sizes[by]
        chain: list[int] = edge[is_goal[edge]][:1].tolist()
        while chain and (category := int(came_by[chain[-1]])) >= 0:
            chain += [category, int(came_from[category])]
        return chain[::-1]


def _firsts(links: Ints, ends: Ints) -> Ints:
    """The first link to each end, in the original order. `ends` has shape (links,)."""
    return links[np.sort(np.unique(ends[links], return_index=True)[1])]
