"""Words like "recover" and "resign", which are prefixed in some places and not in others."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, distinct, flags
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Corrections
from via_tui.engine.matching.counts import Counts, MatchRules
from via_tui.engine.matching.phrases import PhraseFinder
from via_tui.engine.matching.vocabulary import Vocabulary, Word
from via_tui.engine.roots.groups import OtherWord, RootGroups
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.roots.lexicon import english
from via_tui.engine.roots.prefixes.table import Cues
from via_tui.engine.search.fit import Fit
from via_tui.engine.text import Text
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import default_thesaurus

FEWEST_SYNONYMS = 2
"""How many different synonyms of a base must go with the base itself, where the table gives no cues."""
FARTHEST_SYNONYM = 40
"""In words."""
MOST_SENSES = 6
"""A base with more heads in Roget, such as come or form, meets its synonyms by chance."""


@kept()
def prefixed_uses(labeller: Labeller) -> tuple[OtherWord, ...]:
    """The occurrences whose context points to the base, of words that the prefix table leaves whole.

    They are decided on the whole text by the table's cues or else by the default Roget, so that root groups depend on
    neither scope nor thesaurus.
    """
    groups = RootGroups(labeller, Corrections())
    vocabulary = Vocabulary(groups, PhraseFinder(labeller), default_thesaurus(), frozenset())
    counts = Counts(vocabulary, Scope(labeller.text, frozenset()), MatchRules())
    fit, text = Fit(counts), labeller.text
    prefixes, readings = labeller.prefixes, []
    for number, form in enumerate(text.forms):
        split = None if vocabulary.is_function[number] or prefixes.split(form) else prefixes.doubtful(form)
        if not split:
            continue
        if cues := prefixes.cues(form):
            starts = np.flatnonzero(text.form_ids == number)
            starts = starts[_after_cues(groups, starts, cues)]
        elif (word := vocabulary.find(form)) and (base := vocabulary.find(split.base)) and not base.is_function:
            starts = counts.word_hits(word).starts
            starts = starts[fit.reads_as_base(word, base) | _among_synonyms(counts, word, base)]
            starts = starts[text.form_ids[starts] == number]
        else:
            continue
        readings += [OtherWord(form, split.base, tuple(starts.tolist()), "context")] if len(starts) else []
    return tuple(readings)


def _after_cues(groups: RootGroups, positions: Ints, cues: Cues) -> Flags:
    """Warfel's LOOKSEE (1972): whether more uses of the cues than the threshold stand in each position's context."""
    numbers = [groups.numbers[label] for label in map(groups.label, cues.words) if label in groups.numbers]
    is_cue = flags(len(groups), np.array(numbers, dtype=np.int64))[groups.of_form]
    places = np.flatnonzero(is_cue[groups.form_ids])
    found: Ints = places.searchsorted(positions) - places.searchsorted(_context_starts(groups.text, positions))
    return found > cues.threshold


def _context_starts(text: Text, positions: Ints) -> Ints:
    """A word's context runs up to it from the start of the paragraph before its own, within its chapter."""
    paragraphs, chapters = text.paragraph_starts, text.chapter_starts
    before = paragraphs[np.maximum(paragraphs.searchsorted(positions, "right") - 2, 0)]
    starts: Ints = np.maximum(before, chapters[chapters.searchsorted(positions, "right") - 1])
    return starts


def _among_synonyms(counts: Counts, word: Word, base: Word) -> Flags:
    """For each hit of the word, whether the base stands near it with synonyms from one of its paragraphs in Roget.

    This finds what the fit misses, where each cue has many senses and so counts for little: coil, twist and twine.
    """
    vocabulary, text, starts = counts.vocabulary, counts.text, counts.word_hits(word).starts
    places = starts[:, None] + np.arange(-FARTHEST_SYNONYM, FARTHEST_SYNONYM + 1)
    places = places.clip(0, len(text) - 1)
    forms = text.form_ids[places]
    is_near = (text.section_of[places] == text.section_of[starts, None]) & ~vocabulary.is_function[forms]
    near = np.where(is_near, vocabulary.form_terms[forms], word.term)
    paragraphs = vocabulary.thesaurus.categories("paragraph").of_entry
    own, bases = (paragraphs[vocabulary.term_entries[one.term]] for one in (word, base))
    result: Flags = (near == base.term).any(axis=1) & (english().senses(base.name) <= MOST_SENSES)
    for hit in np.flatnonzero(result).tolist():
        others = np.setdiff1d(near[hit], [word.term, base.term])
        met = np.concatenate([own[:0], *(distinct(paragraphs[vocabulary.term_entries[one]]) for one in others)])
        for_word, for_base = ((met == one[:, None]).sum(axis=1).max(initial=0) for one in (own, bases))
        result[hit] = for_base >= for_word + FEWEST_SYNONYMS
    return result
