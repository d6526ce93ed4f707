"""The sense in which a theme's keys are meant, as a vector that owes nothing to the text."""

import numpy as np

from via_tui.engine.base.arrays import Floats, best_first, unit
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.drafting.contexts import standing_alone
from via_tui.engine.drafting.tuning import Tuning
from via_tui.engine.encoder.model import Model
from via_tui.engine.roots.lexicon import english
from via_tui.engine.thesaurus import default_thesaurus

NEIGHBOURS = 12
"""So many words are taken from around each entry of a key in Roget."""
FAMILIAR = 3
"""The least Zipf frequency of such a word."""


class KeySense:
    """It is made of the keys, and of the words that Roget lists beside them and that are most like them all."""

    def __init__(
        self, model: Model, candidates: Candidates, keys: tuple[str, ...], judged: list[str], tuning: Tuning
    ) -> None:
        """`judged` are the words that it may be asked about."""
        self._tuning, language = tuning, candidates.text.language
        self._words = [word for word in _beside(candidates, keys) if word not in keys]
        # What all words have in common is measured on the titles of every fifth head.
        usual = [head.title.lower() for head in default_thesaurus().heads[::5]]
        vectors = model.words([standing_alone(word, language) for word in (*usual, *keys, *judged, *self._words)])
        vectors = unit(vectors[len(usual) :] - vectors[: len(usual)].mean(axis=0))
        of_keys, alone, self._vectors = np.split(vectors, [len(keys), len(keys) + len(judged)])
        self._alone = dict(zip(judged, alone, strict=True))
        self._keys = unit(of_keys.sum(axis=0))

    def apart_from(self, word: str) -> Floats:
        """The sense with less of what it shares with this word in any sense, which is near to all its uses alike."""
        is_other = np.array([not other.startswith(word) for other in self._words], dtype=bool)
        likeness = np.where(is_other, self._vectors @ self._keys, 0).clip(0)
        best = best_first(likeness, self._tuning.synonyms)
        sense = unit(self._keys + unit(likeness[best] ** 2 @ self._vectors[best]))
        alone = self._alone[word]
        apart: Floats = sense - self._tuning.own_meaning * (sense @ alone) * alone
        return apart


def _beside(candidates: Candidates, keys: tuple[str, ...]) -> list[str]:
    """The familiar words that stand nearest to the keys in Roget's paragraphs."""
    roget, found = candidates.roget, list[str]()
    paragraphs = roget.categories("paragraph")
    for entry in candidates.links_of(roget, keys).entries.tolist():
        span = paragraphs.entries(int(paragraphs.of_entry[entry]))
        nearest = sorted(range(span.start, span.stop), key=lambda other: abs(other - entry))
        words = (roget.words[roget.entry_words[other]] for other in nearest)
        found += [word for word in words if word.isalpha() and english().commonness(word) >= FAMILIAR][:NEIGHBOURS]
    return list(dict.fromkeys(found))
