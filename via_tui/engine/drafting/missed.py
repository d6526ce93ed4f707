"""What a theme has missed: one ranked list of words from the model, the search tree, the text and the answers."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, best_first, distinct, flags, ranges
from via_tui.engine.base.results import keep
from via_tui.engine.decisions import Theme
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.ranking import Ranking
from via_tui.engine.drafting.reasons import Reasons
from via_tui.engine.evidence.profiles import profiles_of
from via_tui.engine.learning.terms import forms_in
from via_tui.engine.matching.counts import NO_HITS, Counts, Hits
from via_tui.engine.search.tree import SearchCategory
from via_tui.engine.themes.branches import reach_of
from via_tui.engine.themes.offers import Missed
from via_tui.engine.themes.sources import ThemeSource

MOST_MISSED = 30
FEWEST_YES, OVERUSE = 2, 2
"""Answers propose a word that is in so many passages with a yes, and so many times as common there as elsewhere."""
KEYS_OF_A_LIST = 3
"""In a theme with no keys, this many words of its list, or else of its description, stand in for them."""


class Taught(NamedTuple):
    """Where the passages begin and end that the analyst has said yes to, and those said no to."""

    yes: Hits = NO_HITS
    no: Hits = NO_HITS


def missed_words(
    drafter: Drafter, source: ThemeSource, counts: Counts, taught: Taught, most: int = MOST_MISSED
) -> list[Missed]:
    """The best root groups of the scope that the theme neither has nor has refused.

    The order follows from the keys, the search and the answers, so it holds while the analyst works down the list.
    """
    theme, tree = source.counted(), source.tree()
    commonest = sorted(theme.words, key=lambda word: (-word.count, word.word))
    keys = theme.theme.keys or tuple(
        drafter.typical([next(iter(one.forms), one.word) for one in commonest], KEYS_OF_A_LIST)
    )
    described = [form for form in forms_in(theme.theme.note) if form not in drafter.groups.function_words]
    if not (keys := keys or tuple(drafter.typical(described, KEYS_OF_A_LIST))):
        return []
    evidence = keep(counts, _Evidence, drafter, keys, counts, most=4)
    has = (counts.vocabulary.find(form) for form in theme.uses.forms)
    pruned = [term for search in (tree, *source.searches()) for term in search.pruned_terms]
    decided = [*(word.term for word in has if word), *pruned]
    return list(evidence.best(reach_of(source.searches()), decided, taught, most))


class _Evidence:
    """What the model and the text say for each root group. The arrays have an entry for each term of the vocabulary."""

    def __init__(self, drafter: Drafter, keys: tuple[str, ...], counts: Counts) -> None:
        self._counts, self._tuning, self._profiles = counts, drafter.tuning, profiles_of(counts)
        ranking, size = drafter.ranking(Theme("Keys", keys)), len(counts.vocabulary)
        terms = drafter.candidates.root_group
        allowed = _allowed(ranking)
        rising = allowed[np.lexsort((ranking.query.likeness[allowed], ranking.fits[allowed]))]
        self._candidate: Ints = np.full(size, -1)
        """The best candidate of each term, or -1 if it may not be offered."""
        self._candidate[terms[rising]] = rising
        is_allowed = self._candidate >= 0
        self._fits = np.where(is_allowed, ranking.fits[self._candidate], 0)
        self._likeness = np.where(is_allowed, ranking.query.likeness[self._candidate], 0)
        self._reasons = Reasons(ranking, np.flatnonzero(ranking.fits >= 0.5))
        self._profile = self._profile_of(terms[ranking.query.keys])
        self._company = self._profiles.likeness(self._profile)

    def best(
        self, reach: dict[int, SearchCategory], decided: Sequence[int], taught: Taught, most: int
    ) -> Iterator[Missed]:
        """Each source gives a word more the higher it ranks it among those that are left. The four are added."""
        tuning, counts = self._tuning, self._counts
        in_tree = np.zeros(len(self._fits))
        in_tree[list(reach)] = [category.fit for category in reach.values()]
        is_left = (self._candidate >= 0) & (counts.of_term[: len(self._fits)] > 0)
        is_left[list(decided)] = False
        nearness = (self._likeness + tuning.missed_unlike).clip(0)
        in_yes, telling = _telling(counts, taught, len(self._fits))
        sources = (self._fits, in_tree * nearness, self._company * nearness, telling)
        votes = np.array([_votes(np.where(is_left, one, 0), tuning.missed_rank) for one in sources])
        scores = np.array([1, tuning.missed_by_tree, tuning.missed_by_text, tuning.missed_by_answers]) @ votes
        for term in best_first(scores, min(most, int(np.count_nonzero(scores)))).tolist():
            neighbours = self._profiles.shared(term, self._profile)
            strongest = votes[:, term].argmax()
            if votes[3, term]:
                why = f"in {in_yes[term]} passages that you said yes to"
            elif strongest == 2 and neighbours:
                why = f"in the same company: {', '.join(neighbours)}"
            elif strongest == 1:
                why = f"with {reach[term].parent.word} under {reach[term].label}"
            else:
                why = self._reasons.why(int(self._candidate[term]))
            word = counts.vocabulary.word(term)
            yield Missed(word, counts.vocabulary.handle(word), counts.count(word), float(scores[term]), why, neighbours)

    def _profile_of(self, keys: Ints) -> Floats:
        """The neighbours of the keys, and at half weight those of the words that fit them and keep like company."""
        profiles, is_key = self._profiles, flags(len(self._fits), keys)
        of_keys = profiles.profile(is_key.astype(float))
        others = np.where((self._fits >= 0.5) & ~is_key, profiles.likeness(of_keys).clip(0) ** 2 + 1e-6, 0)
        return of_keys + profiles.profile(others) / 2


def _telling(counts: Counts, taught: Taught, size: int) -> tuple[Ints, Floats]:
    """For each term, how many passages with a yes have it, and how well it tells them from all others."""
    in_yes, in_no = (_passages_with(counts, spans, size) for spans in taught)
    is_telling = (in_yes >= FEWEST_YES) & (in_yes > 2 * in_no)
    usual = (taught.yes.stops - taught.yes.starts).sum() / max(len(counts.scope), 1) * counts.of_term[:size]
    excess = np.log((in_yes + 1) / (usual + 1) / OVERUSE).clip(0)
    return in_yes, np.where(is_telling, (in_yes - in_no) * excess, 0)


def _passages_with(counts: Counts, spans: Hits, size: int) -> Ints:
    terms = counts.vocabulary.groups.of_form[counts.text.form_ids[ranges(spans.starts, spans.stops - spans.starts)]]
    passages = np.repeat(np.arange(len(spans.starts)), spans.stops - spans.starts)
    return np.bincount(distinct(passages * size + terms) % size, minlength=size)


def _allowed(ranking: Ranking) -> Ints:
    """The candidates that are no opposites, names, look-alikes or apparatus."""
    is_barred = ranking.query.is_barred.copy()
    is_barred[ranking.look_alikes] = True
    return np.flatnonzero(~is_barred)


def _votes(scores: Floats, half: int) -> Floats:
    """1 for the best score, and a half for the one that has `half` above it. A score of 0 or less gets nothing."""
    votes, order = np.zeros(len(scores)), best_first(scores, int(np.count_nonzero(scores > 0)))
    votes[order] = half / (half + np.arange(len(order)))
    return votes
