"""Commands on a theme as a whole: naming, merging, checking and dropping it, and turning it into plain keys."""

import re

from msgspec.structs import replace

from via_tui.commands import correcting, drafting
from via_tui.commands.drafting import required_themes, sizes
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import printable
from via_tui.engine.decisions import Choices, Key, Theme
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.themes import checking
from via_tui.engine.themes.words import merged


def current_theme(work: Transaction) -> Theme:
    theme, *others = required_themes(work)
    if others:
        raise ViaError("Select one theme first: theme NAME")
    return theme


def rename(work: Transaction, argument: str) -> str:
    theme, decisions, name = current_theme(work), work.decisions, printable(argument).strip()
    if name != theme.name and decisions.theme_named(name):
        raise ViaError(f'There is a theme "{name}" already.')
    renamed, choices = replace(theme, name=name), decisions.choices(theme.key)
    decisions = decisions.with_choices(theme.key, Choices()).with_choices(renamed.key, choices)
    decisions = decisions.with_answers_moved(theme.key, renamed.key)
    themes = tuple(renamed if one is theme else one for one in decisions.themes)
    work.decide(replace(decisions, themes=themes, current=decisions.current and renamed.key))
    return f'"{theme.name}" is now "{name}".'


def note(work: Transaction, argument: str) -> str:
    theme = current_theme(work)
    work.decide(work.decisions.with_theme(replace(theme, note=printable(argument))))
    return f'{"Noted" if argument else "Took away the note"} for "{theme.name}".'


def absorb(work: Transaction, argument: str) -> str:
    theme = current_theme(work)
    other = next((one for one in work.decisions.themes if one.name == argument and one is not theme), None)
    if not other:
        raise ViaError(f'There is no other theme "{argument}".')
    work.decide(work.decisions.with_answers_moved(other.key, theme.key))
    drop_theme(work, other)
    work.decide(replace(work.decisions.with_theme(merged(theme, other, work.analysis.groups)), current=theme.key))
    return f'Merged "{other.name}" into "{theme.name}". {sizes(work, [theme])}'


def answer(work: Transaction, argument: str) -> str:
    """Record the analyst's answers to the next uses of the shown theme's sample."""
    theme, given = work.analysis.shown_theme(), argument.lower().replace(" ", "")
    left = len(checking.next_sample(theme, work.decisions, len(given)).starts)
    if not re.fullmatch("[yn]+", given) or left < len(given):
        raise ViaError(f"Give y or n for each use of the sample, {left} at most." if left else "Every use is checked.")
    work.decide(checking.with_answers(theme, work.decisions, given))
    return f"{theme.name} has a precision of {checking.precision(theme, work.decisions)}."


def drop_theme(work: Transaction, theme: Theme) -> str:
    decisions = work.decisions.with_choices(theme.key, Choices()).with_answers_moved(theme.key, None)
    others = tuple(one for one in decisions.themes if one.name != theme.name)
    following = others[min(decisions.themes.index(theme), len(others) - 1)].key if others else None
    work.decide(replace(decisions, themes=others, current=following or next(reversed(decisions.keys), None)))
    return f'Dropped "{theme.name}".'


def flip(work: Transaction, _argument: str) -> str:
    """Turn the drafted theme that is shown into plain keys, or the plain key into a drafted theme."""
    if work.analysis.current:
        return _to_drafted(work, work.analysis.current)
    return _to_plain(work, work.analysis.shown_theme().theme)


def _plain_keys(work: Transaction, theme: Theme) -> list[Key]:
    vocabulary = work.analysis.vocabulary
    named = {one.word.term: one.key for one in work.analysis.keys if one.source.kind == "word"}
    words = filter(None, map(vocabulary.find, theme.keys))
    return list(dict.fromkeys(named.get(word.term, Key("word", vocabulary.handle(word))) for word in words))


def _to_plain(work: Transaction, theme: Theme) -> str:
    """The theme is shelved, so that its corrections are there when it comes back."""
    if not (keys := _plain_keys(work, theme)):
        raise ViaError(f'The keys of "{theme.name}" are in neither the text nor the thesaurus, so they have no tree.')
    decisions, new = work.decisions, tuple(key for key in keys if key not in work.decisions.keys)
    for key in new:
        decisions = decisions.with_choices(key, decisions.choices(theme.key))
    others, shelved = tuple(one for one in decisions.themes if one.name != theme.name), (*decisions.shelved, theme)
    decisions = decisions.with_choices(theme.key, Choices())
    work.decide(replace(decisions, keys=decisions.keys + new, themes=others, shelved=shelved, current=keys[0]))
    return f"{' and '.join(key.label for key in keys)}: a plain key counts its whole tree, and every use."


def _to_drafted(work: Transaction, resolved: ResolvedKey) -> str:
    """What was pruned and added in the tree is refused and added in the theme."""
    theme = next((one for one in work.decisions.shelved if resolved.key in _plain_keys(work, one)), None)
    keys = [key for key in _plain_keys(work, theme) if key in work.decisions.keys] if theme else []
    choices = Choices()
    for key in dict.fromkeys([*keys, resolved.key]):
        choices = work.decisions.choices(key).over(choices)
        work.decide(replace(work.decisions.with_choices(key, Choices()), keys=_without(work.decisions.keys, key)))
    if resolved.key in (one.key for one in work.analysis.keys):  # A rule would make it a key again.
        work.decide(replace(work.decisions, dropped=work.decisions.dropped | {resolved.key.value}))
    name = theme.name if theme else drafting.unused_name(work, resolved.word.name)
    drafting.theme(work, name if theme else f"{name}={resolved.word.name}")
    work.decide(work.decisions.with_choices(Key("theme", name), replace(choices, added=frozenset())))
    if choices.added:
        correcting.decide_words("added", work, ", ".join(sorted(choices.added)))
    correcting.refuse_pruned(work, choices, spares_decided=True)
    return sizes(work, required_themes(work))


def _without(keys: tuple[Key, ...], unwanted: Key) -> tuple[Key, ...]:
    return tuple(key for key in keys if key != unwanted)


def forget_shelved(work: Transaction) -> None:
    """A shelved theme goes with the last of its plain keys."""
    decisions, keys = work.decisions, set(work.decisions.keys)
    for theme in work.decisions.shelved:
        if keys.isdisjoint(_plain_keys(work, theme)):
            others = tuple(one for one in decisions.shelved if one is not theme)
            decisions = replace(decisions.with_answers_moved(theme.key, None), shelved=others)
    work.decide(decisions)
