"""Finding the themes that set a text apart, with no keys given."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, best_first
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Theme
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.ranking import Ranking, Seeds
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.roots.lexicon import english
from via_tui.engine.text.numerals import NUMBER_WORDS

FEWEST_TRIED, TRIED_FOR_EACH = 170, 5
"""How many seed words are tried: at least the first, and the second for each theme that is wanted."""
ALWAYS_TRIED = 40
"""So many of the weightiest words are tried even where an earlier trial has taken them in."""
NOT_A_NOUN, NAME = 0.15, 0.1
"""The weight of a word that is no noun, and of a name. Nouns say what a text is about."""
KEYS = 2
"""How many more times the keys count, so that of two like themes the one named by the weightier words wins."""
UNFOCUSED = 0.1
"""Added to each theme's focus, so that one which runs through the whole text is not lost."""
SAME_THEME = 0.4
"""A theme is left out if this share of its weight is in words that fit an earlier theme about as well."""
SAME_BY_OTHER_NAME = 0.75
"""The same, for a theme whose keys are not among the best words of an earlier one."""
SAME_WORDS = 1 / 3
"""A theme is also left out if an earlier one has one of its keys, and this share of their forms is in both."""
PARTNER = 0.35
"""How like the seed its second key must be."""


class _Trial(NamedTuple):
    weights: Floats
    """For each candidate, what it adds to the theme's strength."""
    fits: Floats
    strength: float


def found_themes(drafter: Drafter, keyness: Keyness, most: int, progress: Progress = quietly) -> list[Theme]:
    """The strongest themes of the scope, without near-duplicates. Their uses are not judged yet."""
    candidates, weights = drafter.candidates, _subject_weights(drafter, keyness)
    waiting, tries = weights * ~candidates.is_compound, max(FEWEST_TRIED, TRIED_FOR_EACH * most)
    others = best_first(waiting, len(waiting))[ALWAYS_TRIED:]
    trials: dict[tuple[str, ...], _Trial] = {}
    for done in range(tries):
        if not waiting.any():
            break
        progress("Finding themes", done / tries)
        seed = int(waiting.argmax())
        keys = _keys(drafter, seed, keyness)
        is_lone_name = len(keys) == 1 and candidates.name_share[seed] > 0.7  # It would only gather other names.
        if keys not in trials and not is_lone_name:
            ranking = Ranking(drafter.space, drafter.company, Seeds(list(keys), [], []))
            trials[keys] = _trial(ranking, weights)
            waiting[others] *= 1 - ranking.fits[others] ** 2
        waiting[seed] = 0
    themes, covered = list[Theme](), np.zeros(len(weights))
    for keys, (own, fits, _) in sorted(trials.items(), key=lambda trial: -trial[1].strength):
        shared = own @ (covered > 0.85 * fits) / max(own.sum(), 1e-9)
        is_named = covered[[candidates.numbers[key] for key in keys]].max() > 0.7
        is_new = shared < (SAME_THEME if is_named else SAME_BY_OTHER_NAME) and not {
            key for one in themes for key in one.keys
        } & set(keys)
        if len(themes) < most and np.count_nonzero(own) > 1 and is_new:
            theme = drafter.drafted(Theme(", ".join(keys), keys))
            if not any(_repeats(theme, earlier) for earlier in themes):
                themes.append(theme)
                covered = np.maximum(covered, fits)
    return themes


def _repeats(new: Theme, earlier: Theme) -> bool:
    """Sea shares many words with Ship, but it stays, because Ship lacks its keys."""
    first, second = ({form for word in theme.words for form in word.forms} for theme in (new, earlier))
    has_a_key = not second.union(word.word for word in earlier.words).isdisjoint(new.keys)
    return has_a_key and len(first & second) >= SAME_WORDS * len(first | second)


def _trial(ranking: Ranking, weights: Floats) -> _Trial:
    """A theme is as strong as its keys and its ten weightiest words, times how far its passages are about it."""
    listed = ranking.fits * (ranking.fits >= 0.5)
    own, spread = weights * listed, listed * np.sqrt(ranking.company.spread)
    focus = spread @ ranking.company.mean_at(ranking.topicality.around) / spread.sum()
    keys = own[ranking.keys]
    weight = own[best_first(own, 10)].sum() + KEYS * (2 * keys.max() + keys.sum())
    return _Trial(own, listed, float(np.sqrt(weight) * (max(focus, 0) + UNFOCUSED)))


def _subject_weights(drafter: Drafter, keyness: Keyness) -> Floats:
    """For each candidate, how strongly it suggests a subject: by its overuse, its recurring, and being a noun."""
    candidates, company, counts = drafter.candidates, drafter.company, keyness.counts
    uses = candidates.total(counts.of_form[: len(candidates.of_form)])
    overuse = (keyness.log_ratio[candidates.root_group] + 0.5).clip(0, 4)
    is_noun = np.array(
        [english().can_be(one, "n") or (len(one) > 4 and not english().senses(one)) for one in candidates.spellings]
    )
    is_noun[[at for name in NUMBER_WORDS if (at := candidates.find(name)) is not None]] = False
    kind = np.where(is_noun, 1, NOT_A_NOUN) * np.where(candidates.name_share > 0.7, NAME, 1)
    weights: Floats = (
        np.sqrt((uses - 1).clip(0)) * overuse * company.recurring.clip(0.1) * kind / np.sqrt(1 + candidates.senses / 4)
    )
    return weights


def _keys(drafter: Drafter, seed: int, keyness: Keyness) -> tuple[str, ...]:
    """The seed and, if there is one, a much overused word of another root group that is like it. Commonest first."""
    candidates, space = drafter.candidates, drafter.space
    likeness = space.vectors @ space.rows(space.vectors, [seed])[0]
    is_other = (
        (candidates.root_group != candidates.root_group[seed]) & ~candidates.is_compound & (candidates.counts > 1)
    )
    is_other &= candidates.counts < 10 * candidates.counts[seed]  # A far commoner word is a theme of its own.
    overuse = (keyness.log_ratio[candidates.root_group] + 1).clip(0, 3)
    scores = (
        np.sqrt(candidates.counts * overuse) * (likeness - PARTNER).clip(0) * is_other * (candidates.name_share < 0.7)
    )
    chosen = [seed, int(scores.argmax())] if scores.any() else [seed]
    return tuple(candidates.names[at] for at in sorted(chosen, key=lambda at: -candidates.counts[at]))
