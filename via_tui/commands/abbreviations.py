"""Recognising the phrase that begins a line, however it is abbreviated, after D. E. Barth's KEYWRD (1980).

Each word may be cut short, later words may be left out, and the spaces between words are optional.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

_SPACES = re.compile(r"\s*")


class Abbreviation(NamedTuple):
    """What the start of a line may stand for."""

    end: int
    phrases: tuple[str, ...]
    """The phrases that fit equally well."""


class _Way(NamedTuple):
    """How some letters spell a phrase. Of two ways, the lesser is meant."""

    joins: tuple[int, ...]
    """Where a new word begins without a space, negated: a word goes on for as long as it can."""
    ends_short: bool
    is_short: bool


class Glossary:
    """Phrases that can be recognised by their abbreviations."""

    def __init__(self, phrases: Iterable[str]) -> None:
        self._words = {phrase: phrase.split() for phrase in phrases}
        self._by_initial: defaultdict[str, list[str]] = defaultdict(list)
        for phrase in self._words:
            self._by_initial[phrase.lstrip()[:1].casefold()].append(phrase)

    def readings(self, line: str) -> list[Abbreviation]:
        """Each start of the line that abbreviates something and has no letter right after it, longest first."""
        found: defaultdict[int, list[tuple[_Way, str]]] = defaultdict(list)
        line_start = len(line) - len(line.lstrip())
        for phrase in self._by_initial.get(line[line_start : line_start + 1].casefold(), ()):
            for end, way in _ways(self._words[phrase], line, line_start):
                if not line[end : end + 1].isalpha():
                    found[end].append((way, phrase))
        best = {end: min(ways)[0] for end, ways in found.items()}
        return [
            Abbreviation(end, tuple(phrase for way, phrase in found[end] if way == best[end]))
            for end in sorted(found, reverse=True)
        ]


def abbreviations(phrase: str) -> Iterator[str]:
    """Every way to cut a phrase short, with its spaces: fewest letters first, and then the longest first words."""
    words = phrase.split()
    for letters in range(1, sum(map(len, words)) + 1):
        yield from _cuts(words, letters)


def _cuts(words: Sequence[str], letters: int) -> Iterator[str]:
    if words and letters <= len(words[0]):
        yield words[0][:letters]
    for size in range(min(len(words[0]), letters - 1), 0, -1) if words else ():
        yield from (f"{words[0][:size]} {rest}" for rest in _cuts(words[1:], letters - size))


def _ways(words: Sequence[str], line: str, line_start: int) -> Iterator[tuple[int, _Way]]:
    """Where an abbreviation of the words may end. Keeping only the best way to each place avoids an explosion."""
    reached = {line_start: _Way((), False, False)}
    for number, word in enumerate(words, 1):
        before, reached = reached, {}
        for at, so_far in before.items():
            start = spaces.end() if (spaces := _SPACES.match(line, at)) else at
            joins = (*so_far.joins, -at) if start == at > line_start else so_far.joins
            for size, (letter, typed) in enumerate(zip(word, line[start : start + len(word)], strict=False), 1):
                if letter.casefold() != typed.casefold():
                    break
                way = _Way(joins, size < len(word), so_far.is_short or size < len(word))
                reached[start + size] = min(way, reached.get(start + size, way))
        for end, way in reached.items():
            yield end, way if number == len(words) else _Way(way.joins, True, True)
