"""What a theme's first guess is made from, and a stamp of all that its coding depends on."""

from functools import cached_property

import numpy as np
from msgspec import json
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Coding, Key
from via_tui.engine.io.cache import digest
from via_tui.engine.learning.terms import forms_in
from via_tui.engine.text.passages import Passages, passages_of
from via_tui.engine.themes.counted import CountedTheme


class Cues:
    """A theme's keys, its note, and the sentences with its words. Its name is no cue, so renaming changes nothing."""

    def __init__(self, theme: CountedTheme, passages: Passages) -> None:
        self._passages, uses = passages, theme.uses
        self.phrases = (*theme.theme.keys, *filter(None, [theme.theme.note]))
        fits = np.array([word.fit for word in uses.words]).round(2)
        self._starts, self._fits = uses.hits.starts, fits[uses.word_at[uses.is_counted]]
        refused = theme.theme.forms_with("refused")
        forms = ((form, word.fit) for word in uses.words if word.word not in uses.refused for form in word.forms)
        self._fit_of = {form: round(fit, 2) for form, fit in forms if form not in refused}

    def fits(self) -> Floats:
        """The best fit of a counted use in each sentence of the text, or 0."""
        starts = self._passages.sentence_starts
        fits = np.zeros(len(starts))
        np.maximum.at(fits, starts.searchsorted(self._starts, "right") - 1, self._fits)
        return fits

    def fits_in(self, sentences: list[str]) -> Floats:
        """The same for sentences of another text, where every use counts."""
        return np.array([max((self._fit_of.get(form, 0) for form in forms_in(one)), default=0) for one in sentences])

    @cached_property
    def stamp(self) -> str:
        """It is the same on any machine, and however the documents are sorted."""
        ids = self._passages.ids
        marks = sorted(
            zip((ids[at] for at in self._passages.at(self._starts).tolist()), self._fits.tolist(), strict=True)
        )
        return digest(json.encode([_text_stamp(self._passages), ascii(self.phrases), marks]))


@kept()
def _text_stamp(passages: Passages) -> str:
    """Another language has another model. English is not named, since the sessions of earlier releases name none."""
    language = [] if passages.text.language.is_english else [passages.text.language.code]
    return digest(" ".join([*language, *sorted(passages.ids)]).encode())


@kept()
def _cues(theme: CountedTheme, passages: Passages) -> Cues:
    return Cues(theme, passages)


def cues_of(analysis: Analysis, theme: CountedTheme) -> Cues:
    """They come from the whole text, so that a theme codes the same in every scope."""
    whole = theme if analysis.scope.is_whole else _in_whole_text(analysis).get(theme.key, theme)
    return _cues(whole, passages_of(analysis.text, analysis.decisions.unit))


@kept()
def _in_whole_text(analysis: Analysis) -> dict[Key, CountedTheme]:
    return {theme.key: theme for theme in without_scope(analysis).themes()}


def without_scope(analysis: Analysis) -> Analysis:
    return analysis.with_decisions(replace(analysis.decisions, sections=frozenset(), speakers=frozenset(), where=()))


def stamp_of(cues: Cues, coding: Coding) -> str:
    return digest(json.encode([cues.stamp, [one.written for one in coding.rounds], coding.examples]))[:16]
