"""A score for how closely two words are related."""

import numpy as np

from via_tui.engine.arrays import Ints
from via_tui.engine.measures.levels import levels
from via_tui.engine.thesaurus import Thesaurus


class Similarity:
    def __init__(self, thesaurus: Thesaurus) -> None:
        self.thesaurus, self.levels = thesaurus, levels(thesaurus)

    def score(self, a: Ints, b: Ints) -> float:
        ours, theirs = (self.thesaurus.word_entries.gather(words) for words in (a, b))
        return float(np.mean([np.isin(one.of_entry[ours], one.of_entry[theirs]).any() for one in self.levels]))
