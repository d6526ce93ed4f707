"""Tables of endings, and the spelling rules that hold where an ending meets its stem."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from via_tui.engine.roots.rule_file import RuleFile

SHORT_SYLLABLE = re.compile(r"(?:[^aeiouy]|qu|^y)*[aeiouy][^aeiouwxy]")
SHORTEST_BASE = 3
LONGEST_ENDING = 20


class Step(NamedTuple):
    """One move towards a root: the word reached, and the reason as it reads between the two words."""

    word: str
    reason: str
    derives: bool = False
    """Whether it leads to another word, and not just to another form or spelling of this one."""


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
    def __init__(self, table: RuleFile, tests: Collection[str]) -> None:
        self._by_letters: dict[str, list[Ending]] = {}
        for line, fields in table.rows():
            fields = [field.lower() for field in fields]
            if fault := _fault(fields, tests):
                raise table.error(line, fault)
            letters, replacements, parts, test = fields
            self._by_letters.setdefault(letters, []).extend(
                Ending(letters, replacement.strip("-"), parts.strip("-"), test)
                for replacement in replacements.split(",")
            )
        if not self._by_letters:
            raise table.error(1, "the table has no endings.")
        self._tails = {letters[at:] for letters in self._by_letters for at in range(len(letters))}

    def of(self, word: str) -> Iterator[Ending]:
        """The endings that a word has, shortest first."""
        for size in range(1, len(word) - 1):
            if (tail := word[-size:]) not in self._tails:
                return
            yield from self._by_letters.get(tail, ())


def _fault(fields: list[str], tests: Collection[str]) -> str | None:
    """What is wrong with a line of a table, if anything."""
    if len(fields) != 4:
        return "a line needs four columns (ending, replacement, part of speech, evidence), as in “ness * a plain”."
    letters, replacements, parts, test = fields
    if not letters.replace("'", "").isalpha() or len(letters) > LONGEST_ENDING:
        return f"“{letters[:40]}” is not an ending. Write up to {LONGEST_ENDING} letters, without a hyphen."
    if not all(one in ("-", "*") or one.isalpha() for one in replacements.split(",")):
        return f"“{replacements[:40]}” is not a replacement. Write letters, - or *, with commas between choices."
    if parts != "-" and parts.strip("nva"):
        return f"“{parts[:40]}” is not a part of speech. Write any of n, v and a, or - for anything."
    if test not in tests:
        return f"“{test[:40]}” is not a grade of evidence. Write one of: {', '.join(tests)}."
    return None


def _respellings(stem: str, ending: str) -> list[str]:
    if stem.endswith("i"):  # easier
        return [stem[:-1] + "y", stem + "e", stem]
    if ending[0] not in "aeiouy'":
        return [stem]
    if ending[0] == "e" and stem[-1] == "e" and stem[-2] not in "aeiouy":  # career: care would have dropped its e
        return [stem + "e"]
    if stem[-1] == stem[-2] and stem[-1] not in "aeiou":  # hopped, but called
        return [stem, stem[:-1], stem + "e"] if stem[-1] in "flsz" else [stem[:-1], stem]
    if SHORT_SYLLABLE.fullmatch(stem):  # hoped: hop would have doubled its p
        return [stem + "e", stem] if ending[0] == "'" else [stem + "e"]
    return [stem, stem + "e"]
