"""The method `stems`, after Cane's LOOK in SMART: the longest stem in a dictionary, plus suffixes from a list."""

from functools import cached_property
from typing import NamedTuple

from via_tui.engine.io.cache import code_digest, digest
from via_tui.engine.roots.methods.lines import lines
from via_tui.engine.roots.methods.words import SHORTEST_ROOT, Endings, bases, plain, sentence, without_possessive
from via_tui.engine.roots.rule_file import RuleFile, built_in
from via_tui.engine.thesaurus import Thesaurus

MOST_SUFFIXES = 4
"""How many suffixes may stand between a word and the nearest stem."""


class StemMatch(NamedTuple):
    stem: str
    suffixes: tuple[str, ...] = ()


class Stems:
    def __init__(self, thesaurus: Thesaurus, table: RuleFile | None = None) -> None:
        table = table or built_in("stems.txt")
        self._suffixes = Endings(_read_suffixes(table))
        self._thesaurus = thesaurus
        self.stamp = digest("\0".join(["stems", code_digest("roots"), table.content, *thesaurus.words]).encode())

    @cached_property
    def _dictionary(self) -> dict[str, str]:
        """The thesaurus's single words by their solid spelling."""
        return {word.replace("-", ""): word for word in reversed(self._thesaurus.words) if " " not in word}

    def root(self, word: str) -> str:
        return self._read(plain(word)).stem

    def lemma(self, word: str) -> str:
        stem, suffixes = self._read(plain(word))
        return self._dictionary[stem] if suffixes else without_possessive(word)

    def explain(self, word: str) -> str:
        stem, suffixes = self._read(plain(word))
        if suffixes:
            endings = " and ".join(f"-{suffix}" for suffix in suffixes)
            return sentence(word, f"is the thesaurus's “{self._dictionary[stem]}” with {endings}")
        if stem in self._dictionary:
            return sentence(word, "is a stem itself: the thesaurus lists it")
        return sentence(word, "is its own root: no word of the thesaurus makes it with listed suffixes")

    def _read(self, word: str) -> StemMatch:
        reading = StemMatch(word)
        if word not in self._dictionary:
            reading = self._longest_stem(reading)
        while shorter := self._listed_base(reading):
            reading = shorter
        return reading

    def _longest_stem(self, whole: StemMatch) -> StemMatch:
        found: list[StemMatch] = []
        unknown = [whole]
        for _ in range(MOST_SUFFIXES):
            cuts = {cut.stem: cut for reading in unknown for cut in self._cuts(reading)}.values()
            found += [cut for cut in cuts if cut.stem in self._dictionary]
            if not (unknown := [cut for cut in cuts if cut.stem not in self._dictionary]):
                break
        # The fewest letters cut wins. Of equals, the spelling rules put the likelier first.
        return min(found, key=lambda reading: sum(map(len, reading.suffixes)), default=whole)

    def _listed_base(self, reading: StemMatch) -> StemMatch | None:
        """LOOK's dictionary held bare stems. A thesaurus lists hopeless too, so some suffixes come off its words."""
        return next((cut for cut in self._cuts(reading, listed=True) if cut.stem in self._dictionary), None)

    def _cuts(self, reading: StemMatch, listed: bool = False) -> list[StemMatch]:
        return [
            StemMatch(base, (suffix, *reading.suffixes))
            for rest, suffix, always in self._suffixes.cuts(reading.stem)
            if (always or not listed) and not (suffix == "s" and rest[-1] == "s")
            for base in bases(rest, suffix)
            if len(base) >= SHORTEST_ROOT and base != reading.stem
        ]


def _read_suffixes(table: RuleFile) -> dict[str, bool]:
    """Each suffix, and whether it is always cut. SMART's cards have a number after it, and end with ZZZZZZ."""
    suffixes = {}
    for line in lines(table, last="zzzzzz"):
        suffix, *marks = line.fields
        if len(marks) > 1 or (marks and marks[0] != "always" and not marks[0].isdecimal()):
            raise line.error("write one suffix a line, alone or followed by “always”.")
        suffixes[line.suffix(suffix)] = "always" in marks
    return suffixes
