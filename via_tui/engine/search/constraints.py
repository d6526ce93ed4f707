"""Which words and entries one key's search may use, once mode, depth, prunes and growths are applied."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, flags
from via_tui.engine.decisions import MAX_DEPTH, MODES, Choices
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.entries import is_wildcard
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.fit import Fit

ADDED = -1
"""The number of the category that holds the words which the analyst added."""


class SearchConstraints:
    """`pruned` and `grown` have a flag for each term, and the other flags are one for each entry."""

    def __init__(self, fit: Fit, key: Word, choices: Choices, so_far: Counts | None = None) -> None:
        """With `so_far`, the search also takes the words that only earlier sections have."""
        self.key, self.counts = key, fit.counts
        seen = so_far or fit.counts
        self._seen = seen.in_text
        self.vocabulary = vocabulary = fit.counts.vocabulary
        self.mode, self.depth = choices.settings.mode, choices.settings.depth
        self.rules = MODES[self.mode]
        self.categories = vocabulary.thesaurus.categories(choices.settings.grain)
        self.fits = fit.of_entries(self.categories)
        self.pruned = flags(len(vocabulary), vocabulary.terms(choices.pruned_words))
        self.grown = flags(len(vocabulary), vocabulary.terms(choices.grown))
        self.pruned_entries = self._entries(choices.pruned_categories)
        """The entries of pruned categories. Kept by entry, so that a prune holds at every grain."""
        self.no_category = self.pruned_entries
        """The entries that lead to no category."""
        if choices.min_fit:
            self.no_category = self.pruned_entries | ((self.fits < choices.min_fit) & ~self._entries(choices.restored))
        self.no_word = self.pruned_entries
        """The entries that lead to no word."""
        if self.counts.rules.is_exact and not self.rules.ends_absent:
            held = self.counts if self.rules.passes_absent else seen  # A path may pass any word that the scope lacks.
            self.no_word = self.pruned_entries | (held.in_text[vocabulary.entry_terms] & ~seen.entry_is_spelled)
        wildcards = [one for one in choices.added - choices.pruned_words if is_wildcard(one)]
        self._matched = {term for wildcard in wildcards for term in vocabulary.terms_matching(wildcard)}
        added = self._matched.union(vocabulary.terms(choices.added))
        self.added: Ints = np.array(sorted(added - {key.term}), dtype=np.int32)
        self.added_entries = sorted(one for one in choices.added - choices.pruned_words if not vocabulary.find(one))
        """What was added and is no root group here: wildcards, and words of other texts."""

    def _entries(self, ids: frozenset[str]) -> Flags:
        entries = np.zeros(len(self.vocabulary.entry_terms), dtype=bool)
        for id_ in ids:
            entries[self.vocabulary.thesaurus.entries(id_)] = True
        return entries

    def is_matched(self, term: int) -> bool:
        """Whether an added wildcard brings this word."""
        return term in self._matched

    def admits(self, terms: Ints) -> Flags:
        """Whether the mode lets these words stand in a tree at all."""
        return ~self.vocabulary.only_function[terms] if self.rules.passes_absent else self._seen[terms]

    def ends(self, terms: Ints) -> Flags:
        """Whether a path may end at these words."""
        return ~self.pruned[terms] & (self.rules.ends_absent | self._seen[terms])

    def goes_on(self, terms: Ints, level: int) -> Flags:
        """Whether the search goes on from these words at this level."""
        return ~self.pruned[terms] & (level < MAX_DEPTH) & ((level < self.depth) | self.grown[terms])

    def nearest_first(self, category: int, parent: int) -> list[int]:
        """A category's words: those in the parent's own group, then in its paragraph, then the rest."""
        if category == ADDED:
            return sorted(self.added.tolist(), key=self.vocabulary.name)
        span = self.categories.entries(category)
        live = ~self.pruned_entries[span]
        terms = self.vocabulary.entry_terms[span][live]
        own = terms == parent
        distance = np.zeros(len(terms), dtype=np.int8)
        for grain in ("group", "paragraph"):
            units = self.vocabulary.thesaurus.categories(grain).of_entry[span][live]
            distance += (units != units[own][:, None]).all(axis=0)
        return list(dict.fromkeys(terms[np.argsort(distance, kind="stable")].tolist()))

    def would_show_words(self, category: int, parent: int) -> bool:
        """Whether a pruned category is worth its place on screen."""
        terms = self.vocabulary.entry_terms[self.categories.entries(category)]
        return bool((self.admits(terms) & (terms != parent)).any())
