"""The root groups of a text and of a thesaurus, numbered together, with the phrases that the text has."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Flags, Ints, distinct, flags
from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.base.garbage import make_room
from via_tui.engine.io.cache import Slot, code_digest
from via_tui.engine.matching.compounds import is_group_of_a_part, open_spellings, phrases_for, single_spellings
from via_tui.engine.matching.entries import speller_for
from via_tui.engine.matching.numbering import Numbering, Terms, single_words, solid_term
from via_tui.engine.matching.phrases import PhraseFinder
from via_tui.engine.roots.groups import RootGroups, plainest
from via_tui.engine.roots.labels import parts
from via_tui.engine.text import as_form
from via_tui.engine.text.forms import as_phrase
from via_tui.engine.thesaurus import Categories, Grain, Head, Thesaurus


class Word(NamedTuple):
    """A root group, as the analyst named it."""

    term: int
    name: str
    is_function: bool = False
    """It was named by a function word, which therefore counts."""
    any_spelling: bool = False
    """All its forms count, even when matching is exact."""


class Vocabulary:
    """A *term* is the number of a root group or a phrase. The text's groups come first, with their own numbers.

    `forms` are the text's forms, followed by its spellings of phrases. An *occurrence* is one of them at a position.
    """

    def __init__(
        self,
        groups: RootGroups,
        finder: PhraseFinder,
        thesaurus: Thesaurus,
        own: frozenset[str],
        is_cached: bool = True,
    ) -> None:
        """`own` are phrases that the analyst has named and the thesaurus may lack.

        The cache holds one vocabulary for a text, so one that is made beside the main one stays out of it.
        """
        make_room(len(thesaurus.entry_words) // 2 + len(groups.text) // 10)
        self.groups, self.text, self.thesaurus = groups, groups.text, thesaurus
        self._finder = finder
        self._links: dict[Grain, Ints] = {}
        # A phrase that is only looked up must not push the usual terms out of the cache.
        kind = "phrases" if own else "terms"
        self.slot = groups.slot.under(kind, thesaurus.stamp, own, code_digest("matching")) if is_cached else Slot()
        found = Terms(*self.slot.keep(lambda: Numbering(groups, finder, thesaurus).terms(own)))
        self._terms, self._size, self._own, self.word_terms = found.of_label, found.size, found.own, found.of_word
        self.entry_terms: Ints = self.word_terms[thesaurus.entry_words]

        runs = list(map(str.split, found.spellings))
        self.forms = [*groups.forms, *found.spellings]
        self.form_terms: Ints = np.concatenate([groups.of_form, found.of_spelling])
        self.form_lengths: Ints = np.array([1] * len(groups.forms) + list(map(len, runs)), dtype=np.int32)
        self.is_phrase: Flags = np.arange(len(self.forms)) >= len(groups.forms)
        only_function = np.array([groups.function_words.issuperset(words) for words in runs], dtype=bool)
        self.is_function: Flags = np.concatenate([groups.is_function, only_function])

        # In the text's order, and the longest first where several begin together.
        starts, forms = found.starts, np.repeat(np.arange(len(runs), dtype=np.int32) + len(groups.forms), found.times)
        order = np.lexsort((-self.form_lengths[forms], starts))
        self.occurrence_forms: Ints = np.insert(groups.form_ids, starts[order], forms[order])
        self.occurrence_starts: Ints = np.insert(np.arange(len(self.text), dtype=np.int32), *[starts[order]] * 2)

    def __len__(self) -> int:
        return self._size

    @cached_property
    def _singles(self) -> dict[str, int]:
        return single_words(self.groups, self.thesaurus.words, self.word_terms.tolist())

    @cached_property
    def term_entries(self) -> Buckets:
        return Buckets(self.entry_terms, len(self))

    @cached_property
    def term_forms(self) -> Buckets:
        return Buckets(self.form_terms, len(self))

    @cached_property
    def form_words(self) -> Ints:
        """For each form, the number of the thesaurus word that is spelled the same, or -1."""
        numbers = self.thesaurus.word_numbers
        words = [numbers.get(form, -1) for form in self.groups.forms]
        for phrase in self.forms[len(words) :]:
            words.append(numbers.get(as_form(phrase), numbers.get(as_form(phrase).replace(" ", ", "), -1)))
        return np.array(words, dtype=np.int32)

    @cached_property
    def word_forms(self) -> Buckets:
        """The forms that are spelled like each of the thesaurus's words. The last bucket has all other forms."""
        return Buckets(
            np.where(self.form_words < 0, len(self.thesaurus.words), self.form_words), len(self.thesaurus.words) + 1
        )

    def of_entries(self, of_head: Callable[[Head], bool]) -> Flags:
        """For each entry, whether this holds for its head."""
        return np.repeat(
            np.array(list(map(of_head, self.thesaurus.heads)), dtype=bool), self.thesaurus.categories().sizes
        )

    @cached_property
    def only_function(self) -> Flags:
        """The terms that neither text nor thesaurus knows as anything but function words."""

        def make() -> Flags:
            all_function, words = self.groups.function_words.issuperset, self.thesaurus.words
            is_content = ~np.fromiter(map(all_function, map(str.split, words)), bool, len(words))
            return ~flags(len(self), np.concatenate([self.form_terms[~self.is_function], self.word_terms[is_content]]))

        return self.slot.under("function").keep(make)

    @cached_property
    def entry_function_forms(self) -> Ints:
        """For each entry of a dictionary's list that is a function word of the text, that form; else -1.

        To list "we" under Pronouns is to ask for it, so it counts in that category's total.
        """
        of_word = np.full(len(self.thesaurus.words), -1, dtype=np.int32)
        forms = np.flatnonzero(self.is_function & (self.form_words >= 0))
        of_word[self.form_words[forms]] = forms
        return np.where(self.of_entries(lambda head: head.is_list), of_word[self.thesaurus.entry_words], -1)

    def listed(self, entries: slice | Flags | Ints) -> Ints:
        """The distinct terms of some entries, in the thesaurus's order and without function words."""
        terms = self.entry_terms[entries]
        terms = terms[~self.only_function[terms]]
        return terms[np.sort(np.unique(terms, return_index=True)[1])]

    @cached_property
    def _has_content(self) -> Flags:
        return flags(len(self.groups), self.groups.of_form[~self.groups.is_function])

    def name(self, term: int) -> str:
        """The text names the groups that it has, and the thesaurus names the rest."""
        is_group = term < len(self.groups)
        if is_group and self._has_content.item(term):
            return self.groups.names[term]
        spellings, entry_word = self.thesaurus.words, self.thesaurus.entry_words.item
        words = [spellings[entry_word(entry)] for entry in self.term_entries.listed(term)]
        if words:
            return plainest([word for word in words if word not in self.groups.function_words] or words, "")
        return self.groups.name(term) if is_group else self._own[term]

    def word(self, term: int) -> Word:
        return Word(term, self.name(term))

    @cached_property
    def _first_sections(self) -> list[list[int | None]]:
        """For each term, the section where it first stands: without its function words, and with them."""
        firsts = np.full(len(self.forms), len(self.text), dtype=np.int32)
        np.minimum.at(firsts, self.occurrence_forms, self.occurrence_starts)
        of_term = np.full((2, len(self)), len(self.text), dtype=np.int32)
        np.minimum.at(of_term[0], self.form_terms[~self.is_function], firsts[~self.is_function])
        np.minimum.at(of_term[1], self.form_terms, firsts)
        numbers = np.array([*(one.number for one in self.text.sections), None])
        stops = np.array([one.stop for one in self.text.sections])
        return list(numbers[stops.searchsorted(of_term, "right")].tolist())

    def first_section(self, word: Word) -> int | None:
        return self._first_sections[word.is_function][word.term] if word.term >= 0 else None

    def links(self, categories: Categories) -> Ints:
        """Each category and term that belong together, once and in order, as category × len(self) + term."""
        if categories.grain not in self._links:
            self._links[categories.grain] = distinct(categories.of_entry * len(self) + self.entry_terms)
        return self._links[categories.grain]

    def handle(self, word: Word) -> str:
        """A spelling by which `find` gives this word back: `wills` where `will` would add the auxiliary."""
        if word.is_function or word.name not in self.groups.function_words:
            return word.name
        forms = [form for form in self.term_forms[word.term] if not self.is_function[form]]
        return self.forms[int(forms[0])] if forms else word.name

    def find(self, spelling: str) -> Word | None:
        return self._find(as_form(spelling)) or self._find(as_phrase(spelling).lower())

    def _find(self, form: str) -> Word | None:
        term = self._terms.get(self.groups.label(form)) if form else None
        if term is None and (" " in form or "-" in form):
            term = self._terms.get(self.groups.label(" ".join(parts(form))), self._closed_term(form))
        if term is None:
            return None
        is_function = self.groups.function_words.issuperset(form.replace(",", " ").split())
        return Word(term, form, True) if is_function else self.word(term)

    def _closed_term(self, phrase: str) -> int | None:
        term = solid_term(phrase, self._singles, self.groups)
        return None if is_group_of_a_part(term, phrase, self.groups) else term

    def spellings(self, spelling: str) -> list[str]:
        """The text's forms of a word or phrase."""
        word = self.find(spelling)
        return [self.forms[form] for form in self.term_forms.listed(word.term)] if word else []

    def missing_phrases(self, asked: str) -> frozenset[str]:
        """The phrases to name, so that a word or phrase is found in all the text's spellings of it."""
        word = self.find(asked)
        if word and is_group_of_a_part(word.term, asked, self.groups):
            return frozenset([asked])
        if " " in asked and "," not in asked and asked in self.thesaurus.word_numbers:
            return frozenset()
        is_known = word is not None
        counted = frozenset(self.forms[len(self.groups.forms) :] if is_known else ())
        return frozenset(
            phrase
            for phrase in phrases_for(asked, self.groups)
            if not counted.issuperset(open_spellings(phrase, self._finder))
            or (not is_known and single_spellings(phrase, self.groups))
        )

    def require(self, spelling: str) -> Word:
        if word := self.find(spelling):
            return word
        nearest = self.nearest_spellings(spelling)
        if self.thesaurus.is_empty:
            raise ViaError(f'"{spelling}" is not in {self.text.title}.{nearest}')
        raise ViaError(f'"{spelling}" is neither in {self.text.title} nor in {self.thesaurus.name}.{nearest}')

    def nearest_spellings(self, spelling: str) -> str:
        """A sentence to append to a message, or nothing."""
        form = as_form(spelling)
        return did_you_mean(form, self.text.forms) or did_you_mean(form, self.thesaurus.words)

    def terms_matching(self, wildcard: str) -> list[int]:
        """The terms of the text's content words that a wildcard matches."""
        words = filter(None, map(self.find, speller_for(self.text).spellings(wildcard)))
        return sorted({word.term for word in words if not word.is_function})

    def completions(self, typed: str, most: int = 50) -> list[str]:
        """Words that begin so: the text's first, then the thesaurus's."""
        start = as_form(typed)
        sources = (self.text.forms, self.thesaurus.words) if start else ()
        found = (word for words in sources for word in sorted(one for one in words if one.startswith(start)))
        return list(dict.fromkeys(found))[:most]

    def terms(self, spellings: frozenset[str]) -> list[int]:
        """The terms of those spellings that are known. A session may name words that its text has lost."""
        return [word.term for word in map(self.find, spellings) if word]
