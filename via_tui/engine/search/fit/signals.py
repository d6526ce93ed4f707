"""The signals that add up to the score of a term in a head."""

import numpy as np

from via_tui.engine.arrays import Floats
from via_tui.engine.search.fit.company import Company
from via_tui.engine.search.fit.links import greatest


class Signals:
    def __init__(self, company: Company) -> None:
        self.company, links = company, company.links
        heads = company.counts.vocabulary.thesaurus.categories()
        rank = np.arange(len(links.of_entry)) - (np.cumsum(heads.sizes) - heads.sizes)[heads.of_entry]
        self.of_entries: Floats = -0.3 * np.log1p(rank)
        self.voices: Floats = 1 / links.ring_sizes[links.terms]
        support, times = np.zeros(len(links)), company.counts.of_term
        for one, other, met in company.meetings():
            surprise = company.surprise(met, times[links.terms[one]], links.terms[other])
            np.add.at(support, one, surprise * self.voices[other])
            np.add.at(support, other, surprise * self.voices[one])
        self.of_heads: Floats = np.log(support + 0.3) + 0.5 * np.log(np.bincount(links.of_entry))
        self.scores = self.of_heads + greatest(links.of_entry, self.of_entries, len(links))
