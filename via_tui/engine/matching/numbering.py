"""Gives a number, a *term*, to each root group and phrase of a text and a thesaurus, and finds the phrases."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.matching.compounds import is_group_of_a_part, may_close, single_spellings
from via_tui.engine.matching.phrases import PhraseFinder, Run
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.roots.labels import parts
from via_tui.engine.thesaurus import Thesaurus


class Terms(NamedTuple):
    size: int
    of_label: dict[str, int]
    of_word: Ints
    """The term of each of the thesaurus's words."""
    own: dict[int, str]
    """The phrases that the analyst has named, by their terms."""
    spellings: list[str]
    """The text's spellings of phrases. Each has a term, and occurs so many times."""
    of_spelling: Ints
    times: Ints
    starts: Ints
    """Where they begin, one spelling after another."""


class Numbering:
    def __init__(self, groups: RootGroups, finder: PhraseFinder, thesaurus: Thesaurus) -> None:
        self.groups, self.labeller, self.finder, self.thesaurus = groups, groups.labeller, finder, thesaurus
        self.labeller.prepare()
        self._terms, self._size = dict(groups.numbers), len(groups)
        self._phrases: defaultdict[str, list[tuple[str, int]]] = defaultdict(list)
        """For each pattern that the finder looks for, the phrases that have it, and their terms."""
        self._with_commas: set[str] = set()
        self._borrowed: dict[str, int] = {}
        """Single words that spell a named phrase, though they belong to the root group of one of its parts."""

    def terms(self, own: frozenset[str]) -> Terms:
        """`own` are phrases that the analyst has named and the thesaurus may lack."""
        of_word = np.array(self._number_words(), dtype=np.int32)
        named = {self._number_own(one): one if " " in one else " ".join(parts(one)) for one in sorted(own)}
        for term, phrase in named.items():
            if phrase in self.thesaurus.word_numbers and phrase in own:
                of_word[self.thesaurus.word_numbers[phrase]] = term
        runs = self._find_phrases(of_word)
        places = [starts for _, starts in runs.values()]
        return Terms(
            self._size,
            self._terms,
            of_word,
            named,
            list(map(" ".join, runs)),
            np.array([term for term, _ in runs.values()], dtype=np.int32),
            np.array(list(map(len, places)), dtype=np.int32),
            np.concatenate([np.empty(0, np.int32), *places]).astype(np.int32),
        )

    def _number(self, label: str) -> int:
        term = self._terms.setdefault(label, self._size)
        if term == self._size:
            self._size += 1
        return term

    def _number_words(self) -> list[int]:
        """The term of each thesaurus word. A compound has the same whether it is solid, hyphenated or spaced."""
        groups, words = self.groups, self.thesaurus.words
        labels = groups.thesaurus_labels(self.thesaurus)
        terms = [-1 if " " in word else self._number(label) for word, label in zip(words, labels, strict=True)]
        self._singles = single_words(groups, words, terms)
        self._hyphenated = dict(zip(words, self.labeller.hyphenated_patterns(self.thesaurus), strict=True))
        if self.labeller.grouping.method != "none":
            for (word, pattern), term in zip(self._hyphenated.items(), terms, strict=True):
                if pattern and term >= 0:
                    self._terms.setdefault(pattern, term)
                    self._phrases[pattern].append((word, term))
            for form in (form for form in groups.forms if "-" in form):
                self._terms.setdefault(self.labeller.pattern(form), self._singles[form])
        return [
            term if term >= 0 else self._number_phrase(word, label)
            for word, label, term in zip(words, labels, terms, strict=True)
        ]

    def _number_own(self, phrase: str) -> int:
        """The term of a phrase that the analyst has named. A hyphenated word stands for its parts in a row."""
        groups, words = self.groups, parts(phrase)
        label = groups.label(phrase if " " in phrase else " ".join(words))
        singles = single_spellings(phrase, groups)
        alike = [self._terms.get(groups.label(phrase)), self._terms.get(label)]
        alike += [solid_term(" ".join(words), self._singles, groups), *map(self._singles.get, singles)]
        term = next((one for one in alike if one is not None and not is_group_of_a_part(one, phrase, groups)), None)
        if term is None:
            self._terms.pop(label, None)
            term = self._number(label)
            self._borrowed |= dict.fromkeys(singles, term)
        self._terms.setdefault(label, term)
        if " " not in phrase or (may_close(words, groups) and self.labeller.grouping.method != "none"):
            self._terms.setdefault(groups.label("".join(words)), term)
        if " " in phrase:
            return self._number_phrase(phrase, label)
        self._phrases[self.labeller.pattern(phrase)].append((phrase, term))
        return term

    def _number_phrase(self, phrase: str, label: str) -> int:
        groups = self.groups
        term = solid_term(phrase, self._singles, groups) if label not in self._terms else None
        term = self._number(label) if term is None else self._terms.setdefault(label, term)
        pattern = self.labeller.label(phrase) if phrase in groups.apart or groups.corrections.merged else label
        self._phrases[pattern].append((phrase, term))
        if "-" in phrase:  # The text may have the hyphen of "left-wing paper" too.
            self._phrases[self._hyphenated.get(phrase) or self.labeller.hyphenated_pattern(phrase)].append(
                (phrase, term)
            )
        if "," in phrase:
            self._with_commas.add(pattern)
        return term

    def _find_phrases(self, of_word: Ints) -> dict[tuple[str, ...], tuple[int, Ints]]:
        """For each spelling of a phrase in the text, its term and where it begins."""
        found: list[tuple[int, Run]] = []
        if self.labeller.grouping.method != "none":
            compounds = self.finder.spaced_compounds(self.thesaurus.word_numbers)
            found += [(int(of_word[word]), run) for word, run in compounds]
        for pattern, run in self.finder.find(self._phrases, self._with_commas):
            phrases, spelling = self._phrases[pattern], " ".join(run[0])
            fitting = [term for phrase, term in phrases if phrase == spelling]
            fitting = fitting or [term for phrase, term in phrases if self.finder.is_inflection(run[0], phrase)]
            found += [(term, run) for term in fitting[-1:]]
        text = self.groups.text
        for form, term in self._borrowed.items():
            found.append((term, ((form,), np.flatnonzero(text.form_ids == text.forms.index(form)))))
        # "a man like that" spells manlike, but its root group has counted that "man" already.
        group_of = dict(zip(text.forms, self.groups.of_form.tolist(), strict=False)).get
        return {words: (term, starts) for term, (words, starts) in found if term not in map(group_of, words)}


def single_words(groups: RootGroups, words: Sequence[str], terms: Sequence[int]) -> dict[str, int]:
    """The term of each form of the text, and of each of the thesaurus's words that is no phrase."""
    singles = dict(zip(groups.text.forms, groups.of_form.tolist(), strict=False))
    if groups.labeller.grouping.method != "none":
        singles.update((word, term) for word, term in zip(words, terms, strict=True) if " " not in word)
    return singles


def solid_term(phrase: str, singles: Mapping[str, int], groups: RootGroups) -> int | None:
    """The term of a two-word phrase's solid spelling, where text or thesaurus has that."""
    solid = phrase.replace(" ", "")
    term = singles.get(solid, singles.get(solid + "s"))
    if term is None or groups.labeller.grouping.method == "none":
        return None
    return term if may_close(parts(phrase), groups) else None
