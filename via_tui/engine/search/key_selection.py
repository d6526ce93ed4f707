"""The ways of choosing keys, turned into the words that trees start from."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import MODES, THRESHOLDS, Choices, Decisions, Key, Mark
from via_tui.engine.evidence.keyness import keyness_of
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Vocabulary, Word
from via_tui.engine.text import Text
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import Grain


class ResolvedKey(NamedTuple):
    """A word that a search starts from, with all the choices that hold for it."""

    word: Word
    key: Key
    """What names this word alone in the decisions."""
    source: Key
    """What chose it: `key` itself, or a rule."""
    choices: Choices
    mark: Mark
    ruled_out: bool
    """Its mode needs it in the text, and it is not there."""
    keeps_links: bool
    """It is followed from section to section, so its tree always shows the links of the earlier ones."""


class _Claim(NamedTuple):
    word: Word
    source: Key
    now: bool
    """It is chosen in the scope, and not only in an earlier section."""
    before: bool


def resolve_keys(counts: Counts, decisions: Decisions, reference: Text | Scope | None) -> list[ResolvedKey]:
    """Each root group once, in the order chosen. Naming a word counts for more than any rule."""
    vocabulary = counts.vocabulary
    unwanted = set(vocabulary.terms(decisions.dropped | decisions.common.pruned_words))
    claimed: defaultdict[int, list[_Claim]] = defaultdict(list)
    for key in decisions.keys:
        for claim in _claims(key, counts, decisions, reference):
            if key.kind == "word" or claim.word.term not in unwanted:
                claimed[claim.word.term].append(claim)
    adjusted: defaultdict[int, list[Key]] = defaultdict(list)
    for key in decisions.adjusted():
        if key.kind == "word" and (found := vocabulary.find(key.value)):
            adjusted[found.term].append(key)

    chosen, result = {one.key: one.choices for one in decisions.own}, []
    for term, claims in claimed.items():
        claims.sort(key=lambda claim: (claim.source.kind == "word", claim.word.is_function, str(claim.source)))
        word, source, own = claims[-1].word, claims[-1].source, adjusted[term]
        key = source if source.kind == "word" else own[-1] if own else Key("word", vocabulary.handle(word))
        choices = decisions.common
        for layer in [*(claim.source for claim in claims), *own, key]:
            if layer in chosen:
                choices = chosen[layer].over(choices)
        absent = MODES[choices.settings.mode].needs_key and not counts.count(word)
        mark = _mark(claims, absent) if decisions.sections else ""
        is_named = any(claim.source.kind not in THRESHOLDS for claim in claims)
        is_elsewhere = absent and is_named and bool(decisions.sections) and vocabulary.first_section(word) is not None
        ruled_out = absent and mark != "*" and not is_elsewhere
        keeps_links = absent or any(claim.source.kind in THRESHOLDS for claim in claims)
        result.append(ResolvedKey(word, key, source, choices, mark, ruled_out, keeps_links))
    return result


def _claims(key: Key, counts: Counts, decisions: Decisions, reference: Text | Scope | None) -> Iterator[_Claim]:
    if key.kind == "word":
        yield from (_Claim(word, key, True, False) for word in [counts.vocabulary.find(key.value)] if word)
        return
    grain = decisions.choices(key).over(decisions.common).settings.grain
    now = dict.fromkeys(rule_terms(key, counts, grain, reference).tolist())
    steps_through = key.kind in THRESHOLDS and decisions.sections and counts.scope.sections
    before = dict.fromkeys(earlier_terms(key, counts, grain, reference) if steps_through else [])
    yield from (_Claim(counts.vocabulary.word(term), key, term in now, term in before) for term in now | before)


def _mark(claims: list[_Claim], absent: bool) -> Mark:
    """Only thresholds choose afresh in each section. What was named is a key in all of them."""
    before = any(claim.before for claim in claims)
    if before:
        return "" if any(claim.now for claim in claims) and not absent else "*"
    return "." if all(claim.source.kind in THRESHOLDS for claim in claims) else ""


def rule_terms(rule: Key, counts: Counts, grain: Grain, reference: Text | Scope | None) -> Ints:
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


def earlier_terms(rule: Key, counts: Counts, grain: Grain, reference: Text | Scope | None) -> list[int]:
    """The keys that a threshold made in each section from the first up to the scope."""
    memory, terms = _keys_by_section(counts.vocabulary, counts.rules, counts.scope.speakers, rule, grain, reference), []
    for number in counts.earlier_sections:
        if number not in memory:
            there = counts.in_section(number)
            found = rule_terms(rule, there, grain, reference)
            memory[number] = found[there.in_text[found]].tolist()
        terms += memory[number]
    return list(dict.fromkeys(terms))


@kept(8)
def _keys_by_section(_vocabulary: Vocabulary, *_settings: object) -> dict[int, list[int]]:
    """A place for each section's keys under these settings, so that stepping through a book counts each once."""
    return {}
