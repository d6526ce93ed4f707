"""Choosing and dropping keys."""

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Choices, Decisions, Key, KeyKind
from via_tui.engine.search.key_selection import rule_terms
from via_tui.engine.session.workspace import Workspace


def word(work: Workspace, argument: str) -> str:
    wider = work.analysis.with_phrase(argument)
    vocabulary = wider.vocabulary
    found = vocabulary.require(argument)
    named = (one.key for one in wider.keys if one.word == found and one.source.kind == "word")
    _add(work, wider.decisions, next(named, Key("word", vocabulary.handle(found))))
    resolved = work.analysis.current
    return (
        work.analysis.ruled_out_note([found.name]) if resolved and resolved.ruled_out else f'"{found.name}" is a key.'
    )


def category(work: Workspace, argument: str) -> str:
    work.analysis.require_category(argument)
    return _add_rule(work, Key("category", argument))


def roots(work: Workspace, argument: str) -> str:
    return _add_rule(work, threshold("roots", argument))


def categories(work: Workspace, argument: str) -> str:
    return _add_rule(work, threshold("categories", argument))


def keyness(work: Workspace, argument: str) -> str:
    return _add_rule(work, threshold("keyness", argument))


def threshold(kind: KeyKind, argument: str) -> Key:
    return Key(kind, str(arguments.number(argument, "threshold")))


def made_by(analysis: Analysis, rule: Key) -> int:
    """How many keys that are in the text a rule makes."""
    terms = rule_terms(rule, analysis.counts, analysis.decisions.common.settings.grain, analysis.reference)
    return int(analysis.counts.in_text[terms].sum())


def _add_rule(work: Workspace, rule: Key) -> str:
    _add(work, work.decisions, rule)
    return f"That makes {plural(made_by(work.analysis, rule), 'key')}."


def _add(work: Workspace, decisions: Decisions, key: Key) -> None:
    work.decide(replace(decisions, keys=tuple(dict.fromkeys([*decisions.keys, key])), current=key))


def select(work: Workspace, argument: str) -> str:
    """Make a key the current one, without naming it as a key of its own."""
    found = work.analysis.vocabulary.require(argument)
    for resolved in work.analysis.keys:
        if resolved.word.term == found.term:
            work.select(resolved.key)
            return ""
    raise ViaError(f'"{argument}" is not a key.')


def select_all(work: Workspace, _argument: str) -> str:
    work.select(None)
    return "Commands now act on all keys."


def drop(work: Workspace, argument: str) -> str:
    """Drop the current key or rule, with the choices made for it."""
    if argument:
        select(work, argument)
    analysis, key = work.analysis, work.decisions.current
    if key is None:
        raise ViaError("There is no current key to drop.")
    decisions = work.decisions.with_choices(key, Choices())
    decisions = replace(decisions, keys=tuple(other for other in decisions.keys if other != key))
    if not any(other.kind != "word" for other in decisions.keys):
        decisions = replace(decisions, dropped=frozenset())
    elif key.kind == "word" and key in (resolved.key for resolved in analysis.with_decisions(decisions).keys):
        decisions = replace(decisions, dropped=decisions.dropped | {key.value})
    left = analysis.with_decisions(decisions).keys
    place = analysis.keys.index(analysis.current) if analysis.current else 0
    work.decide(replace(decisions, current=left[min(place, len(left) - 1)].key if left else None))
    return f"Dropped {key.label}."


def omit(work: Workspace, argument: str) -> str:
    vocabulary = work.analysis.vocabulary
    found = vocabulary.require(argument)
    work.decide(replace(work.decisions, dropped=work.decisions.dropped | {vocabulary.handle(found)}))
    return f'No rule will make "{found.name}" a key.'


def drop_all(work: Workspace, _argument: str) -> str:
    work.decide(replace(work.decisions, keys=(), current=None, own={}, dropped=frozenset()))
    return "Dropped all keys."
