"""The root groups of a text and of a thesaurus, numbered together, with the phrases that the text has."""

from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Flags, Ints, distinct, flags
from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.base.results import make_room
from via_tui.engine.matching.phrases import SHORTEST_PART, PhraseFinder, Run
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

    def __init__(self, groups: RootGroups, finder: PhraseFinder, thesaurus: Thesaurus, own: frozenset[str]) -> None:
        """`own` are phrases that the analyst has named and the thesaurus may lack."""
        make_room(len(thesaurus.words) + len(groups.text) // 10)
        self.groups, self.finder, self.text, self.thesaurus = groups, finder, groups.text, thesaurus
        self._terms, self._size = dict(groups.numbers), len(groups)
        self._form_groups: dict[str, int] = dict(zip(self.text.forms, groups.of_form.tolist(), strict=False))
        self._links: dict[Grain, Ints] = {}
        self._phrases: defaultdict[str, list[tuple[str, int]]] = defaultdict(list)
        """For each pattern that the finder looks for, the phrases that have it, and their terms."""
        self.word_terms: Ints = np.array(self._number_words(), dtype=np.int32)
        self.entry_terms: Ints = self.word_terms[thesaurus.entry_words]
        self._own = {self._number_phrase(phrase, groups.label(phrase)): phrase for phrase in sorted(own)}

        runs = self._find_phrases()
        self.forms = [*groups.forms, *map(" ".join, runs)]
        terms = np.array([term for term, _ in runs.values()], dtype=np.int32)
        self.form_terms: Ints = np.concatenate([groups.of_form, terms])
        self.form_lengths: Ints = np.array([1] * len(groups.forms) + list(map(len, runs)), dtype=np.int32)
        only_function = np.array([groups.function_words.issuperset(words) for words in runs], dtype=bool)
        self.is_function: Flags = np.concatenate([groups.is_function, only_function])

        # In the text's order, and the longest first where several begin together.
        places = [starts for _, starts in runs.values()]
        starts = np.concatenate([np.empty(0, np.int32), *places]).astype(np.int32)
        forms = np.repeat(np.arange(len(runs), dtype=np.int32) + len(groups.forms), list(map(len, places)))
        order = np.lexsort((-self.form_lengths[forms], starts))
        self.occurrence_forms: Ints = np.insert(groups.form_ids, starts[order], forms[order])
        self.occurrence_starts: Ints = np.insert(np.arange(len(self.text), dtype=np.int32), *[starts[order]] * 2)

    def __len__(self) -> int:
        return self._size

    def _number(self, label: str) -> int:
        term = self._terms.setdefault(label, self._size)
        self._size += term == self._size
        return term

    def _number_words(self) -> list[int]:
        """The term of each thesaurus word. A compound has the same whether it is solid, hyphenated or spaced."""
        groups, words = self.groups, self.thesaurus.words
        labels = groups.thesaurus_labels(self.thesaurus)
        terms = [-1 if " " in word else self._number(label) for word, label in zip(words, labels, strict=True)]
        self._singles = dict(self._form_groups)
        if groups.labeller.grouping.method != "none":
            self._singles |= {word: term for word, term in zip(words, terms, strict=True) if term >= 0}
            for word, pattern, term in zip(
                words, groups.labeller.hyphenated_patterns(self.thesaurus), terms, strict=True
            ):
                if pattern and term >= 0:
                    self._terms.setdefault(pattern, term)
                    self._phrases[pattern].append((word, term))
            for form in (form for form in groups.forms if "-" in form):
                self._terms.setdefault(groups.labeller.pattern(form), self._singles[form])
        return [
            term if term >= 0 else self._number_phrase(word, label)
            for word, label, term in zip(words, labels, terms, strict=True)
        ]

    def _number_phrase(self, phrase: str, label: str) -> int:
        term = self._solid(phrase) if label not in self._terms else None
        term = self._number(label) if term is None else self._terms.setdefault(label, term)
        labeller, corrected = self.groups.labeller, phrase in self.groups.apart or self.groups.corrections.merged
        self._phrases[labeller.label(phrase) if corrected else label].append((phrase, term))
        if "-" in phrase:  # The text may have the hyphen of "left-wing paper" too.
            self._phrases[" ".join(map(labeller.in_phrase, phrase.replace(", ", " ").split()))].append((phrase, term))
        return term

    def _solid(self, phrase: str) -> int | None:
        """The term of a two-word phrase's solid spelling, where text or thesaurus has that."""
        solid = phrase.replace(" ", "")
        term = self._singles.get(solid, self._singles.get(solid + "s"))
        if term is None or self.groups.labeller.grouping.method == "none":
            return None
        words = parts(phrase)
        is_compound = len(words) == 2 and min(map(len, words)) >= SHORTEST_PART
        return term if is_compound and self.groups.function_words.isdisjoint([*words, solid]) else None

    def _find_phrases(self) -> dict[tuple[str, ...], tuple[int, Ints]]:
        """For each spelling of a phrase in the text, its term and where it begins."""
        found: list[tuple[int, Run]] = []
        if self.groups.labeller.grouping.method != "none":
            compounds = self.finder.spaced_compounds(self.thesaurus.word_numbers)
            found += [(int(self.word_terms[word]), run) for word, run in compounds]
        with_commas = {pattern for pattern, phrases in self._phrases.items() if any(", " in one for one, _ in phrases)}
        for pattern, run in self.finder.find(self._phrases, with_commas):
            fitting = [one for one in self._phrases[pattern] if self.finder.is_inflection(run[0], one[0])]
            spelled = [one for one in fitting if one[0] == " ".join(run[0])]
            found += [(term, run) for _, term in (spelled or fitting)[-1:]]
        # "a man like that" spells manlike, but its root group has counted that "man" already.
        group_of = self._form_groups.get
        return {words: (term, starts) for term, (words, starts) in found if term not in map(group_of, words)}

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
        all_function, words = self.groups.function_words.issuperset, self.thesaurus.words
        is_content = ~np.fromiter(map(all_function, map(str.split, words)), bool, len(words))
        return ~flags(len(self), np.concatenate([self.form_terms[~self.is_function], self.word_terms[is_content]]))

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
        if is_group and self._has_content[term]:
            return self.groups.name(term)
        words = [self.thesaurus.words[word] for word in map(int, self.thesaurus.entry_words[self.term_entries[term]])]
        if words:
            return plainest([word for word in words if word not in self.groups.function_words] or words, "")
        return self.groups.name(term) if is_group else self._own[term]

    def word(self, term: int) -> Word:
        return Word(term, self.name(term))

    @cached_property
    def _first_sections(self) -> list[int | None]:
        """For each form, the section where it first stands."""
        firsts = np.full(len(self.forms), len(self.text), dtype=np.int32)
        np.minimum.at(firsts, self.occurrence_forms, self.occurrence_starts)
        return [None if number < 0 else number for number in np.append(self.text.section_of, -1)[firsts].tolist()]

    def first_section(self, word: Word) -> int | None:
        forms = (form for form in self.term_forms.listed(word.term) if word.is_function or not self.is_function[form])
        return min((number for form in forms if (number := self._first_sections[form]) is not None), default=None)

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
            term = self._terms.get(self.groups.label(" ".join(parts(form))), self._solid(form))
        if term is None:
            return None
        is_function = self.groups.function_words.issuperset(form.replace(",", " ").split())
        return Word(term, form, True) if is_function else self.word(term)

    def require(self, spelling: str) -> Word:
        if word := self.find(spelling):
            return word
        form = as_form(spelling)
        nearest = did_you_mean(form, self.text.forms) or did_you_mean(form, self.thesaurus.words)
        raise ViaError(f'"{spelling}" is neither in {self.text.title} nor in {self.thesaurus.name}.{nearest}')

    def completions(self, typed: str, most: int = 50) -> list[str]:
        """Words that begin so: the text's first, then the thesaurus's."""
        start = as_form(typed)
        sources = (self.text.forms, self.thesaurus.words) if start else ()
        found = (word for words in sources for word in sorted(one for one in words if one.startswith(start)))
        return list(dict.fromkeys(found))[:most]

    def terms(self, spellings: frozenset[str]) -> list[int]:
        """The terms of those spellings that are known. A session may name words that its text has lost."""
        return [word.term for word in map(self.find, spellings) if word]
