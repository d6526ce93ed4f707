"""Adding words and wildcards to trees and themes, and taking them out again."""

from collections.abc import Sequence

from msgspec.structs import replace

from via_tui.commands import arguments, correcting, entries
from via_tui.commands.choosing import changed_everywhere, choose, without_word
from via_tui.commands.drafting import selected_themes
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Choices
from via_tui.engine.matching.entries import can_match, is_wildcard, speller_for
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.forms import as_form, as_phrase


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
    is_unknown = not work.analysis.vocabulary.find(spelling)
    if is_unknown and entries.is_no_plain_word(spelling) and can_match(spelling):
        raise ViaError(f'A tree holds only words, and "{spelling}" is a sign. Add it to a drafted theme.')
    return as_phrase(spelling) if is_unknown and can_match(as_phrase(spelling)) else arguments.handle(work, spelling)


def unadd(work: Transaction, argument: str) -> str:
    before = work.decisions
    correcting.lift_addition(work, argument)
    analysis = work.analysis
    without = changed_everywhere(analysis, lambda one: replace(one, added=without_word(analysis, one.added, argument)))
    if without == before:
        raise ViaError(f'"{argument}" has not been added.')
    work.decide(without)
    return f'"{argument}" is no longer added.'
