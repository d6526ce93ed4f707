"""Forms that are a noun where they have a capital, and another word where they have none: Macht and macht."""

import numpy as np

from via_tui.engine.base.arrays import Buckets, Flags
from via_tui.engine.base.results import kept
from via_tui.engine.roots.groups import OtherWord
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.text import Text
from via_tui.engine.text.capitals import capitals_of


@kept()
def homograph_uses(labeller: Labeller) -> tuple[OtherWord, ...]:
    """The uses whose letter case shows them to be another word than their form is usually taken for.

    Where the case says nothing, as at the start of a sentence, a use goes with most others of its form.
    """
    text, lexicon, found = labeller.text, labeller.lexicon, []
    if not text.language.words.capitalises_nouns:
        return ()
    is_noun, is_other = _shown_by_case(text)
    places = Buckets(text.form_ids, len(text.forms))
    for number, form in enumerate(text.forms):
        if form in labeller.function_words or not (form in lexicon.homographs or form in labeller.also_nouns):
            continue
        uses = places[number]
        other, noun = lexicon.homographs.get(form, f"{form},{form}").split(",")
        if form in labeller.also_nouns:
            found.append(OtherWord(form, other, tuple(uses[~is_noun[uses]].tolist()), "case", is_function=True))
            continue
        lead = int(is_noun[uses].sum() - is_other[uses].sum()) or lexicon.commonness(noun) - lexicon.commonness(other)
        are_nouns = ~is_other[uses] if lead >= 0 else is_noun[uses]
        if other == form:
            found.append(OtherWord(form, noun, tuple(uses[are_nouns].tolist()), "case"))
        else:
            found.append(OtherWord(form, other, tuple(uses[~are_nouns].tolist()), "case"))
    return tuple(one for one in found if one.positions)


def _shown_by_case(text: Text) -> tuple[Flags, Flags]:
    """For each position, whether a capital shows a noun, and whether a small letter shows another word."""
    marked = capitals_of(text).marked
    is_noun = np.zeros(len(text), dtype=bool)
    is_noun[marked[text.starts[marked] - text.ends[marked - 1] == 1]] = True  # Speech may begin after other signs.
    # Some people type all in small letters.
    starts = text.paragraph_starts
    has_capitals = np.repeat(np.logical_or.reduceat(text.capitalised, starts), np.diff(starts, append=len(text)))
    return is_noun, has_capitals & ~text.capitalised
