"""Drafting a theme: its words, with the analyst's own decisions kept, and then the uses to set aside."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence

import numpy as np
from msgspec.structs import replace

from via_tui.engine.base.arrays import Flags, Ints, best_first, sigmoid
from via_tui.engine.base.errors import TextError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import REASONS, Origin, Theme, ThemeWord
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.drafting.left_out import left_out
from via_tui.engine.drafting.query import Query, Seeds
from via_tui.engine.drafting.ranking import Ranking
from via_tui.engine.drafting.reasons import Reasons
from via_tui.engine.drafting.senses import UseJudge
from via_tui.engine.drafting.space import WordSpace
from via_tui.engine.drafting.tuning import TUNED, Tuning
from via_tui.engine.drafting.word_facts import WordFacts
from via_tui.engine.encoder.model import Model
from via_tui.engine.matching.compounds import compound_spellings
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.themes.added_text import in_added_text
from via_tui.engine.themes.labels import document_in, form_in, labels_of, locate, surroundings_in, without_forms
from via_tui.engine.themes.uses import find_uses, positions_of
from via_tui.engine.themes.words import cut_of, decided_forms, joined
from via_tui.engine.thesaurus import Thesaurus

HIGHEST_FIT = 0.99
"""Only a key and a word of the analyst's own have a fit of 1."""


class Drafter:
    """Drafts on the whole text, whatever the scope, so that a theme is the same in every part of it."""

    def __init__(
        self,
        groups: RootGroups,
        thesaurus: Thesaurus,
        model: Model | None,
        progress: Progress = quietly,
        tuning: Tuning = TUNED,
    ) -> None:
        self.groups, self.text, self.model, self.tuning = groups, groups.text, model, tuning
        self.candidates = Candidates(groups)
        if not len(self.candidates):
            raise TextError(f"{self.text.title} has only function words, so no theme can be drafted.")
        self.space = WordSpace(self.candidates, thesaurus, model, tuning, progress)
        self.facts = WordFacts(self.space)

    def ranking(self, theme: Theme) -> Ranking:
        """The ranking for a theme's keys, which learns from the words that the analyst has put in and refused."""
        numbers_of, refused = self.candidates.numbers_of, theme.forms_with("refused")
        wanted = numbers_of(theme.forms_with("added", "taken"))
        unwanted = set(numbers_of(refused)).difference(numbers_of(set(theme.forms) - refused))
        return self._ranking(theme.keys, tuple(wanted), tuple(sorted(unwanted)))

    @kept(4)
    def _ranking(self, keys: tuple[str, ...], taken: tuple[int, ...], refused: tuple[int, ...]) -> Ranking:
        return Ranking(Query(self.space, self.facts, Seeds(list(keys), list(taken), list(refused))))

    def drafted(self, theme: Theme) -> Theme:
        """The theme with its words chosen afresh. Those that the analyst has decided on stay as they are."""
        decided, keys, staying = decided_forms(theme), set(map(self.groups.label, theme.keys)), []
        for word in (word for word in theme.words if decided.intersection(word.forms)):
            if word.origin == "key" and keys.isdisjoint(map(self.groups.label, (word.word, *word.forms))):
                staying.append(replace(word, why="an earlier key", origin="draft", unjudged=True))
            else:
                staying.append(replace(word, unjudged=True))
        words = joined(self._words(theme), staying, self.groups)
        model = self.model.edition if self.model else ""
        return replace(
            theme,
            source="draft",
            words=words,
            left_out=left_out(self.ranking(theme)),
            aside={},
            new_documents=frozenset(),
            model=model,
            brought_from="",
        )

    def widened(self, theme: Theme) -> Theme:
        """The theme with the next words of the ranking, if there are any. Those that it has stay as they are."""
        listed = set(theme.forms)
        for width in range(theme.width + 1, theme.width + 20):
            more = [word for word in self._words(replace(theme, width=width)) if not listed.issuperset(word.forms)]
            if more:
                return replace(theme, width=width, words=joined(theme.words, more, self.groups))
        return theme

    def _words(self, theme: Theme) -> list[ThemeWord]:
        ranking, candidates = self.ranking(theme), self.candidates
        chosen = best_first(ranking.fits, int((ranking.fits >= sigmoid(np.array(cut_of(theme.width)))).sum()))
        reasons, refused = Reasons(ranking, chosen), theme.forms_with("refused")
        refused_groups = {self.groups.label(word.forms[0]) for word in theme.words if refused.issuperset(word.forms)}
        words = []
        for at in chosen.tolist():
            forms = tuple(form for form in candidates.forms(at) if form not in refused)
            if forms and self.groups.label(forms[0]) not in refused_groups:
                origin: Origin = "key" if at in ranking.query.keys else "draft"
                fit = 1.0 if origin == "key" else min(round(float(ranking.fits[at]), 3), HIGHEST_FIT)
                words.append(ThemeWord(candidates.names[at], forms, fit, reasons.why(at), origin, unjudged=True))
        # A phrase or a function word is no candidate, but counts when it is named as a key.
        named = (key for key in theme.keys if candidates.find(key) is None or key in self.groups.function_words)
        spelled: dict[str, tuple[str, ...]] = {key: (key,) for key in named if len(positions_of(self.text, key))}
        spelled |= {key: forms for key in theme.keys if (forms := compound_spellings(key, self.groups))}
        return [ThemeWord(key, forms, 1, REASONS["key"], "key") for key, forms in spelled.items()] + words

    def judged(self, theme: Theme, progress: Progress = quietly, keeps_words: bool = False) -> Theme:
        """The theme with the uses of its unjudged words looked at, and those in another sense set aside.

        A word that has no use left goes, unless the analyst has decided on it or the theme `keeps_words`.
        """
        forms = [form for word in theme.words if word.unjudged for form in word.forms]
        aside = without_forms(theme.aside, forms) | self._set_aside(theme, forms, progress)
        uses_aside, decided = Counter(map(form_in, aside)), decided_forms(theme)
        unused = {
            form
            for word in theme.words
            if word.unjudged and word.origin != "key" and decided.isdisjoint(word.forms) and not keeps_words
            if all(uses_aside[form] == len(positions_of(self.text, form)) for form in word.forms)
            for form in word.forms
        }
        words = tuple(replace(word, unjudged=False) for word in theme.words if word.forms[0] not in unused)
        return replace(theme, words=words, aside=without_forms(aside, unused))

    def _set_aside(self, theme: Theme, forms: list[str], progress: Progress) -> dict[str, float]:
        """The uses of these forms that are in another sense, by their labels, each with its fit."""
        by_candidate, aside, names = defaultdict(list), dict[str, float](), self.facts.names
        for form in forms:
            is_judged = theme.form_verdicts.get(form, "added") == "added" and form not in self.groups.function_words
            if is_judged and (word := self.candidates.find(form)) is not None:
                by_candidate[word].append(form)
        judge = UseJudge(self.space, theme.keys, list(by_candidate), progress)
        verdicts = {at: theme.use_verdicts[label] for label, (_, at) in locate(self.text, theme.use_verdicts).items()}
        is_about_names = names.are_asked_for(self.candidates.numbers_of(theme.keys), len(theme.keys))
        for done, (word, own) in enumerate(by_candidate.items()):
            progress(f"Judging the uses of {theme.name}", done / len(by_candidate))
            starts = find_uses(self.text, own).starts
            is_added_name = bool(names.is_name[word]) and own[0] in theme.form_verdicts
            fits = judge.fits(word, starts, verdicts, names_count=is_about_names or is_added_name)
            aside |= self._labelled(own, starts[fits < 0.5], fits[fits < 0.5].tolist())
        return aside | self._other_words(theme, forms)

    def _other_words(self, theme: Theme, forms: list[str]) -> dict[str, float]:
        """The uses of homographs that are no word of the theme: the verb macht, where the theme has Macht."""
        candidates, aside = self.candidates, dict[str, float]()
        homographs = {reading.form for reading in self.groups.homographs.values()}
        own = candidates.numbers_of(word.word for word in theme.words)
        for form in sorted(homographs.intersection(forms)):
            if theme.form_verdicts.get(form, "added") == "added":
                starts = positions_of(self.text, form)
                others = starts[~np.isin(candidates.of_form[candidates.form_ids[starts]], own)]
                aside |= self._labelled([form], others, [0] * len(others))
        return aside

    def typical(self, words: Sequence[str], most: int) -> list[str]:
        """Of some words, strongest first, the few that best stand for them all, to be the keys of a draft."""
        numbers = list(dict.fromkeys(at for at in map(self.candidates.find, words) if at is not None))
        if len(numbers) <= 2:
            return [self.candidates.names[at] for at in numbers] or list(words[:1])
        vectors, weights = self.space.rows(self.space.vectors, numbers), np.arange(1, len(numbers) + 1) ** -0.5
        likeness = vectors @ vectors.T - np.eye(len(numbers))
        best = best_first(likeness @ weights * np.sqrt(weights), most)
        return [self.candidates.names[numbers[at]] for at in best.tolist()]

    def carried_over(self, theme: Theme) -> Theme:
        """Another text's theme, with whatever further inflections this text has of its words, and no uses decided."""
        words = tuple(replace(word, unjudged=True) for word in self._inflected(theme, lambda _: True))
        model = self.model.edition if self.model else ""
        return replace(
            theme,
            words=words,
            left_out=(),
            aside={},
            use_verdicts={},
            new_documents=frozenset(),
            typical="",
            model=model,
        )

    def with_added_text(self, theme: Theme, progress: Progress = quietly) -> Theme:
        """The theme with the uses in its new documents judged, and any inflections that only those have.

        No earlier use changes. A new one in the very words of earlier ones that all went one way goes that way too.
        """

        def is_added(form: str) -> Flags:
            return in_added_text(self.text, theme, positions_of(self.text, form))

        words = self._inflected(theme, lambda form: bool(is_added(form).all()))
        waiting = [replace(word, unjudged=any(is_added(form).any() for form in word.forms)) for word in words]
        # The analyst's verdicts on single uses are left out, since the rest of the text was judged before them.
        found = self.judged(replace(theme, words=tuple(waiting), use_verdicts={}), progress, keeps_words=True).aside
        labels = [label for word in waiting for form in word.forms for label in labels_of(self.text, form)]
        precedents, aside = _precedents(theme, labels), {}
        for label in labels:
            fit = precedents.get(surroundings_in(label), found.get(label))
            if fit is not None and document_in(label) in theme.new_documents:
                aside[label] = fit
        return replace(theme, words=words, aside=aside | theme.aside, new_documents=frozenset())

    def _inflected(self, theme: Theme, is_wanted: Callable[[str], bool]) -> tuple[ThemeWord, ...]:
        """The theme's words, with the further inflections that this text has of them."""
        listed, words = set(theme.forms), []
        for word in theme.words:
            own = self.candidates.numbers_of(form for form in word.forms if theme.form_verdicts.get(form) != "refused")
            inflections = (form for at in own for form in self.candidates.forms(at))
            more = [form for form in inflections if form not in listed and is_wanted(form)]
            words.append(replace(word, forms=(*word.forms, *more)))
            listed.update(more)
        return tuple(words)

    def _labelled(self, forms: list[str], starts: Ints, fits: list[float]) -> dict[str, float]:
        fit_at = dict(zip(starts.tolist(), fits, strict=True))
        return {
            label: min(round(fit_at[at], 2), 0.49)
            for form in (forms if fit_at else ())
            for label, at in labels_of(self.text, form).items()
            if at in fit_at
        }


def _precedents(theme: Theme, labels: Iterable[str]) -> dict[str, float | None]:
    """For the surroundings whose judged uses all went one way: a fit if they were set aside, and None if they count."""
    fits = defaultdict(list)
    for label in labels:
        if document_in(label) not in theme.new_documents:
            fits[surroundings_in(label)].append(theme.aside.get(label))
    return {words: some[0] for words, some in fits.items() if some.count(None) in (0, len(some))}
