"""Telling a theme's words from their opposites. The model puts the two close together, but Roget sets them apart."""

from functools import cache
from pathlib import Path

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first, unit
from via_tui.engine.drafting.space import WordSpace, dense
from via_tui.engine.thesaurus import default_thesaurus

NEGATING_PREFIXES = ("un", "in", "im", "il", "ir", "dis", "non", "mis")
NEGATING_SUFFIXES = ("less", "lessly", "lessness")
SHORTEST_BASE = 4
FEWEST_OPPOSED = 3
"""It takes so many words of the opposed heads to show the model which way the opposite lies."""


@cache
def opposed_heads() -> list[tuple[frozenset[int], frozenset[int]]]:
    """The two sides of each opposition, as numbers of Roget's heads. Each stands twice, once from either side."""
    numbers, found = default_thesaurus().categories().numbers, []
    for line in (Path(__file__).parent / "data/opposites.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            one, other = (frozenset(numbers[head.split()[0]] for head in side.split(";")) for side in line.split("|"))
            found += [(one, other), (other, one)]
    return found


class Sides:
    """A theme's own heads of Roget, and the opposed ones. The arrays have an entry for each candidate."""

    def __init__(self, space: WordSpace, keys: list[str], key_meanings: Floats, likeness: Floats) -> None:
        """`likeness` is each candidate's to the keys."""
        self._space, self._keys, self._likeness = space, keys, likeness
        self._query = unit(key_meanings.sum(axis=0))
        self._heads = space.candidates.in_roget.at("head")
        self.own_heads, self.opposed_heads = self._choose_heads()
        own, opposed = (self._heads[:, heads].sum(axis=1) for heads in (self.own_heads, self.opposed_heads))
        self.own_share: Floats = own
        """The share of a word's senses that are in the theme's own heads."""
        self.in_own_head: Flags = own > 0
        self.in_opposed_head: Flags = opposed > 0
        self.leaning: Floats = np.zeros(len(likeness))
        """From -1 for the middle of the theme's own words to 1 for the middle of their opposites."""
        self.like_opposites: Floats = np.zeros(len(likeness))
        if np.count_nonzero(self.in_opposed_head & ~self.in_own_head) >= FEWEST_OPPOSED:
            own_pole = unit(self._pole(np.where(opposed > 0, 0, own)) + self._query / 2)
            other_pole = self._pole(np.where(own > 0, 0, opposed))
            self.like_opposites = space.meanings @ other_pole
            self.leaning = (self.like_opposites - space.meanings @ own_pole) / (1 - own_pole @ other_pole + 1e-6)

    def opposites(self, among: Ints) -> Flags:
        """Which candidates are opposites. Negations are looked for only `among` some."""
        tuning, candidates = self._space.tuning, self._space.candidates
        evidence = tuning.leaning * self.leaning + self.in_opposed_head - self.in_own_head
        if self.leaning.any():
            evidence -= 2 * tuning.leaning * (tuning.like_opposites - self.like_opposites).clip(0)
        is_opposite: Flags = evidence > tuning.opposite_cut
        found, label = is_opposite.copy(), candidates.groups.label
        key_roots = set(map(label, self._keys))
        negated_by_keys = {label(base) for base in map(self._negated, self._keys) if base}
        for word in among.tolist():
            base = self._negated(candidates.names[word])
            other = candidates.find(base) if base else None
            if (base and label(base) in key_roots) or label(candidates.names[word]) in negated_by_keys - key_roots:
                found[word] = True
            elif other is not None and is_opposite[other]:  # Fearless belongs with courage.
                found[word] = evidence[word] - tuning.negation > tuning.opposite_cut
            elif other is not None and self._likeness[other] > 2 * tuning.least_likeness and not self.in_own_head[word]:
                found[word] = evidence[word] + tuning.negation > tuning.opposite_cut
        return found

    def _choose_heads(self) -> tuple[list[int], list[int]]:
        """Where the keys stand on both sides of an opposition, as light and dark do, both sides are the theme's own."""
        if not self._space.candidates.roget.heads:
            return [], []
        tuning, strengths = self._space.tuning, self._strengths()
        main, own = (
            set(np.flatnonzero(strengths > share * strengths.max()).tolist())
            for share in (tuning.main_head, tuning.own_head)
        )
        oppositions = [(one, other) for one, other in opposed_heads() if one & main and not other & own]
        own = own.union(*(one for one, _ in oppositions))
        return sorted(own), sorted(set[int]().union(*(other for _, other in oppositions)) - own)

    def _strengths(self) -> Floats:
        """For each head that lists a key: how like the keys its words are, and how many of the likest words it has."""
        space, candidates = self._space, self._space.candidates
        of_keys = np.unique(candidates.links_of(candidates.roget, self._keys).at("head").indices)
        members = self._heads[:, of_keys].sign()
        likest = best_first(np.where(candidates.is_compound, 0, self._likeness), 30)
        centres = unit(dense(members.T @ space.meanings))
        strengths = np.zeros(self._heads.shape[1])
        strengths[of_keys] = (centres @ self._query).clip(0) * np.sqrt(members[likest].sum(axis=0))
        return strengths

    def _pole(self, shares: Floats) -> Floats:
        """The mean meaning of some words, in which those count most that are most like the keys."""
        weights = shares * (self._likeness.clip(0) + 0.01) ** 2
        words = np.flatnonzero(weights)
        return unit(weights[words].astype(np.float32) @ self._space.meanings[words])

    def _negated(self, word: str) -> str:
        """What a word negates, if anything: `happy` for unhappy, and `joy` for joyless."""
        if not self._space.candidates.text.language.is_english:
            return self._without_negation(word)
        if word.startswith(NEGATING_PREFIXES):
            split = self._space.candidates.groups.labeller.prefixes.split(word)
            if split and split.prefix in NEGATING_PREFIXES:
                return split.base
        base = next((word.removesuffix(suffix) for suffix in NEGATING_SUFFIXES if word.endswith(suffix)), "")
        if len(base) < 3:  # bless, unless
            return ""
        return f"{base[:-1]}y" if base.endswith("i") else base

    def _without_negation(self, word: str) -> str:
        """The same by a language's list of negations, where a known word is left."""
        candidates = self._space.candidates
        for negation in sorted(candidates.text.language.words.negations):
            prefix, _, suffix = negation.partition("-")
            base = word.removeprefix(prefix).removesuffix(suffix)
            if base != word and len(base) >= SHORTEST_BASE and candidates.lexicon.is_word(base):
                return base
        return ""
