"""The four ways of choosing keys, turned into the words that trees start from."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from via_tui.engine.arrays import Ints
from via_tui.engine.decisions import MODES, Choices, Decisions, Key
from via_tui.engine.search.counts import Counts
from via_tui.engine.search.vocabulary import Word
from via_tui.engine.thesaurus import Grain


class Start(NamedTuple):
    """A word that a search starts from, with all the choices that hold for it."""

    word: Word
    key: Key
    """What names this word alone in the decisions."""
    source: Key
    """What chose it: `key` itself, or a rule."""
    choices: Choices
    ruled_out: bool
    """Its mode needs it in the text, and it is not there."""


def starts(counts: Counts, decisions: Decisions) -> list[Start]:
    """Each root group once, in the order chosen. Naming a word counts for more than any rule."""
    vocabulary = counts.vocabulary
    unwanted = set(vocabulary.terms(decisions.dropped | decisions.common.pruned_words))
    sources: dict[int, list[tuple[Word, Key]]] = {}
    for key in decisions.keys:
        grain = decisions.choices(key).over(decisions.common).grain or "head"
        for word in _words(key, counts, grain):
            if key.kind == "word" or word.term not in unwanted:
                sources.setdefault(word.term, []).append((word, key))
    adjusted: dict[int, list[Key]] = {}
    for key in decisions.adjusted():
        if key.kind == "word" and (found := vocabulary.find(key.value)):
            adjusted.setdefault(found.term, []).append(key)

    result = []
    for term, claims in sources.items():
        claims.sort(key=lambda claim: (claim[1].kind == "word", claim[0].is_function, str(claim[1])))
        word, source = claims[-1]
        own = adjusted.get(term, [])
        key = source if source.kind == "word" else own[-1] if own else Key("word", vocabulary.handle(word))
        choices = decisions.common
        for layer in [*(claim[1] for claim in claims), *own, key]:
            choices = decisions.choices(layer).over(choices)
        ruled_out = MODES[choices.mode or "A"].needs_key and not counts.count(word)
        result.append(Start(word, key, source, choices, ruled_out))
    return result


def _words(key: Key, counts: Counts, grain: Grain) -> Iterator[Word]:
    if key.kind == "word":
        return filter(None, [counts.vocabulary.find(key.value)])
    words = map(counts.vocabulary.word, rule_terms(key, counts, grain).tolist())
    return iter(sorted(words, key=lambda word: (-counts.count(word), word.name))) if key.kind == "roots" else words


def rule_terms(rule: Key, counts: Counts, grain: Grain) -> Ints:
    """The root groups that a named category or a threshold makes keys."""
    thesaurus = counts.vocabulary.thesaurus
    if rule.kind == "roots":
        return np.flatnonzero(counts.of_term >= int(rule.value))
    if rule.kind == "category":
        found = thesaurus.find(rule.value)
        return counts.vocabulary.listed(found[0].entries(found[1]) if found else slice(0))
    categories = thesaurus.categories(grain)
    return counts.vocabulary.listed((counts.category_totals(categories) >= int(rule.value))[categories.of_entry])
