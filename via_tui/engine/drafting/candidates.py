"""The words of a text that a draft chooses among."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Buckets, Flags, Floats, Ints
from via_tui.engine.drafting.candidate_names import candidate_name
from via_tui.engine.drafting.links import Links
from via_tui.engine.io.cache import code_digest
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.thesaurus import Thesaurus, default_thesaurus


class Candidates:
    """A *candidate* is a content word with its inflections: narrower than a root group, and wider than a form.

    A form in -ing that is a noun in its own right, as `housing` is, is a candidate by itself.
    The arrays have an entry for each candidate, but `of_form` has one for each form, with -1 for a function word.
    """

    def __init__(self, groups: RootGroups) -> None:
        self.groups, self.text = groups, groups.text
        self.lexicon = groups.labeller.lexicon
        self.all_forms, self.form_ids = self.text.forms, self.text.form_ids
        """As the text has them, but a homograph is numbered once for each word that it can be."""
        if groups.homographs:
            self.all_forms, self.form_ids = groups.forms, groups.form_ids
        slot = groups.slot.under("candidates", sorted(groups.function_words), code_digest("drafting"))
        self.names, self.of_form = slot.keep(self._numbered)
        self.numbers = dict(zip(self.names, range(len(self.names)), strict=True))
        facts = slot.under("facts").keep(self._facts)
        self.spellings: list[str] = facts[0]
        """Each name as Roget would spell it: `honor` for honour."""
        self.commonness: Floats = facts[1]
        """The Zipf frequency in normal usage."""
        self.senses: Ints = facts[2]
        """How many of Roget's heads list it, whichever thesaurus is in use."""
        self.form_counts: Ints = np.bincount(self.form_ids, minlength=len(self.all_forms))
        self.counts: Ints = self.total(self.form_counts).astype(np.int64)
        self._forms = Buckets(self.of_form + 1, len(self) + 1)
        self.commonest_form: Ints = np.zeros(len(self), dtype=np.int32)
        rising = np.argsort(self.form_counts, kind="stable")
        rising = rising[self.of_form[rising] >= 0]
        self.commonest_form[self.of_form[rising]] = rising
        self.root_group: Ints = groups.of_form[self.commonest_form]
        self.is_compound = np.array(["-" in name for name in self.names], dtype=bool)

    def __len__(self) -> int:
        return len(self.names)

    def name_of(self, form: str) -> str:
        return candidate_name(self.groups, form)

    def find(self, form: str) -> int | None:
        return self.numbers.get(self.name_of(form))

    def forms(self, candidate: int) -> list[str]:
        return [self.all_forms[form] for form in self._forms.listed(candidate + 1)]

    def numbers_of(self, forms: Iterable[str]) -> list[int]:
        """The candidates of those forms that have one, in rising order."""
        return sorted({at for at in map(self.find, forms) if at is not None})

    def total(self, of_form: Ints | Floats) -> Floats:
        """For each candidate, the sum of its forms' values."""
        return np.bincount(self.of_form[: len(of_form)] + 1, of_form, len(self) + 1)[1:].astype(float)

    def total_at(self, of_position: Flags) -> Floats:
        """For each candidate, at how many of its uses this holds."""
        return self.total(np.bincount(self.form_ids, of_position))

    def at_each_position(self) -> Ints:
        """The candidate of each word of the text, or -1."""
        return self.of_form[self.form_ids]

    @cached_property
    def roget(self) -> Thesaurus:
        """Roget, whichever thesaurus is in use. It is empty for a text with no English."""
        return default_thesaurus() if self.text.language.has_english else Thesaurus("", ())

    @cached_property
    def in_roget(self) -> Links:
        """Where Roget lists each."""
        return Links(self.roget, self.names, self.spellings)

    def links_of(self, thesaurus: Thesaurus, words: Sequence[str]) -> Links:
        """Where a thesaurus lists any words, whether the text has them or not."""
        names = list(map(self.name_of, words))
        return Links(thesaurus, words, names, list(map(self._in_rogets_spelling, names)))

    def _in_rogets_spelling(self, name: str) -> str:
        if not self.text.language.is_english:
            return name
        return name if self.lexicon.senses(name) else self.groups.labeller.inflections.plain(name).replace("-", "")

    def _numbered(self) -> tuple[list[str], Ints]:
        numbers: dict[str, int] = {}
        words = [*self.text.forms, *(reading.base for reading in self.groups.homographs.values())]
        counts = np.bincount(self.form_ids, minlength=len(words))
        are_left_out = (self.groups.is_function[: len(words)] | (counts == 0)).tolist()
        of_form = [
            -1 if is_left_out else numbers.setdefault(self.name_of(word), len(numbers))
            for word, is_left_out in zip(words, are_left_out, strict=True)
        ]
        return list(numbers), np.array(of_form, dtype=np.int32)

    def _facts(self) -> tuple[list[str], Floats, Ints]:
        spellings = list(map(self._in_rogets_spelling, self.names))
        lemmas = map(self.groups.labeller.inflections.lemma, self.names)
        own, of_lemma = (np.fromiter(map(self.lexicon.commonness, one), float) for one in (spellings, lemmas))
        return (
            spellings,
            np.where(own > of_lemma, own, of_lemma),
            np.fromiter(map(self.lexicon.senses, spellings), np.int32),
        )
