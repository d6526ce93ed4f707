"""How well each category suits the text."""

import numpy as np

from via_tui.engine.arrays import Floats
from via_tui.engine.search.counts import Counts
from via_tui.engine.thesaurus import Categories, Grain


class Fit:
    def __init__(self, counts: Counts) -> None:
        self.counts = counts
        self._fits: dict[Grain, Floats] = {}

    def of_entries(self, categories: Categories) -> Floats:
        """For each entry, the share of its category's words that the text uses."""
        if categories.grain not in self._fits:
            owners, terms = self.counts.links(categories)
            used, listed = (
                np.bincount(owners, weights, len(categories)) for weights in (self.counts.in_text[terms], None)
            )
            self._fits[categories.grain] = (used / np.maximum(listed, 1))[categories.of_entry]
        return self._fits[categories.grain]
