"""The words that tell groups apart."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from via_tui.engine.base.arrays import Floats, best_first
from via_tui.engine.base.results import kept
from via_tui.engine.comparison.design import Design
from via_tui.engine.comparison.rates import PER
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Word

TELLING_WORDS, FEWEST_USES = 15, 3


class TellingWord(NamedTuple):
    group: int
    word: Word
    uses: int
    rate: float
    rate_elsewhere: float
    z: float


@kept()
def telling_words(counts: Counts, design: Design) -> list[TellingWord]:
    """For each group, the words that it uses most above the others.

    The excess is measured in standard errors between documents, so that one document's favourite word does not win.
    """
    groups, units, vocabulary = design.groups, design.of_words.tested, counts.vocabulary
    total, lengths = groups.words.sum(), np.bincount(units.at + 1)[1:].astype(float)
    inside = (counts.is_counted & ~vocabulary.is_phrase)[counts.form_at] & (groups.at[counts.starts] >= 0)
    starts, terms = counts.starts[inside], vocabulary.form_terms[counts.form_at[inside]]
    by_unit, by_group = (
        csr_array((np.ones(len(terms)), (rows[starts], terms)), shape=(size, len(vocabulary)))
        for rows, size in ((units.at, len(lengths)), (groups.at, len(groups.names)))
    )
    uses: Floats = by_group.sum(axis=0)
    rates = uses / total
    spread = (by_unit * by_unit).sum(axis=0) - 2 * rates * (lengths @ by_unit) + rates**2 * (lengths @ lengths)
    found = []
    for group, words in enumerate(groups.words.tolist()):
        own, share = by_group[[group]].toarray()[0], words / total
        z = (
            (own - rates * words)
            / np.sqrt(np.maximum(spread, uses).clip(1) * share * (1 - share))
            * (own >= FEWEST_USES)
        )
        for term in (term for term in best_first(z, TELLING_WORDS).tolist() if z[term] > 0):
            here, elsewhere = float(PER * own[term] / words), float(PER * (uses[term] - own[term]) / (total - words))
            found.append(TellingWord(group, vocabulary.word(term), int(own[term]), here, elsewhere, float(z[term])))
    return found
