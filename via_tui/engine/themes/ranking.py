"""Themes, strongest first."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.arrays import Buckets
from via_tui.engine.errors import ViaError
from via_tui.engine.search.fit import Fit
from via_tui.engine.search.keyness import Keyness
from via_tui.engine.search.vocabulary import Word
from via_tui.engine.themes.hierarchy import branches

FEWEST_WORDS = 100


class TooShort(ViaError):
    title = "Too short to rank"


@dataclass(frozen=True, eq=False)
class Theme:
    head: str
    """The head's id, or the range of ids that were rolled up."""
    title: str
    score: float
    words: list[Word]
    """Those that carry it, strongest first."""
    weights: list[float]
    """For each of those words, the occurrences that were given to this theme."""
    heads: list[int]
    count: float
    """All the occurrences that were given to it."""
    ratio: float
    """Of that count to the expected one."""


def themes(analysis: Analysis, level: int = 0) -> list[Theme]:
    """The overused heads, or at a higher level the overused runs of heads."""
    return _themes(analysis.fit, analysis.keyness, level)


@lru_cache(maxsize=8)
def _themes(fit: Fit, keyness: Keyness, level: int) -> list[Theme]:
    counts, vocabulary = keyness.counts, keyness.counts.vocabulary
    runs = branches(vocabulary.thesaurus, level)
    if counts.content_words < FEWEST_WORDS:
        raise TooShort(f"{counts.text.title} is too short to rank its themes.")
    heads, terms = counts.links(vocabulary.thesaurus.categories())
    shares = 1 / np.bincount(terms)[terms]
    owners = np.repeat(np.arange(len(runs)), [len(run.heads) for run in runs])[heads]
    links, at = np.unique(owners * len(vocabulary) + terms, return_inverse=True)
    (owners, terms), shares = np.divmod(links, len(vocabulary)), np.bincount(at, shares)
    votes = shares * np.log1p(np.maximum(keyness.log_likelihood[terms], 0))
    given, expected = shares * counts.of_term[terms], shares * keyness.expected[terms]
    members, found = Buckets(owners, len(runs)), []
    for number, run in enumerate(runs):
        own = members[number]
        count, normal = float(given[own].sum()), float(expected[own].sum())
        own = own[votes[own] > 0]
        own = own[np.argsort(-votes[own])]
        if count > normal > 0 and len(own) > 1:
            words = list(map(vocabulary.word, terms[own].tolist()))
            score = float(votes[own].sum())
            found.append(Theme(run.id, run.title, score, words, given[own].tolist(), run.heads, count, count / normal))
    return sorted(found, key=lambda theme: -theme.score)
