"""How much of each root group's use falls to each head."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.arrays import Buckets, Floats, Ints
from via_tui.engine.search.counts import Counts
from via_tui.engine.search.fit import Fit

UNLISTED = 0.001
"""What is left of a head's claim to a form that it does not list."""


class Shares(NamedTuple):
    """Arrays by link between a term and a head, or a run of heads."""

    terms: Ints
    owners: Ints
    shares: Floats


def shares_by_spelling(fit: Fit) -> Shares:
    """Fit's shares, with each form leaning to the heads that list it: `sailors` to Mariner, though `sail` is not."""
    counts, vocabulary = fit.counts, fit.counts.vocabulary
    thesaurus, (terms, heads, shares) = vocabulary.thesaurus, fit.shares()
    of_term = Buckets(terms, len(vocabulary))
    forms = np.flatnonzero(counts.is_counted & (of_term.sizes[vocabulary.form_terms] > 0))
    links = of_term.gather(vocabulary.form_terms[forms])
    form_at = np.repeat(np.arange(len(forms)), of_term.sizes[vocabulary.form_terms[forms]])

    spellings = [vocabulary.forms[form] for form in forms.tolist()]
    entries = thesaurus.entry_words.astype(np.int64) * len(thesaurus.heads) + thesaurus.categories().of_entry
    is_listed = np.zeros(len(links), dtype=bool)
    for words in (spellings, map(vocabulary.groups.labeller.in_phrase, spellings)):
        numbers = np.array([thesaurus.word_numbers.get(word, -1) for word in words], dtype=np.int64)
        is_listed |= np.isin(numbers[form_at] * len(thesaurus.heads) + heads[links], entries)

    claims = shares[links] * np.where(is_listed, 1, UNLISTED)
    given = claims / np.bincount(form_at, claims)[form_at] * counts.of_form[forms][form_at]
    return Shares(terms, heads, np.bincount(links, given, len(terms)) / counts.of_term[terms])


def rolled_up(links: Shares, owners: Ints) -> Shares:
    """The links of the runs that `owners` puts each head in, in order of run and term."""
    size = int(links.terms.max(initial=0)) + 1
    pairs, at = np.unique(owners[links.owners] * size + links.terms, return_inverse=True)
    return Shares(pairs % size, pairs // size, np.bincount(at, links.shares).astype(float))


def equal_shares(counts: Counts) -> Shares:
    """Every term of the thesaurus, whether the text has it or not, divided equally among its heads."""
    heads, terms = counts.links(counts.vocabulary.thesaurus.categories())
    return Shares(terms, heads, 1 / np.bincount(terms)[terms])
