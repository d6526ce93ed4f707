"""How much more, or less, the scope uses each root group than a reference does."""

from dataclasses import dataclass
from functools import cache, cached_property
from importlib.metadata import version

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.io.cache import cached, code_digest, digest
from via_tui.engine.language import Language
from via_tui.engine.language.frequencies import shares_of
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.text import Text
from via_tui.engine.text.scope import Scope

BILLION = 1e9
RAREST = 200
"""In a billion words. The rarer forms of a language are mostly names and slips, and are left out."""
WORTH_CACHING = 30_000
"""Few books have so many forms, so a reference text leaves no file in the cache."""
NEARLY_NONE = 0.5
"""Stands for a count of 0 in a ratio."""


@dataclass(frozen=True, eq=False)
class Reference:
    """How often each form occurs in the language or text that the scope is compared with."""

    counts: dict[str, float]
    total: float
    name: str
    unlisted: float = 0
    """The count to assume for a root group that it lacks."""
    splits_hyphens: bool = False


def normal_name(language: Language) -> str:
    return f"normal {language.name}"


@cache
def normal_usage(language: Language) -> Reference:
    stamp = f"{version('wordfreq')} {RAREST}"
    forms, counts = cached(f"normal-{language.code}", stamp, lambda: _read_wordfreq(language))
    listed = dict(zip(forms.split(), counts, strict=True))
    return Reference(listed, BILLION, normal_name(language), unlisted=RAREST, splits_hyphens=True)


def _read_wordfreq(language: Language) -> tuple[str, list[int]]:
    counts = {form: round(share * BILLION) for form, share in shares_of(language).items()}
    kept = {form: count for form, count in counts.items() if count >= RAREST and form.replace("'", "").isalpha()}
    return " ".join(kept), list(kept.values())


@kept()
def reference_of(source: Text | Scope) -> Reference:
    text, positions = (source.text, source.positions) if isinstance(source, Scope) else (source, slice(None))
    counts = zip(text.forms, np.bincount(text.form_ids[positions], minlength=len(text.forms)).tolist(), strict=True)
    return Reference({form: count for form, count in counts if count}, len(source), source.title)


class Keyness:
    """Arrays by term. What the reference cannot count, such as a phrase, is taken to be used as expected."""

    def __init__(self, counts: Counts, reference: Reference) -> None:
        self.counts, self.reference = counts, reference
        self._size, self._reference_size = max(len(counts.scope), 1), max(reference.total, 1)

    @cached_property
    def in_reference(self) -> Floats:
        counts, vocabulary, reference = self.counts, self.counts.vocabulary, self.reference
        terms = _terms(vocabulary, list(reference.counts))
        counted = terms >= 0
        if counts.rules.is_exact:
            is_spelled = np.array([form in vocabulary.thesaurus.word_numbers for form in reference.counts], dtype=bool)
            counted[counted] = is_spelled[counted] | (vocabulary.term_entries.sizes[terms[counted]] == 0)
        weights = np.fromiter(reference.counts.values(), float)
        listed = np.bincount(terms[counted], weights[counted], len(vocabulary)).astype(float)
        _share_out_homographs(listed, vocabulary.groups, reference)

        is_unseen = vocabulary.is_phrase.copy()
        if reference.splits_hyphens:
            is_hyphenated = np.array(["-" in form for form in vocabulary.forms], dtype=bool)
            is_unseen |= is_hyphenated & (listed[vocabulary.form_terms] == 0)
        unseen_uses = np.where(counts.is_counted & is_unseen, counts.of_form, 0)
        unseen = np.bincount(vocabulary.form_terms, unseen_uses, len(vocabulary))
        assumed = np.where((listed == 0) & (counts.of_term > unseen), reference.unlisted, listed)
        result: Floats = assumed + unseen * self._reference_size / self._size
        return result

    @cached_property
    def expected(self) -> Floats:
        """The occurrences in a stretch of the reference as long as the scope."""
        return self.in_reference * self._size / self._reference_size

    @cached_property
    def log_likelihood(self) -> Floats:
        """G², as Rayson and Garside (2000) give it, and negative where the scope uses the term less."""
        here, there = self.counts.of_term.astype(float), self.in_reference
        rate = (here + there) / (self._size + self._reference_size)
        both = _surprise(here, rate * self._size) + _surprise(there, rate * self._reference_size)
        result: Floats = np.sign(here - self.expected) * np.maximum(2 * both, 0)
        return result

    @cached_property
    def log_ratio(self) -> Floats:
        """Hardie's log ratio: 1 is twice as often as in the reference, 2 four times, -1 half as often."""
        here, there = (np.where(one > 0, one, NEARLY_NONE) for one in (self.counts.of_term, self.in_reference))
        result: Floats = np.log2(here / self._size * self._reference_size / there)
        return result


def _share_out_homographs(listed: Floats, groups: RootGroups, reference: Reference) -> None:
    """A reference does not tell Macht from macht, so its uses of such a form are divided as the text's are."""
    if not groups.homographs:
        return
    uses = np.bincount(groups.text.form_ids)
    for number, reading in groups.homographs.items():
        usual = groups.text.form_ids[reading.positions[0]]
        moved = reference.counts.get(reading.form, 0) * len(reading.positions) / uses[usual]
        listed[groups.of_form[usual]] -= moved
        if not groups.is_function[number]:
            listed[groups.of_form[number]] += moved
    listed.clip(0, out=listed)


def _surprise(found: Floats, expected: Floats) -> Floats:
    result: Floats = found * np.log(np.divide(found, expected, out=np.ones_like(found), where=found > 0))
    return result


def _terms(vocabulary: Vocabulary, forms: list[str]) -> Ints:
    """The term of each form, or -1 for a function word and for one in neither the text nor the thesaurus."""
    groups = vocabulary.groups
    numbers = dict(zip(groups.thesaurus_labels(vocabulary.thesaurus), vocabulary.word_terms.tolist(), strict=True))
    numbers |= groups.numbers
    corrections = groups.corrections
    corrected = {groups.labeller.label(word) for pair in corrections.merged for word in pair}
    terms = [
        -1
        if form in groups.function_words
        else numbers.get(groups.label(form) if label in corrected or form in corrections.split else label, -1)
        for form, label in zip(forms, _labels(groups.labeller, forms), strict=True)
    ]
    return np.array(terms, dtype=np.int32)


def _labels(labeller: Labeller, forms: list[str]) -> list[str]:
    if len(forms) < WORTH_CACHING or not labeller.method.stamp:
        return list(map(labeller.label, forms))
    subject = digest("\n".join([repr(labeller.grouping), labeller.text.language.code, *forms]).encode())[:16]
    stamp = labeller.method.stamp + code_digest("roots")
    labels: list[str] = cached(f"reference-{subject}", stamp, lambda: list(map(labeller.label, forms)))
    return labels


@kept(2)
def keyness_of(counts: Counts, reference: Text | Scope | None) -> Keyness:
    return Keyness(counts, reference_of(reference) if reference is not None else normal_usage(counts.text.language))
