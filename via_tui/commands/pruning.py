"""Pruning and restoring. They act on the current key, or on all if there is none."""

from contextlib import suppress
from functools import partial

from msgspec.structs import replace

from via_tui.commands import arguments, correcting
from via_tui.commands.choosing import changed_everywhere, choose, selected_keys, without_word
from via_tui.commands.effects import is_in_tree, is_watched
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Choices, Key, Pruned
from via_tui.engine.matching.entries import is_wildcard
from via_tui.engine.search.fit import WEAK
from via_tui.engine.session.transaction import Transaction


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
    """An entry need not be a word that the text or the thesaurus has."""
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


def label_of(analysis: Analysis, named: Pruned) -> str:
    return analysis.thesaurus.label_of(named.name) if named.is_category else f'"{named.name}"'


def restore(work: Transaction, argument: str) -> str:
    if not argument:
        return _restore_all(work)
    if _is_entry(work, argument):
        return restore_named(work, Pruned(argument))
    analysis, word = work.analysis, work.analysis.vocabulary.find(argument)
    as_word = Pruned(word.name if word else argument)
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
        return replace(choices, pruned_words=without_word(analysis, choices.pruned_words, named.name))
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
