"""Counting the themes that have lists of words: drafted forms, a dictionary's entries, and the themes under them.

No model and no thesaurus takes part, and root groups only where an entry is to be matched by its root.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from msgspec import structs

from via_tui.engine.base.results import keep, kept
from via_tui.engine.decisions import REASONS, Corrections, Decisions, EntryList, Grouping, Match, Theme, ThemeWord
from via_tui.engine.matching.counts import Hits, MatchRules
from via_tui.engine.matching.lists import ListMatcher
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.text import Text, as_form
from via_tui.engine.text.scope import Scope
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.labels import locate
from via_tui.engine.themes.uses import find_uses, without_pauses
from via_tui.engine.themes.word_uses import SHADOWED, WordUses, all_counted, combined
from via_tui.engine.thesaurus import Thesaurus

SPARE_RESULTS = 64
"""How many results are kept beyond one for each theme, for undo and for trying things out."""


class ListCounter:
    """Counts for one state of the decisions. Results are kept on the text and the scope, and so outlive it."""

    def __init__(self, scope: Scope, decisions: Decisions, groups: Callable[[], RootGroups]) -> None:
        """`groups` is called only if they are needed, since they are slow to make."""
        self._scope, self._text, self._decisions = scope, scope.text, decisions
        self._groups = groups
        self._most = len(decisions.themes) + SPARE_RESULTS
        self._matchers: dict[tuple[str, Match], ListMatcher] = {}
        self._found: dict[str, WordUses] = {}
        self._children: defaultdict[str, list[Theme]] = defaultdict(list)
        for theme in decisions.listed_themes:
            self._children[theme.parent].append(theme)

    def counted(self, theme: Theme) -> CountedTheme:
        return keep(self._scope, _counted, theme, self._uses(theme), self._scope, most=self._most)

    def _uses(self, theme: Theme) -> WordUses:
        """Its uses in the whole text."""
        if theme.id not in self._found:
            listed = (self._entry_uses(one) for one in theme.lists)
            under = (_passed_up(self._uses(child), child.name) for child in self._children[theme.id])
            parts, all_uses = (*listed, *under), self._decisions.all_uses
            self._found[theme.id] = keep(self._text, theme_uses, self._text, theme, all_uses, parts, most=self._most)
        return self._found[theme.id]

    def _entry_uses(self, listed: EntryList) -> WordUses:
        if not listed.dictionary:
            matcher = self._matcher(listed)
        elif (matcher_key := (listed.dictionary, listed.match)) in self._matchers:
            matcher = self._matchers[matcher_key]
        else:
            matcher = self._matchers[matcher_key] = self._matcher(self._whole_dictionary(listed))
        return keep(matcher, _entry_uses, matcher, listed, most=self._most)

    def _whole_dictionary(self, listed: EntryList) -> EntryList:
        """All that is known of a list's dictionary."""
        lists = self._decisions.entry_lists
        alike = (one for one in lists if (one.dictionary, one.match) == (listed.dictionary, listed.match))
        return structs.replace(listed, entries=tuple(dict.fromkeys(entry for one in alike for entry in one.entries)))

    def _matcher(self, whole: EntryList) -> ListMatcher:
        decisions = self._decisions
        is_exact = (decisions.match or whole.match) == "exact"
        rules = MatchRules(is_exact, decisions.match == "root", decisions.longest_match)
        groups = _forms_apart(self._text) if is_exact else self._groups()
        most = 4 + sum(not one.dictionary for theme in decisions.themes for one in theme.lists)
        return keep(groups, ListMatcher, whole, groups, rules, most=most)


@kept()
def _forms_apart(text: Text) -> RootGroups:
    return RootGroups(Labeller(text, Grouping("none"), Thesaurus("", ())), Corrections())


def count_draft(scope: Scope, theme: Theme, all_uses: bool) -> CountedTheme:
    """Count a theme that is not among the decisions, and has only drafted words."""
    return _counted(theme, theme_uses(scope.text, theme, all_uses), scope)


def _counted(theme: Theme, whole: WordUses, scope: Scope) -> CountedTheme:
    uses = whole.inside(scope)
    return CountedTheme(theme, theme.key, scope, uses.hits, lambda: uses)


def theme_uses(text: Text, theme: Theme, all_uses: bool, parts: tuple[WordUses, ...] = ()) -> WordUses:
    """The uses of a theme's own forms and of these further parts, with the analyst's verdicts laid over them."""
    uses = combined([_drafted_uses(text, theme, all_uses), *parts])
    refused_forms = theme.forms_with("refused")
    refused = [word for word in uses.words if _is_refused(word, theme, refused_forms)]
    is_counted = uses.is_counted & ~uses.of_forms(refused_forms.union(*(word.forms for word in refused)))
    is_counted |= uses.of_forms(theme.forms_with("taken"))
    for label, (form, start) in locate(text, theme.use_verdicts).items():
        if (at := uses.find(form, start)) is not None:
            is_counted[at] = theme.use_verdicts[label] or (all_uses and is_counted[at])
    return replace(uses, is_counted=is_counted, refused=frozenset(word.word for word in refused))


def _is_refused(word: ThemeWord, theme: Theme, refused_forms: set[str]) -> bool:
    """An entry is not refused merely because its forms in this text are. It may match others in the next."""
    is_every_form = bool(word.forms) and refused_forms.issuperset(word.forms)
    if word.origin != "entry":
        return is_every_form
    return word.word in theme.refused_entries or (is_every_form and as_form(word.word) in refused_forms)


def _drafted_uses(text: Text, theme: Theme, all_uses: bool) -> WordUses:
    """The uses of the forms that the theme records, with those that the draft has set aside."""
    found = without_pauses(text, find_uses(text, theme.forms), _compounds(theme))
    uses = all_counted(theme.words, Hits(found.starts, found.stops), found.forms)
    for label, (form, start) in locate(text, theme.aside).items():
        if (at := uses.find(form, start)) is not None:
            uses.fits[at], uses.is_counted[at] = theme.aside[label], all_uses
    return uses


def _compounds(theme: Theme) -> set[int]:
    """The numbers of the forms whose word is also written as one, as health care is."""
    has_closed = [any(" " not in one for one in (word.word, *word.forms)) for word in theme.words for _ in word.forms]
    return {at for at, is_compound in enumerate(has_closed) if is_compound}


def _entry_uses(matcher: ListMatcher, listed: EntryList) -> WordUses:
    """A word for each entry, the commonest first. A form that several match goes to the closest."""
    counts, matches = matcher.counts, matcher.matches(listed.entries)
    spellings = counts.vocabulary.forms
    forms: dict[str, dict[str, None]] = {entry: {} for entry in listed.entries}
    totals = dict.fromkeys(listed.entries, 0)
    owners: dict[str, str] = {}  # A form that is read in two ways has two numbers, and must have one owner.
    for form, entries in sorted(matches.items(), key=lambda pair: (-counts.of_form[pair[0]], spellings[pair[0]])):
        owner = owners.setdefault(spellings[form], entries[0])
        forms[owner][spellings[form]] = None
        totals[owner] += int(counts.of_form[form])
    why = f"in {listed.dictionary}" if listed.dictionary else REASONS["added"]
    matching = {entry for entries in matches.values() for entry in entries}
    words = [
        ThemeWord(entry, tuple(forms[entry]), 1.0, SHADOWED if entry in matching and not forms[entry] else why, "entry")
        for entry in sorted(forms, key=lambda entry: -totals[entry])
    ]
    numbers = {form: at for at, form in enumerate(form for word in words for form in word.forms)}
    places = np.zeros(len(spellings), dtype=np.int32)
    places[list(matches)] = [numbers[spellings[form]] for form in matches]
    occurrences = counts.occurrences(np.array(list(matches), dtype=np.int32))
    return all_counted(words, counts.hits_at(occurrences), places[counts.form_at[occurrences]])


@kept()
def _passed_up(uses: WordUses, name: str) -> WordUses:
    """What a parent gets from the theme of this name: all its words but those that are refused and never count."""
    counting = set(uses.word_at[uses.is_counted].tolist()) if uses.refused else set()
    words = (word for at, word in enumerate(uses.words) if word.word not in uses.refused or at in counting)
    return uses.with_only([structs.replace(word, why=f"under {name}") for word in words])
