"""The uses of a word that are only somebody's name: Flask the mate, Mr Power."""

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.text import as_form
from via_tui.engine.text.capitals import SELDOM, capitals_of


def name_counts(counts: Counts) -> Floats:
    """For each term, about how many of its occurrences in the scope are a name.

    A name has a capital where none is called for, and seldom follows an article or "in", as the Senate and Hell do.
    A name that opens a paragraph of the thesaurus, as God and Satan do, is a subject and counts as any word does.
    """
    found, vocabulary, size = capitals_of(counts.text), counts.vocabulary, len(counts.text.forms)

    def by_term(of_form: Ints | Floats) -> Floats:
        return np.bincount(vocabulary.form_terms[:size], of_form, len(vocabulary)).astype(float)

    names = by_term(found.capitals / np.maximum(found.uses, 1) * (counts.of_form * counts.is_counted)[:size])
    names[by_term(found.after_article) > SELDOM * by_term(found.capitals)] = 0
    names[_opening_names(vocabulary)] = 0
    return names


def _opening_names(vocabulary: Vocabulary) -> list[int]:
    """The terms that open a paragraph of the thesaurus with a capital."""
    thesaurus = vocabulary.thesaurus
    groups = (group for head in thesaurus.heads for part in head.paragraphs for group in part.groups[:1])
    openings = (group[0] for group in groups if group)
    words = [thesaurus.word_numbers[as_form(word)] for word in openings if word[:1].isupper()]
    return list(map(int, vocabulary.word_terms[words]))
