"""Which words of a text are names, and which uses of an ordinary word are somebody's name."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.drafting.tuning import Tuning
from via_tui.engine.text import Text
from via_tui.engine.text.capitals import SELDOM, capitals_of

FEWEST_USES = 3
"""Without a title such as Mr, it takes so many uses to show that an ordinary word is a name."""


class Names(NamedTuple):
    """Each array has an entry for each candidate."""

    is_name: Flags
    is_only_a_name: Flags
    """Horatio is. Flask, the mate, is also an ordinary word."""

    def are_asked_for(self, keys: list[int], key_count: int) -> bool:
        """Whether a theme is about names. `keys` are those of its `key_count` keys that the text has."""
        return bool(self.is_only_a_name[keys].any() or self.is_name[keys].sum() == key_count)


def find_names(candidates: Candidates, tuning: Tuning) -> Names:
    """A name has a capital where none is called for.

    An ordinary word must also go without an article, as the Senate and Hell do not. A name that opens a paragraph of
    Roget, as God and Satan do, is a subject and counts as a word.
    """
    text, total = candidates.text, candidates.total
    found = capitals_of(text)
    capitals, uses = total(found.capitals), total(found.uses)
    has_capital = (capitals > 0) & (capitals >= tuning.mostly_capital * uses)
    if text.language.words.capitalises_nouns:
        return _without_articles(candidates, has_capital)
    # A word that only ever opens a sentence or a line shows nothing by its capital.
    only_opens = (uses == 0) & (total(np.bincount(text.form_ids, text.capitalised)) == candidates.counts)
    for at in np.flatnonzero(only_opens & ~candidates.is_compound & (capitals.sum() > 0)).tolist():
        has_capital[at] = not candidates.lexicon.is_word(candidates.names[at])

    is_ordinary, is_subject = _as_roget_spells(candidates, has_capital)
    recurs = (total(found.standing_out) >= FEWEST_USES) | (total(found.after_title) > 0)
    is_bare = recurs & (total(found.after_article) <= SELDOM * capitals)
    is_only_a_name = has_capital & ~is_ordinary & ~is_subject
    return Names(is_only_a_name | (has_capital & is_bare & ~is_subject), is_only_a_name)


def _without_articles(candidates: Candidates, has_capital: Flags) -> Names:
    """Where every noun has a capital, a name is one that follows a title, or recurs and seldom follows an article."""
    found, total = capitals_of(candidates.text), candidates.total
    capitals = total(found.capitals)
    is_bare = (capitals >= FEWEST_USES) & (total(found.after_article) <= SELDOM * capitals)
    is_name = has_capital & (is_bare | (total(found.after_title) > capitals / 2))
    return Names(is_name, is_name)


def _as_roget_spells(candidates: Candidates, wanted: Flags) -> tuple[Flags, Flags]:
    """Which of the wanted candidates Roget has in lower case, and which open a paragraph with a capital."""
    links = candidates.in_roget
    paragraphs = links.thesaurus.categories("paragraph")
    is_ordinary, is_subject = np.zeros((2, len(candidates)), dtype=bool)
    chosen = wanted[links.words]
    for word, entry in zip(links.words[chosen].tolist(), links.entries[chosen].tolist(), strict=True):
        if links.thesaurus.spellings[entry].islower():
            is_ordinary[word] = True
        elif paragraphs.entries(int(paragraphs.of_entry[entry])).start == entry:
            is_subject[word] = True
    return is_ordinary, is_subject


def used_as_a_name(text: Text, positions: Ints) -> Flags:
    """For the uses of one word in one file. Where some follow a title, as in Mr Power, all with a capital are names."""
    found = capitals_of(text)
    if not len(titled := positions[np.isin(positions, found.titled)]):
        return np.zeros(len(positions), dtype=bool)
    return np.isin(positions, found.marked) & np.isin(text.form_ids[positions], text.form_ids[titled])
