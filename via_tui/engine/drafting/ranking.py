"""How well each word of the text belongs with a theme's keys."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, best_first, sigmoid, unit
from via_tui.engine.drafting.company import Company, Topicality
from via_tui.engine.drafting.space import WordSpace

ROUNDS, BEST_WORDS, FEEDBACK = 2, 45, 0.55
"""So many times, the query moves towards its best words. They weigh so much for each of up to two keys."""
LEAST_LIKENESS = 0.15
"""A word that is less like the query than this never moves it. In a short text the best words may be unrelated."""
COMPOUND = 0.1
"""A compound takes so little room in the ranking, or a book's hundred kinds of boat would crowd out `oar`."""
REPULSION = 1.0
"""How much likeness a word loses for being nearer to a refused word than to the theme."""
WEIGHTS = {
    "base": (0.2, -0.55),
    "rank": (-0.8, -0.5),
    "breadth": (2.0, 0.0),
    "likeness": (4.8, 1.0),
    "commonness": (-0.42, -0.35),
    "senses": (-0.26, -0.35),
    "one key": (-0.5, -0.2),
    "first guess": (0.4, -0.2),
    "thesaurus": (1.5, 6.0),
    "sentences": (0.4, 0.7),
    "passages": (3.8, 0.0),
    "gathering": (-1.2, 0.0),
}
"""What each signal adds to the logarithm of a word's odds, with the model and without. See docs/methods-themes.md."""


class Seeds(NamedTuple):
    """What a ranking starts from. The numbers are those of candidates."""

    keys: list[str]
    taken: list[int]
    refused: list[int]


class Ranking:
    """`log_odds` and `fits` have an entry for each candidate. A fit of 0.5 is where a draft ends."""

    def __init__(self, space: WordSpace, company: Company, seeds: Seeds) -> None:
        self.space, self.company, self.seeds, candidates = space, company, seeds, space.candidates
        self.keys = [at for at in map(candidates.find, seeds.keys) if at is not None]
        self.key_vectors, self.key_meanings = space.of_words(seeds.keys)
        self._room = np.where(candidates.is_compound, COMPOUND, 1)
        self.signals = self._meaning_signals()
        is_key = np.isin(np.arange(len(candidates)), self.keys) * 1.0
        first = np.maximum(sigmoid(self._weighed() + WEIGHTS["first guess"][0 if space.model else 1]), is_key)
        first[seeds.refused] = 0
        self.topicality: Topicality = company.topicality(is_key, first**2 * (first > 0.5))
        self.signals["thesaurus"] = self._shared_heads(first)
        self.signals["sentences"] = company.mean_at(self.topicality.own)
        self.signals["passages"] = company.mean_at(self.topicality.around) * company.gathering
        self.signals["gathering"] = self.signals["base"] * company.gathering
        self.log_odds = self._weighed()
        self.log_odds[self.signals["likeness"] <= 0] -= 10
        self.fits = np.maximum(sigmoid(self.log_odds), is_key)

    def _weighed(self) -> Floats:
        column = 0 if self.space.model else 1
        total: Floats = np.sum([WEIGHTS[name][column] * signal for name, signal in self.signals.items()], axis=0)
        return total

    def _meaning_signals(self) -> dict[str, Floats]:
        candidates, vectors, seeds = self.space.candidates, self.space.vectors, self.seeds
        start = unit(self.key_vectors.sum(axis=0))
        if seeds.taken:
            start = unit(start + len(seeds.taken) / (len(seeds.taken) + 3) * self._centre(np.array(seeds.taken)))
        likeness = vectors @ start
        for _ in range(ROUNDS):
            likeness = self._repelled(likeness)
            order = best_first(likeness, 10 * BEST_WORDS)
            best = order[(np.cumsum(self._room[order]) <= BEST_WORDS) & (likeness[order] > LEAST_LIKENESS)]
            likeness = vectors @ unit(start + FEEDBACK * min(len(seeds.keys), 2) * self._centre(best))
        likeness = self._repelled(likeness)
        order, ranks, same = best_first(likeness, len(likeness)), np.empty(len(likeness)), np.ones(len(likeness))
        ranks[order] = np.cumsum(self._room[order])
        return {
            "base": same,
            "rank": np.log(ranks + 5),
            # A theme whose sixtieth word is still like it is a broad one, and its list goes on for longer.
            "breadth": same * likeness[order[: int(ranks[order].searchsorted(60)) + 1][-1]],
            "likeness": likeness,
            "commonness": candidates.commonness - 4,
            "senses": np.log1p(candidates.senses),
            "one key": same * (len(seeds.keys) + len(seeds.taken) == 1),
        }

    def _shared_heads(self, fits: Floats) -> Floats:
        """For each word, the root of the share of its heads' other words that belong to the theme."""
        links = self.space.links["head"].tocoo()
        words, heads = links.coords
        belonging, sizes = (np.bincount(heads, weights)[heads] for weights in (fits[words], None))
        shares = (belonging - fits[words]).clip(0) / (sizes + 5)
        return np.sqrt(np.bincount(words, links.data * shares, len(fits)))

    def _centre(self, words: Ints) -> Floats:
        return unit(self._room[words].astype(np.float32) @ self.space.vectors[words])

    def _repelled(self, likeness: Floats) -> Floats:
        if not self.seeds.refused:
            return likeness
        nearest = (self.space.vectors @ self.space.rows(self.space.vectors, self.seeds.refused[-200:]).T).max(axis=1)
        repelled: Floats = likeness - REPULSION * (nearest - likeness).clip(0)
        return repelled
