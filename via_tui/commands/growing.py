"""Searching on from single words of a tree."""

import re

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.choosing import changed_everywhere, selected_keys, without_word
from via_tui.commands.drafting import selected_themes
from via_tui.commands.effects import decide_and_tell
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Choices, Key
from via_tui.engine.session.transaction import Transaction

_RULE = re.compile(r"([0-9]{1,9})(\+?)")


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
    analysis = work.analysis
    without = changed_everywhere(analysis, lambda one: replace(one, grown=without_word(analysis, one.grown, argument)))
    if without == work.decisions:
        raise ViaError(f'"{argument}" has not been grown.')
    work.decide(without)
    return f'"{argument}" is no longer grown.'
