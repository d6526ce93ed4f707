"""The uses of a word that are only somebody's name: Flask the mate, Mr Power."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, flags
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.text import Text, as_form

BEFORE_COMMON_NOUNS = frozenset(("the", "a", "an", "my", "thy", "his", "our", "your", "their", "this", "in", "into"))
SELDOM = 0.1


def name_counts(counts: Counts) -> Floats:
    """For each term, about how many of its occurrences in the scope are a name.

    A name has a capital where none is called for, and seldom follows an article or "in", as the Senate and Hell do.
    A name that opens a paragraph of the thesaurus, as God and Satan do, is a subject and counts as any word does.
    """
    text, vocabulary = counts.text, counts.vocabulary
    free = _free_of_capitals(text)
    marked = free & text.capitalised
    if 2 * marked.sum() > free.sum():  # A text in capitals.
        return np.zeros(len(vocabulary))
    is_article = np.array([form in BEFORE_COMMON_NOUNS for form in text.forms], dtype=bool)
    after_article = marked & np.roll(is_article[text.form_ids], 1)
    size = len(text.forms)
    uses, capitals, common = (np.bincount(text.form_ids[one], minlength=size) for one in (free, marked, after_article))

    def by_term(of_form: Ints | Floats) -> Floats:
        return np.bincount(vocabulary.form_terms[:size], of_form, len(vocabulary)).astype(float)

    names = by_term(capitals / np.maximum(uses, 1) * (counts.of_form * counts.is_counted)[:size])
    names[by_term(common) > SELDOM * by_term(capitals)] = 0
    names[_opening_names(vocabulary)] = 0
    return names


def _opening_names(vocabulary: Vocabulary) -> list[int]:
    """The terms that open a paragraph of the thesaurus with a capital."""
    thesaurus = vocabulary.thesaurus
    groups = (group for head in thesaurus.heads for part in head.paragraphs for group in part.groups[:1])
    openings = (group[0] for group in groups if group)
    words = [thesaurus.word_numbers[as_form(word)] for word in openings if word[:1].isupper()]
    return list(map(int, vocabulary.word_terms[words]))


def _free_of_capitals(text: Text) -> Flags:
    """The words that begin neither a sentence nor a line of verse."""
    free = ~flags(len(text), text.sentence_starts)
    if text.kind == "verse":
        free[1:] &= np.diff(text.line_of) == 0
    return free
