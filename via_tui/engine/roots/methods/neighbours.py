"""The method `neighbours`, after Zola's SUFCUT (1969): alphabetical neighbours vouch for each other's suffixes."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from via_tui.engine.roots.methods.best import Best
from via_tui.engine.roots.methods.lines import lines
from via_tui.engine.roots.methods.words import (
    SHORTEST_ROOT,
    VOWELS,
    Endings,
    bases,
    common_beginning,
    joined,
    plain,
    sentence,
    without_possessive,
)
from via_tui.engine.roots.rule_file import RuleFile, built_in

MOST_SUFFIXES = 4
SPELLING_RULES = "*"
MARKS = ("again", "safe", "short")
SHORT_SYLLABLE = re.compile(r"(?:s?qu|y|[^aeiouy]{1,3})[aeiou][bcdfgklmnprtvz]")
"""Its last letter doubles before a vowel, as in hatting. Where it has not, as in hating, an e was dropped."""


class FollowUp(NamedTuple):
    """What to do once a suffix is cut."""

    replacements: list[str]
    again: bool
    safe: bool
    short: bool
    """It is safe after one short syllable."""


class Neighbours:
    stamp = ""

    def __init__(self, forms: Sequence[str], table: RuleFile | None = None) -> None:
        self._suffixes = Endings(_read_follow_ups(table or built_in("neighbours.txt")))
        self._known = set(map(plain, forms))
        self._words = sorted(self._known)
        self._tentative: dict[str, list[str]] = {}
        self._firsts: list[str] = []
        """For each word, the first of its run: a word that joins another drops out of the list."""
        self._vouchers: dict[str, tuple[str, str]] = {}
        links = [(word, self._safe_cut(word)) for word in self._words]
        self._real = {cut for word, cut in links if cut != word and cut in self._known}
        """The roots fit to name a group: those that the text has, or whose plural a neighbour vouches for."""
        self._attested = self._known.union(cut for _, cut in links)
        for word in self._words:
            first = self._firsts[-1] if self._firsts else ""
            root = self._shared_root(first, word)
            self._firsts.append(first if root else word)
            if root:
                links.append((first, word))
                self._vouchers[word] = first, root
                self._vouchers.setdefault(first, (word, root))
                if root in self._attested:
                    links.append((word, root))
                # The e of a plural in -es may belong to the ending: goes.
                is_singular = root in self._attested and root + "s" in (first, word) and not root.endswith("e")
                if root in self._known or is_singular:
                    self._real.add(root)
        self._labels = joined(links)

    def root(self, word: str) -> str:
        word = plain(word)
        if word not in self._labels:
            voucher = self._voucher(word)
            word = voucher[0] if voucher else self._safe_cut(word)
        return self._labels.get(word, word)

    def lemma(self, word: str) -> str:
        root, own = self.root(word), without_possessive(word)
        if "-" in word or root == own:  # A solid spelling may be no word, so a hyphenated form keeps its own.
            return own
        return root if root in self._real or root == self._english.lemma(own) == self.root(root) else own

    @cached_property
    def _english(self) -> Best:
        """It joins nothing. It only says whether a root that the text lacks is a word, fit to name the group."""
        return Best()

    def explain(self, word: str) -> str:
        spelling = plain(word)
        if voucher := self._voucher(spelling):
            other, root = voucher
            return sentence(word, f"shares the root “{root}” with its alphabetical neighbour “{other}”")
        if (cut := self._safe_cut(spelling)) != spelling:
            return sentence(word, f"is “{cut}” with an ending that is safe to cut without a neighbour")
        return sentence(word, "is its own root: no alphabetical neighbour vouches for a suffix")

    def _voucher(self, word: str) -> tuple[str, str] | None:
        """The neighbour that shares a root with the word, and that root. An outside word is tried in its place."""
        if word in self._labels:
            return self._vouchers.get(word)
        at = bisect_left(self._words, word)
        for other in self._firsts[max(at - 1, 0) : at] + self._words[at : at + 1]:
            if root := self._shared_root(other, word):
                return other, root
        return None

    def _shared_root(self, word: str, other: str) -> str | None:
        if word[:SHORTEST_ROOT] != other[:SHORTEST_ROOT]:
            return None
        others = self._roots(other)
        if not (shared := [root for root in self._roots(word) if root in others]):
            return None
        common = common_beginning(word, other)
        # What both words have is no suffix (nati-on, nati-ve), unless the text has the root: acts, act-ing, act-ion.
        if not any(root.startswith(common) or root in self._attested for root in shared):
            return None
        return next((root for root in shared if root in self._attested or root == other), shared[-1])

    def _roots(self, word: str) -> list[str]:
        """The word and its tentative roots, those with the fewest suffixes cut first."""
        if word not in self._tentative:
            roots, stems = [word], [word]
            for _ in range(MOST_SUFFIXES):
                cuts = [cut for stem in stems for cut in self._cuts(stem)]
                roots += [root for root, _ in cuts]
                if not (stems := list(dict.fromkeys(root for root, follow_up in cuts if follow_up.again))):
                    break
            self._tentative[word] = roots
        return self._tentative[word]

    def _safe_cut(self, word: str) -> str:
        """The word without a suffix that needs no neighbour. Of two readings, one that the text has wins."""
        roots = [root for root, follow_up in self._cuts(word) if follow_up.safe]
        return next((root for root in roots if root in self._known), roots[-1]) if roots else word

    def _cuts(self, word: str) -> list[tuple[str, FollowUp]]:
        cuts: list[tuple[str, FollowUp]] = []
        for rest, suffix, follow_up in self._suffixes.cuts(word):
            for replacement in follow_up.replacements:
                if replacement == suffix:  # An ending that stays, like ss, shields the shorter ones within it.
                    cuts.clear()
                    continue
                for root in _spellings(rest, suffix) if replacement == SPELLING_RULES else [rest + replacement]:
                    if len(root) >= SHORTEST_ROOT:
                        is_safe = follow_up.short and SHORT_SYLLABLE.fullmatch(rest)
                        cuts.append((root, follow_up._replace(safe=True) if is_safe else follow_up))
        return cuts


def _spellings(rest: str, suffix: str) -> list[str]:
    return [rest + "e"] if suffix.startswith(VOWELS) and SHORT_SYLLABLE.fullmatch(rest) else bases(rest, suffix)


def _read_follow_ups(table: RuleFile) -> dict[str, FollowUp]:
    follow_ups = {}
    for line in lines(table):
        suffix, *marks = line.fields
        choices = marks.pop(0) if marks and marks[0] not in MARKS else SPELLING_RULES
        if not set(marks) <= set(MARKS):
            raise line.error("write a suffix, what stands in its place, and then only “again”, “safe” or “short”.")
        if line.suffix(suffix) in follow_ups:
            raise line.error(f"“{suffix[:40]}” is listed twice. Put its choices on one line, with commas between.")
        replacements = [choice if choice == SPELLING_RULES else line.ending(choice) for choice in choices.split(",")]
        follow_ups[line.suffix(suffix)] = FollowUp(replacements, *(mark in marks for mark in MARKS))
    return follow_ups
