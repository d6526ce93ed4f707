"""How often, and where, each root group and phrase occurs in the scope."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Flags, Ints, flags, ranges
from via_tui.engine.matching.vocabulary import Vocabulary, Word
from via_tui.engine.text import Text
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import Categories, Grain


class Hits(NamedTuple):
    """Occurrences in the text's order, as half-open ranges of word positions."""

    starts: Ints
    stops: Ints

    def part(self, which: slice) -> "Hits":
        return Hits(self.starts[which], self.stops[which])

    def characters(self, text: Text, number: int) -> tuple[int, int]:
        """Where one of them begins and ends in the text's body."""
        return int(text.starts[self.starts[number]]), int(text.ends[self.stops[number] - 1])


NO_HITS = Hits(np.empty(0, np.int32), np.empty(0, np.int32))


def outside_earlier(hits: Hits) -> Flags:
    """For hits in order, the longest first, whether each begins outside all the earlier ones."""
    is_outside: Flags = hits.starts >= np.maximum.accumulate(np.concatenate([[0], hits.stops]))[:-1]
    return is_outside


def without_overlaps(hits: Hits) -> Hits:
    is_kept = outside_earlier(hits)
    return Hits(hits.starts[is_kept], hits.stops[is_kept])


class MatchRules(NamedTuple):
    """How a text's words are matched with a thesaurus's entries."""

    is_exact: bool = False
    """Only the thesaurus's own spellings count."""
    is_by_root: bool = False
    """The analyst has asked for roots, so even another tool's dictionary is matched by them."""
    longest_wins: bool = False
    """A word inside a phrase that is an entry does not count by itself, in any category."""


class Counts:
    """`starts` and `form_at` have an entry for each occurrence, `of_form` for each form, `of_term` for each term."""

    def __init__(self, vocabulary: Vocabulary, scope: Scope, rules: MatchRules) -> None:
        self.vocabulary, self.scope, self.text, self.rules = vocabulary, scope, scope.text, rules
        ends = np.concatenate([scope.positions[:1], scope.positions[-1:] + 1])
        span = slice(*vocabulary.occurrence_starts.searchsorted(ends)) if len(scope) else slice(0)
        inside = scope.holds[vocabulary.occurrence_starts[span]]
        self.starts: Ints = vocabulary.occurrence_starts[span][inside]
        self.form_at: Ints = vocabulary.occurrence_forms[span][inside]
        self.of_form: Ints = np.bincount(self.form_at, minlength=len(vocabulary.forms))
        self.content_words = int(self.of_form[~vocabulary.is_function & ~vocabulary.is_phrase].sum())
        is_listed = (vocabulary.term_entries.sizes > 0)[vocabulary.form_terms]
        self._matches: Flags = np.ones(len(vocabulary.forms), dtype=bool)
        if rules.is_exact:  # A word that the thesaurus lacks has no spelling to be held to.
            self._matches = (vocabulary.form_words >= 0) | ~is_listed
        if rules.longest_wins:
            self._drop_those_inside(is_listed & self._matches)
        self.is_counted: Flags = ~vocabulary.is_function & self._matches & (self.of_form > 0)
        weights = np.where(self.is_counted, self.of_form, 0)
        self.of_term: Ints = np.bincount(vocabulary.form_terms, weights, len(vocabulary)).astype(np.int64)
        self.in_text: Flags = self.of_term > 0
        self._totals: dict[Grain, Ints] = {}

    def _drop_those_inside(self, is_entry: Flags) -> None:
        """Forget each occurrence that lies inside a longer one of a form which is an entry."""
        stops = self.starts + self.vocabulary.form_lengths[self.form_at]
        reach = np.maximum.accumulate(np.concatenate([[0], np.where(is_entry[self.form_at], stops, 0)]))[:-1]
        self.starts, self.form_at = self.starts[stops > reach], self.form_at[stops > reach]
        self.of_form = np.bincount(self.form_at, minlength=len(self.of_form))

    @property
    def earlier_sections(self) -> list[int]:
        """Those from section 1 up to the scope, where the scope was chosen by sections."""
        first = self.scope.sections[0].number if self.scope.named_sections and self.scope.sections else 0
        return [one.number for one in self.text.sections if 1 <= one.number < first]

    def in_section(self, number: int) -> "Counts":
        return Counts(self.vocabulary, self.scope.only(number), self.rules)

    @cached_property
    def so_far(self) -> "Counts | None":
        """The counts of the chosen sections together with those before them, if there are any."""
        scope = self.scope
        earlier = frozenset(self.earlier_sections)
        wider = Scope(self.text, scope.named_sections | earlier, scope.speakers, scope.where) if earlier else None
        return Counts(self.vocabulary, wider, self.rules) if wider else None

    @cached_property
    def places(self) -> Buckets:
        return Buckets(self.form_at, len(self.vocabulary.forms))

    @cached_property
    def entry_is_spelled(self) -> Flags:
        """Which of the thesaurus's entries occur just as they are spelled."""
        words, thesaurus = self.vocabulary.form_words[self.of_form > 0], self.vocabulary.thesaurus
        return flags(len(thesaurus.words), words[words >= 0])[thesaurus.entry_words]

    def form_ids(self, word: Word) -> list[int]:
        forms = self.vocabulary.term_forms.listed(word.term)
        if not (word.is_function or word.any_spelling):
            return list(filter(self.is_counted.item, forms))
        return [
            form
            for form in forms
            if self.of_form.item(form)
            and (word.is_function or not self.vocabulary.is_function.item(form))
            and (word.any_spelling or self._matches.item(form))
        ]

    def count(self, word: Word) -> int:
        is_plain = not (word.is_function or word.any_spelling)
        return int(self.of_term.item(word.term) if is_plain else self.of_form[self.form_ids(word)].sum())

    def forms(self, word: Word) -> dict[str, int]:
        """Each form that occurs and its count, most frequent first."""
        found: dict[str, int] = {}
        for form in self.form_ids(word):
            spelling = self.vocabulary.forms[form]
            found[spelling] = found.get(spelling, 0) + self.of_form.item(form)
        return found if len(found) == 1 else dict(sorted(found.items(), key=lambda pair: (-pair[1], pair[0])))

    def occurrences(self, forms: Ints) -> Ints:
        """The indexes of the occurrences of these forms, in order."""
        if 8 * self.of_form[forms].sum() > len(self.form_at):  # Then one pass over all is quicker than a sort.
            return np.flatnonzero(flags(len(self.of_form), forms).take(self.form_at))
        return np.sort(self.places.gather(forms))

    def hits_at(self, occurrences: Ints) -> Hits:
        starts = self.starts[occurrences]
        return Hits(starts, starts + self.vocabulary.form_lengths[self.form_at[occurrences]])

    def hits_of_forms(self, forms: Ints) -> Hits:
        return self.hits_at(self.occurrences(forms))

    def hits(self, terms: Ints, also: Iterable[Word] = ()) -> Hits:
        """The occurrences of these terms, and of any words that were named, with no word of the text twice."""
        wanted = flags(len(self.vocabulary), terms)[self.vocabulary.form_terms] & self.is_counted
        for word in also:
            wanted[self.form_ids(word)] = True
        return without_overlaps(self.hits_of_forms(np.flatnonzero(wanted)))

    def entry_hits(self, entries: slice | Ints) -> Hits:
        """The occurrences of a category's words, with the function words that a dictionary lists."""
        return without_overlaps(self.hits_of_forms(np.unique(self.entry_forms(entries)[0])))

    def entry_forms(self, entries: slice | Ints) -> tuple[Ints, Ints]:
        """The forms in the scope that these entries match, and beside each the entry. A form may stand twice."""
        vocabulary, numbers = self.vocabulary, self._entry_numbers[entries]
        spelled, rooted = numbers[self._by_spelling[numbers]], numbers[~self._by_spelling[numbers]]
        words, terms = vocabulary.thesaurus.entry_words[spelled], vocabulary.entry_terms[rooted]
        forms = np.concatenate([vocabulary.word_forms.gather(words), vocabulary.term_forms.gather(terms)])
        owners = np.concatenate(
            [spelled.repeat(vocabulary.word_forms.sizes[words]), rooted.repeat(vocabulary.term_forms.sizes[terms])]
        )
        is_counted, asking = self.is_counted[forms], numbers[vocabulary.entry_function_forms[numbers] >= 0]
        return np.append(forms[is_counted], vocabulary.entry_function_forms[asking]), np.append(
            owners[is_counted], asking
        )

    @cached_property
    def _entry_numbers(self) -> Ints:
        return np.arange(len(self.vocabulary.entry_terms))

    @cached_property
    def _by_spelling(self) -> Flags:
        """The entries that count only as they are spelled."""
        rules = self.rules
        return self.vocabulary.of_entries(lambda head: rules.is_exact or (head.by_spelling and not rules.is_by_root))

    def forms_of(self, hits: Hits) -> Ints:
        """The form of each of these hits."""
        at, last = self.starts.searchsorted(hits.starts), self.starts.searchsorted(hits.starts, "right") - 1
        # Of the occurrences that begin together, the longest comes first.
        lengths = self.vocabulary.form_lengths
        while (longer := (lengths[self.form_at[at]] > hits.stops - hits.starts) & (at < last)).any():
            at += longer
        return self.form_at[at]

    def word_hits(self, word: Word) -> Hits:
        return self.hits_of_forms(np.array(self.form_ids(word), dtype=np.int32))

    def links(self, categories: Categories) -> tuple[Ints, Ints]:
        """Each category and term that belong together, once, in order."""
        return np.divmod(self.vocabulary.links(categories), len(self.vocabulary))

    def category_totals(self, categories: Categories) -> Ints:
        """The occurrences of each category's words, with no word of the text counted twice in one category."""
        if categories.grain not in self._totals:
            owners, terms = self.links(categories)
            totals = np.bincount(owners, self.of_term[terms], len(categories)).astype(np.int64)
            doubled = np.bincount(self.doubled(categories)[1], minlength=len(categories))
            totals -= doubled
            is_special = self._by_spelling | (self.vocabulary.entry_function_forms >= 0)
            for number in np.unique(categories.of_entry[is_special]).tolist():
                totals[number] = len(self.entry_hits(categories.entries(number)).starts)
            self._totals[categories.grain] = totals
        return self._totals[categories.grain]

    def doubled(self, categories: Categories) -> tuple[Ints, Ints]:
        """The occurrences that begin inside a phrase of the same category, and those categories."""
        vocabulary, size = self.vocabulary, len(self.vocabulary)
        phrases = np.flatnonzero((self.is_counted & (vocabulary.form_lengths > 1))[self.form_at])
        stops = self.starts[phrases] + vocabulary.form_lengths[self.form_at[phrases]]
        covered = self.starts.searchsorted(stops) - phrases - 1
        inner, outer = ranges(phrases + 1, covered), np.repeat(vocabulary.form_terms[self.form_at[phrases]], covered)
        counted = self.is_counted[self.form_at[inner]]
        inner = np.repeat(inner[counted], vocabulary.term_entries.sizes[outer[counted]])
        owners = categories.of_entry[vocabulary.term_entries.gather(outer[counted])]
        links, wanted = vocabulary.links(categories), owners * size + vocabulary.form_terms[self.form_at[inner]]
        shared = links.take(links.searchsorted(wanted), mode="clip") == wanted
        return np.divmod(np.unique(inner[shared] * len(categories) + owners[shared]), len(categories))
