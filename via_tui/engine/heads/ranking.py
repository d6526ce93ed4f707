"""The heads of the thesaurus that the text overuses, strongest first."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Buckets, Floats
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.results import keep, kept
from via_tui.engine.evidence.keyness import NEARLY_NONE, Keyness
from via_tui.engine.heads.hierarchy import branch_numbers, branches, levels
from via_tui.engine.heads.shares import Shares, rolled_up
from via_tui.engine.heads.votes import HeadVotes
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.fit import Fit

FEWEST_WORDS = 50
"""Content words."""
LEAST_SHARE = 0.1
"""A word carries a theme only if this much of its use falls there."""
LEAST_COHESION = 1.05
"""Words that meet no more than by chance make a weak theme, but still a theme."""

# The powers with which each measure enters the score.
RATIO, COHESION, SIZE, KIN = 0.6, 0.6, -0.4, 0.4
SMALL_HEAD = 20
"""Added to each size, so that the smallest heads do not win by being small."""


class TooShort(ViaError):
    title = "Too short to rank"


@dataclass(frozen=True, eq=False)
class RankedHead:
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
    """All the occurrences that were given to it. Uses as a name are not."""
    ratio: float
    """Of that count to the expected one."""


def ranked_heads(analysis: Analysis, level: int = 0) -> list[RankedHead]:
    """The overused heads, or at a higher level the overused runs of heads."""
    return _ranked_heads(analysis.fit, analysis.keyness, level)


@kept(8)
def _ranked_heads(fit: Fit, keyness: Keyness, level: int) -> list[RankedHead]:
    counts, vocabulary, thesaurus = keyness.counts, keyness.counts.vocabulary, keyness.counts.vocabulary.thesaurus
    runs = branches(thesaurus, level)
    if counts.content_words < FEWEST_WORDS:
        subject = counts.text.title if len(counts.scope) == len(counts.text) else f"This part of {counts.text.title}"
        raise TooShort(
            f"{subject} is too short to rank its themes. "
            f"That takes {FEWEST_WORDS} content words, and it has {counts.content_words}."
        )
    evidence, of_head, size = keep(fit, HeadVotes, fit, keyness), branch_numbers(runs), len(runs)
    terms, owners, shares = rolled_up(evidence.links, of_head)
    votes = rolled_up(evidence.links._replace(shares=evidence.votes), of_head).shares
    given = shares * evidence.uses[terms]
    totals, expected = np.bincount(owners, given, size), np.bincount(of_head, evidence.expected, size)
    ratios = totals / np.where(expected > 0, expected, NEARLY_NONE)

    carrying = np.flatnonzero((votes > 0) & (shares >= LEAST_SHARE))
    carrying = carrying[np.argsort(-votes[carrying], kind="stable")]
    carriers = Shares(terms[carrying], owners[carrying], shares[carrying])
    scores = (
        _support(carriers._replace(shares=votes[carrying]), size)
        * np.log(np.maximum((totals + 1) / (expected + 1), 1)) ** RATIO
        * np.log(np.maximum(evidence.stretches.cohesion(carriers, size), LEAST_COHESION)) ** COHESION
        * (np.bincount(of_head, evidence.sizes, size) + SMALL_HEAD) ** SIZE
    )
    if level == 0 and len(levels(thesaurus)) > 1:  # The heads next to a real subject are overused too.
        kin = branch_numbers(branches(thesaurus, 1))
        scores = scores ** (1 - KIN) * np.bincount(kin, scores)[kin] ** KIN

    members, word, found = Buckets(carriers.owners, size), cache(vocabulary.word), []
    for at in np.argsort(-scores, kind="stable")[: np.count_nonzero(scores)].tolist():
        run, own = runs[at], carrying[members[at]]
        words, weights = list(map(word, terms[own].tolist())), given[own].tolist()
        score, count, ratio = float(scores[at]), float(totals[at]), float(ratios[at])
        found.append(RankedHead(run.id, run.title, score, words, weights, run.heads, count, ratio))
    return found


def _support(votes: Shares, size: int) -> Floats:
    """The sum of each owner's votes, in which no word counts for more than all the others together."""
    totals, strongest = np.bincount(votes.owners, votes.shares, size), np.zeros(size)
    np.maximum.at(strongest, votes.owners, votes.shares)
    result: Floats = np.minimum(totals, 2 * (totals - strongest))
    return result
