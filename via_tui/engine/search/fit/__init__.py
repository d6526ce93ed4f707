"""How well each category suits the way the text uses a word."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.io.cache import Slot, code_digest
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.fit.cooccurrence import Cooccurrence
from via_tui.engine.search.fit.links import Links, greatest, links_of
from via_tui.engine.search.fit.occurrences import MIN_FIT, Occurrences
from via_tui.engine.search.fit.signals import Signals
from via_tui.engine.text.remembering import FEWEST_WORDS
from via_tui.engine.thesaurus import Categories, Grain, Head

__all__ = ["WEAK", "Fit"]

WEAK = 0.5
"""A sense with a lower fit is probably not the text's. A word's best sense has fit 1."""
DIGITS = 3
SHARPNESS = 3
"""Fit is this root of a sense's odds against the best one, which spreads the runners-up over the scale."""


class Fit:
    """The fits in one scope. Each is computed when it is first asked for."""

    def __init__(self, counts: Counts) -> None:
        self.counts, self._thesaurus = counts, counts.vocabulary.thesaurus
        self._fits: dict[Grain, Floats] = {}

    @cached_property
    def _cooccurrence(self) -> Cooccurrence:
        return Cooccurrence(self.counts, self._links(self._thesaurus.categories()))

    @cached_property
    def _signals(self) -> Sequence[Floats]:
        """The score of each entry, and the share of each link's term that falls to its head."""
        counts, scope = self.counts, self.counts.scope
        slot = counts.vocabulary.slot if len(scope) >= FEWEST_WORDS else Slot()
        inputs = counts.rules, [one.number for one in scope.sections], scope.speakers, code_digest("search")

        def make() -> tuple[Floats, Floats]:
            signals = Signals(self._cooccurrence)
            return signals.scores, signals.weights

        return slot.under("fit" if scope.is_whole else "part", *inputs).keep(make)

    @cached_property
    def _occurrences(self) -> Occurrences:
        return Occurrences(self._cooccurrence, self._signals[1])

    def _links(self, categories: Categories) -> Links:
        return links_of(self.counts.vocabulary, categories)

    def _of_links(self, categories: Categories) -> Floats:
        links = self._links(categories)
        fits: Floats = self.of_entries(categories)[links.first_entries]
        return fits

    def of_entries(self, categories: Categories) -> Floats:
        """For each entry, the fit of its term and its category. A head's fit is that of its best part."""
        if categories.grain not in self._fits:
            links = self._links(categories)
            fits = np.exp(links.below_best(greatest(links.of_entry, self._signals[0], len(links))) / SHARPNESS)
            self._fits[categories.grain] = fits.round(DIGITS)[links.of_entry]
        return self._fits[categories.grain]

    def senses(self, word: Word) -> list[tuple[Head, float]]:
        """The word's heads and their fits, best first."""
        links = self._cooccurrence.links
        ring = links.ring(word.term)
        fits = self.of_entries(self._thesaurus.categories())[links.first_entries[ring]]
        order = np.argsort(-fits, kind="stable")
        return [(self._thesaurus.heads[int(links.categories[ring[at]])], float(fits[at])) for at in order]

    @kept()
    def shares(self) -> tuple[Ints, Ints, Floats]:
        """Each term of the scope, each of its heads by number, and the share of its uses that falls to that head."""
        links = self._cooccurrence.links
        shares = links.shares(self._of_links(self._thesaurus.categories()) ** SHARPNESS)
        used = self.counts.in_text[links.terms]
        return links.terms[used], links.categories[used], shares[used]

    def supporting_words(self, word: Word, categories: Categories, number: int) -> list[tuple[str, int]]:
        """The words of the category's head that stand near the word, strongest first, and how often."""
        terms, met = self._occurrences.supporting_words(word, int(categories.heads[number]))
        return list(zip(map(self.counts.vocabulary.name, terms.tolist()), met.tolist(), strict=True))

    def own(self, categories: Categories, number: int, hits: Hits) -> Flags:
        """Which of these hits have this category as their likeliest."""
        terms = self.counts.vocabulary.form_terms[self.counts.forms_of(hits)]
        links = self._links(categories)
        members = links.by_category[number]
        hopeful = members[self.of_entries(categories)[links.first_entries[members]] >= MIN_FIT]
        result = np.isin(terms, links.terms[hopeful])
        asked = Hits(hits.starts[result], hits.stops[result])
        likeliest = self._occurrences.likeliest(asked, terms[result], categories, links, self._of_links(categories))
        result[result.copy()] = likeliest == number
        return result

    def reads_as_base(self, word: Word, base: Word) -> Flags:
        """For each hit of a word like `recover`, whether its neighbours point clearly to the heads of `cover`."""
        return self._occurrences.reads_as_base(word, base)
