"""Finding the themes that set a text apart, with no keys given."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, best_first, unit
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Theme
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.found_keys import is_everyday, keys_from_word, keys_of_group, subject_weights
from via_tui.engine.drafting.query import Query, Seeds
from via_tui.engine.drafting.sample import Sample
from via_tui.engine.drafting.tuning import Tuning
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.text.passages import Passages

TRIED_FOR_EACH = 5
"""How many seed words are tried for each theme that is wanted, at least."""
SAME_WORDS = 1 / 3
"""A theme is left out if an earlier one has one of its keys, and this share of their forms is in both."""


class _Trial(NamedTuple):
    fits: Floats
    centre: Floats
    """The mean vector of its keys."""
    strength: float


class Searched(NamedTuple):
    """Where themes are sought."""

    passages: Passages
    is_wanted: Flags
    """For each passage."""
    known: frozenset[str] = frozenset()
    """Forms that no new theme is to have as a key."""


def found_themes(
    drafter: Drafter, keyness: Keyness, searched: Searched, most: int, progress: Progress = quietly
) -> list[Theme]:
    """The strongest themes, without near-duplicates. Their uses are not judged yet.

    Overused words and groups of like sentences each propose keys. Without the model, or in a short text, only words do.
    """
    passages, text = searched.passages, drafter.text
    is_searched = np.repeat(searched.is_wanted, passages.stops - passages.starts) & keyness.counts.scope.holds
    is_searched &= ~drafter.facts.in_apparatus & (text.section_of > 0)  # Section 0 is front matter.
    weights = subject_weights(drafter, keyness, is_searched)
    weights[drafter.candidates.numbers_of(searched.known)] = 0
    trials = _trials(drafter, keyness, weights, max(drafter.tuning.seeds, TRIED_FOR_EACH * most), progress)
    ranked: Iterable[Theme] = (_theme(keys) for keys in sorted(trials, key=lambda keys: -trials[keys].strength))
    if drafter.model and (sample := Sample(drafter, passages, is_searched)).is_large_enough:
        sample.encode(drafter.model, progress)
        for keys in filter(None, (keys_of_group(drafter, sample, rows, weights) for rows in sample.groups())):
            if keys not in trials:
                trials[keys] = _trial(drafter, keys, weights)
        # An everyday word keeps its turn, so that no other theme gets credit for the sentences that it explains.
        in_turn = _by_sentences_explained(sample, trials, drafter.tuning)
        ranked = (one for one in in_turn if not is_everyday(drafter.candidates, one.keys[0]))
    themes: list[Theme] = []
    for one in ranked:
        if len(themes) == most:
            break
        trial, has_own_keys = trials[one.keys], all(set(earlier.keys).isdisjoint(one.keys) for earlier in themes)
        is_new = all(trial.centre @ trials[earlier.keys].centre < drafter.tuning.same_theme for earlier in themes)
        if has_own_keys and is_new and trial.strength and searched.known.isdisjoint(one.keys):
            theme = drafter.drafted(one)
            if not any(_repeats(theme, earlier) for earlier in themes):
                themes.append(theme)
    return themes


def _theme(keys: tuple[str, ...], typical: str = "") -> Theme:
    return Theme(", ".join(keys), keys, typical=typical)


def _by_sentences_explained(sample: Sample, trials: dict[tuple[str, ...], _Trial], tuning: Tuning) -> Iterator[Theme]:
    """In turn, the theme that explains most of what those before it have left unexplained."""
    if not (strong := [keys for keys, trial in trials.items() if trial.strength]):
        return
    explained = sample.explained(np.array([trials[keys].fits for keys in strong]))
    strengths = np.array([trials[keys].strength for keys in strong]) ** tuning.found_strength
    so_far, is_left = np.zeros(explained.shape[1]), np.ones(len(strong), bool)
    while is_left.any():
        gains = ((explained - so_far).clip(0).sum(axis=1) + 1e-6) * strengths
        best = int(np.where(is_left, gains, -1).argmax())
        yield _theme(strong[best], sample.typical(explained[best]))
        so_far = np.maximum(so_far, explained[best])
        is_left &= [set(keys).isdisjoint(strong[best]) for keys in strong]


def _trials(
    drafter: Drafter, keyness: Keyness, weights: Floats, tries: int, progress: Progress
) -> dict[tuple[str, ...], _Trial]:
    """A draft from each of the weightiest words. After the first quarter, those that a draft has taken in give way."""
    waiting = np.where(drafter.candidates.is_compound, 0, weights)
    may_give_way = best_first(waiting, len(waiting))[drafter.tuning.seeds // 4 :]
    trials: dict[tuple[str, ...], _Trial] = {}
    for done in range(tries):
        if not waiting.any():
            break
        progress("Finding themes", done / tries)
        seed = int(waiting.argmax())
        if (keys := keys_from_word(drafter, seed, keyness)) not in trials:
            trials[keys] = _trial(drafter, keys, weights)
            waiting[may_give_way] *= 1 - trials[keys].fits[may_give_way] ** 2
        waiting[seed] = 0
    return trials


def _repeats(new: Theme, earlier: Theme) -> bool:
    """Sea shares many words with Ship, but it stays, because Ship lacks its keys."""
    first, second = ({form for word in theme.words for form in word.forms} for theme in (new, earlier))
    has_a_key = not second.union(word.word for word in earlier.words).isdisjoint(new.keys)
    return has_a_key and len(first & second) >= SAME_WORDS * len(first | second)


def _trial(drafter: Drafter, keys: tuple[str, ...], weights: Floats) -> _Trial:
    """A theme is as strong as its keys and its ten weightiest words, times how far its passages are about it.

    One weighty word alone makes no theme.
    """
    query = Query(drafter.space, drafter.facts, Seeds(list(keys), [], []))
    tuning, company, guess = query.space.tuning, query.facts.company, query.first_guess()
    listed = np.where(guess >= 0.5, guess, 0)
    own = weights * listed
    of_keys = own[query.keys]
    weight = own[best_first(own, 10)].sum() + tuning.key_weight * (2 * of_keys.max() + of_keys.sum())
    strength = np.sqrt(weight) * (max(company.focus(query.keys, listed), 0) + tuning.unfocused)
    return _Trial(listed, unit(query.key_vectors.sum(axis=0)), float(strength) if np.count_nonzero(own) > 1 else 0)
