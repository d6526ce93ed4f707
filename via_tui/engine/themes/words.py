"""Changes to a theme's list of words that need no model."""

import math
from collections.abc import Collection, Iterable

from msgspec.structs import replace

from via_tui.engine.decisions import REASONS, EntryList, Match, Theme, ThemeWord, Verdict
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.themes.labels import form_in, without_forms

STEP = 0.8
"""How far one step of width moves the cut, in log odds. It adds about a third more words."""


def cut_of(width: int) -> float:
    """The logarithm of the odds at which the list of a theme of this width ends."""
    return -STEP * width


def decided_forms(theme: Theme) -> set[str]:
    """The forms on which, or on a use of which, the analyst has decided. No draft takes them out."""
    return {*theme.form_verdicts, *map(form_in, theme.use_verdicts)}


def would_lose_corrections(theme: Theme, replacement: Theme) -> bool:
    """Whether the analyst has decided something about a theme that its replacement lacks."""
    return (
        not theme.form_verdicts.items() <= replacement.form_verdicts.items()
        or not theme.use_verdicts.items() <= replacement.use_verdicts.items()
        or not theme.refused_entries <= replacement.refused_entries
        or not theme.added_entries <= replacement.added_entries
        or (bool(theme.lists) and (theme.keys != replacement.keys or len(theme.lists) > len(replacement.lists)))
        or theme.note not in ("", replacement.note)
        or theme.width not in (0, replacement.width)
    )


def joined(words: Iterable[ThemeWord], more: Iterable[ThemeWord], groups: RootGroups) -> tuple[ThemeWord, ...]:
    """One word for each root group, best first. It has the fit and the reason of the first that belongs to it."""
    found: dict[str, ThemeWord] = {}
    listed: set[str] = set()
    for word in (*words, *more):
        forms = tuple(form for form in word.forms if form not in listed)
        listed.update(forms)
        if forms and (label := groups.label(word.forms[0])) not in found:
            found[label] = replace(word, forms=forms)
        elif forms:
            first = found[label]
            name = first.word if first.origin == "key" else min(first.word, word.word, key=len)
            found[label] = replace(
                first, word=name, forms=first.forms + forms, unjudged=first.unjudged or word.unjudged
            )
    return tuple(sorted(found.values(), key=lambda word: (word.origin != "key", -word.fit)))


def with_verdict(theme: Theme, name: str, forms: Iterable[str], verdict: Verdict, groups: RootGroups) -> Theme:
    """The theme with the analyst's verdict on some forms of one word. It overrules those on their single uses."""
    forms = tuple(forms)
    if verdict == "refused":
        word = ThemeWord(name, forms, 0, REASONS["refused"], "refused")
    else:
        word = ThemeWord(name, forms, 1, REASONS["added"], "added", unjudged=verdict == "added")
    words = joined(theme.words, [word], groups)
    if verdict == "added" and theme.forms_with("refused").intersection(forms):  # Its uses may never have been judged.
        words = tuple(replace(one, unjudged=True) if forms[0] in one.forms else one for one in words)
    return with_form_verdict(replace(theme, words=words), forms, verdict)


def with_form_verdict(theme: Theme, forms: Collection[str], verdict: Verdict) -> Theme:
    """The same for forms that the theme has already."""
    return replace(
        theme,
        form_verdicts=theme.form_verdicts | dict.fromkeys(forms, verdict),
        use_verdicts=theme.use_verdicts if verdict == "added" else without_forms(theme.use_verdicts, forms),
    )


def with_judgement(theme: Theme, before: Theme, judged: Theme) -> Theme:
    """The theme with what was found when `before`, another state of it, had its uses judged."""
    if (theme.id, theme.keys) != (before.id, before.keys) or not theme.is_unjudged:
        return theme
    looked_at = {form for word in before.words if word.unjudged for form in word.forms}
    done = {word for word in theme.words if word.unjudged and looked_at.issuperset(word.forms)}
    forms = {form for word in done for form in word.forms}
    aside = {label: fit for label, fit in judged.aside.items() if form_in(label) in forms}
    words = tuple(replace(word, unjudged=False) if word in done else word for word in theme.words)
    return replace(theme, words=words, aside=without_forms(theme.aside, forms) | aside)


def merged(theme: Theme, other: Theme, own: set[str], groups: RootGroups) -> Theme:
    """The theme with another's keys, note and words. For its `own` forms, its own decisions hold."""
    return replace(
        theme,
        lists=tuple(dict.fromkeys(theme.lists + other.lists)),
        source="draft" if "draft" in (theme.source, other.source) else theme.source,
        refused_entries=theme.refused_entries | other.refused_entries.difference(theme.entries),
        keys=tuple(dict.fromkeys(theme.keys + other.keys)),
        note=" ".join(dict.fromkeys(filter(None, [theme.note, other.note]))),
        model=theme.model or other.model,
        words=joined(theme.words, other.words, groups),
        aside=theme.aside | without_forms(other.aside, own),
        form_verdicts=theme.form_verdicts | {form: one for form, one in other.form_verdicts.items() if form not in own},
        use_verdicts=theme.use_verdicts | without_forms(other.use_verdicts, own),
        new_documents=theme.new_documents | other.new_documents,
    )


def with_added(theme: Theme, entry: str, match: Match) -> Theme:
    """The theme with one more of the analyst's own entries."""
    for at, one in enumerate(theme.lists):
        if (one.dictionary, one.match) == ("", match):
            longer = replace(one, entries=tuple(dict.fromkeys([*one.entries, entry])))
            return replace(theme, lists=(*theme.lists[:at], longer, *theme.lists[at + 1 :]))
    return replace(theme, lists=(*theme.lists, EntryList((entry,), match)))


def without_added(theme: Theme, entries: Collection[str]) -> Theme:
    """The theme without these entries, where they are the analyst's own."""
    lists = []
    for one in theme.lists:
        if one.dictionary:
            lists.append(one)
        elif staying := tuple(entry for entry in one.entries if entry not in entries):
            lists.append(replace(one, entries=staying))
    return replace(theme, lists=tuple(lists))


def narrowed(theme: Theme) -> Theme:
    """The theme without its weakest words, if it has any that the analyst has not decided on."""
    decided = decided_forms(theme)
    undecided = [word for word in theme.words if word.origin != "key" and decided.isdisjoint(word.forms)]
    for width in range(theme.width - 1, theme.width - 40, -1):
        if leaving := [word for word in undecided if word.fit < 1 / (1 + math.exp(-cut_of(width)))]:
            aside = without_forms(theme.aside, (form for word in leaving for form in word.forms))
            return replace(
                theme, width=width, words=tuple(one for one in theme.words if one not in leaving), aside=aside
            )
    return theme
