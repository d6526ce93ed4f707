"""A language's numbers as headings write them: einundzwanzigstes, vingt et un, vigésimo primero, 2e, 1.º."""

import re
from bisect import bisect
from collections.abc import Iterable, Mapping

from via_tui.engine.language.folding import without_accents
from via_tui.engine.language.reading import ReadingRules
from via_tui.engine.text.numerals import number_of

_ORDERS = (10, 20, 100)
"""These part the units, the teens, the tens and a hundred. A number has one word of each at most."""
_AS_LATIN = str.maketrans("ХІС", "XIC")
"""Cyrillic letters that typists put in Roman numerals."""


class NumberWords:
    """Its patterns heed no letter case, and match nothing in a language that has no lists."""

    def __init__(self, rules: ReadingRules) -> None:
        endings = rules.ordinal_endings or {""}
        cardinals = with_plain_spellings(rules.cardinals)
        ordinals = with_plain_spellings(
            {stem + ending: value for stem, value in rules.ordinals.items() for ending in endings}
        )
        self._values = cardinals | ordinals
        word, joint = one_of(self._values), one_of(rules.number_joints)
        self._piece = re.compile(f"{word}|{joint}")
        before = f"(?:{word}[- ]?(?:{joint}[- ]?)?){{0,3}}"
        self.in_figures = rf"(?P<figures>\d+|[IVX][IVXL]*(?=[^A-Z])){one_of(rules.figure_endings)}(?!\w)"
        self.cardinal, self.ordinal, self.any = one_of(cardinals), before + one_of(ordinals), before + word

    def value(self, numeral: str) -> int | None:
        """That of a number in figures, in English or in the language."""
        if found := re.fullmatch(self.in_figures, numeral):
            return number_of(found["figures"])
        pieces = self._piece.findall(numeral.lower())
        values = [int(self._values[piece]) for piece in pieces if piece in self._values]
        is_whole = "".join(pieces).replace("-", "") == re.sub("[- ]", "", numeral.lower())
        if values and is_whole and len({bisect(_ORDERS, value) for value in values}) == len(values):
            return sum(values)
        return number_of(numeral.removesuffix(".").translate(_AS_LATIN))


def one_of(words: Iterable[str]) -> str:
    """A pattern for these words in any letter case, which tries the longest first."""
    ways = "|".join(map(re.escape, sorted(words, key=lambda word: (-len(word), word))))
    return f"(?i:{ways})" if ways else "(?!)"


def with_plain_spellings(table: Mapping[str, str]) -> dict[str, str]:
    """Also under each word without its accents, which capitals often lack."""
    return {without_accents(word): value for word, value in table.items()} | dict(table)
