"""Why a word is in a draft, in plain words."""

import numpy as np

from via_tui.engine.base.arrays import Ints, best_first
from via_tui.engine.decisions import REASONS
from via_tui.engine.drafting.ranking import Ranking

SHARED_HEADS = 4
"""A reason names only a head that is among the theme's strongest so many."""
STRONG_COMPANY = 0.9
"""How far a word's passages must be about the theme, for that to be its reason."""


class Reasons:
    """Each word is explained by a key, or by a word that fits better than it does."""

    def __init__(self, ranking: Ranking, words: Ints) -> None:
        """`words` are the draft's candidates, best first."""
        self._ranking, self._space, self._candidates = ranking, ranking.space, ranking.space.candidates
        known = words[~self._candidates.is_compound[words] & ~np.isin(words, ranking.keys)][:60]
        self._known, keys = known, ranking.seeds.keys
        self._names = [*keys, *(self._candidates.names[at] for at in known.tolist())]
        """The words that a reason can name: the keys, and then `_known`."""
        heads = self._space.links["head"]
        of_keys = self._space.links_of(keys, list(map(self._candidates.name_of, keys)))["head"]
        self._heads = np.concatenate([of_keys.toarray(), heads[known].toarray()]) > 0
        self._strongest = best_first(ranking.fits[words] @ heads[words], SHARED_HEADS).tolist()
        self._vectors = np.concatenate([ranking.key_vectors, self._space.rows(self._space.vectors, known)])

    def why(self, word: int) -> str:
        ranking, candidates, keys = self._ranking, self._candidates, len(self._ranking.seeds.keys)
        if word in ranking.keys:
            return REASONS["key"]
        is_better = (ranking.fits[self._known] >= ranking.fits[word]) & (self._known != word)
        allowed = np.concatenate([np.ones(keys, dtype=bool), is_better])
        parts = set(map(candidates.name_of, candidates.names[word].split("-")))
        if base := next((name for name in self._names if name in parts and candidates.is_compound[word]), None):
            return f"built on {base}"
        own = self._space.links["head"][[word]].indices
        for head in (head for head in self._strongest if head in own):
            if len(beside := np.flatnonzero(self._heads[:, head] & allowed)):
                return f"with {self._names[beside[0]]} under {self._space.thesaurus.heads[head].label}"
        if ranking.signals["passages"][word] > STRONG_COMPANY and (near := self._companion(word)):
            return f"often stands near {near}"
        likeness = np.where(allowed, self._vectors @ self._space.rows(self._space.vectors, [word])[0], -1)
        nearest = int(likeness.argmax())
        if not self._space.model and len(shared := own[self._heads[nearest, own]]):
            return f"with {self._names[nearest]} under {self._space.thesaurus.heads[shared[0]].label}"
        return f"{'near in meaning' if self._space.model else 'related'} to {self._names[nearest]}"

    def _companion(self, word: int) -> str:
        """The key or the better word that shares most sentences with this one, if any shares two."""
        occurs, others = self._ranking.company.occurs, np.array([*self._ranking.keys, *self._known], dtype=np.int64)
        together = (occurs[others] @ occurs[[word]].T).toarray().ravel() * (others != word)
        return self._candidates.names[int(others[together.argmax()])] if together.max(initial=0) >= 2 else ""
