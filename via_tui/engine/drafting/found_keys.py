"""The keys that VIA tries for found themes: from an overused word, or from a group of like sentences."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, best_first
from via_tui.engine.base.results import kept
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.opposites import Sides
from via_tui.engine.drafting.sample import Sample
from via_tui.engine.evidence.keyness import Keyness
from via_tui.engine.text.numerals import NUMBER_WORDS

TELLING_WORDS = 12
"""A group's second key is among so many."""
EVERYDAY = 5.85
"""A word with a higher Zipf frequency, such as `say`, marks many like sentences and names no subject."""


def subject_weights(drafter: Drafter, keyness: Keyness, is_searched: Flags) -> Floats:
    """For each candidate, how strongly it suggests a subject: by its overuse, its recurring, and being a noun."""
    candidates, facts = drafter.candidates, drafter.facts
    uses = candidates.total_at(is_searched)
    uses[facts.names.is_name | facts.is_apparatus] = 0
    overuse = (keyness.log_ratio[candidates.root_group] + 0.5).clip(0, 4)
    kind = np.where(_nouns(candidates), 1, drafter.tuning.not_a_noun) / np.sqrt(1 + candidates.senses / 4)
    weights: Floats = np.sqrt((uses - 1).clip(0)) * overuse * facts.company.recurring.clip(0.1) * kind
    return weights


@kept()
def _nouns(candidates: Candidates) -> Flags:
    language, lexicon = candidates.text.language, candidates.lexicon
    if language.words.capitalises_nouns:
        return candidates.total_at(candidates.text.capitalised) > candidates.counts / 2
    if not language.is_english and (articles := language.words.articles):
        is_article = np.array([form in articles for form in candidates.text.forms])
        return candidates.total_at(np.roll(is_article[candidates.text.form_ids], 1)) > candidates.counts / 5
    is_noun = np.array(
        [lexicon.can_be(one, "n") or (len(one) > 4 and not lexicon.senses(one)) for one in candidates.spellings]
    )
    is_noun[candidates.numbers_of(NUMBER_WORDS)] = False
    return is_noun


def keys_from_word(drafter: Drafter, seed: int, keyness: Keyness) -> tuple[str, ...]:
    """The seed and, if there is one, a much overused partner. Commonest first."""
    candidates, (likeness, may_be_partner) = drafter.candidates, _partners(drafter, seed)
    overuse = (keyness.log_ratio[candidates.root_group] + 1).clip(0, 3)
    scores = np.where(may_be_partner, np.sqrt(candidates.counts * overuse) * (likeness - drafter.tuning.partner), 0)
    chosen = [seed, int(scores.argmax())] if scores.any() else [seed]
    return tuple(candidates.names[at] for at in sorted(chosen, key=lambda at: -candidates.counts[at]))


def keys_of_group(drafter: Drafter, sample: Sample, rows: Ints, weights: Floats) -> tuple[str, ...]:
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


def is_everyday(candidates: Candidates, key: str) -> bool:
    return bool(candidates.commonness[candidates.numbers[key]] > EVERYDAY)
