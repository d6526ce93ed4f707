"""Finds the words of a thesaurus that match a typed word."""

import re
from collections import defaultdict
from fnmatch import fnmatchcase
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Buckets, Ints
from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Corrections, Grouping
from via_tui.engine.matching.phrases import PhraseFinder
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.text import Text, as_form, text_from_string
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.thesaurus import Thesaurus
from via_tui.engine.thesaurus.installed import language_in_name

_WILD = re.compile(r"[*?]")


class WordLookup:
    def __init__(self, thesaurus: Thesaurus) -> None:
        self.thesaurus = thesaurus

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """The thesaurus's root groups. They do not depend on a text, so any in its language will do."""
        options = ReadingOptions(language=language_in_name(self.thesaurus.name).code)
        labeller = Labeller(Text(text_from_string("the").document, options=options), Grouping(), self.thesaurus)
        return Vocabulary(RootGroups(labeller, Corrections()), PhraseFinder(labeller), self.thesaurus, frozenset())

    @cached_property
    def _term_words(self) -> Buckets:
        return Buckets(self.vocabulary.word_terms, len(self.vocabulary))

    @cached_property
    def _patterns(self) -> dict[str, list[str]]:
        """A dictionary's patterns, such as `abandon*`, by the letters that they begin with."""
        patterns = defaultdict(list)
        for word in (word for head in self.thesaurus.heads if head.is_list for word in head.words):
            if wild := _WILD.search(word):
                patterns[as_form(word[: wild.start()])].append(as_form(word))
        return dict(patterns)

    def words(self, typed: str) -> Ints:
        """The numbers of the matching words.

        It tries the exact spelling, then the dictionary's wildcard patterns, then the word without its inflection,
        then its whole root group, and then its prefix before the root group of its base.
        """
        form, numbers = as_form(typed), self.thesaurus.word_numbers
        spellings = [form] if form in numbers else self._matching(form) or self._kindred(form) or self._prefixed(form)
        return np.array([numbers[word] for word in spellings], dtype=np.int64)

    def require(self, typed: str) -> Ints:
        if len(words := self.words(typed)):
            return words
        nearest = did_you_mean(as_form(typed), self.thesaurus.words)
        raise ViaError(f'"{typed}" is not in {self.thesaurus.name} in any form.{nearest}')

    def _matching(self, form: str) -> list[str]:
        near = (one for start, patterns in self._patterns.items() if form.startswith(start) for one in patterns)
        return list(dict.fromkeys(one for one in near if form and fnmatchcase(form, one.replace("[", "[[]"))))

    def _kindred(self, form: str) -> list[str]:
        group, plain = self._group(form), self.vocabulary.groups.labeller.pattern
        return [word for word in group if plain(word) == plain(form)] or group

    def _prefixed(self, form: str) -> list[str]:
        """Inaccuracy is to inaccurate as accuracy is to accurate, though Roget has too little of it to show that."""
        if not (split := self.vocabulary.groups.labeller.prefixes.split(form)):
            return []
        spellings = (split.prefix + word for word in self._group(split.base))
        return [word for word in spellings if word in self.thesaurus.word_numbers]

    def _group(self, form: str) -> list[str]:
        found = self.vocabulary.find(form)
        return [self.thesaurus.words[word] for word in self._term_words[found.term].tolist()] if found else []


@kept()
def word_lookup(thesaurus: Thesaurus) -> WordLookup:
    return WordLookup(thesaurus)
