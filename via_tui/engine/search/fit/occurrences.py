"""The likeliest sense of each single occurrence, judged by its neighbours."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, distinct, flags
from via_tui.engine.matching.counts import Hits
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.fit.cooccurrence import CHUNK, REACH, Cooccurrence
from via_tui.engine.search.fit.links import Links, greatest
from via_tui.engine.thesaurus import Categories

MIN_FIT = 0.25
"""A category with a lower fit is never the likeliest, whatever the neighbours."""
NEIGHBOUR_WEIGHT = 1
"""A neighbour that has only one head multiplies that head's fit by 1 + NEIGHBOUR_WEIGHT."""
MIN_LEAD = 1.5
"""How much more support a base needs than the prefixed word itself. One neighbour gives 1 at most."""


class Occurrences:
    def __init__(self, cooccurrence: Cooccurrence, weights: Floats) -> None:
        """`weights` has, for each link of a term and a head, the share of the term's uses that are in that sense."""
        self.cooccurrence, self.weights, self.counts, self.links = (
            cooccurrence,
            weights,
            cooccurrence.counts,
            cooccurrence.links,
        )

    def supporting_words(self, word: Word, head: int) -> tuple[Ints, Ints]:
        """The terms of a head that meet the word more often than by chance, strongest first, and how often."""
        hits = self.counts.word_hits(word)
        met = np.zeros(len(self.counts.vocabulary), dtype=np.int64)
        for part in _parts(len(hits.starts)):
            met += np.bincount(self.cooccurrence.near(Hits(hits.starts[part], hits.stops[part]))[1], minlength=len(met))
        links = self.links.by_category[head]
        terms = self.links.terms[links]
        met[word.term] = 0
        strength = self.cooccurrence.surprise(met[terms], len(hits.starts), terms) * self.weights[links]
        terms = terms[np.argsort(-strength, kind="stable")[: np.count_nonzero(strength)]]
        return terms, met[terms]

    def likeliest(self, hits: Hits, terms: Ints, categories: Categories, links: Links, fits: Floats) -> Ints:
        """For each hit, the category of its term that its fit and the hit's own neighbours favour, or -1."""
        owners, rings = np.repeat(np.arange(len(terms)), links.ring_sizes[terms]), links.rings(terms)
        hopeful = fits[rings] >= MIN_FIT
        owners, rings = owners[hopeful], rings[hopeful]
        scores, rivals = fits[rings], np.bincount(owners)[owners] > 1
        heads = categories.heads[links.categories[rings[rivals]]]
        scores[rivals] *= 1 + NEIGHBOUR_WEIGHT * self._support(hits, owners[rivals], heads, terms[owners[rivals]])
        best = np.flatnonzero(scores == greatest(owners, scores, len(terms))[owners])
        best = best[np.unique(owners[best], return_index=True)[1]]
        result = np.full(len(terms), -1)
        result[owners[best]] = links.categories[rings[best]]
        return result

    def reads_as_base(self, word: Word, base: Word) -> Flags:
        hits = self.counts.word_hits(word)
        own, bases = (self.links.categories[self.links.ring(one.term)] for one in (word, base))

        def support(heads: Ints) -> Floats:
            owners = np.repeat(np.arange(len(hits.starts)), len(heads))
            each = self._support(hits, owners, np.tile(heads, len(hits.starts)), np.full(len(owners), word.term))
            return np.maximum(greatest(owners, each, len(hits.starts)), 0)

        return support(np.setdiff1d(bases, own)) >= support(own) + MIN_LEAD

    def _support(self, hits: Hits, which: Ints, heads: Ints, terms: Ints) -> Floats:
        """For each `which[i]` of the hits, the summed weights of its neighbours for `heads[i]`, without `terms[i]`."""
        support = np.zeros(len(which))
        for part in _parts(len(which)):
            owners, neighbours = self.cooccurrence.near(Hits(hits.starts[which[part]], hits.stops[which[part]]))
            # Most neighbours are in none of these heads, and looking each one up is slow.
            asked = self.links.by_category.gather(distinct(heads[part]))
            is_listed = flags(len(self.counts.vocabulary), self.links.terms[asked])[neighbours]
            owners, neighbours = owners[is_listed], neighbours[is_listed]
            links = self.links.find(neighbours, heads[part][owners])
            counted = (links >= 0) & (neighbours != terms[part][owners])
            # A neighbour that is repeated counts once.
            owners, links = np.divmod(distinct(owners[counted] * len(self.links) + links[counted]), len(self.links))
            support[part] = np.bincount(owners, self.weights[links], len(support[part]))
        return support


def _parts(size: int) -> list[slice]:
    return [slice(start, start + CHUNK // REACH) for start in range(0, size, CHUNK // REACH)]
