"""What is known of a text's words before any key is chosen."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints
from via_tui.engine.drafting.apparatus import in_apparatus
from via_tui.engine.drafting.company import Company
from via_tui.engine.drafting.names import find_names
from via_tui.engine.drafting.space import WordSpace

CROWD = 1500
FIRST_FEELING = "820"
"""From this head on, Roget has the feelings and the morals."""


class WordFacts:
    """The arrays have an entry for each candidate, but `in_apparatus` has one for each position."""

    def __init__(self, space: WordSpace) -> None:
        candidates, text = space.candidates, space.candidates.text
        self.company = Company(space)
        self.names = find_names(candidates, space.tuning)
        self.in_apparatus = in_apparatus(text)
        self.is_apparatus: Flags = candidates.total_at(self.in_apparatus) > candidates.counts / 2
        ordinary = np.flatnonzero(~candidates.is_compound & ~self.names.is_name)
        self.crowd: Ints = ordinary[:: len(ordinary) // CROWD + 1]
        """A sample of the ordinary words, among which a word's nearest are sought."""
        first_feeling = candidates.roget.categories().numbers.get(FIRST_FEELING, 0)
        self.feeling: Floats = candidates.in_roget.at("head")[:, first_feeling:].sum(axis=1)
        """The share of each word's senses that are feelings or morals."""
