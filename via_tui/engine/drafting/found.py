"""Finding the themes that set a text apart, with no keys given."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, best_first, unit
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Theme
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.opposites import Sides
from via_tui.engine.drafting.query import Query, Seeds
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.roots.lexicon import english
from via_tui.engine.text.numerals import NUMBER_WORDS

TRIED_FOR_EACH = 5
"""How many seed words are tried for each theme that is wanted, at least."""
SAME_WORDS = 1 / 3
"""A theme is left out if an earlier one has one of its keys, and this share of their forms is in both."""


class _Trial(NamedTuple):
    fits: Floats
    centre: Floats
    """The mean vector of its keys."""
    strength: float


def found_themes(drafter: Drafter, keyness: Keyness, most: int, progress: Progress = quietly) -> list[Theme]:
    """The strongest themes of the scope, without near-duplicates. Their uses are not judged yet."""
    trials = _trials(drafter, keyness, max(drafter.tuning.seeds, TRIED_FOR_EACH * most), progress)
    themes, centres = list[Theme](), list[Floats]()
    for keys, trial in sorted(trials.items(), key=lambda item: -item[1].strength):
        if len(themes) == most:
            break
        has_own_keys = all(set(earlier.keys).isdisjoint(keys) for earlier in themes)
        if has_own_keys and trial.strength and all(trial.centre @ one < drafter.tuning.same_theme for one in centres):
            theme = drafter.drafted(Theme(", ".join(keys), keys))
            if not any(_repeats(theme, earlier) for earlier in themes):
                themes.append(theme)
                centres.append(trial.centre)
    return themes


def _trials(drafter: Drafter, keyness: Keyness, tries: int, progress: Progress) -> dict[tuple[str, ...], _Trial]:
    """A draft from each of the weightiest words. After the first quarter, those that a draft has taken in give way."""
    weights = _subject_weights(drafter, keyness)
    waiting = np.where(drafter.candidates.is_compound, 0, weights)
    may_give_way = best_first(waiting, len(waiting))[drafter.tuning.seeds // 4 :]
    trials: dict[tuple[str, ...], _Trial] = {}
    for done in range(tries):
        if not waiting.any():
            break
        progress("Finding themes", done / tries)
        seed = int(waiting.argmax())
        if (keys := _keys(drafter, seed, keyness)) not in trials:
            trials[keys] = _trial(Query(drafter.space, drafter.facts, Seeds(list(keys), [], [])), weights)
            waiting[may_give_way] *= 1 - trials[keys].fits[may_give_way] ** 2
        waiting[seed] = 0
    return trials


def _repeats(new: Theme, earlier: Theme) -> bool:
    """Sea shares many words with Ship, but it stays, because Ship lacks its keys."""
    first, second = ({form for word in theme.words for form in word.forms} for theme in (new, earlier))
    has_a_key = not second.union(word.word for word in earlier.words).isdisjoint(new.keys)
    return has_a_key and len(first & second) >= SAME_WORDS * len(first | second)


def _trial(query: Query, weights: Floats) -> _Trial:
    """A theme is as strong as its keys and its ten weightiest words, times how far its passages are about it.

    One weighty word alone makes no theme.
    """
    tuning, company, guess = query.space.tuning, query.facts.company, query.first_guess()
    listed = np.where(guess >= 0.5, guess, 0)
    own = weights * listed
    keys = own[query.keys]
    weight = own[best_first(own, 10)].sum() + tuning.key_weight * (2 * keys.max() + keys.sum())
    strength = np.sqrt(weight) * (max(company.focus(query.keys, listed), 0) + tuning.unfocused)
    return _Trial(listed, unit(query.key_vectors.sum(axis=0)), float(strength) if np.count_nonzero(own) > 1 else 0)


def _subject_weights(drafter: Drafter, keyness: Keyness) -> Floats:
    """For each candidate, how strongly it suggests a subject: by its overuse, its recurring, and being a noun."""
    candidates, facts = drafter.candidates, drafter.facts
    text = candidates.text
    is_counted = keyness.counts.scope.holds & ~facts.in_apparatus & (text.section_of > 0)  # Section 0 is front matter.
    uses = candidates.total(np.bincount(text.form_ids, is_counted))
    uses[facts.names.is_name | facts.is_apparatus] = 0
    overuse = (keyness.log_ratio[candidates.root_group] + 0.5).clip(0, 4)
    is_noun = np.array(
        [english().can_be(one, "n") or (len(one) > 4 and not english().senses(one)) for one in candidates.spellings]
    )
    is_noun[candidates.numbers_of(NUMBER_WORDS)] = False
    kind = np.where(is_noun, 1, drafter.tuning.not_a_noun) / np.sqrt(1 + candidates.senses / 4)
    weights: Floats = np.sqrt((uses - 1).clip(0)) * overuse * facts.company.recurring.clip(0.1) * kind
    return weights


def _keys(drafter: Drafter, seed: int, keyness: Keyness) -> tuple[str, ...]:
    """The seed and, if there is one, a much overused word of another root group that is like it. Commonest first."""
    candidates, space, facts = drafter.candidates, drafter.space, drafter.facts
    counts, name = candidates.counts, candidates.names[seed]
    likeness = space.vectors @ space.rows(space.vectors, [seed])[0]
    may_be_partner = (candidates.root_group != candidates.root_group[seed]) & (counts > 1)
    may_be_partner &= counts < 10 * counts[seed]  # A far commoner word is a theme of its own.
    may_be_partner &= ~(candidates.is_compound | facts.names.is_name | facts.is_apparatus)
    may_be_partner &= likeness > drafter.tuning.partner
    sides = Sides(space, [name], space.rows(space.meanings, [seed]), likeness)
    may_be_partner &= ~sides.opposites(np.flatnonzero(may_be_partner))
    overuse = (keyness.log_ratio[candidates.root_group] + 1).clip(0, 3)
    scores = np.where(may_be_partner, np.sqrt(counts * overuse) * (likeness - drafter.tuning.partner), 0)
    chosen = [seed, int(scores.argmax())] if scores.any() else [seed]
    return tuple(candidates.names[at] for at in sorted(chosen, key=lambda at: -counts[at]))
