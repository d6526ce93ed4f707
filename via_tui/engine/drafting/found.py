"""Finding the themes that set a text apart, with no keys given."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first, unit
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Theme
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.opposites import Sides
from via_tui.engine.drafting.query import Query, Seeds
from via_tui.engine.drafting.sample import Sample
from via_tui.engine.drafting.tuning import Tuning
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.roots.lexicon import english
from via_tui.engine.text.numerals import NUMBER_WORDS
from via_tui.engine.text.passages import Passages

TRIED_FOR_EACH = 5
"""How many seed words are tried for each theme that is wanted, at least."""
TELLING_WORDS = 12
"""A group's second key is among so many."""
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
    weights = _subject_weights(drafter, keyness, is_searched)
    weights[drafter.candidates.numbers_of(searched.known)] = 0
    trials = _trials(drafter, keyness, weights, max(drafter.tuning.seeds, TRIED_FOR_EACH * most), progress)
    ranked: Iterable[Theme] = (_theme(keys) for keys in sorted(trials, key=lambda keys: -trials[keys].strength))
    if drafter.model and (sample := Sample(drafter, passages, is_searched)).is_large_enough:
        sample.encode(drafter.model, progress)
        for keys in filter(None, (_telling_keys(drafter, sample, rows, weights) for rows in sample.groups())):
            if keys not in trials:
                trials[keys] = _trial(drafter, keys, weights)
        ranked = _by_sentences_explained(sample, trials, drafter.tuning)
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


def _telling_keys(drafter: Drafter, sample: Sample, rows: Ints, weights: Floats) -> tuple[str, ...]:
    """The word that best tells a group of sentences from the rest, and the next such word that is like it."""
    candidates = drafter.candidates
    inside, everywhere = sample.words[rows].sum(axis=0), sample.words.sum(axis=0)
    may_be_key = (inside > 1) & (weights > 0) & ~candidates.is_compound
    telling = np.where(may_be_key, inside / (len(rows) + everywhere), 0) * np.where(_nouns(candidates), 1, 0.5)
    if not len(best := best_first(telling, min(TELLING_WORDS, int(may_be_key.sum())))):
        return ()
    first = int(best[0])
    is_partner = _partners(drafter, first)[1][best]
    return tuple(candidates.names[at] for at in [first, *best[is_partner][:1].tolist()])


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
        if (keys := _keys(drafter, seed, keyness)) not in trials:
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


def _subject_weights(drafter: Drafter, keyness: Keyness, is_searched: Flags) -> Floats:
    """For each candidate, how strongly it suggests a subject: by its overuse, its recurring, and being a noun."""
    candidates, facts = drafter.candidates, drafter.facts
    uses = candidates.total(np.bincount(candidates.text.form_ids, is_searched))
    uses[facts.names.is_name | facts.is_apparatus] = 0
    overuse = (keyness.log_ratio[candidates.root_group] + 0.5).clip(0, 4)
    kind = np.where(_nouns(candidates), 1, drafter.tuning.not_a_noun) / np.sqrt(1 + candidates.senses / 4)
    weights: Floats = np.sqrt((uses - 1).clip(0)) * overuse * facts.company.recurring.clip(0.1) * kind
    return weights


@kept()
def _nouns(candidates: Candidates) -> Flags:
    is_noun = np.array(
        [english().can_be(one, "n") or (len(one) > 4 and not english().senses(one)) for one in candidates.spellings]
    )
    is_noun[candidates.numbers_of(NUMBER_WORDS)] = False
    return is_noun


def _keys(drafter: Drafter, seed: int, keyness: Keyness) -> tuple[str, ...]:
    """The seed and, if there is one, a much overused partner. Commonest first."""
    candidates, (likeness, may_be_partner) = drafter.candidates, _partners(drafter, seed)
    overuse = (keyness.log_ratio[candidates.root_group] + 1).clip(0, 3)
    scores = np.where(may_be_partner, np.sqrt(candidates.counts * overuse) * (likeness - drafter.tuning.partner), 0)
    chosen = [seed, int(scores.argmax())] if scores.any() else [seed]
    return tuple(candidates.names[at] for at in sorted(chosen, key=lambda at: -candidates.counts[at]))


def _partners(drafter: Drafter, seed: int) -> tuple[Floats, Flags]:
    """How like the seed each candidate is, and whether it may be a key beside it."""
    candidates, space, facts = drafter.candidates, drafter.space, drafter.facts
    counts, name = candidates.counts, candidates.names[seed]
    likeness = space.vectors @ space.rows(space.vectors, [seed])[0]
    may_be_partner = (candidates.root_group != candidates.root_group[seed]) & (counts > 1)
    may_be_partner &= counts < 10 * counts[seed]  # A far commoner word is a theme of its own.
    may_be_partner &= ~(candidates.is_compound | facts.names.is_name | facts.is_apparatus)
    may_be_partner &= likeness > drafter.tuning.partner
    sides = Sides(space, [name], space.rows(space.meanings, [seed]), likeness)
    may_be_partner &= ~sides.opposites(np.flatnonzero(may_be_partner))
    return likeness, may_be_partner
