"""The table of the method `pairs`. Its format is the SUFUN deck of 1968, with a few conveniences."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import product

from via_tui.engine.roots.methods.lines import Line, lines
from via_tui.engine.roots.methods.words import common_beginning, plain
from via_tui.engine.roots.rule_file import RuleFile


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
