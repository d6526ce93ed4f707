"""Which words of a category stand near each other in the scope."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Floats, Ints, ranges, stable_order
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.search.fit.links import Links

REACH = 25
"""How many words to each side are near."""
CHUNK = 60_000
"""How many occurrences are worked on at once, to stay in the processor's cache."""


class PairCounts(NamedTuple):
    """Pairs of links of one category whose terms stand near each other more than by chance. An entry is a pair."""

    one: Ints
    other: Ints
    surprise: Floats


class Cooccurrence:
    """`terms`, `places` and `lengths` have an entry for each counted occurrence of a word of the thesaurus.

    Places are positions with a gap between sections, so that no word is near one in another section.
    """

    def __init__(self, counts: Counts, links: Links) -> None:
        self.counts, self.links = counts, links
        vocabulary = counts.vocabulary
        wanted = (counts.is_counted & (links.ring_sizes[vocabulary.form_terms] > 0))[counts.form_at]
        forms = counts.form_at[wanted]
        self.terms = vocabulary.form_terms[forms]
        self.places = self._placed(counts.starts[wanted])
        self.lengths = vocabulary.form_lengths[forms]
        self._by_term = Buckets(self.terms, len(vocabulary))

    def _placed(self, positions: Ints) -> Ints:
        places: Ints = positions + self.counts.text.section_of[positions].astype(np.int64) * REACH
        return places

    def surprise(self, met: Ints, times: Ints | int, neighbours: Ints) -> Floats:
        """How far the meetings of a word that occurs so many `times` with these terms exceed chance, from 0 up."""
        expected = self.counts.of_term[neighbours] * (2 * REACH / max(len(self.counts.scope), 1)) * times
        result: Floats = np.sqrt(met) * np.maximum(np.log((met + 1) / (expected + 1)), 0)
        return result

    def near(self, hits: Hits) -> tuple[Ints, Ints]:
        """For every neighbour of every hit, the number of the hit and the neighbour's term."""
        places = self._placed(hits.starts)
        first = self.places.searchsorted(places - REACH)
        sizes = self.places.searchsorted(places + REACH, "right") - first
        owners, at = np.repeat(np.arange(len(places)), sizes), ranges(first, sizes)
        offsets = self.places[at] - places[owners]
        apart = (offsets >= (hits.stops - hits.starts)[owners]) | (-offsets >= self.lengths[at])
        return owners[apart], self.terms[at[apart]]

    def pair_counts(self, links: Links) -> Iterator[PairCounts]:
        """Each pair once, in batches of whole categories."""
        occurrences = self._by_term
        used = links.by_category.positions
        used = used[occurrences.sizes[links.terms[used]] > 0]
        loads = np.bincount(links.categories[used], occurrences.sizes[links.terms[used]])
        batches = (np.cumsum(loads) // CHUNK)[links.categories[used]]
        for batch in np.split(used, np.flatnonzero(np.diff(batches)) + 1) if len(used) else ():
            terms = links.terms[batch]
            at, owners = occurrences.gather(terms), np.repeat(batch, occurrences.sizes[terms])
            # On one line, category after category, the words of a category that meet are next to each other.
            line = links.categories[owners] * (self.places[-1] + REACH + 1) + self.places[at]
            order = stable_order(line)
            one, other, met = _pairs(line[order], owners[order], self.lengths[at[order]], len(links))
            surprise = self.surprise(met, self.counts.of_term[links.terms[one]], links.terms[other])
            kept = np.flatnonzero(surprise > 0)
            yield PairCounts(one[kept], other[kept], surprise[kept])


def _pairs(line: Ints, owners: Ints, lengths: Ints, size: int) -> tuple[Ints, Ints, Ints]:
    """The pairs of different owners, below `size`, that meet on a sorted line without overlapping, and how often."""
    found = []
    for start, stop in pairwise([*range(0, len(line), CHUNK), len(line)]):
        left, step, keys = np.arange(start, stop), 0, []
        while len(left):
            step += 1
            left = left[: left.searchsorted(len(line) - step)]
            gaps = line[step:].take(left) - line.take(left)
            near = np.flatnonzero(gaps <= REACH)  # To take by places is several times quicker than by flags.
            left, gaps = left.take(near), gaps.take(near)
            one, other = owners.take(left), owners[step:].take(left)
            wanted = (one != other) & (gaps >= lengths.take(left))
            keys.append((np.minimum(one, other) * size + np.maximum(one, other)).compress(wanted))
        found.append(_tallied(np.concatenate(keys)))
    pairs, met = (np.concatenate(column) for column in zip(*found, strict=True))
    if len(found) > 1:
        pairs, which = np.unique(pairs, return_inverse=True)
        met = np.bincount(which, met).astype(np.int64)
    return pairs // size, pairs % size, met


def _tallied(keys: Ints) -> tuple[Ints, Ints]:
    """The distinct keys in order, and how often each comes. np.unique takes longer over its sort."""
    ordered = keys.take(stable_order(keys))
    firsts = np.flatnonzero(np.diff(ordered, prepend=-1))
    return ordered.take(firsts), np.diff(firsts, append=len(keys))
