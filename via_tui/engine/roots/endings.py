"""Tables of endings, and the spelling rules that hold where an ending meets its stem."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from via_tui.engine.roots.tables import read_table

SHORT_SYLLABLE = re.compile(r"(?:[^aeiouy]|qu|^y)*[aeiouy][^aeiouwxy]")
SHORTEST_BASE = 3


class Step(NamedTuple):
    """One move towards a root: the word reached, and the reason as it reads between the two words."""

    word: str
    reason: str


class Ending(NamedTuple):
    """A line of a table. The tables' own comments say what the fields mean."""

    letters: str
    replacement: str
    parts: str
    test: str

    def bases(self, word: str) -> list[str]:
        """The words that would be spelled `word` with this ending, likeliest first."""
        stem = word[: -len(self.letters)]
        bases = _respellings(stem, self.letters) if self.replacement == "*" else [stem + self.replacement]
        return [base for base in bases if len(base) >= SHORTEST_BASE]


class Endings:
    def __init__(self, table: str) -> None:
        self._by_letters: dict[str, list[Ending]] = {}
        for letters, replacements, parts, test in read_table(table):
            self._by_letters.setdefault(letters, []).extend(
                Ending(letters, replacement.strip("-"), parts.strip("-"), test)
                for replacement in replacements.split(",")
            )
        self._tails = {letters[at:] for letters in self._by_letters for at in range(len(letters))}

    def of(self, word: str) -> Iterator[Ending]:
        """The endings that a word has, shortest first."""
        for size in range(1, len(word) - 1):
            if (tail := word[-size:]) not in self._tails:
                return
            yield from self._by_letters.get(tail, ())


@cache
def endings(table: str) -> Endings:
    return Endings(table)


def _respellings(stem: str, ending: str) -> list[str]:
    if stem.endswith("i"):  # easier
        return [stem[:-1] + "y", stem + "e", stem]
    if ending[0] not in "aeiouy'":
        return [stem]
    if stem[-1] == stem[-2] and stem[-1] not in "aeiou":  # hopped, but called
        return [stem, stem[:-1], stem + "e"] if stem[-1] in "flsz" else [stem[:-1], stem]
    if SHORT_SYLLABLE.fullmatch(stem):  # hoped: hop would have doubled its p
        return [stem + "e", stem] if ending[0] == "'" else [stem + "e"]
    return [stem, stem + "e"]
