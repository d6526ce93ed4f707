"""Words like "recover" and "resign", which are prefixed in some places and not in others."""

from via_tui.engine.roots.groups import PrefixedUses
from via_tui.engine.search.fit import Fit


def prefixed_readings(fit: Fit) -> tuple[PrefixedUses, ...]:
    """The occurrences whose neighbours speak for the base, of words that the prefix table leaves whole."""
    counts, vocabulary = fit.counts, fit.counts.vocabulary
    prefixes, readings = vocabulary.groups.labeller.prefixes, []
    for number, form in enumerate(counts.text.forms):
        split = None if vocabulary.is_function[number] or prefixes.split(form) else prefixes.doubtful(form)
        word, base = (vocabulary.find(form), vocabulary.find(split.base)) if split else (None, None)
        if split and word and base and not base.is_function:
            starts = counts.word_hits(word).starts[fit.reads_as_base(word, base)]
            positions = tuple(starts[counts.text.form_ids[starts] == number].tolist())
            readings += [PrefixedUses(form, split.base, positions)] if positions else []
    return tuple(readings)
