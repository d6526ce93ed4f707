"""A theme as it is counted. Every count, strip, table and export reads these same spans."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.decisions import Key, Theme
from via_tui.engine.matching.counts import Hits
from via_tui.engine.text.scope import Scope
from via_tui.engine.themes.word_uses import WordUses


class CountedWord(NamedTuple):
    word: str
    fit: float
    count: int  # type: ignore[assignment]
    forms: dict[str, int]
    """The counted uses of each form that has any, most first."""
    why: str
    uses: int
    """All its uses in the scope, counted or not."""
    is_refused: bool
    number: int
    """Its place among all the theme's words."""


class CountedTheme:
    """`hits` are the spans that the theme counts in the scope, in the text's order. No two overlap."""

    def __init__(self, theme: Theme, key: Key, scope: Scope, hits: Hits, word_uses: Callable[[], WordUses]) -> None:
        self.theme, self.name, self.key, self.scope, self.hits = theme, theme.name, key, scope, hits
        self._word_uses = word_uses

    def renamed(self, name: str) -> "CountedTheme":
        other = copy(self)
        other.name = name
        return other

    @cached_property
    def uses(self) -> WordUses:
        """The words behind the spans, with the uses that do not count too. A mere count does not need them."""
        return self._word_uses()

    @cached_property
    def size(self) -> int:
        """How many of its words have a counted use."""
        return int(np.count_nonzero(np.bincount(self.uses.word_at[self.uses.is_counted])))

    @cached_property
    def all_words(self) -> list[CountedWord]:
        """Best first, with those that are refused or have no use in the scope."""
        uses, words = self.uses, []
        counts = iter(np.bincount(uses.form_at[uses.is_counted], minlength=len(uses.forms)).tolist())
        for at, (word, size) in enumerate(zip(uses.words, uses.by_word.sizes.tolist(), strict=True)):
            forms = _commonest_first({form: count for form in word.forms if (count := next(counts))})
            is_refused = not forms and word.word in uses.refused
            words.append(CountedWord(word.word, word.fit, sum(forms.values()), forms, word.why, size, is_refused, at))
        return words

    @cached_property
    def words(self) -> list[CountedWord]:
        """Those with a use in the scope, and those that a codebook keeps for other texts, with counts of 0."""
        return [
            word for word in self.all_words if not word.is_refused and (word.uses or self._is_for_other_texts(word))
        ]

    @cached_property
    def listed_words(self) -> list[CountedWord]:
        """The same with refused ones. Going section by section, the theme keeps all its others too."""
        keeps_all = bool(self.scope.named_sections)
        return [
            word
            for word in self.all_words
            if word.uses or (not word.is_refused and (keeps_all or self._is_for_other_texts(word)))
        ]

    def _is_for_other_texts(self, word: CountedWord) -> bool:
        return self.uses.words[word.number].origin == "entry" or self.uses.is_absent(word.number)


def _commonest_first(counts: dict[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda pair: (-pair[1], pair[0])))
