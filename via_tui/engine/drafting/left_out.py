"""The opposites and the names that a draft leaves out, and offers apart."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, best_first
from via_tui.engine.decisions import Origin, ThemeWord
from via_tui.engine.drafting.ranking import Ranking
from via_tui.engine.themes.words import joined

MOST_OFFERED = 20
"""Of each kind, before the words of one root group are joined."""


def left_out(ranking: Ranking) -> tuple[ThemeWord, ...]:
    """Those that are as like the theme as its own words are, and the opposites that are typical of their heads."""
    query, sides, candidates = ranking.query, ranking.query.sides, ranking.space.candidates
    own = query.likeness[ranking.fits >= 0.5]
    is_like = query.likeness >= (np.quantile(own, 0.1) if len(own) else 1)
    is_typical = sides.in_opposed_head & (sides.like_opposites > ranking.space.tuning.like_opposites)
    # The first two become the keys of the opposite theme, so frequent words and the heads' titles come early.
    opposition = (sides.like_opposites + query.likeness) * (1 + np.log(candidates.counts) / 10)
    titles = (candidates.in_roget.thesaurus.heads[head].title.lower() for head in sides.opposed_heads)
    roots = [candidates.groups.numbers.get(candidates.groups.label(title), -1) for title in titles]
    opposition[np.isin(candidates.root_group, roots)] *= 1.5
    is_single = ~candidates.is_compound
    return (
        *_offered(ranking, "opposite", query.is_opposite & (is_like | is_typical) & is_single, opposition),
        *_offered(ranking, "name", query.is_name & is_like, query.likeness),
    )


def _offered(ranking: Ranking, origin: Origin, are_offered: Flags, scores: Floats) -> list[ThemeWord]:
    candidates, chosen = ranking.space.candidates, np.flatnonzero(are_offered)
    words = []
    for at in chosen[best_first(scores[chosen], MOST_OFFERED)].tolist():
        forms = tuple(candidates.forms(at))
        why = "a name" if origin == "name" else _why_opposite(ranking, at)
        words.append(ThemeWord(candidates.names[at], forms, 0, why, origin))
    return list(joined(words, (), candidates.groups))


def _why_opposite(ranking: Ranking, word: int) -> str:
    links = ranking.space.candidates.in_roget
    heads = np.intersect1d(links.at("head")[[word]].indices, ranking.query.sides.opposed_heads)
    return f"an opposite, under {links.thesaurus.heads[heads[0]].label}" if len(heads) else "an opposite"
