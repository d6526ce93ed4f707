"""How strongly each overused word of the scope counts towards each of its heads."""

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.evidence.keyness import Keyness, normal_usage
from via_tui.engine.heads.cohesion import Stretches
from via_tui.engine.heads.names import name_counts
from via_tui.engine.heads.shares import Shares, equal_shares, shares_by_spelling
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.search.fit import Fit
from via_tui.engine.text.numerals import NUMBER_WORDS

PARTS = {"V": 0.6, "Adj": 0.5, "Adv": 0.2, "Phr": 0.2, "Int": 0.2}
"""Against 1 for a noun. Nouns name the subject, and the rest tell more of the style."""
LEAST_EXCESS = 0.1
"""As a natural logarithm: a word counts for a head when it is used about a tenth more than expected."""


class HeadVotes:
    def __init__(self, fit: Fit, keyness: Keyness) -> None:
        counts, vocabulary = keyness.counts, keyness.counts.vocabulary
        self.links, self.stretches = shares_by_spelling(fit), Stretches(counts)
        self.uses: Floats = np.maximum(counts.of_term - name_counts(counts), 0)
        """By term, without the uses as a name."""
        expected = keyness.expected.copy()
        if keyness.reference is normal_usage(counts.text.language):  # It writes in figures what books spell out.
            numbers = vocabulary.terms(NUMBER_WORDS - {"billion"})
            expected[numbers] = self.uses[numbers]

        excess = np.log((self.uses + 1) / (expected + 1))
        # The root lets many words outvote one frequent word.
        strengths = np.where(excess > LEAST_EXCESS, excess, 0) * np.sqrt(self.uses)
        terms, heads, shares = self.links
        self.votes: Floats = shares * strengths[terms] * _part_weights(vocabulary, self.links)
        """An entry for each link of a term and a head."""

        size, listed = len(vocabulary.thesaurus.heads), equal_shares(counts)
        absent = listed.shares * np.where(counts.in_text, 0, expected)[listed.terms]
        self.expected = np.bincount(heads, shares * expected[terms], size) + np.bincount(listed.owners, absent, size)
        """By head, with the words that the scope never uses."""
        self.sizes = np.bincount(listed.owners, listed.shares, size)
        """By head, in words, where one that is in three heads is a third in each."""


def _part_weights(vocabulary: Vocabulary, links: Shares) -> Floats:
    """For each link, the mean weight of the parts of speech that the head lists the term as."""
    thesaurus, size = vocabulary.thesaurus, len(vocabulary)
    paragraphs = [paragraph for head in thesaurus.heads for paragraph in head.paragraphs]
    weights = np.repeat(
        [PARTS.get(one.part, 1) for one in paragraphs], [sum(map(len, one.groups)) for one in paragraphs]
    )
    pairs, at = np.unique(thesaurus.categories().of_entry * size + vocabulary.entry_terms, return_inverse=True)
    means: Floats = np.bincount(at, weights) / np.bincount(at)
    return means[pairs.searchsorted(links.owners.astype(np.int64) * size + links.terms)]
