"""What other tools will count in a text with an exported list of words."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property

import numpy as np

from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus.formats.quanteda_tokens import as_tokens, tokens


class ForeignCounts:
    """Both tools ignore letter case, and are taken to be given just the scope."""

    def __init__(self, scope: Scope) -> None:
        self._scope, self._text = scope, scope.text

    def word_by_word(self, forms: Iterable[str]) -> int:
        """By a tool that has VIA's words, and knows no phrases."""
        return sum(self._of_form[form] for form in set(map(str.lower, forms)))

    def in_quanteda(self, entries: Collection[str], are_tokenised: bool) -> int:
        """By `tokens_lookup`, which counts a phrase once and not the words inside it."""
        patterns = {tuple(_folded(as_tokens(one) if are_tokenised else one).split()) for one in entries}
        spans = sorted(
            (start, -len(pattern))
            for pattern in patterns
            for start in self._starts(pattern)
            if tuple(self._tokens[start : start + len(pattern)]) == pattern
        )
        count = end = 0
        for start, minus_length in spans:
            if start >= end:
                count, end = count + 1, start - minus_length
        return count

    def _starts(self, pattern: tuple[str, ...]) -> list[int]:
        """Where a row of tokens may begin, to judge by the rarest of them."""
        rarest = min(range(len(pattern)), key=lambda at: len(self._places[pattern[at]]))
        return [place - rarest for place in self._places[pattern[rarest]] if place >= rarest]

    @cached_property
    def _of_form(self) -> Counter[str]:
        totals = np.bincount(self._text.form_ids[self._scope.positions], minlength=len(self._text.forms))
        of_form = Counter[str]()
        for form, total in zip(self._text.forms, totals.tolist(), strict=True):
            of_form[form.lower()] += total
        return of_form

    @cached_property
    def _tokens(self) -> list[str]:
        text, positions = self._text, self._scope.positions
        if self._scope.is_whole:
            return tokens(_folded(text.body))
        stretches = np.split(positions, np.flatnonzero(np.diff(positions) > 1) + 1)
        return tokens(_folded(" | ".join(text.body[text.starts[one[0]] : text.ends[one[-1]] + 1] for one in stretches)))

    @cached_property
    def _places(self) -> defaultdict[str, list[int]]:
        places = defaultdict(list)
        for place, token in enumerate(self._tokens):
            places[token].append(place)
        return places


def _folded(text: str) -> str:
    return unicodedata.normalize("NFC", text.lower())
