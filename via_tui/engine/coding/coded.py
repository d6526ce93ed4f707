"""A theme's passages as the session records them. Counting them needs no model."""

from collections.abc import Container, Iterator
from typing import NamedTuple

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Ints, flags
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, some_of
from via_tui.engine.base.results import kept
from via_tui.engine.coding.answers import numbers_of, overruled, placed
from via_tui.engine.coding.cues import cues_of, stamp_of
from via_tui.engine.decisions import Key, Record
from via_tui.engine.text.passages import Passages, passages_of
from via_tui.engine.themes.added_text import words_in_documents
from via_tui.engine.themes.counted import CountedTheme


class CodedTheme(NamedTuple):
    counted: CountedTheme
    is_coded: Flags
    """For each passage of the text. None is coded outside the scope."""

    @property
    def name(self) -> str:
        return self.counted.name


def passages_in(analysis: Analysis) -> Passages:
    return passages_of(analysis.text, analysis.decisions.unit)


@kept()
def in_scope(analysis: Analysis) -> Flags:
    """Whether each passage has a word in the scope."""
    passages = passages_in(analysis)
    return np.ones(len(passages), bool) if analysis.scope.is_whole else passages.holding(analysis.scope.positions)


def first_words(analysis: Analysis, is_wanted: Flags) -> Ints:
    """Where each of these passages of the scope begins in it."""
    positions = analysis.scope.positions
    return positions[positions.searchsorted(passages_in(analysis).starts[is_wanted])]


def is_up_to_date(analysis: Analysis, theme: CountedTheme) -> bool:
    """Whether a theme's record was made from this text, these words and these answers, or it needs none."""
    if analysis.decisions.coded_by(theme.key) == "words":
        return True
    coding = analysis.decisions.coding(theme.key)
    return coding.record is not None and coding.record.stamp == stamp_of(cues_of(analysis, theme), coding)


def is_final(analysis: Analysis, theme: CountedTheme) -> bool:
    """Whether its passages are as they will be when the model has judged all its uses and read the whole text."""
    decisions, record = analysis.decisions, record_of(analysis, theme.key)
    is_unjudged = theme.theme.is_unjudged and not decisions.all_uses
    under = (analysis.counted(child) for child in decisions.children(theme.key))
    return not (is_unjudged or (record and record.unread)) and all(is_final(analysis, one) for one in under)


@kept()
def coded_themes(analysis: Analysis) -> list[CodedTheme]:
    return [coded_theme(analysis, theme) for theme in analysis.themes()]


def coded_theme(analysis: Analysis, theme: CountedTheme) -> CodedTheme:
    """It has the passages of the themes under it too. An answer is final for its passage."""
    passages, decisions = passages_in(analysis), analysis.decisions
    coding = decisions.coding(theme.key)
    if decisions.coded_by(theme.key) == "words":
        is_coded = passages.holding(theme.hits.starts)
    elif coding.record:
        is_coded = recorded(passages, coding.record.passages)
    else:
        raise ViaError(f'The passages of "{theme.name}" have not been coded yet.')
    for child in decisions.children(theme.key):
        is_coded = is_coded | coded_theme(analysis, analysis.counted(child)).is_coded
    return CodedTheme(theme, overruled(is_coded, placed(coding, passages), passages) & in_scope(analysis))


@kept(64)
def recorded(passages: Passages, ids: str) -> Flags:
    return flags(len(passages), numbers_of(ids.split(), passages))


def uncovered(analysis: Analysis, apart_from: Container[Key] = ()) -> Flags:
    """Whether each passage is in the scope, and no theme codes it but perhaps these."""
    is_left = in_scope(analysis).copy()
    for theme in coded_themes(analysis):
        if theme.counted.key not in apart_from:
            is_left &= ~theme.is_coded
    return is_left


def coding_notes(analysis: Analysis, themes: list[CountedTheme] | None = None) -> list[str]:
    """What must be said beside any count of the passages of these themes, or of all."""
    themes = themes or analysis.themes()
    notes = [note for theme in themes for note in _notes_on(analysis, theme)]
    if names := [f'"{one.name}"' for one in themes if (record := record_of(analysis, one.key)) and not record.model]:
        notes.append(
            f"Without the model, {some_of(names)} learned from the words of the passages alone, which misses more."
            " With the model at hand, --coding meaning codes the passages again."
        )
    return [*analysis.notes(), *notes]


def record_of(analysis: Analysis, key: Key) -> Record | None:
    """None for a theme that codes by words, or has not been coded yet."""
    return analysis.decisions.coding(key).record if analysis.decisions.coded_by(key) == "meaning" else None


def _notes_on(analysis: Analysis, theme: CountedTheme) -> Iterator[str]:
    passages = passages_in(analysis)
    if lost := placed(analysis.decisions.coding(theme.key), passages).lost:
        answers = plural(lost, "answer")
        yield f'{answers} for "{theme.name}" cannot be found among the passages of this text, and so cannot count.'
    if (record := record_of(analysis, theme.key)) and record.unread:
        yield (
            f'The count of "{theme.name}" is not final. The model {record.model} has yet to read'
            f" {plural(record.unread, 'passage')}, and those are coded from their words alone."
        )
    if record and not is_up_to_date(analysis, theme):
        is_new = words_in_documents(analysis.text, record.new_documents)[passages.starts]
        if unjudged := int((is_new & in_scope(analysis)).sum()):
            change = f"{plural(unjudged, 'passage is', 'passages are')} unjudged, in text that was added or changed"
        else:
            change = "it or its text has changed"
        yield (
            f'"{theme.name}" keeps the passages that it had, though {change} since they were coded.'
            f" Coding them again needs the model {record.model}."
        )
