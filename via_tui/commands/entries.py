"""The analyst's verdicts on a theme's entries: a dictionary's words, and wildcards and signs in any theme."""

from typing import NamedTuple

from msgspec.structs import replace

from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Match, Theme, ThemeWord, Verdict
from via_tui.engine.matching.entries import WHAT_MATCHES, can_match, is_wildcard, signs_in
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.forms import as_form, as_phrase
from via_tui.engine.themes.labels import without_forms
from via_tui.engine.themes.words import with_added, with_form_verdict, without_added


class Named(NamedTuple):
    """What a spelling stands for in a theme: whole entries with their forms, or else some forms of them."""

    entries: frozenset[str]
    forms: frozenset[str]


def is_no_plain_word(spelling: str) -> bool:
    """Only an entry can hold a wildcard, or a sign such as 9/11. A word in brackets is still a word."""
    return is_wildcard(spelling) or bool(signs_in([as_phrase(spelling) or spelling]))


def named(work: Transaction, theme: Theme, spelling: str) -> Named:
    """The entry that is spelled so, or else that form of one, or nothing."""
    words = _entry_words(work, theme)
    if whole := [word for word in words if as_form(word.word).lower() == as_form(spelling).lower()]:
        return Named(frozenset(word.word for word in whole), frozenset(form for word in whole for form in word.forms))
    form = as_phrase(spelling)
    return Named(frozenset(), frozenset([form] if any(form in word.forms for word in words) else []))


def pruned(work: Transaction, theme: Theme, spelling: str) -> Named:
    """A prune takes a word's whole root group, as it does in a tree. An entry that is no such word is taken whole."""
    forms = _of_root_group(work, _entry_words(work, theme), spelling)
    return Named(frozenset(), forms) if forms else named(work, theme, spelling)


def _entry_words(work: Transaction, theme: Theme) -> list[ThemeWord]:
    """Its own entries, and those of the themes under it."""
    if not (theme.lists or work.decisions.children(theme.key)):
        return []
    return [word for word in work.analysis.counted(theme).uses.words if word.origin == "entry"]


def _of_root_group(work: Transaction, words: list[ThemeWord], spelling: str) -> frozenset[str]:
    if not words or is_no_plain_word(spelling) or not (asked := as_phrase(spelling)):
        return frozenset()
    label = work.analysis.groups.label
    wanted = label(asked)
    return frozenset(form for word in words for form in word.forms if label(form) == wanted)


def with_verdict(theme: Theme, found: Named, verdict: Verdict) -> Theme:
    """No use of an entry is ever set aside, so to add one that is there is only to lift its refusal."""
    if not found.entries:
        return with_form_verdict(theme, found.forms, "refused" if verdict == "refused" else "taken")
    if verdict == "added":
        return replace(theme, refused_entries=theme.refused_entries - found.entries)
    theme = replace(theme, use_verdicts=without_forms(theme.use_verdicts, found.forms))
    if verdict == "taken":
        return replace(theme, refused_entries=theme.refused_entries - found.entries)
    verdicts = {form: one for form, one in theme.form_verdicts.items() if form not in found.forms or one == "refused"}
    return replace(theme, refused_entries=theme.refused_entries | found.entries, form_verdicts=verdicts)


def with_word(theme: Theme, spelling: str, found: Named, verdict: Verdict) -> Theme:
    """A word that is no entry yet becomes one, even if a wildcard matches it, and so outlasts that wildcard."""
    theme = with_entry(theme, as_phrase(spelling) or spelling, "root")
    if verdict == "taken":
        return with_form_verdict(theme, found.forms, "taken")
    return replace(
        theme, form_verdicts={form: one for form, one in theme.form_verdicts.items() if form not in found.forms}
    )


def with_refusal_lifted(work: Transaction, theme: Theme, spelling: str) -> Theme:
    """A refused entry comes back with any verdicts on its single forms. Otherwise those are lifted."""
    found = named(work, theme, spelling)
    if found.entries & theme.refused_entries:
        return replace(theme, refused_entries=theme.refused_entries - found.entries)
    lifted = (found.forms | pruned(work, theme, spelling).forms) & theme.forms_with("refused")
    return replace(theme, form_verdicts={form: one for form, one in theme.form_verdicts.items() if form not in lifted})


def with_addition_lifted(theme: Theme, found: Named) -> Theme:
    own = found.entries & theme.added_entries
    return replace(without_added(theme, own), refused_entries=theme.refused_entries - own)


def with_entry(theme: Theme, spelling: str, match: Match) -> Theme:
    if not can_match(spelling):
        raise ViaError(f'"{spelling}" can never match. {WHAT_MATCHES}')
    return with_added(theme, spelling, match)


def tidy(work: Transaction) -> None:
    """After entries have come or gone, forget the phrases of unused dictionaries, and read just the signs in use."""
    decisions = work.decisions
    used = {one.dictionary for theme in decisions.themes for one in theme.lists}
    phrases = tuple(one for one in decisions.dictionary_phrases if one.dictionary in used)
    work.decide(replace(decisions, dictionary_phrases=phrases))
    work.use_signs(signs_in(entry for one in work.decisions.entry_lists for entry in one.entries))
