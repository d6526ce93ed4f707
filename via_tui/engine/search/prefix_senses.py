"""Words like "recover" and "resign", which are prefixed in some places and not in others."""

from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Corrections
from via_tui.engine.matching.counts import Counts, MatchRules
from via_tui.engine.matching.phrases import PhraseFinder
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.roots.groups import PrefixedUses, RootGroups
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.search.fit import Fit
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import default_thesaurus


@kept()
def prefixed_uses(labeller: Labeller) -> tuple[PrefixedUses, ...]:
    """The occurrences whose neighbours point to the base, of words that the prefix table leaves whole.

    They are decided on the whole text by the default Roget, so that root groups depend on neither scope nor thesaurus.
    """
    groups = RootGroups(labeller, Corrections())
    vocabulary = Vocabulary(groups, PhraseFinder(labeller), default_thesaurus(), frozenset())
    counts = Counts(vocabulary, Scope(labeller.text, frozenset()), MatchRules())
    fit = Fit(counts)
    prefixes, readings = labeller.prefixes, []
    for number, form in enumerate(counts.text.forms):
        split = None if vocabulary.is_function[number] or prefixes.split(form) else prefixes.doubtful(form)
        word, base = (vocabulary.find(form), vocabulary.find(split.base)) if split else (None, None)
        if split and word and base and not base.is_function:
            starts = counts.word_hits(word).starts[fit.reads_as_base(word, base)]
            positions = tuple(starts[counts.text.form_ids[starts] == number].tolist())
            readings += [PrefixedUses(form, split.base, positions)] if positions else []
    return tuple(readings)
