"""Where words stand, and what stands near them."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.evidence.collocates import collocates, frames
from via_tui.engine.evidence.concordance import ORDERS, Passage, order, passage, passage_of
from via_tui.engine.evidence.dispersion import Strip, borders, densities, edges
from via_tui.engine.evidence.syntax.frames import FEW_USES, Usage, usage_of_query
from via_tui.engine.matching.counts import NO_HITS, Counts, Hits
from via_tui.engine.matching.unmatched import nearest_stem
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.text import Text

__all__ = [
    "FEW_USES",
    "NO_HITS",
    "ORDERS",
    "Company",
    "Counts",
    "Hits",
    "Passage",
    "Strip",
    "Text",
    "Usage",
    "Word",
    "WordFacts",
    "borders",
    "company",
    "densities",
    "edges",
    "passage",
    "passage_of",
    "reading_order",
    "word_facts",
]

MOST_CLASSED = 4_000
"""The frames of a form with more uses would hold up the cursor, and are left to the finder."""


class Company(NamedTuple):
    near: list[tuple[str, int]]
    """Collocates, each with how often it stands near."""
    frames: list[tuple[str, float]]
    """Each with the share of the uses that it takes."""
    usage: Usage | None
    """The rigidity and the syntactic frames of one spelling."""


def company(counts: Counts, spelling: str | None, hits: Hits, most: int) -> Company:
    return Company(
        [(one.word.name, one.together) for one in collocates(counts, hits, most + 2)],
        [(one.text, one.share) for one in frames(counts.text, hits, most // 2)],
        usage_of_query(counts, spelling, hits) if spelling else None,
    )


class WordFacts(NamedTuple):
    hits: Hits
    forms: dict[str, int]
    first_section: int | None
    is_in_thesaurus: bool
    nearest_stem: str
    """For a word that the thesaurus lacks, the nearest that it has, if any is near."""
    company: Company


@kept(4)
def word_facts(counts: Counts, word: Word) -> WordFacts:
    vocabulary, hits = counts.vocabulary, counts.word_hits(word)
    is_listed = bool(vocabulary.term_entries.sizes[word.term])
    stem = "" if is_listed else nearest_stem(vocabulary, word.name)
    forms = counts.forms(word)
    commonest = next(iter(forms), None)
    around = company(counts, commonest if commonest and forms[commonest] <= MOST_CLASSED else None, hits, 6)
    return WordFacts(hits, forms, vocabulary.first_section(word), is_listed, stem, around)


def reading_order(text: Text, hits: Hits, by: str, is_in_sense: Flags | None) -> Ints:
    """The numbers of the hits. Other senses come last, and by place so do a title page and a table of contents."""
    rows = order(text, hits, by)
    lateness = np.zeros(len(rows), dtype=np.int8)
    if by == ORDERS[0]:
        lateness[text.section_of[hits.starts] == 0] += 1
    if is_in_sense is not None:
        lateness[~is_in_sense] += 2
    return rows[np.argsort(lateness[rows], kind="stable")]
