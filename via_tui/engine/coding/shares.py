"""Counting coded passages, or the documents that have them: by section, along the text, and by group."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Ints, flags
from via_tui.engine.base.results import kept
from via_tui.engine.coding.coded import coded_themes, coding_notes, first_words, passages_in
from via_tui.engine.decisions import Count
from via_tui.engine.evidence.dispersion import Strip
from via_tui.engine.matching.counts import Hits

if TYPE_CHECKING:
    from via_tui.engine.themes.comparison import ThemeComparison

WORDLESS = ("description", "column")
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
    """What a map or a comparison shows until the analyst chooses: passages, once a theme is taught or has no words."""
    decisions = analysis.decisions
    is_wordless = any(theme.source in WORDLESS for theme in decisions.listed_themes)
    return "passages" if is_wordless or any(one.is_taught for one in decisions.codings) else "uses"


def notes_on(analysis: Analysis, count: Count) -> list[str]:
    if count != "uses":
        return coding_notes(analysis)
    wordless = [one for one in analysis.listed_themes if one.theme.source in WORDLESS and not one.uses.words]
    names = ", ".join(f'"{one.name}"' for one in wordless)
    return [*analysis.notes(), *([f"With no words, {names} can have no uses. Try --count passages."] if names else [])]


@kept(3)
def comparison(analysis: Analysis, count: Count) -> list["ThemeComparison"]:
    """A passage or a document counts in each group in which it has words, as one with two speakers may."""
    from via_tui.engine.themes.comparison import compare_shares  # It needs scipy.

    if count == "uses":
        return analysis.comparison()
    groups, passages = analysis.compared_groups(), passages_in(analysis)
    inside = np.flatnonzero(groups.at >= 0)
    pieces, _ = _once_in_each(inside, passages.at(inside), groups.at)
    holders = passages.at(pieces)
    firsts, items = _once_in_each(pieces, passages.sections[holders] if count == "documents" else holders, groups.at)
    coded = {one.counted: firsts[flags(len(firsts), items[one.is_coded[holders]])] for one in coded_themes(analysis)}
    return compare_shares(coded, firsts, groups, are_documents=count == "documents")


def _once_in_each(positions: Ints, labels: Ints, group_at: Ints) -> tuple[Ints, Ints]:
    """The first of the positions for each pair of a label and a group, and for each position the number of its pair."""
    pairs = labels.astype(np.int64) * (int(group_at.max()) + 1) + group_at[positions]
    _, firsts, numbers = np.unique(pairs, return_index=True, return_inverse=True)
    return positions[firsts], numbers
