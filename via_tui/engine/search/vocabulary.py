"""The root groups of a text and of a thesaurus, numbered together."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.arrays import Buckets, Flags, Ints
from via_tui.engine.errors import ViaError, did_you_mean
from via_tui.engine.roots.groups import RootGroups, plainest
from via_tui.engine.text import as_form
from via_tui.engine.thesaurus import Thesaurus


class Word(NamedTuple):
    """A root group, as the analyst named it."""

    term: int
    name: str
    is_function: bool = False
    """It was named by a function word, which therefore counts."""


class Vocabulary:
    """A *term* is the number of a root group. The text's groups come first, with their own numbers."""

    def __init__(self, groups: RootGroups, thesaurus: Thesaurus) -> None:
        self.groups, self.text, self.thesaurus = groups, groups.text, thesaurus
        self._terms = dict(groups.numbers)
        labels = groups.thesaurus_labels(thesaurus)
        terms = [self._terms.setdefault(label, len(self._terms)) for label in labels]
        self.word_terms: Ints = np.array(terms, dtype=np.int32)
        self.entry_terms: Ints = self.word_terms[thesaurus.entry_words]

    def __len__(self) -> int:
        return len(self._terms)

    @cached_property
    def term_entries(self) -> Buckets:
        return Buckets(self.entry_terms, len(self))

    @cached_property
    def term_forms(self) -> Buckets:
        return Buckets(self.groups.of_form, len(self))

    @cached_property
    def only_function(self) -> Flags:
        """The terms that neither text nor thesaurus knows as anything but a function word."""
        result = np.ones(len(self), dtype=bool)
        result[self.groups.of_form[~self.groups.is_function]] = False
        is_content = [word not in self.groups.function_words for word in self.thesaurus.words]
        result[self.word_terms[np.array(is_content, dtype=bool)]] = False
        return result

    def listed(self, entries: slice | Flags) -> Ints:
        """The distinct terms of some entries, in the thesaurus's order and without function words."""
        terms = self.entry_terms[entries]
        terms = terms[~self.only_function[terms]]
        return terms[np.sort(np.unique(terms, return_index=True)[1])]

    def name(self, term: int) -> str:
        """The text names the groups that it has, and the thesaurus names the rest."""
        forms = self.term_forms[term]
        if len(forms) and not self.groups.is_function[forms].all():
            return self.groups.name(term)
        words = [self.thesaurus.words[word] for word in map(int, self.thesaurus.entry_words[self.term_entries[term]])]
        content = [word for word in words if word not in self.groups.function_words]
        if len(content) == 1:
            return content[0]
        return plainest(content or words, "") if words else self.groups.name(term)

    def word(self, term: int) -> Word:
        return Word(term, self.name(term))

    def handle(self, word: Word) -> str:
        """A spelling by which `find` gives this word back: `wills` where `will` would add the auxiliary."""
        if word.is_function or word.name not in self.groups.function_words:
            return word.name
        forms = [form for form in self.term_forms[word.term] if not self.groups.is_function[form]]
        return self.text.forms[int(forms[0])] if forms else word.name

    def find(self, spelling: str) -> Word | None:
        form = as_form(spelling)
        term = self._terms.get(self.groups.label(form)) if form else None
        if term is None:
            return None
        return Word(term, form, True) if form in self.groups.function_words else self.word(term)

    def require(self, spelling: str) -> Word:
        if word := self.find(spelling):
            return word
        form = as_form(spelling)
        nearest = did_you_mean(form, self.text.forms) or did_you_mean(form, self.thesaurus.words)
        raise ViaError(f'"{spelling}" is neither in {self.text.title} nor in {self.thesaurus.name}.{nearest}')

    def terms(self, spellings: frozenset[str]) -> list[int]:
        """The terms of those spellings that are known. A session may name words that its text has lost."""
        return [word.term for word in map(self.find, spellings) if word]
