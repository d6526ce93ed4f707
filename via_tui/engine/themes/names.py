"""The uses of a word that are only somebody's name: Flask the mate, Mr Power."""

from itertools import chain

import numpy as np

from via_tui.engine.arrays import Flags, Floats, Ints, flags
from via_tui.engine.search.counts import Counts
from via_tui.engine.search.vocabulary import Vocabulary
from via_tui.engine.text import Text, as_form

BEFORE_COMMON_NOUNS = frozenset(("the", "a", "an", "my", "thy", "his", "our", "your", "their", "this", "in", "into"))
SELDOM = 0.1


def name_counts(counts: Counts) -> Floats:
    """For each term, about how many of its occurrences in the scope are a name.

    A name has a capital where none is called for, and seldom follows an article or "in", as the Senate and Hell do.
    A name that a head opens with, such as God or Satan, is that head's subject, and counts as any word does.
    """
    text, vocabulary, size = counts.text, counts.vocabulary, len(counts.text.forms)
    free = _free_of_capitals(text)
    marked = free & text.capitalised
    if 2 * marked.sum() > free.sum():  # A text in capitals.
        return np.zeros(len(vocabulary))

    def by_form(words: Flags) -> Ints:
        return np.bincount(text.form_ids[words], minlength=size)

    terms, capitals = vocabulary.form_terms[:size], by_form(marked)
    is_article = np.array([form in BEFORE_COMMON_NOUNS for form in text.forms], dtype=bool)
    is_common = by_form(marked & np.roll(is_article[text.form_ids], 1)) > SELDOM * capitals
    shares = np.where(is_common, 0, capitals / np.maximum(by_form(free), 1))
    names = np.bincount(terms, shares * (counts.of_form * counts.is_counted)[:size], len(vocabulary)).astype(float)
    names[_opening_names(vocabulary)] = 0
    return names


def _opening_names(vocabulary: Vocabulary) -> list[int]:
    """The terms that have a capital in the first group of a head."""
    thesaurus = vocabulary.thesaurus
    openings = (word for head in thesaurus.heads for first in head.paragraphs[:1] for word in chain(*first.groups[:1]))
    words = [thesaurus.word_numbers[as_form(word)] for word in openings if word[:1].isupper()]
    return list(map(int, vocabulary.word_terms[words]))


def _free_of_capitals(text: Text) -> Flags:
    """The words that begin neither a sentence nor a line of verse."""
    free = ~flags(len(text), text.sentence_starts)
    if text.kind == "verse":
        free[1:] &= np.diff(text.line_of) == 0
    return free
