"""The signals that add up to each entry's score. A score is the logarithm of a sense's odds."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.results import keep
from via_tui.engine.search.fit.cooccurrence import Cooccurrence, PairCounts
from via_tui.engine.search.fit.grammar import OTHER, parts_of_speech
from via_tui.engine.search.fit.links import Links, greatest, links_of
from via_tui.engine.search.fit.priors import Priors, families_of

SIGNAL_WEIGHTS = {
    "early": 0.4,
    "part of speech": 1.0,
    "spelling": 0.5,
    "title": 0.75,
    "referrals": 0.75,
    "small head": 0.25,
    "head's use": 0.5,
    "neighbours in the head": 1.25,
    "neighbours in the paragraph": 0.25,
    "neighbours in the family": 0.75,
}
FIRST_PASS_WEIGHT = 1.5
"""The weight of the neighbours in the first pass, where they are the only signal from the text."""
FAINT = 0.05
"""Added to a share before its logarithm is taken, so that no one signal rules a sense out."""
CHANCE = 0.5
"""The support that neighbours give by accident."""


class Signals:
    """`scores` has the score of each entry, and `weights` the share of each link's term that falls to its head."""

    def __init__(self, cooccurrence: Cooccurrence) -> None:
        self.cooccurrence, self.counts, self.links = cooccurrence, cooccurrence.counts, cooccurrence.links
        self.scores: Floats = np.zeros(len(self.links.of_entry))
        vocabulary = self.counts.vocabulary
        grains = [self.links, links_of(vocabulary, vocabulary.thesaurus.categories("paragraph"))]
        grains += [links_of(vocabulary, families)] if (families := families_of(vocabulary.thesaurus)) else []
        with ThreadPoolExecutor(1) as other_core:  # numpy lets go of the interpreter while it counts the pairs.
            counting = [other_core.submit(self._pair_counts, links) for links in grains[::2]]
            self.priors = priors = keep(vocabulary, Priors, vocabulary)
            self._add("early", -priors.lateness)
            self._add("part of speech", self._part_of_speech())
            self._add("spelling", self._spelling())
            self._add("title", priors.in_title[self.links.of_entry] * 1.0)
            self._add("referrals", np.log1p(priors.referrals)[self.links.of_entry])
            in_paragraphs = self._pair_counts(grains[1])
            in_heads, *in_families = (one.result() for one in counting)

        # Two passes: the neighbours are first weighted by the priors, and then by the result of the first pass.
        weights = self._weights(self.scores)
        self._add("small head", self._smallness())
        self.weights = self._weights(self.scores + FIRST_PASS_WEIGHT * self._support(self.links, in_heads, weights))
        self._add("neighbours in the head", self._support(self.links, in_heads, self.weights))
        self._add("head's use", self._use())
        self._add("neighbours in the paragraph", self._support_in(grains[1], in_paragraphs))
        if in_families:
            self._add("neighbours in the family", self._support_in(grains[2], in_families[0]))

    def _pair_counts(self, links: Links) -> list[PairCounts]:
        return list(self.cooccurrence.pair_counts(links))

    def _add(self, signal: str, of_entries: Floats) -> None:
        self.scores += SIGNAL_WEIGHTS[signal] * of_entries

    def _weights(self, scores: Floats) -> Floats:
        links = self.links
        return links.shares(np.exp(links.below_best(greatest(links.of_entry, scores, len(links)))))

    def _smallness(self) -> Floats:
        """A small head says more of its words. But of sets of synonyms, the larger is the more usual sense."""
        heads = self.priors.heads
        sizes = np.log(heads.sizes[heads.of_entry])
        return np.where(self.counts.vocabulary.of_entries(lambda head: head.is_sense), sizes, -sizes)

    def _part_of_speech(self) -> Floats:
        if (self.priors.parts == OTHER).all():
            return np.zeros(len(self.scores))
        usual = parts_of_speech(self.counts)[self.counts.vocabulary.entry_terms, self.priors.parts]
        result: Floats = np.log(usual + FAINT)
        return result

    def _spelling(self) -> Floats:
        """How often the scope has the entry as it is spelled, against the commonest spelling of its term."""
        vocabulary = self.counts.vocabulary
        known, thesaurus = vocabulary.form_words >= 0, vocabulary.thesaurus
        uses = np.bincount(vocabulary.form_words[known], self.counts.of_form[known], len(thesaurus.words)) + 0.5
        most = greatest(vocabulary.word_terms, uses, len(vocabulary))[vocabulary.word_terms]
        result: Floats = np.log(uses / most + FAINT)[thesaurus.entry_words]
        return result

    def _use(self) -> Floats:
        """How far the scope's use of the head's other words exceeds normal usage. Roots damp the frequent ones."""
        links = self.links

        def of_others(times: Floats) -> Floats:
            each = self.weights * np.sqrt(times[links.terms])
            result: Floats = np.bincount(links.categories, each)[links.categories] - each + 2
            return result

        normal = self.priors.normal_rates * len(self.counts.scope)
        result: Floats = np.log(of_others(self.counts.of_term * 1.0) / of_others(normal))[links.of_entry]
        return result

    def _support_in(self, links: Links, pair_counts: list[PairCounts]) -> Floats:
        """The support of neighbours in categories that are narrower or wider than heads."""
        heads = self.links
        if len(links) < len(heads):
            weights: Floats = np.bincount(links.of_entry[heads.first_entries], self.weights, len(links)).astype(float)
        else:
            weights = self.weights[heads.of_entry[links.first_entries]]
        return self._support(links, pair_counts, weights)

    def _support(self, links: Links, pair_counts: Iterable[PairCounts], weights: Floats) -> Floats:
        """For each entry, the logarithm of how much the other words of its category stand near its term."""
        support = np.full(len(links), CHANCE)
        for one, other, surprise in pair_counts:
            np.add.at(support, one, surprise * weights[other])
            np.add.at(support, other, surprise * weights[one])
        result: Floats = np.log(support)[links.of_entry]
        return result
