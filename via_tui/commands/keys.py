"""Choosing and dropping keys."""

from msgspec.structs import replace

from via_tui.commands import arguments, entries, flipping, managing
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Choices, Coding, Decisions, Key, KeyKind
from via_tui.engine.search.key_selection import rule_terms
from via_tui.engine.session.transaction import Transaction


def word(work: Transaction, argument: str) -> str:
    if argument in work.trusted_words:
        _add(work, work.decisions, Key("word", argument))
        return ""
    wider = work.analysis.with_phrase(argument)
    found = wider.vocabulary.require(argument)
    named = (one.key for one in wider.keys if one.word == found and one.source.kind == "word")
    _add(work, wider.decisions, next(named, Key("word", wider.vocabulary.handle(found))))
    is_absent = work.analysis.current and work.analysis.current.ruled_out
    return work.analysis.ruled_out_note([found.name]) if is_absent else f'"{found.name}" is a key.'


def category(work: Transaction, argument: str) -> str:
    return _add_rule(work, Key("category", arguments.category(work, argument)))


def roots(work: Transaction, argument: str) -> str:
    return _add_rule(work, threshold("roots", argument))


def categories(work: Transaction, argument: str) -> str:
    return _add_rule(work, threshold("categories", argument))


def keyness(work: Transaction, argument: str) -> str:
    return _add_rule(work, threshold("keyness", argument))


def threshold(kind: KeyKind, argument: str) -> Key:
    return Key(kind, str(arguments.number(argument, "threshold")))


def made_by(analysis: Analysis, rule: Key) -> int:
    """How many keys that are in the text a rule makes."""
    terms = rule_terms(rule, analysis.counts, analysis.decisions.common.settings.grain, analysis.compared_with)
    return int(analysis.counts.in_text[terms].sum())


def _add_rule(work: Transaction, rule: Key) -> str:
    _add(work, work.decisions, rule)
    return f"That makes {plural(made_by(work.analysis, rule), 'key')}."


def _add(work: Transaction, decisions: Decisions, key: Key) -> None:
    work.decide(replace(decisions, keys=tuple(dict.fromkeys([*decisions.keys, key])), current=key))


def select(work: Transaction, argument: str) -> str:
    """Make a key the current one, without naming it as a key of its own."""
    work.select(Key("word", argument) if argument in work.trusted_words else _key_of(work.analysis, argument))
    return ""


def _key_of(analysis: Analysis, spelling: str) -> Key:
    theme = next((one.key for one in analysis.decisions.listed_themes if one.name == spelling), None)
    word = analysis.vocabulary.find(spelling) if theme else analysis.vocabulary.require(spelling)
    if key := next((one.key for one in analysis.keys if word and one.word.term == word.term), theme):
        return key
    raise ViaError(f'"{spelling}" is not a key.')


def select_all(work: Transaction, _argument: str) -> str:
    work.select(None)
    return "Commands now act on all keys."


def drop(work: Transaction, argument: str) -> str:
    if argument:
        work.select(_key_of(work.analysis, argument))
    return drop_current(work)


def drop_current(work: Transaction) -> str:
    """Drop the current key, rule or theme, with the choices made for it."""
    analysis, key = work.analysis, work.decisions.current
    if theme := work.decisions.current_theme:
        return managing.drop_theme(work, theme)
    if key is None:
        raise ViaError("There is no current key to drop.")
    decisions = work.decisions.with_choices(key, Choices()).with_coding(Coding(key)).with_quotes_moved(key, None)
    decisions = replace(decisions, keys=tuple(other for other in decisions.keys if other != key))
    if not any(other.kind != "word" for other in decisions.keys):
        decisions = replace(decisions, dropped=frozenset())
    elif key.kind == "word" and key in (resolved.key for resolved in analysis.with_decisions(decisions).keys):
        decisions = replace(decisions, dropped=decisions.dropped | {key.value})
    left = analysis.with_decisions(decisions).keys
    place = analysis.keys.index(analysis.current) if analysis.current else 0
    themes = (theme.key for theme in decisions.listed_themes)
    work.decide(replace(decisions, current=left[min(place, len(left) - 1)].key if left else next(themes, None)))
    flipping.forget_flipped(work)
    return f"Dropped {decisions.label(key)}."


def omit(work: Transaction, argument: str) -> str:
    name = arguments.handle(work, argument)
    work.decide(replace(work.decisions, dropped=work.decisions.dropped | {name}))
    return f'No rule will make "{name}" a key.'


def drop_all(work: Transaction, _argument: str) -> str:
    without_themes = replace(work.decisions, themes=(), answers=(), codings=())
    work.decide(replace(without_themes, keys=(), current=None, own=(), dropped=frozenset()))
    entries.tidy(work)
    return "Dropped all keys."
