"""How much of each root group's use falls to each head."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Floats, Ints
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Vocabulary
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

    is_listed = np.zeros(len(links), dtype=bool)
    entries = np.sort(thesaurus.entry_words.astype(np.int64) * len(thesaurus.heads) + thesaurus.categories().of_entry)
    for words in (vocabulary.form_words[forms], _plain_words(vocabulary, forms)):
        wanted = words[form_at].astype(np.int64) * len(thesaurus.heads) + heads[links]
        is_listed |= entries.searchsorted(wanted, "right") > entries.searchsorted(wanted)

    claims = shares[links] * np.where(is_listed, 1, UNLISTED)
    given = claims / np.bincount(form_at, claims)[form_at] * counts.of_form[forms][form_at]
    return Shares(terms, heads, np.bincount(links, given, len(terms)) / counts.of_term[terms])


def _plain_words(vocabulary: Vocabulary, forms: Ints) -> Ints:
    """The thesaurus word that each form is an inflection of, or -1. It is sought only where the group has several."""
    numbers, plain = vocabulary.thesaurus.word_numbers, vocabulary.groups.labeller.in_phrase
    has_several = np.bincount(vocabulary.word_terms)[vocabulary.form_terms[forms]] > 1
    words = np.full(len(forms), -1)
    words[has_several] = [numbers.get(plain(vocabulary.forms[form]), -1) for form in forms[has_several].tolist()]
    return words


def rolled_up(links: Shares, owners: Ints) -> Shares:
    """The links of the runs that `owners` puts each head in, in order of run and term."""
    size = int(links.terms.max(initial=0)) + 1
    pairs, at = np.unique(owners[links.owners] * size + links.terms, return_inverse=True)
    return Shares(pairs % size, pairs // size, np.bincount(at, links.shares).astype(float))


def equal_shares(counts: Counts) -> Shares:
    """Every term of the thesaurus, whether the text has it or not, divided equally among its heads."""
    heads, terms = counts.links(counts.vocabulary.thesaurus.categories())
    return Shares(terms, heads, 1 / np.bincount(terms)[terms])
