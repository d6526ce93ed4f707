"""Why a word is in a draft, in plain words."""

import numpy as np

from via_tui.engine.base.arrays import Ints, best_first
from via_tui.engine.decisions import REASONS
from via_tui.engine.drafting.ranking import Ranking

SHARED_HEADS = 4
"""A reason names only a head that is among the theme's strongest so many."""


class Reasons:
    """Each word is explained by a key, or by a word that fits better than it does."""

    def __init__(self, ranking: Ranking, words: Ints) -> None:
        """`words` are the draft's candidates, best first."""
        self._ranking, self._space, self._candidates = ranking, ranking.space, ranking.space.candidates
        known = words[~self._candidates.is_compound[words] & ~np.isin(words, ranking.query.keys)][:60]
        self._known, keys = known, ranking.query.seeds.keys
        self._names = [*keys, *(self._candidates.names[at] for at in known.tolist())]
        """The words that a reason can name: the keys, and then `_known`."""
        heads = self._space.links.at("head")
        of_keys = self._candidates.links_of(self._space.thesaurus, keys).at("head")
        self._heads = np.concatenate([of_keys.toarray(), heads[known].toarray()]) > 0
        self._strongest = best_first(ranking.fits[words] @ heads[words], SHARED_HEADS).tolist()
        self._vectors = np.concatenate([ranking.query.key_vectors, self._space.rows(self._space.vectors, known)])

    def why(self, word: int) -> str:
        ranking, candidates, keys = self._ranking, self._candidates, len(self._ranking.query.seeds.keys)
        if word in ranking.query.keys:
            return REASONS["key"]
        is_better = (ranking.fits[self._known] >= ranking.fits[word]) & (self._known != word)
        allowed = np.concatenate([np.ones(keys, dtype=bool), is_better])
        parts = set(map(candidates.name_of, candidates.names[word].split("-")))
        if base := next((name for name in self._names if name in parts and candidates.is_compound[word]), None):
            return f"built on {base}"
        own = self._space.links.at("head")[[word]].indices
        for head in (head for head in self._strongest if head in own):
            if len(beside := np.flatnonzero(self._heads[:, head] & allowed)):
                return f"with {self._names[beside[0]]} under {self._space.thesaurus.heads[head].label}"
        likeness = np.where(allowed, self._vectors @ self._space.rows(self._space.vectors, [word])[0], -1)
        nearest = int(likeness.argmax())
        if not self._space.model and len(shared := own[self._heads[nearest, own]]):
            return f"with {self._names[nearest]} under {self._space.thesaurus.heads[shared[0]].label}"
        return f"{'near in meaning' if self._space.model else 'related'} to {self._names[nearest]}"
