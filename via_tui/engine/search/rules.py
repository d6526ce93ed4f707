"""Which root groups a rule makes keys: in the scope, and in the sections before it."""

from functools import lru_cache

import numpy as np

from via_tui.engine.arrays import Ints
from via_tui.engine.decisions import Key
from via_tui.engine.search.counts import Counts
from via_tui.engine.search.keyness import Keyness, normal_english, reference_of
from via_tui.engine.text import Text
from via_tui.engine.thesaurus import Grain

_reference = lru_cache(maxsize=2)(reference_of)


@lru_cache(maxsize=4)
def keyness_of(counts: Counts, reference: Text | None) -> Keyness:
    return Keyness(counts, _reference(reference) if reference is not None else normal_english())


def rule_terms(rule: Key, counts: Counts, grain: Grain, reference: Text | None) -> Ints:
    """The root groups that a named category or a threshold makes keys, the strongest first."""
    vocabulary = counts.vocabulary
    if rule.kind == "category":
        return vocabulary.listed(vocabulary.thesaurus.entries(rule.value, nested=True))
    if rule.kind == "categories":
        categories = vocabulary.thesaurus.categories(grain)
        return vocabulary.listed((counts.category_totals(categories) >= int(rule.value))[categories.of_entry])
    strengths = counts.of_term if rule.kind == "roots" else keyness_of(counts, reference).log_likelihood
    terms = np.flatnonzero(strengths[: len(vocabulary.groups)] >= int(rule.value))
    return terms[np.argsort(-strengths[terms], kind="stable")]


def earlier_terms(rule: Key, counts: Counts, grain: Grain, reference: Text | None) -> list[int]:
    """The keys that a threshold made in each section from the first up to the scope."""
    earlier = (one.number for one in counts.text.sections if 1 <= one.number < counts.scope.sections[0].number)
    memory, terms = _memory(counts.vocabulary, counts.match, counts.scope.speakers, rule, grain, reference), []
    for number in earlier:
        if number not in memory:
            there = counts.in_section(number)
            found = rule_terms(rule, there, grain, reference)
            memory[number] = found[there.in_text[found]].tolist()
        terms += memory[number]
    return list(dict.fromkeys(terms))


@lru_cache(maxsize=8)
def _memory(*_all_that_the_keys_depend_on: object) -> dict[int, list[int]]:
    """Each section's keys, kept so that stepping through a book counts each section once."""
    return {}
