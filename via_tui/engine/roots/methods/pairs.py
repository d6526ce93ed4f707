"""The method `pairs`, after Sedelow's SUFFIX (1968): two words share a root when their endings are a listed pair.

The table's format is the SUFUN deck of 1968, with a few conveniences.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from via_tui.engine.roots.methods.lines import Line, lines
from via_tui.engine.roots.methods.words import (
    SHORTEST_ROOT,
    Endings,
    common_beginning,
    joined,
    plain,
    sentence,
    without_possessive,
)
from via_tui.engine.roots.rule_file import RuleFile, built_in


@dataclass
class Limits:
    """What the EXCEPT lines under a pair say."""

    words: set[str] = field(default_factory=set)
    letters: set[str] = field(default_factory=set)


PairTable = dict[str, dict[str, list[tuple[str, Limits]]]]
"""For an ending, each ending it pairs with, and the terms: what must stand before both, and the limits."""


def read_pairs(table: RuleFile) -> PairTable:
    pairs: PairTable = defaultdict(lambda: defaultdict(list))
    limits = None
    for line in lines(table, last="functionwords"):
        if line.fields[0] == "except":
            if limits is None:
                raise line.error("EXCEPT must come after the pair that it limits.")
            _read_limit(line, limits)
            continue
        limits = Limits()
        for first, second in _endings(line):
            # Words are compared from where they differ, so ed and er are d and r after an e.
            before = common_beginning(first, second)
            first, second = first.removeprefix(before), second.removeprefix(before)
            pairs[first][second].append((before, limits))
            pairs[second][first].append((before, limits))
    return {ending: dict(partners) for ending, partners in pairs.items()}


def _endings(line: Line) -> list[tuple[str, str]]:
    fields = line.fields
    if len(fields) == 1 and line.text[0].isspace():  # On a card, a blank first column is the empty ending.
        fields = ["-", *fields]
    if len(fields) != 2:
        raise line.error("a pair is two endings, such as “e ing”. Write - for no ending, as in “- ly”.")
    firsts, seconds = ([line.ending(choice) for choice in choices.split(",")] for choices in fields)
    if not set(firsts).isdisjoint(seconds):
        raise line.error("the two endings of a pair must differ.")
    return list(product(firsts, seconds))


def _read_limit(line: Line, limits: Limits) -> None:
    named = line.fields[1:]
    if not named:
        raise line.error("EXCEPT needs a word, or LETTER and a letter.")
    letters = named[1:]
    are_letters = bool(letters) and all(len(letter) == 1 and letter.isalpha() for letter in letters)
    if named[0] == "letter" and are_letters:
        limits.letters.update(letters)
    elif line.text.split()[1] == "LETTER":
        raise line.error("EXCEPT LETTER needs single letters, as in “EXCEPT LETTER R”.")
    else:
        limits.words.update(map(plain, named))


class Match(NamedTuple):
    other: str
    shared: str
    ending: str
    other_ending: str


class Pairs:
    stamp = ""

    def __init__(self, forms: Sequence[str], table: RuleFile | None = None) -> None:
        self._pairs = read_pairs(table or built_in("pairs.txt"))
        self._endings = Endings(self._pairs)
        words = sorted(set(map(plain, forms)))
        # Looking words up by what they share spares comparing all that start with the same three letters.
        self._by_beginning: dict[str, list[tuple[str, str, bool]]] = defaultdict(list)
        links = []
        for word in words:
            splits = self._splits(word)
            links += [(_singular(word), _singular(match.other)) for match in self._matches(word, splits)]
            for shared, ending, doubled in splits:
                self._by_beginning[shared].append((word, ending, doubled))
        self._words = set(words)
        self._labels = {key: key for key in map(_singular, words)} | joined(links)

    def root(self, word: str) -> str:
        word = plain(word)
        key = _singular(word)
        if key not in self._labels and (match := self._closest(word)):
            key = _singular(match.other)
        return self._labels.get(key, key)

    def lemma(self, word: str) -> str:
        return without_possessive(word)

    def explain(self, word: str) -> str:
        spelling = plain(word)
        key = _singular(spelling)
        twin = key if key != spelling else key + "s"
        if twin in self._words and _singular(twin) == key:
            return sentence(word, f"differs from “{twin}” only by a final s")
        if match := self._closest(spelling):
            endings = " and ".join(f"-{end}" if end else "no ending" for end in (match.ending, match.other_ending))
            return sentence(word, f"shares “{match.shared}” with “{match.other}”, and {endings} are a listed pair")
        return sentence(word, "makes a listed pair of endings with no other word of the text")

    def _closest(self, word: str) -> Match | None:
        matches = self._matches(word, self._splits(word))
        return min(matches, key=lambda match: (-len(match.shared), len(match.other), match), default=None)

    def _splits(self, word: str) -> list[tuple[str, str, bool]]:
        """Each beginning and listed ending of a word, with or without its s, and whether a letter is doubled."""
        splits = []
        for spelling in dict.fromkeys((word, _singular(word))):
            if len(spelling) >= SHORTEST_ROOT:
                splits.append((spelling, "", False))
            for rest, ending, _ in self._endings.cuts(spelling):
                if len(rest) >= SHORTEST_ROOT:
                    splits.append((rest, ending, False))
                    if len(rest) > SHORTEST_ROOT and rest[-1] == rest[-2]:
                        splits.append((rest[:-1], ending, True))
        return splits

    def _matches(self, word: str, splits: list[tuple[str, str, bool]]) -> Iterator[Match]:
        for shared, ending, doubled in splits:
            partners = self._pairs.get(ending, {})
            for other, other_ending, other_doubled in self._by_beginning.get(shared, ()):
                if other_ending not in partners or other == word:
                    continue
                # A letter is doubled against the bare word only: hopped goes with hop, but not with hoping.
                if (doubled and other_ending) or (other_doubled and ending):
                    continue
                spellings = (word, other, _singular(word), _singular(other))
                if any(
                    shared.endswith(before)
                    and (not limits.letters or shared[-1] in limits.letters)
                    and limits.words.isdisjoint(spellings)
                    for before, limits in partners[other_ending]
                ):
                    yield Match(other, shared, ending, other_ending)


def _singular(word: str) -> str:
    """The word without a single final s."""
    return word[:-1] if len(word) > SHORTEST_ROOT and word[-1] == "s" and word[-2] != "s" else word
