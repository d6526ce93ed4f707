"""The model's score for a pair of words that Roget cannot compare."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from pathlib import Path

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.errors import ModelError
from via_tui.engine.drafting.contexts import standing_alone
from via_tui.engine.encoder import model_files
from via_tui.engine.encoder.choice import NONE
from via_tui.engine.encoder.model import Model
from via_tui.engine.language import ENGLISH
from via_tui.engine.measures.lookup import word_lookup
from via_tui.engine.roots.labels import parts
from via_tui.engine.roots.lexicon import english
from via_tui.engine.roots.methods.words import without_possessive
from via_tui.engine.text import as_form
from via_tui.engine.thesaurus import Thesaurus
from via_tui.engine.thesaurus.loading import DEFAULT

AT_ZERO, SLOPE = 0.05, 1.085
"""They give the cosines the mean and spread of Roget's own scores, on the pairs of benchmarks/relate.tsv."""


class Estimator:
    """It loads the model at the first pair that needs it, and never downloads it."""

    def __init__(
        self, choose: Callable[[], Path | str | None] = lambda: None, sources: Sequence[Path | str] = ()
    ) -> None:
        """`choose` gives a model's folder, NONE, or None for VIA's own. `sources` are those of the thesaurus."""
        self._choose, self._has_roget = choose, not sources or DEFAULT in sources
        self.problem = ""
        """Why the model could not score a pair, once that has happened."""

    def knows(self, thesaurus: Thesaurus, word: str) -> bool:
        """The model gives a vector for any string, so a word must be in the thesaurus or in ordinary English."""
        pieces = [without_possessive(piece) for piece in parts(as_form(word))]
        is_english = self._named != NONE and pieces and all(map(english().is_word, pieces))
        return bool(is_english or len(word_lookup(thesaurus).words(word)))

    def score(self, thesaurus: Thesaurus, a: str, b: str) -> float | None:
        if not (self.knows(thesaurus, a) and self.knows(thesaurus, b) and self._model):
            return None
        cosine = _vector(self._model, as_form(a)) @ _vector(self._model, as_form(b))
        return round(float(np.clip(AT_ZERO + SLOPE * cosine, 0, 1)), 3)

    @cached_property
    def _named(self) -> Path | str | None:
        """The estimates are on Roget's scale, so any other thesaurus is asked alone."""
        return self._choose() if self._has_roget else NONE

    @cached_property
    def _model(self) -> Model | None:
        if self._named == NONE:
            return None
        try:
            if files := model_files.in_folder(Path(self._named)) if self._named else model_files.already_downloaded():
                return _loaded(files)
            self.problem = "The model could score such words. It is downloaded when you first draft a theme."
        except ModelError as error:
            self.problem = f"The model cannot score such words: {error}"
        return None


_loaded = lru_cache(maxsize=1)(Model)


@lru_cache(maxsize=4096)
def _vector(model: Model, word: str) -> Floats:
    vector: Floats = model.in_context([standing_alone(word, ENGLISH)])[0, 0]
    return vector
