"""Counting coded passages, or the documents that have them: by section, and along the text."""

from collections.abc import Iterable

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, flags
from via_tui.engine.base.messages import some_of
from via_tui.engine.coding.coded import coded_themes, coding_notes, first_words, passages_in
from via_tui.engine.decisions import Count
from via_tui.engine.evidence.dispersion import Strip
from via_tui.engine.matching.counts import Hits

WORDLESS = ("description", "column", "project")
"""The sources that bring no words."""


def counted_spans(analysis: Analysis, is_coded: Flags, count: Count) -> Hits:
    """The span of each of these passages of the scope. If documents are counted, only the first in each."""
    passages = passages_in(analysis)
    if count == "documents":
        coded = np.flatnonzero(is_coded)
        is_coded = flags(len(passages), coded[np.diff(passages.sections[coded], prepend=-1) > 0])
    return Hits(first_words(analysis, is_coded), passages.stops[is_coded])


def how_many(analysis: Analysis, is_coded: Flags, count: Count) -> int:
    """The number of these passages, or of the documents that have any."""
    return len(counted_spans(analysis, is_coded, count).starts)


def map_strips(analysis: Analysis, count: Count, words: Iterable[str] | None = None) -> list[Strip]:
    """A strip for each theme, and then one for each of `words`, or by default those put on the map."""
    if count == "uses":
        return analysis.strips(words=words)
    coded = [(theme.name, theme.is_coded) for theme in coded_themes(analysis)]
    for word in analysis.decisions.mapped if words is None else words:
        coded.append((word, passages_in(analysis).holding(analysis.hits(word).starts)))
    return [Strip(name, counted_spans(analysis, is_coded, count)) for name, is_coded in coded]


def usual_count(analysis: Analysis) -> Count:
    """What a map or a comparison shows by default: passages, once a theme is taught, checked or wordless."""
    decisions = analysis.decisions
    is_wordless = any(theme.source in WORDLESS for theme in decisions.listed_themes)
    return "passages" if is_wordless or any(one.is_taught or one.check.strata for one in decisions.codings) else "uses"


def notes_on(analysis: Analysis, count: Count) -> list[str]:
    if count != "uses":
        return coding_notes(analysis)
    wordless = [one for one in analysis.listed_themes if one.theme.source in WORDLESS and not one.uses.words]
    names = some_of([f'"{one.name}"' for one in wordless])
    return [*analysis.notes(), *([f"With no words, {names} can have no uses. Try --count passages."] if names else [])]
