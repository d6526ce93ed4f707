"""A text's forms gathered into root groups: by a method first, and then by the analyst's corrections."""

from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Flags, Ints, ranks
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Corrections
from via_tui.engine.io.cache import Slot
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.roots.names import names_apart
from via_tui.engine.thesaurus import Thesaurus

APART = "="
"""Put before a form to make a label that no method gives."""


class OtherWord(NamedTuple):
    """Uses of a form that are read as another word: the "recover" that means to cover again, or "macht" as a verb."""

    form: str
    base: str
    positions: tuple[int, ...]
    shown_by: Literal["context", "case"]
    is_function: bool = False


class RootGroups:
    """Groups are numbered, and known by a label that all their forms have.

    A function word is its own label. So `will` and `wills` share a group, in which `will` is
    counted only when it is asked for.
    """

    def __init__(
        self,
        labeller: Labeller,
        corrections: Corrections,
        readings: tuple[OtherWord, ...] = (),
        dictionary: Thesaurus | None = None,
    ) -> None:
        """No group holds two words that `dictionary` lists under different categories."""
        self.labeller, self.corrections, self.text = labeller, corrections, labeller.text
        self.slot = self.text.slot if labeller.method.stamp else Slot()
        self.slot = self.slot.under("roots", labeller.method.stamp, labeller.inflections.stamp, labeller.grouping)
        labels, self._proper_names = self.slot.keep(self._by_the_method)
        labeller.recall(dict(zip(self.text.forms, labels, strict=True)))
        self.slot = self.slot.under("names", corrections, readings, dictionary and dictionary.stamp)
        self._listed_apart = _listed_apart(dictionary, labeller) if dictionary else {}
        self.apart = self._proper_names | self._listed_apart | {form: form for form in corrections.split}
        """The forms that are kept from the group which the method gives them, each with the word that it goes with."""
        self.readings = [one for one in readings if one.form not in corrections.split | corrections.function_words]
        # A form that is read in two ways is numbered twice.
        self.forms = [*self.text.forms, *(reading.form for reading in self.readings)]
        self.form_ids: Ints = self.text.form_ids.copy() if self.readings else self.text.form_ids
        for number, reading in enumerate(self.readings, len(self.text.forms)):
            self.form_ids[list(reading.positions)] = number
        self.function_words = labeller.function_words - corrections.content_words | corrections.function_words
        self.is_function: Flags = np.array([form in self.function_words for form in self.forms], dtype=bool)
        for number, reading in enumerate(self.readings, len(self.text.forms)):
            self.is_function[number] |= reading.is_function and reading.form not in corrections.content_words
        self._merged = _unions(corrections.merged, self.unmerged_label)
        self._labels = [
            *map(self.unmerged_label, self.text.forms, labels),
            *(self.unmerged_label(one.base) for one in self.readings),
        ]
        self._labels = [self._merged.get(label, label) for label in self._labels] if self._merged else self._labels
        self.numbers = {label: number for number, label in enumerate(dict.fromkeys(self._labels))}
        self.of_form: Ints = np.array([self.numbers[label] for label in self._labels], np.int32)

    def _by_the_method(self) -> tuple[list[str], dict[str, str]]:
        """The label of each of the text's forms, and the names among them."""
        labels = self.labeller.text_labels()
        return labels, names_apart(self.labeller) if self.labeller.grouping.method == "best" else {}

    def __len__(self) -> int:
        return len(self.numbers)

    def label(self, word: str) -> str:
        label = self.unmerged_label(word)
        return self._merged.get(label, label)

    def unmerged_label(self, word: str, given: str = "") -> str:
        """`given` is the method's label, where it is known already."""
        if word in self.apart:
            return APART + self.apart[word]
        return word if word in self.corrections.function_words else given or self.labeller.label(word)

    def thesaurus_labels(self, thesaurus: Thesaurus) -> list[str]:
        """The label of each of a thesaurus's words, by the same rules."""
        labels = self.labeller.thesaurus_labels(thesaurus)
        if self.corrections == Corrections():  # Then only the few words that stand apart have another label.
            labels = labels.copy()
            for word in self.apart.keys() & thesaurus.word_numbers.keys():
                labels[thesaurus.word_numbers[word]] = self.label(word)
            return labels
        return [self._merged.get(label, label) for label in map(self.unmerged_label, thesaurus.words, labels)]

    @cached_property
    def homographs(self) -> dict[int, OtherWord]:
        """The readings that letter case shows, by their numbers in `forms`."""
        return {at: one for at, one in enumerate(self.readings, len(self.text.forms)) if one.shown_by == "case"}

    @cached_property
    def members(self) -> Buckets:
        return Buckets(self.of_form, len(self))

    @cached_property
    def alphabetical_ranks(self) -> Ints:
        return ranks(self.forms)

    def name(self, group: int) -> str:
        """The plainest real word behind the text's forms: `angel` for angels, but not `compute` for computer."""
        return self.names[group]

    @cached_property
    def names(self) -> list[str]:
        return self.slot.keep(lambda: list(map(self._name, self.numbers, self._forms_of_each())))

    def _forms_of_each(self) -> list[list[str]]:
        self.labeller.prepare()
        members: list[list[str]] = [[] for _ in self.numbers]
        words = [*self.text.forms, *(reading.base for reading in self.readings)]
        for form, group in zip(words, self.of_form.tolist(), strict=True):
            members[group].append(form)
        return members

    def _name(self, label: str, members: list[str]) -> str:
        if label in members and label not in self.function_words and self.label(label) == label:  # Most groups.
            return label
        forms = [form for form in members if form not in self.function_words]
        if (name := label.removeprefix(APART)) in forms and name in self._proper_names:
            return name
        lemmas = [label] if label in forms else set(map(self.labeller.method.lemma, forms))
        return plainest([lemma for lemma in lemmas if self.label(lemma) == label] or forms or members[:1], label)

    def explain(self, form: str) -> str:
        """Why a form is in its group."""
        if form in self.corrections.split:
            reason = f"You split “{form}” off."
        elif form in self.function_words:
            reason = f"{'You marked' if form in self.corrections.function_words else 'The list gives'} “{form}” as a "
            reason += "function word."
        elif form in self._listed_apart:
            reason = f"The dictionary lists “{form}” under other categories than the rest of its root group."
        elif form in self._proper_names:
            reason = f"“{form}” stands apart, since this text writes it as a name."
        else:
            reason = self.labeller.explain(form)
        for reading in (one for one in self.readings if one.form == form):
            places = plural(len(reading.positions), "place")
            if reading.shown_by == "context":
                reason += f" In {places} the words around it show it to be “{reading.base}” with a prefix."
            else:
                word = "a function word" if reading.is_function else f"“{reading.base}”"
                reason += f" In {places} it is read as {word}, going by its first letter's case."
        label = self.label(form)
        merges = [pair for pair in sorted(self.corrections.merged) if self.label(pair[0]) == label]
        return " ".join([reason, *(f"You merged “{one}” and “{other}”." for one, other in merges)])


def plainest(words: list[str], label: str) -> str:
    return label if label in words else min(sorted(words), key=len)


def _listed_apart(dictionary: Thesaurus, labeller: Labeller) -> dict[str, str]:
    """The words whose categories are not those of the plainest word with their root, each with the plainest like it."""
    by_root: defaultdict[str, list[str]] = defaultdict(list)
    for word, label in zip(dictionary.words, labeller.thesaurus_labels(dictionary), strict=True):
        by_root[label].append(word)
    apart: dict[str, str] = {}
    for label, words in ((label, words) for label, words in by_root.items() if len(words) > 1):
        alike: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
        for word in words:
            alike[tuple(id_ for id_, _ in dictionary.lookup(word))].append(word)
        for some in (some for some in alike.values() if plainest(words, label) not in some):
            apart |= dict.fromkeys(some, plainest(some, label))
    return apart


def _unions(pairs: frozenset[tuple[str, str]], label: Callable[[str], str]) -> dict[str, str]:
    """For each label that was merged, the one that stands for all, whatever the order of merging."""
    unions: dict[str, frozenset[str]] = {}
    for pair in pairs:
        union = frozenset().union(*(unions.get(one, [one]) for one in map(label, pair)))
        unions |= dict.fromkeys(union, union)
    return {one: plainest(list(union), "") for one, union in unions.items()}
