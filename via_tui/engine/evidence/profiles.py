"""Each root group's usual neighbours in the scope, as a sparse table, so that words can be compared by them."""

import numpy as np

from via_tui.engine.base.arrays import Buckets, Floats, Ints, ranges
from via_tui.engine.base.results import kept
from via_tui.engine.evidence.concordance import in_one_sentence
from via_tui.engine.evidence.keyness import Keyness, normal_usage
from via_tui.engine.matching.counts import Counts

NEIGHBOURS = 6
"""How many content words to each side are a word's neighbours."""
SLOTS = (-2, -1, 1, 2)
"""The places beside a word where the exact form is counted, function words too, since it shows the word's class."""
SLOT_WEIGHT = 0.3
RARE = 6
"""A word that occurs this often has its likeness halved, and a commoner one loses less."""
REASONS = 4
DIRECT = 0.4
"""The bonus for a word that is itself a neighbour of the words that it is compared with."""
OWN_WORD = 3.5
"""The log ratio to normal usage from which a word is wholly this text's own, unlike "say" or "great"."""
EVERYDAY, NAME = 0.3, 0.9
"""The weight of a word that is no commoner here than anywhere, and that of a name."""


@kept()
def content_terms(counts: Counts) -> tuple[Ints, Ints]:
    """The term at each position, or -1 for function words and outside the scope; and how often each stands."""
    groups = counts.vocabulary.groups
    term_at = np.where(counts.scope.holds, np.where(groups.is_function, -1, groups.of_form)[groups.form_ids], -1)
    return term_at, np.bincount(term_at[term_at >= 0], minlength=len(counts.vocabulary))


def _interest(counts: Counts) -> Floats:
    """How likely each term is to carry a theme. How common a name is elsewhere says nothing of that."""
    term_at, totals = content_terms(counts)
    capitals = np.bincount(term_at[(term_at >= 0) & counts.text.capitalised], minlength=len(totals))
    overuse = Keyness(counts, normal_usage(counts.text.language)).log_ratio / OWN_WORD
    return np.where(capitals == totals, NAME, overuse.clip(EVERYDAY, 1))


class Profiles:
    """A sparse matrix of shape (terms, terms + slots × forms): how strongly each term goes with each neighbour.

    A *profile* is a row of it, or a weighted sum of rows, scaled to length 1.
    """

    def __init__(self, counts: Counts) -> None:
        text, (term_at, totals) = counts.text, content_terms(counts)
        self._name = counts.vocabulary.name
        self._size = size = len(totals)
        self._width = size + len(SLOTS) * len(text.forms)
        positions = np.flatnonzero(term_at >= 0)
        positions = positions[totals[term_at[positions]] > 1]
        terms, sections = term_at[positions].astype(np.int64), text.section_of[positions]

        neighbours, slots = [], []
        for step in range(1, NEIGHBOURS + 1):
            paired = (sections[step:] == sections[:-step]) & (terms[step:] != terms[:-step])
            first, second = terms[:-step][paired], terms[step:][paired]
            neighbours += [first * self._width + second, second * self._width + first]
        for slot, step in enumerate(SLOTS):
            inside = in_one_sentence(text, positions, positions + step)
            forms = text.form_ids[positions[inside] + step]
            slots.append(terms[inside] * self._width + size + slot * len(text.forms) + forms)
        tables = (self._associations(neighbours, 1 - SLOT_WEIGHT), self._associations(slots, SLOT_WEIGHT))
        rows, columns, values = map(np.concatenate, zip(*tables, strict=True))
        by_row = Buckets(rows.astype(np.int32), size)
        self._starts, self._lengths = by_row.starts, by_row.sizes
        self._columns: Ints = columns[by_row.positions].astype(np.intp)
        self._values: Floats = values[by_row.positions].astype(np.float32)
        self._trust: Floats = totals / (totals + RARE) * _interest(counts)
        # Common words are a little like everything, and that much counts for nothing.
        self._usual = self._products(self._sum(np.sqrt(totals) / max(np.sqrt(totals).sum(), 1)))

    def _associations(self, pairs: list[Ints], weight: float) -> tuple[Ints, Ints, Floats]:
        """Rows, columns and values: positive pointwise mutual information, discounted where a pair is rare."""
        codes, together = np.unique(np.concatenate(pairs), return_counts=True)
        rows, columns = np.divmod(codes, self._width)
        expected = np.bincount(rows, together)[rows] * np.bincount(columns, together)[columns] / max(together.sum(), 1)
        values = np.log((together + 0.5) / (expected + 0.5)) * np.log1p(together)
        rows, columns, values = rows[values > 0], columns[values > 0], values[values > 0]
        return rows, columns, values * np.sqrt(weight / np.bincount(rows, values**2)[rows])

    def _sum(self, weights: Floats) -> Floats:
        rows = np.flatnonzero(weights)
        cells = ranges(self._starts[rows], self._lengths[rows])
        values = self._values[cells] * np.repeat(weights[rows], self._lengths[rows])
        return np.bincount(self._columns[cells], values, self._width).astype(np.float32)

    def _products(self, profile: Floats) -> Floats:
        products, filled = np.zeros(self._size), self._lengths > 0
        products[filled] = np.add.reduceat(self._values * profile.take(self._columns), self._starts[filled])
        return products

    def profile(self, weights: Floats) -> Floats:
        """The profile of several terms together. `weights` has an entry for each term."""
        profile = self._sum(weights)
        return profile / (float(np.linalg.norm(profile)) or 1)

    def likeness(self, profile: Floats) -> Floats:
        """For each term, how much more its profile resembles this one than the average profile."""
        return (self._products(profile) - self._usual + DIRECT * profile[: self._size]) * self._trust

    def shared(self, term: int, profile: Floats) -> list[str]:
        """The neighbours that do most to make a term resemble this profile."""
        row = slice(self._starts[term], self._starts[term] + self._lengths[term])
        columns = self._columns[row]
        parts = self._values[row] * profile[columns] * (columns < self._size)
        return [self._name(int(columns[at])) for at in np.argsort(-parts, kind="stable")[:REASONS] if parts[at] > 0]


@kept()
def profiles_of(counts: Counts) -> Profiles:
    return Profiles(counts)
