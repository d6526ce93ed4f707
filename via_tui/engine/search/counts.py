"""How often, and where, each root group occurs in the scope."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.arrays import Buckets, Flags, Ints, flags
from via_tui.engine.search.vocabulary import Vocabulary, Word
from via_tui.engine.thesaurus import Categories, Grain


class Hits(NamedTuple):
    """Occurrences in the text's order, as half-open ranges of word positions."""

    starts: Ints
    stops: Ints


class Counts:
    def __init__(self, vocabulary: Vocabulary, sections: frozenset[int]) -> None:
        self.vocabulary, self.text = vocabulary, vocabulary.text
        groups = vocabulary.groups
        self.sections = [one for one in self.text.sections if not sections or one.number in sections]
        spans = [np.arange(section.start, section.stop, dtype=np.int32) for section in self.sections]
        self.positions: Ints = np.concatenate([np.empty(0, np.int32), *spans])
        self._form_ids = self.text.form_ids[self.positions]
        self.of_form: Ints = np.bincount(self._form_ids, minlength=len(self.text.forms))
        self.is_counted: Flags = ~groups.is_function & (self.of_form > 0)
        weights = self.of_form * self.is_counted
        self.of_term: Ints = np.bincount(groups.of_form, weights, len(vocabulary)).astype(np.int64)
        self.in_text: Flags = self.of_term > 0
        self.content_words = int(weights.sum())
        self._totals: dict[Grain, tuple[Ints, Ints, Ints]] = {}

    @cached_property
    def _places(self) -> Buckets:
        return Buckets(self._form_ids, len(self.text.forms))

    def form_ids(self, word: Word) -> Ints:
        forms = self.vocabulary.term_forms[word.term]
        return forms[self.of_form[forms] > 0 if word.is_function else self.is_counted[forms]]

    def count(self, word: Word) -> int:
        return int(self.of_form[self.form_ids(word)].sum() if word.is_function else self.of_term[word.term])

    def forms(self, word: Word) -> dict[str, int]:
        """Each form that occurs and its count, most frequent first."""
        found = [(self.text.forms[form], int(self.of_form[form])) for form in self.form_ids(word).tolist()]
        return dict(sorted(found, key=lambda pair: (-pair[1], pair[0])))

    def words(self, function_words: bool = False) -> list[Word]:
        """The root groups of the scope, most frequent first."""
        groups = self.vocabulary.groups
        counted = self.of_form > 0 if function_words else ~groups.is_function & (self.of_form > 0)
        with_function = set(groups.of_form[counted & groups.is_function].tolist())
        terms = np.unique(groups.of_form[counted]).tolist()
        words = [Word(term, groups.name(term, term in with_function), term in with_function) for term in terms]
        return sorted(words, key=lambda word: (-self.count(word), word.name))

    def hits(self, terms: Ints, also: Iterable[Word] = ()) -> Hits:
        """The occurrences of these terms, and of any words that were named."""
        wanted = flags(len(self.vocabulary), terms)[self.vocabulary.groups.of_form] & self.is_counted
        for word in also:
            wanted[self.form_ids(word)] = True
        starts = self.positions[np.sort(self._places.gather(np.flatnonzero(wanted)))]
        return Hits(starts, starts + 1)

    def word_hits(self, word: Word) -> Hits:
        return self.hits(np.empty(0, np.int32), [word])

    def spread(self, hits: Hits, parts: int) -> list[int]:
        """How many hits fall in each of so many equal parts of the scope."""
        ranks = np.searchsorted(self.positions, hits.starts)
        return list(map(int, np.bincount(ranks * parts // max(len(self.positions), 1), minlength=parts)))

    def category_totals(self, categories: Categories) -> tuple[Ints, Ints, Ints]:
        """For each category: its occurrences, its root groups in the text, and all its root groups."""
        if categories.grain not in self._totals:
            size = len(self.vocabulary)
            owners, terms = np.divmod(np.unique(categories.of_entry * size + self.vocabulary.entry_terms), size)
            occurrences, used, listed = (
                np.bincount(owners, weights[terms], len(categories)).astype(np.int64)
                for weights in (self.of_term, self.in_text, ~self.vocabulary.only_function)
            )
            self._totals[categories.grain] = occurrences, used, listed
        return self._totals[categories.grain]
