"""Whether a head's words occur in the same passages, as those of a subject do and habits of style do not."""

import numpy as np

from via_tui.engine.base.arrays import Buckets, Floats, Ints
from via_tui.engine.heads.shares import Shares
from via_tui.engine.matching.counts import Counts

LONGEST_PASSAGE = 200
FEWEST_PASSAGES = 20
CUTS = 8
DOUBT = 3
"""Added to both sides of the ratio, so that a few co-occurrences count for little."""


class Stretches:
    """The scope cut into passages in several ways, so that little depends on where a cut happens to fall."""

    def __init__(self, counts: Counts) -> None:
        length = int(np.clip(len(counts.scope) // FEWEST_PASSAGES, 1, LONGEST_PASSAGE))
        counted = counts.is_counted[counts.form_at]
        terms = counts.vocabulary.form_terms[counts.form_at[counted]].astype(np.int64)
        places = counts.scope.positions.searchsorted(counts.starts[counted])
        words, shifts = max(len(counts.scope), 1), {length * cut // CUTS for cut in range(CUTS)}
        # The words pushed off the end go round to the start, so that every cut has passages of the same sizes.
        self._cuts = [
            _Cut(terms, (places + shift) % words // length, -(-words // length), len(counts.vocabulary))
            for shift in sorted(shifts)
        ]

    def cohesion(self, links: Shares, size: int) -> Floats:
        """For each owner, how many times more often two of its terms share a passage than they would by chance."""
        mean: Floats = np.mean([cut.cohesion(links, size) for cut in self._cuts], axis=0)
        return mean


class _Cut:
    """One way of cutting the scope, and the passages in which each term occurs."""

    def __init__(self, terms: Ints, passages: Ints, size: int, vocabulary: int) -> None:
        self._size = size
        pairs = np.sort(terms * self._size + passages)  # Much faster than np.unique.
        terms, self._passages = np.divmod(pairs[np.diff(pairs, prepend=-1) > 0], self._size)
        self._of_term = Buckets(terms, vocabulary)

    def cohesion(self, links: Shares, size: int) -> Floats:
        spreads = self._of_term.sizes[links.terms]
        weights = links.shares / spreads**0.25  # The commonest words would drown the rest.
        cells = np.repeat(links.owners, spreads) * self._size + self._passages[self._of_term.gather(links.terms)]
        cells, at = np.unique(cells, return_inverse=True)

        # The sum over all pairs of different things is the square of their sum, less the sum of their squares.
        met = np.bincount(cells // self._size, np.bincount(at, np.repeat(weights, spreads)) ** 2, size)
        met = met - np.bincount(links.owners, weights**2 * spreads, size)
        totals = weights * spreads
        by_chance = np.bincount(links.owners, totals, size) ** 2 - np.bincount(links.owners, totals**2, size)
        result: Floats = (met + DOUBT) / (by_chance / self._size + DOUBT)
        return result
