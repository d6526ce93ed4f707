"""Finding the entries of a theme's list in a text, just as those of a dictionary that is the thesaurus are found."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.decisions import EntryList
from via_tui.engine.matching.counts import Counts, MatchRules
from via_tui.engine.matching.entries import is_wildcard, spelled_out
from via_tui.engine.matching.phrases import finder_for
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.text import as_form
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus


class ListMatcher:
    """It is given all the entries of a dictionary, since a phrase of one category may hide a word of another."""

    def __init__(self, whole: EntryList, groups: RootGroups, rules: MatchRules) -> None:
        self._numbers = {entry: number for number, entry in enumerate(whole.entries)}
        heads = [
            Head(str(number), "", [Paragraph("", [[entry]])], by_spelling=whole.match == "exact")
            for number, entry in enumerate(whole.entries)
        ]
        thesaurus = spelled_out(Thesaurus(whole.dictionary, heads), groups.text)
        vocabulary = Vocabulary(groups, finder_for(groups.labeller), thesaurus, frozenset(), is_cached=False)
        self.counts = Counts(vocabulary, Scope(groups.text, frozenset()), rules)

    def matches(self, entries: Sequence[str]) -> dict[int, list[str]]:
        """For each form of the vocabulary that any of these entries matches, those that do, the closest first."""
        spellings, forms = self.counts.vocabulary.thesaurus.categories(), self.counts.vocabulary.forms
        entry_of = {self._numbers[entry]: entry for entry in entries}
        wanted: Ints = np.flatnonzero(np.isin(spellings.of_entry, list(entry_of)))
        matched, matching = self.counts.entry_forms(wanted)
        found: dict[int, list[str]] = {}
        for form, number in zip(matched.tolist(), spellings.of_entry[matching].tolist(), strict=True):
            found.setdefault(form, []).append(entry_of[number])
        return {form: sorted(some, key=partial(distance, forms[form])) for form, some in found.items()}


def distance(form: str, entry: str) -> tuple[bool, bool, int]:
    """Orders the entries that match a form: its own spelling, then any other word, and then the longest wildcard."""
    return as_form(entry) != form, is_wildcard(entry), -len(entry)
