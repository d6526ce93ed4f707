"""Pruning, restoring and growing. They act on the current key, or on all if there is none."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from msgspec.structs import replace

from via_tui.commands import arguments, correcting, entries
from via_tui.commands.drafting import selected_themes
from via_tui.commands.effects import decide_and_tell, is_in_tree, is_watched
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Choices, Decisions, Key, Pruned
from via_tui.engine.matching.entries import can_match, is_wildcard, speller_for
from via_tui.engine.search.fit import WEAK
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.forms import as_form, as_phrase

_RULE = re.compile(r"([0-9]{1,9})(\+?)")


def prune(work: Transaction, argument: str) -> str:
    named = Pruned(argument, is_category=True) if argument in work.trusted_categories else _named(work, argument)
    return prune_named(work, named, work.decisions.current)


def prune_word(work: Transaction, argument: str) -> str:
    word = argument if _is_entry(work, argument) else arguments.word(work, argument)
    return prune_named(work, Pruned(word), work.decisions.current)


def prune_everywhere(work: Transaction, argument: str) -> str:
    with work.acting_on(None):
        named = _named(work, argument)
    return prune_named(work, named, None)


def _named(work: Transaction, argument: str) -> Pruned:
    """An entry is pruned as it is spelled, and any other word with its whole root group."""
    return Pruned(argument) if _is_entry(work, argument) else work.analysis.parse_prune(argument)


def _is_entry(work: Transaction, argument: str) -> bool:
    is_added_wildcard = is_wildcard(argument) and argument in work.analysis.choices.added
    return is_added_wildcard or correcting.names_entry(work, argument)


def prune_head(work: Transaction, argument: str) -> str:
    work.analysis.require_category(argument)
    thesaurus = work.analysis.thesaurus
    found = thesaurus.find(argument)
    return prune(work, thesaurus.head_of(*found).id if found else argument)


def prune_weak(work: Transaction, argument: str = "") -> str:
    least = arguments.fit(argument) if argument else WEAK
    work.decide(work.decisions.with_setting(work.decisions.current, min_fit=least))
    said = f"Pruned the senses with a fit below {least:g}."
    return f"{said} That changes what is on offer, and not what is counted." if work.decisions.current_theme else said


def restore_weak(work: Transaction, _argument: str = "") -> str:
    """A key opts out of a wider threshold with one of 0."""
    current = work.decisions.current
    work.decide(work.decisions.with_setting(current, min_fit=0.0 if current else None))
    return "Restored the weak senses."


def spare(work: Transaction, argument: str) -> str:
    choose(work, work.decisions.current, Choices(restored=frozenset([arguments.category(work, argument)])))
    return f"{work.analysis.thesaurus.label_of(argument)} stays when weak senses are pruned."


def prune_named(work: Transaction, named: Pruned, key: Key | None) -> str:
    """Prune a word or a category for one key, or with None for all."""
    before, label, pruning = work.analysis, label_of(work.analysis, named), named.choices
    with work.acting_on(key):
        correcting.refuse_pruned(work, pruning)
    is_refused = work.decisions.themes != before.decisions.themes
    choose(work, key, pruning)
    # A rule's other keys may have it, though the one that is shown has not.
    is_alone = is_watched(work) and (key == before.shown or len(before.keys) + len(before.listed_themes) == 1)
    if is_alone and not is_refused and not is_in_tree(before, pruning):
        return f"{label} is not in this tree, so nothing changes. It stays out if the search ever reaches it."
    return f"Pruned {label}{'' if key else ' for all keys'}."


def choose(work: Transaction, key: Key | None, more: Choices) -> None:
    work.decide(work.decisions.with_choices(key, more.over(work.decisions.choices(key))))


def label_of(analysis: Analysis, named: Pruned) -> str:
    return analysis.thesaurus.label_of(named.name) if named.is_category else f'"{named.name}"'


def restore(work: Transaction, argument: str) -> str:
    if not argument:
        return _restore_all(work)
    if _is_entry(work, argument):
        return restore_named(work, Pruned(argument))
    analysis, word = work.analysis, work.analysis.vocabulary.find(argument)
    as_word = Pruned(word.name if word and not selected_themes(work) else argument)
    if not analysis.thesaurus.knows(argument):
        return restore_named(work, as_word)
    if changed_everywhere(analysis, partial(_lifted, analysis, as_word)) != work.decisions:
        said = restore_named(work, as_word)  # A category's id may be a word too, and then both are meant.
        with suppress(ViaError):
            said = restore_named(work, Pruned(argument, is_category=True))
        return said
    return restore_named(work, Pruned(argument, is_category=True))


def _lifted(analysis: Analysis, named: Pruned, choices: Choices) -> Choices:
    if not named.is_category:
        return replace(choices, pruned_words=_without(analysis, choices.pruned_words, named.name))
    entries_of = analysis.thesaurus.entries
    listed = set(entries_of(named.name).tolist())
    staying = (id_ for id_ in choices.pruned_categories - {named.name} if listed.isdisjoint(entries_of(id_).tolist()))
    return replace(choices, pruned_categories=frozenset(staying))


def restore_named(work: Transaction, named: Pruned) -> str:
    """Lift every prune that hides this word, or any part of this category, from the current key."""
    analysis, before, label = work.analysis, work.decisions, label_of(work.analysis, named)
    work.decide(decisions := changed_everywhere(analysis, partial(_lifted, analysis, named)))
    if named.is_category and any(resolved.choices.min_fit for resolved in selected_keys(analysis)):
        choose(work, before.current, Choices(restored=frozenset([named.name])))
    correcting.lift_refusals(work, named.choices)
    if work.decisions == before:
        raise ViaError(f"{label} is not pruned.")
    return f"Restored {label}{'' if decisions.common == before.common else ' for all keys'}."


def _restore_all(work: Transaction) -> str:
    before = work.decisions
    decisions = changed_everywhere(
        work.analysis, lambda one: replace(one, pruned_words=frozenset(), pruned_categories=frozenset())
    )
    if any(resolved.choices.min_fit for resolved in selected_keys(work.analysis)):
        decisions = decisions.with_setting(before.current, min_fit=0.0 if before.current else None)
    work.decide(decisions)
    correcting.lift_refusals(work, None)
    if work.decisions == before:
        raise ViaError("Nothing is pruned.")
    shared = before.current and decisions.common != before.common
    return f"Restored all that was pruned{', some of it for all keys' if shared else ''}."


def grow(work: Transaction, argument: str) -> str:
    """Grow a word, or every word of the tree with exactly N occurrences, or (`N+`) at least N."""
    if not _RULE.fullmatch(argument):
        return grow_word(work, argument)
    decisions, total = work.decisions, 0
    for key in [
        *(one.key for one in selected_keys(work.analysis)),
        *(one.key for one in selected_themes(work) if one.keys),
    ]:
        more = Choices(grown=frequent(work.analysis, key, argument))
        decisions = decisions.with_choices(key, more.over(decisions.choices(key)))
        total += len(more.grown)
    why_not = "the search already has all the words of their categories" if total else "no word has that many uses"
    return f"Grew {plural(total, 'word')}.{decide_and_tell(work, decisions, why_not)}"


def grow_word(work: Transaction, word: str) -> str:
    name, key = arguments.word(work, word), work.decisions.current
    choices = Choices(grown=frozenset([name])).over(work.decisions.choices(key))
    why_not = "the search does not reach it, or already has all the words of its categories"
    return f'Grew "{name}".{decide_and_tell(work, work.decisions.with_choices(key, choices), why_not)}'


def frequent(analysis: Analysis, key: Key, rule: str) -> frozenset[str]:
    """The words of a tree that a rule for growing names now. The words are kept, and not the rule."""
    if not (found := _RULE.fullmatch(rule)):
        raise ViaError("Give a number, as 10 or 10+.")
    terms = next(source for source in analysis.theme_sources() if source.key == key).growing_terms()
    counts = analysis.counts.of_term[terms]
    matching = terms[counts >= int(found[1]) if found[2] else counts == int(found[1])]
    return frozenset(map(analysis.vocabulary.name, matching.tolist()))


def ungrow(work: Transaction, argument: str) -> str:
    return _take_back(work, "grown", argument)


def add(work: Transaction, argument: str) -> str:
    if selected_themes(work):
        said = correcting.decide_words("added", work, argument)
        if work.decisions.current or not work.decisions.keys:
            return said
    return _add_to_trees(work, argument)


def add_words(work: Transaction, words: Sequence[str]) -> str:
    """Add words to the current theme or tree."""
    if work.decisions.current_theme:
        return correcting.give_verdict(work, "added", words)
    return " ".join(_add_to_trees(work, word) for word in words)


def _add_to_trees(work: Transaction, spelling: str) -> str:
    name, key = _added_name(work, spelling), work.decisions.current
    if (word := work.analysis.vocabulary.find(name)) and word.is_function:
        raise ViaError(f'"{word.name}" is a function word. Unmark it first, to let it count.')
    choose(work, key, Choices(added=frozenset([name])))
    correcting.note_if_absent(work, [spelling])
    return f'Added "{word.name if word else name}" to {work.decisions.label(key) if key else "all keys"}.'


def _added_name(work: Transaction, spelling: str) -> str:
    """A root group's name, or else the wildcard or the unknown word itself."""
    if spelling in work.trusted_words:
        return spelling
    if is_wildcard(spelling) and can_match(spelling):
        for phrase in (one for one in speller_for(work.analysis.text).spellings(as_form(spelling)) if " " in one):
            work.decide(work.analysis.with_phrase(phrase).decisions)
        return as_form(spelling)
    work.decide(work.analysis.with_phrase(spelling).decisions)
    is_unknown = not work.analysis.vocabulary.find(spelling) and not entries.is_no_plain_word(spelling)
    return as_phrase(spelling) if is_unknown and can_match(as_phrase(spelling)) else arguments.handle(work, spelling)


def unadd(work: Transaction, argument: str) -> str:
    return _take_back(work, "added", argument)


def _take_back(work: Transaction, field: str, word: str) -> str:
    before = work.decisions
    if field == "added":
        correcting.lift_addition(work, word)
    analysis = work.analysis
    without = changed_everywhere(
        analysis, lambda one: replace(one, **{field: _without(analysis, getattr(one, field), word)})
    )
    if without == before:
        raise ViaError(f'"{word}" has not been {field}.')
    work.decide(without)
    return f'"{word}" is no longer {field}.'


def selected_keys(analysis: Analysis) -> list[ResolvedKey]:
    """The keys with trees that commands now act on."""
    current = analysis.decisions.current
    chosen = [analysis.current] if current and current.kind == "word" else analysis.keys
    return [one for one in chosen if one and not one.ruled_out and current in (None, one.key, one.source)]


def changed_everywhere(analysis: Analysis, change: Callable[[Choices], Choices]) -> Decisions:
    """The decisions, with a change to all the choices that hold for the selected keys."""
    decisions = analysis.decisions
    layers = [decisions.current, *(key for one in selected_keys(analysis) for key in (one.key, one.source))]
    for key in dict.fromkeys([None, *(layers if decisions.current else decisions.adjusted())]):
        decisions = decisions.with_choices(key, change(decisions.choices(key)))
    return decisions


def _without(analysis: Analysis, words: frozenset[str], unwanted: str) -> frozenset[str]:
    label = analysis.vocabulary.groups.label
    return frozenset(word for word in words if label(word.lower()) != label(unwanted.lower()))
