"""A theme's words with every use of each, counted or not."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from msgspec.structs import replace

from via_tui.engine.base.arrays import Buckets, Flags, Floats, Ints
from via_tui.engine.decisions import ThemeWord
from via_tui.engine.matching.counts import Hits, outside_earlier
from via_tui.engine.matching.lists import distance
from via_tui.engine.text.scope import Scope

SHADOWED = "its forms stand under other words"
"""The reason that is given for an entry whose matches all belong to closer entries or to drafted words."""


@dataclass(frozen=True, eq=False)
class WordUses:
    """The arrays have an entry for each use, in the text's order and the longest first where several begin together.

    No form stands under two words. An entry that the text lacks is a word with no forms.
    """

    words: Sequence[ThemeWord]
    starts: Ints
    stops: Ints
    form_at: Ints
    """An index into `forms`."""
    fits: Floats
    is_counted: Flags
    refused: frozenset[str] = frozenset()
    """The names of the words that the analyst has refused whole."""
    whole: "WordUses | None" = None
    """The same in the whole text, if these are the uses in a scope."""

    @cached_property
    def forms(self) -> list[str]:
        return [form for word in self.words for form in word.forms]

    @cached_property
    def form_numbers(self) -> dict[str, int]:
        return {form: at for at, form in enumerate(self.forms)}

    @cached_property
    def word_at(self) -> Ints:
        """For each use, an index into `words`."""
        owners = np.repeat(np.arange(len(self.words), dtype=np.int32), [len(word.forms) for word in self.words])
        word_at: Ints = owners[self.form_at]
        return word_at

    @cached_property
    def by_word(self) -> Buckets:
        return Buckets(self.word_at, len(self.words))

    @property
    def hits(self) -> Hits:
        return Hits(self.starts[self.is_counted], self.stops[self.is_counted])

    def first_use(self, word: int) -> int | None:
        """Where a word first stands in the whole text."""
        whole = self.whole or self
        return int(whole.starts[uses[0]]) if len(uses := whole.by_word[word]) else None

    def is_absent(self, word: int) -> bool:
        """Whether the whole text was searched for a word, and lacks it."""
        return self.whole is not None and not self.whole.by_word.sizes[word]

    def of_forms(self, forms: Container[str]) -> Flags:
        """Whether each use is of one of these forms."""
        return np.array([form in forms for form in self.forms], dtype=bool)[self.form_at]

    def find(self, form: str, start: int) -> int | None:
        """The index of the use of this form that begins here."""
        first, last = self.starts.searchsorted([start, start + 1]).tolist()
        return next((at for at in range(first, last) if self.forms[self.form_at[at]] == form), None)

    def inside(self, scope: Scope) -> "WordUses":
        """The uses in a scope. A word inside a counted phrase does not count again."""
        kept = slice(None) if scope.is_whole else scope.holds[self.starts]
        starts, stops, is_counted = self.starts[kept], self.stops[kept], self.is_counted[kept].copy()
        is_counted[is_counted.copy()] = outside_earlier(Hits(starts[is_counted], stops[is_counted]))
        return WordUses(
            self.words, starts, stops, self.form_at[kept], self.fits[kept], is_counted, self.refused, whole=self
        )

    def with_only(self, words: Sequence[ThemeWord]) -> "WordUses":
        """The uses of these words' forms, laid out under them."""
        numbers = {form: at for at, form in enumerate(form for word in words for form in word.forms)}
        form_at = np.array([numbers.get(form, -1) for form in self.forms], dtype=np.int32)[self.form_at]
        kept = form_at >= 0
        return WordUses(
            words, self.starts[kept], self.stops[kept], form_at[kept], self.fits[kept], self.is_counted[kept]
        )


def all_counted(words: Sequence[ThemeWord], hits: Hits, form_at: Ints) -> WordUses:
    """Uses that all count, each with its word's fit."""
    fits = np.array([word.fit for word in words for _ in word.forms], dtype=float)[form_at]
    return WordUses(words, hits.starts, hits.stops, form_at, fits, np.ones(len(form_at), dtype=bool))


def combined(parts: Sequence[WordUses]) -> WordUses:
    """All their words and uses, each once. A use counts if any part counts it."""
    filled = [part for part in parts if part.words]
    if len(filled) <= 1:
        return (filled or parts)[0]
    words = _in_order(_one_owner_each([word for part in filled for word in part.words]), filled)
    laid_out = [part.with_only(words) for part in filled]
    starts, stops, form_at, fits, is_counted = (
        np.concatenate([getattr(part, column) for part in laid_out])
        for column in ("starts", "stops", "form_at", "fits", "is_counted")
    )
    order = np.lexsort((~is_counted, form_at, -stops, starts))
    is_new = (np.diff(starts[order], prepend=-1) != 0) | (np.diff(form_at[order], prepend=-1) != 0)
    kept = order[is_new]
    return WordUses(words, starts[kept], stops[kept], form_at[kept], fits[kept], is_counted[kept])


def _in_order(words: list[ThemeWord], parts: Sequence[WordUses]) -> list[ThemeWord]:
    """Drafted words stay best first. Entries have no fit, and follow them by how much they are used."""
    used: dict[str, int] = {}
    for part in parts:
        used.update(zip(part.forms, np.bincount(part.form_at, minlength=len(part.forms)).tolist(), strict=True))
    entries = sorted(
        (one for one in words if one.origin == "entry"), key=lambda one: -sum(map(used.__getitem__, one.forms))
    )
    return [*(one for one in words if one.origin != "entry"), *entries]


def _one_owner_each(words: Sequence[ThemeWord]) -> list[ThemeWord]:
    """A form goes to the first drafted word that has it, or else to the closest entry. Words of one name are joined."""
    owners: dict[str, ThemeWord] = {}
    for word in words:
        for form in word.forms:
            owner = owners.setdefault(form, word)
            is_rival = owner.origin == "entry" and owner.word != word.word
            if is_rival and (word.origin != "entry" or distance(form, word.word) < distance(form, owner.word)):
                owners[form] = word
    found: dict[str, ThemeWord] = {}
    for word in words:
        forms = tuple(form for form in word.forms if owners[form] is word)
        if (first := found.get(word.word)) and (first.forms or not forms):
            found[word.word] = replace(first, forms=first.forms + forms)
        elif word.forms and not forms:
            found[word.word] = replace(word, forms=(), why=SHADOWED)
        else:
            found[word.word] = replace(word, forms=forms)
    return list(found.values())
