"""Turning a drafted theme into plain keys with their whole trees, and back."""

from msgspec.structs import replace

from via_tui.commands import correcting, drafting
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Choices, Key, Theme
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.forms import as_phrase


def flip(work: Transaction, _argument: str = "") -> str:
    """Turn the drafted theme that is shown into plain keys, or the plain key into a drafted theme."""
    if work.analysis.current:
        return _to_drafted(work, work.analysis.current)
    return _to_plain(work, work.analysis.shown_theme().theme)


def _plain_keys(work: Transaction, theme: Theme) -> list[Key]:
    vocabulary = work.analysis.vocabulary
    named = {one.word.term: one.key for one in work.analysis.keys if one.source.kind == "word"}
    words = filter(None, map(vocabulary.find, theme.keys))
    return list(dict.fromkeys(named.get(word.term, Key("word", vocabulary.handle(word))) for word in words))


def _flipped(work: Transaction) -> list[Theme]:
    return [theme for theme in work.decisions.themes if theme.source == "tree"]


def _to_plain(work: Transaction, theme: Theme) -> str:
    """The theme keeps its words and corrections, for when it comes back."""
    if not theme.keys or work.decisions.children(theme.key):
        what = "is a dictionary's category" if theme.source == "dictionary" else "has no keys"
        raise ViaError(f'"{theme.name}" {what}, and no tree can stand for it.')
    if not (keys := _plain_keys(work, theme)):
        raise ViaError(f'The keys of "{theme.name}" are in neither the text nor the thesaurus, so they have no tree.')
    decisions = work.decisions.with_theme(replace(theme, source="tree", choices=Choices()))
    new = tuple(key for key in keys if key not in decisions.keys)
    for key in new:
        decisions = decisions.with_choices(key, theme.choices)
    work.decide(replace(decisions, keys=decisions.keys + new, current=keys[0]))
    return f"{' and '.join(map(decisions.label, keys))}: a plain key counts its whole tree, and every use."


def _to_drafted(work: Transaction, resolved: ResolvedKey) -> str:
    """What was pruned and added in the tree is refused and added in the theme."""
    theme = next((one for one in _flipped(work) if resolved.key in _plain_keys(work, one)), None)
    keys = [key for key in _plain_keys(work, theme) if key in work.decisions.keys] if theme else []
    choices = Choices()
    for key in dict.fromkeys([*keys, resolved.key]):
        choices = work.decisions.choices(key).over(choices)
        others = tuple(one for one in work.decisions.keys if one != key)
        work.decide(replace(work.decisions.with_choices(key, Choices()), keys=others))
    if resolved.key in (one.key for one in work.analysis.keys):  # A rule would make it a key again.
        work.decide(replace(work.decisions, dropped=work.decisions.dropped | {resolved.key.value}))
    if theme:
        drafting.draft(work, theme.name, theme.keys)
    else:
        drafting.draft(work, drafting.unused_name(work, resolved.word.name), (as_phrase(resolved.word.name),))
    work.decide(work.decisions.with_choices(work.decisions.current, replace(choices, added=frozenset())))
    if choices.added:
        correcting.give_verdict(work, "added", sorted(choices.added))
    correcting.refuse_pruned(work, choices, spares_decided=True)
    return drafting.sizes(work, drafting.required_themes(work))


def forget_flipped(work: Transaction) -> None:
    """A flipped theme goes with the last of its plain keys."""
    for theme in _flipped(work):
        if set(work.decisions.keys).isdisjoint(_plain_keys(work, theme)):
            work.decide(work.decisions.without_theme(theme))
