"""A text's forms gathered into root groups."""

from functools import cached_property

import numpy as np

from via_tui.engine.arrays import Buckets, Flags, Ints
from via_tui.engine.cache import cached, digest
from via_tui.engine.roots.best import Best
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.text import Text
from via_tui.engine.thesaurus import Thesaurus

WORTH_CACHING = 5_000
"""The roots of a thesaurus with fewer words are found faster than they are read back."""


class RootGroups:
    """Groups are numbered, and known by a label that the method gives to all their forms.

    A function word is its own label. So `will` and `wills` share a group, in which `will` is
    counted only when it is asked for.
    """

    def __init__(self, text: Text) -> None:
        self.text = text
        self.method = Best()
        self.function_words = function_words()
        self.is_function: Flags = np.array([form in self.function_words for form in text.forms], dtype=bool)
        self._labels = {form: self._label(form) for form in text.forms}
        self.numbers = {label: number for number, label in enumerate(dict.fromkeys(self._labels.values()))}
        self.of_form: Ints = np.array([self.numbers[self._labels[form]] for form in text.forms], np.int32)
        self._names: dict[int, str] = {}

    def __len__(self) -> int:
        return len(self.numbers)

    def label(self, word: str) -> str:
        return self._labels.get(word) or self._label(word)

    def _label(self, word: str) -> str:
        return word if word in self.function_words or " " in word else self.method.root(word)

    def thesaurus_labels(self, thesaurus: Thesaurus) -> list[str]:
        """The label of each of a thesaurus's words, by the same rules."""

        def make() -> list[str]:
            return [self._label(word) for word in thesaurus.words]

        if len(thesaurus.words) < WORTH_CACHING:
            return make()
        words = digest("\n".join(thesaurus.words).encode())
        labels: list[str] = cached(f"labels-{words[:16]}", self.method.stamp, make)
        return labels

    @cached_property
    def members(self) -> Buckets:
        return Buckets(self.of_form, len(self))

    def name(self, group: int, as_function: bool = False) -> str:
        """The plainest real word behind the text's forms: `angel` for angels, but not `compute` for computer."""
        if as_function:
            return self._labels[self.text.forms[int(self.members[group][0])]]
        if group not in self._names:
            members = self.members[group].tolist()
            forms = [self.text.forms[form] for form in members if not self.is_function[form]]
            label = self._labels[self.text.forms[members[0]]]
            lemmas = [label] if label in forms else [self.method.lemma(form) for form in forms]
            lemmas = [lemma for lemma in lemmas if self.label(lemma) == label]
            self._names[group] = plainest(lemmas or forms or [label], label)
        return self._names[group]


def plainest(words: list[str], label: str) -> str:
    return min(words, key=lambda word: (word != label, len(word), word))
