"""Scores the evidence that a word is a prefix plus a base, from word frequencies and closeness in Roget."""

from collections import Counter, defaultdict
from enum import IntEnum
from functools import cache, cached_property
from math import log10
from typing import Any, NamedTuple

from via_tui.engine.io.cache import cached
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import Lexicon, as_strings, english, lexicon_stamp
from via_tui.engine.roots.methods.best import Best
from via_tui.engine.roots.methods.words import bases
from via_tui.engine.roots.prefixes.table import Prefix

RAREST = 1.5
"""The lowest Zipf frequency that is stored, and the one assumed for a word without any."""


class PrefixLexicon(NamedTuple):
    """Word frequencies and links between Roget's heads. As in `Lexicon`, one character stands for each head."""

    frequencies: dict[str, float]
    """On the Zipf scale: 3 is once in a million words, 4 ten times."""
    group_heads: dict[str, str]
    """For each root, the heads of all the words in its root group."""
    linked: dict[str, str]
    """For each head, its neighbours and opposites."""
    referred: dict[str, str]
    """For each head, those it refers to or that refer to it."""
    typical: dict[str, str]
    """For each beginning, the heads that are full of words made of it and another word."""


@cache
def prefix_lexicon() -> PrefixLexicon:
    return PrefixLexicon(*cached("prefixes", lexicon_stamp(), _gather))


def _gather() -> list[dict[str, Any]]:
    from wordfreq import get_frequency_dict

    lexicon, best = english(), Best()
    zipfs = {word: log10(share) + 9 for word, share in get_frequency_dict("en").items() if word in lexicon.lemmas}
    groups: defaultdict[str, set[str]] = defaultdict(set)
    for word, heads in lexicon.heads.items():
        groups[best.root(word)].update(heads)
    return [
        {word: round(zipf, 1) for word, zipf in zipfs.items() if zipf >= RAREST},
        *map(as_strings, (groups, *_links(), _typical(lexicon))),
    ]


def _typical(lexicon: Lexicon) -> dict[str, set[str]]:
    words = dict(lexicon.heads.items())
    sizes = Counter("".join(words.values()))
    counts = Counter(
        (word[:size], head)
        for word, heads in words.items()
        for size in range(2, len(word) - 3)
        if word[size:] in words
        for head in heads
    )
    typical: defaultdict[str, set[str]] = defaultdict(set)
    for (letters, head), count in counts.items():
        if count >= max(TYPICAL_WORDS, TYPICAL_SHARE * sizes[head]):
            typical[letters].add(head)
    return typical


def _links() -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    """For each head, its neighbours and opposites, and then the heads that cross-references link it with."""
    from via_tui.engine.thesaurus import default_thesaurus

    heads = default_thesaurus().heads
    marks = {head.id: chr(number) for number, head in enumerate(heads, ord("A"))}
    linked: dict[str, set[str]] = {mark: set() for mark in marks.values()}
    referred: dict[str, set[str]] = {mark: set() for mark in marks.values()}
    for at, head in enumerate(heads):
        neighbours = [other.id for other in heads[at + 1 : at + 3] if other.above == head.above]
        for table, ids in (linked, [*neighbours, *head.opposites]), (referred, [id_ for _, id_ in head.references]):
            for id_ in marks.keys() & ids:
                table[marks[head.id]].add(marks[id_])
                table[marks[id_]].add(marks[head.id])
    return linked, referred


class Nearness(IntEnum):
    """How closely a word and its base are related in Roget, from unrelated up to sharing a head."""

    APART = 0
    REFERRED = 1
    KIN = 2
    """Only other words of the two root groups share a head, or stand in neighbouring ones."""
    NEIGHBOURS = 3
    SHARED = 4
    TIED = 5
    """They share too much for chance, which by the rule of the 1972 report settles it."""


# Points add up, and a sum above zero means that the word is prefixed.
KIND_POINTS = {"free": 2.0, "living": -0.25, "learned": -1.25, "rare": -3.75}
NEARNESS_POINTS = dict(zip(Nearness, (0.0, 0.5, 1.0, 2.0, 2.25, 2.25), strict=True))
LENGTH_POINTS = (-3.0, -3.0, -2.5, -1.5, -0.4, -0.2, 0.1, 0.3, 0.6)
"""Indexed by the length of the base. A long base is unlikely to match by chance."""
LATIN = ("ab", "ad", "at", "com", "con", "de", "ex", "ob", "per", "pro", "sub", "trans")
UNSURE = (-3.0, 1.0)
"""A word whose points lie between these bounds may be prefixed in some contexts only."""
COMMON = 3.0
"""On the Zipf scale. Most rarer words that look like a prefix and a base are just that."""
WIDEST_TIE, CHANCE_PAIRS = 5, 30
"""A tie fails if one word has over so many times the other's heads, or if under one in so many pairs of heads agree."""
TWIN_SUFFIXES = (("ence", "ent"), ("ance", "ant"), ("ation", "ate"))
"""Roget may relate only one form of such a pair to its base."""
TYPICAL_WORDS, TYPICAL_SHARE = 5, 0.15
"""A head has a prefix's meaning, as Restoration has that of re-, if so many of its words have it, and such a share."""


class PrefixScore(NamedTuple):
    points: float
    nearness: Nearness
    in_roget: bool
    doubtful: bool
    is_typical: bool
    """Whether the word stands in a head that has the prefix's meaning."""


class Judge:
    """Scores candidate splits. The words passed to it must have no hyphens and no inflection."""

    def __init__(self, roots: Best) -> None:
        self._roots = roots

    @cached_property
    def _lexicon(self) -> Lexicon:
        return english()

    @cached_property
    def _known(self) -> PrefixLexicon:
        return prefix_lexicon()

    def frequency(self, word: str) -> float:
        return self._known.frequencies.get(word, RAREST)

    def is_known(self, word: str) -> bool:
        return word in self._lexicon.lemmas

    def has_heads(self, word: str) -> bool:
        return bool(self._heads(word))

    def is_word(self, word: str) -> bool:
        """Whether the string is a word by itself. Short ones need more proof, since dictionaries list many."""
        if len(word) > 4:  # No dictionary has "hummable", but its root is known.
            return self.is_known(word) or (len(word) > 6 and self.is_known(self._roots.root(word)))
        return self.is_known(word) and bool(self._heads(word) or self.frequency(word) >= 3.5)

    def weigh(self, prefix: Prefix, word: str, base: str) -> PrefixScore:
        nearness = self._nearness(word, base)
        points = KIND_POINTS[prefix.kind] + NEARNESS_POINTS[nearness]
        points += self._sense_points(word) + self._base_points(prefix, base) + self._root_points(prefix, word, base)
        in_roget, rarity = bool(self._heads(word)), self._rarity_points(word, base)
        is_typical = not set(self._heads(word)).isdisjoint(self._known.typical.get(prefix.letters, ""))
        if is_typical:
            points += 0.5
        elif nearness == Nearness.APART and prefix.kind != "free" and self._is_noun_on_verb(word, base):
            rarity = min(rarity, 0.0)
        if Nearness.KIN <= nearness <= Nearness.NEIGHBOURS:  # A base with many heads is near most words by chance.
            points -= 0.04 * min(len(self._heads(base)), 15)
        points += rarity
        if nearness == Nearness.TIED:
            points = max(points, UNSURE[1])
        doubtful = in_roget and UNSURE[0] < points < UNSURE[1] and self._could_coin(prefix, base)
        return PrefixScore(points, nearness, in_roget, doubtful, is_typical)

    def _could_coin(self, prefix: Prefix, base: str) -> bool:
        """Whether the prefix is productive and the base common enough for a writer to coin the word."""
        common = len(base) > 2 and self.frequency(base) >= COMMON and bool(self._heads(base))
        fits = any(self._lexicon.can_be(word, prefix.parts) for word in (base, self._roots.root(base)))
        return common and fits and prefix.kind in ("free", "living")

    def _is_noun_on_verb(self, word: str, base: str) -> bool:
        """A prefix leaves a verb a verb. So an unrelated word that is only a noun was borrowed whole, however rare."""
        parts = self._lexicon.parts
        return parts.get(word) == "n" and "v" in parts.get(base, "") and self._roots.root(word) == word

    def _rarity_points(self, word: str, base: str) -> float:
        """A prefixed word is seldom common, and a true base is commoner than the word made from it."""
        gap = max(-2.0, min(self.frequency(base) - self.frequency(word), 1.25))
        return 0.6 * gap - 0.8 * max(self.frequency(word) - COMMON, -0.75)

    def _sense_points(self, word: str) -> float:
        """A word with many senses is seldom a prefix plus a base, and one that Roget lacks usually is."""
        senses = len(self._heads(word))
        return -0.1 * min(senses, 8) if senses else 1.0

    def _base_points(self, prefix: Prefix, base: str) -> float:
        points = LENGTH_POINTS[min(len(base), len(LENGTH_POINTS) - 1)]
        if not self._heads(base) and self.frequency(base) >= 5 and base not in function_words():
            points += 0.5  # Roget lacks so common a word only as a form of another, so nothing could be near it.
        elif not self._heads(base):
            points -= 1.0 if len(base) < 7 else 0.25
        if base.endswith(prefix.endings):
            points += 1.5
        elif prefix.parts and self._lexicon.parts.get(base):
            points += 0.25 if self._lexicon.can_be(base, prefix.parts) else -0.75
        if prefix.kind != "free":
            # The pose of compose, expose and propose is a Latin stem, which only looks like the English word.
            latin = sum(other + base in self._lexicon.heads for other in LATIN if other != prefix.letters)
            points -= 0.6 * min(latin, 3)
        return points

    def _root_points(self, prefix: Prefix, word: str, base: str) -> float:
        """A penalty for a suffixed word whose root is not the prefix plus a word: pretender depends on pretend."""
        root = self._roots.root(word)
        stem = root.removeprefix(prefix.letters)
        if root == word or len(root) >= len(word) or stem == self._roots.root(base):
            return 0.0
        return 0.0 if stem != root and len(stem) > 2 and self.is_word(stem) else -1.25

    def _heads(self, word: str) -> str:
        """The word's own heads, or failing those its root group's."""
        return self._lexicon.heads.get(word) or self._group_heads(word)

    def _group_heads(self, word: str) -> str:
        return self._known.group_heads.get(self._roots.root(word), "")

    def _stem(self, base: str) -> str:
        """The word that stands for a base that Roget lacks, as hyphen does for hyphenate."""
        stems = base, self._roots.root(base), *(bases(base[:-3], "ate") if base.endswith("ate") else ())
        return next((stem for stem in stems if stem in self._lexicon.heads), base)

    def _are_tied(self, word: str, base: str) -> bool:
        """Whether a common base has all the word's heads, or the reverse, or their root groups share several."""
        stem = self._stem(base)
        if len(stem) < 3 or self.frequency(stem) < COMMON:
            return False
        twins = [
            (word.removesuffix(one) + other, base.removesuffix(one) + other)
            for one, other in TWIN_SUFFIXES
            if base.endswith(one)
        ]
        for pair in (word, stem), *twins:
            fewer, more = sorted((set(self._lexicon.heads.get(one, "")) for one in pair), key=len)
            if fewer and fewer <= more and len(more) <= WIDEST_TIE * len(fewer):
                return True
        kin, base_kin = set(self._group_heads(word)), set(self._group_heads(stem))
        shared = len(kin & base_kin)
        return shared > 1 and len(kin) * len(base_kin) <= CHANCE_PAIRS * shared

    def _nearness(self, word: str, base: str) -> Nearness:
        if self._are_tied(word, base):
            return Nearness.TIED
        heads, base_heads = self._heads(word), set(self._heads(base))
        if not base_heads.isdisjoint(heads):
            return Nearness.SHARED
        referring = sum(_reaches(head, self._known.referred, base_heads) for head in heads)
        if referring > 2 or _reaches(heads, self._known.linked, base_heads):
            return Nearness.NEIGHBOURS
        kin, base_kin = self._group_heads(word), set(self._group_heads(base))
        if not base_kin.isdisjoint(kin) or _reaches(kin, self._known.linked, base_kin):
            return Nearness.KIN
        return Nearness.REFERRED if referring else Nearness.APART


def _reaches(heads: str, links: dict[str, str], others: set[str]) -> bool:
    return any(not others.isdisjoint(links[head]) for head in heads)
