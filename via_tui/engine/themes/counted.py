"""A theme as it is counted. Every count, strip, table and export reads these same uses."""

from collections.abc import Sequence
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Flags, Floats, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Key, Theme, ThemeWord
from via_tui.engine.matching.counts import Hits, outside_earlier
from via_tui.engine.search.tree import Tree, WordNode
from via_tui.engine.text import Text
from via_tui.engine.text.identity import document_ids
from via_tui.engine.text.scope import Scope
from via_tui.engine.themes.labels import locate
from via_tui.engine.themes.uses import Uses, find_uses, without_pauses
from via_tui.engine.themes.words import ADDED, KEY


class CountedWord(NamedTuple):
    word: str
    fit: float
    count: int  # type: ignore[assignment]
    forms: dict[str, int]
    """The counted uses of each form that has any, most first."""
    why: str
    uses: int
    """All its uses in the scope, counted or not."""
    is_refused: bool
    number: int
    """Its place among all the theme's words."""


class CountedTheme:
    """A theme's uses in the scope, in the text's order.

    `starts`, `stops`, `form_at`, `word_at`, `fits` and `is_counted` have an entry for each use of each of its words,
    the refused ones included.
    """

    def __init__(self, theme: Theme, key: Key, scope: Scope, uses: Uses, counted: Flags, fits: Floats) -> None:
        self.theme, self.name, self.key, self.scope = theme, theme.name, key, scope
        self.forms = theme.forms
        inside = scope.holds[uses.starts]
        self.starts, self.stops, self.form_at = (one[inside] for one in uses)
        owners = np.repeat(np.arange(len(theme.words)), [len(word.forms) for word in theme.words])
        self.word_at: Ints = owners[self.form_at]
        self.fits, self.is_counted = fits[inside], counted[inside]
        counted_at = np.flatnonzero(self.is_counted)
        self.is_counted[counted_at] = outside_earlier(Hits(self.starts[counted_at], self.stops[counted_at]))
        self.hits = Hits(self.starts[self.is_counted], self.stops[self.is_counted])
        self.lost = 0
        """How many of the uses that the session records are no longer in the text."""

    def renamed(self, name: str) -> "CountedTheme":
        other = copy(self)
        other.name = name
        return other

    @property
    def is_drafted(self) -> bool:
        return self.key.kind == "theme"

    @cached_property
    def all_words(self) -> list[CountedWord]:
        """Best first, with those that are refused or have no use in the scope."""
        counts = iter(np.bincount(self.form_at[self.is_counted], minlength=len(self.forms)).tolist())
        refused, words = self.theme.forms_with("refused"), []
        for at, (word, uses) in enumerate(zip(self.theme.words, self.uses_by_word.sizes.tolist(), strict=True)):
            forms = _commonest_first({form: count for form in word.forms if (count := next(counts))})
            is_refused = not forms and refused.issuperset(word.forms)
            words.append(CountedWord(word.word, word.fit, sum(forms.values()), forms, word.why, uses, is_refused, at))
        return words

    @cached_property
    def words(self) -> list[CountedWord]:
        return [word for word in self.all_words if word.uses and not word.is_refused]

    @cached_property
    def listed_words(self) -> list[CountedWord]:
        """Those with a use in the scope. Going section by section, the theme keeps the others too, with counts of 0."""
        return [word for word in self.all_words if word.uses or (self.scope.named_sections and not word.is_refused)]

    @cached_property
    def uses_by_word(self) -> Buckets:
        return Buckets(self.word_at, len(self.theme.words))


def _commonest_first(counts: dict[str, int]) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda pair: (-pair[1], pair[0])))


def count_drafted(scope: Scope, theme: Theme, all_uses: bool) -> CountedTheme:
    """It needs only the text, so the counts depend on neither the model, the thesaurus nor the root groups."""
    text, forms = scope.text, theme.forms
    uses = without_pauses(text, find_uses(text, forms), _compounds(theme))
    verdicts = np.array([theme.form_verdicts.get(form, "") for form in forms], dtype=str)[uses.forms]
    fits = np.array([word.fit for word in theme.words for _ in word.forms], dtype=float)[uses.forms]
    counted = verdicts != "refused"
    recorded = {*theme.aside, *theme.use_verdicts}
    located, numbers = locate(text, recorded), {form: at for at, form in enumerate(forms)}
    rows = (
        {use: row for row, use in enumerate(zip(uses.starts.tolist(), uses.forms.tolist(), strict=True))}
        if located
        else {}
    )
    row_of = {
        label: row for label, (form, at) in located.items() if (row := rows.get((at, numbers.get(form)))) is not None
    }
    for label in theme.aside.keys() & row_of.keys():
        fits[row := row_of[label]] = theme.aside[label]
        counted[row] &= all_uses or verdicts[row] == "taken"
    for label in theme.use_verdicts.keys() & row_of.keys():
        counted[row := row_of[label]] = theme.use_verdicts[label] or (all_uses and verdicts[row] != "refused")
    result = CountedTheme(theme, theme.key, scope, uses, counted, fits)
    result.lost = len(recorded) - len(located)
    return result


def _compounds(theme: Theme) -> set[int]:
    """The numbers of the forms whose word is also written as one, as health care is."""
    has_closed = [any(" " not in one for one in (word.word, *word.forms)) for word in theme.words for _ in word.forms]
    return {at for at, is_compound in enumerate(has_closed) if is_compound}


def in_added_text(text: Text, theme: Theme, positions: Ints) -> Flags:
    """Whether each of these positions is in a document that came after the theme was judged."""
    return _words_in(text, theme.new_documents)[positions]


@kept()
def _words_in(text: Text, ids: frozenset[str]) -> Flags:
    """Whether each word of the text is in one of these documents."""
    return np.isin(text.section_of, [number for number, id_ in document_ids(text).items() if id_ in ids])


def uses_in_added_text(text: Text, theme: Theme) -> Ints:
    """Where the uses in those documents begin, but for those of refused forms."""
    starts = find_uses(text, sorted(set(theme.forms) - theme.forms_with("refused"))).starts
    return starts[in_added_text(text, theme, starts)]


def count_plain(tree: Tree, key: Key) -> CountedTheme:
    """A plain key as a theme: its whole tree, which has first paths, and every use."""
    counts, vocabulary = tree.counts, tree.counts.vocabulary
    nodes = [node for node in tree.walk() if isinstance(node, WordNode) and node.in_text]
    numbers = [counts.form_ids(node.group) for node in nodes]
    words = (
        _word(node, [vocabulary.forms[form] for form in forms]) for node, forms in zip(nodes, numbers, strict=True)
    )
    theme = Theme(tree.name, (tree.name,), words=tuple(words))
    place = np.zeros(len(vocabulary.forms), dtype=np.int64)
    every = [form for forms in numbers for form in forms]
    place[every] = np.arange(len(every))
    uses = Uses(*tree.hits, place[counts.forms_of(tree.hits)])
    fits = np.array([word.fit for word in theme.words for _ in word.forms], dtype=float)[uses.forms]
    return CountedTheme(theme, key, counts.scope, uses, np.ones(len(fits), dtype=bool), fits)


def _word(node: WordNode, forms: Sequence[str]) -> ThemeWord:
    if not node.parent or node.added:
        return ThemeWord(node.word, tuple(forms), 1.0, ADDED if node.added else KEY)
    return ThemeWord(
        node.word, tuple(forms), node.parent.fit, f"with {node.parent.parent.word} under {node.parent.label}"
    )
