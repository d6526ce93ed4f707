"""Changing the choices that hold for the current key, or for all if there is none."""

from collections.abc import Callable

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Choices, Decisions, Key
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.session.transaction import Transaction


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


def without_word(analysis: Analysis, words: frozenset[str], unwanted: str) -> frozenset[str]:
    label = analysis.vocabulary.groups.label
    return frozenset(word for word in words if label(word.lower()) != label(unwanted.lower()))


def choose(work: Transaction, key: Key | None, more: Choices) -> None:
    work.decide(work.decisions.with_choices(key, more.over(work.decisions.choices(key))))
