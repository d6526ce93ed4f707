"""A theme's words and uses, and the themes that VIA finds."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.progress import Progress
from via_tui.engine.coding.coded import in_scope, passages_in
from via_tui.engine.decisions import Verdict
from via_tui.engine.matching.counts import Hits
from via_tui.engine.themes.branches import Branch
from via_tui.engine.themes.checking import next_sample, precision
from via_tui.engine.themes.counted import CountedTheme, CountedWord
from via_tui.engine.themes.counting import count_draft
from via_tui.engine.themes.labels import label_at
from via_tui.engine.themes.offers import LEFT_OUT, Missed, Offer, hits_of_offers, offers_of

if TYPE_CHECKING:
    from via_tui.engine.drafting.drafter import Drafter

__all__ = [
    "LEFT_OUT",
    "Branch",
    "CountedTheme",
    "CountedWord",
    "MarkedUses",
    "Missed",
    "Offer",
    "Use",
    "counted_among",
    "forms_of",
    "found",
    "hits_of_offers",
    "is_entry",
    "missed",
    "nested",
    "next_sample",
    "offers_of",
    "precision",
    "use_at",
    "uses_of_form",
    "uses_of_words",
    "verdict_on",
]


class MarkedUses(NamedTuple):
    hits: Hits
    is_counted: Flags


def uses_of_words(theme: CountedTheme, words: Iterable[CountedWord]) -> MarkedUses:
    numbers = np.array([word.number for word in words], dtype=np.int32)
    return _marked(theme, np.sort(theme.uses.by_word.gather(numbers)))


def uses_of_form(theme: CountedTheme, word: CountedWord, form: str) -> MarkedUses:
    uses = theme.uses.by_word[word.number]
    return _marked(theme, uses[theme.uses.form_at[uses] == theme.uses.form_numbers[form]])


def _marked(theme: CountedTheme, uses: Ints) -> MarkedUses:
    return MarkedUses(Hits(theme.uses.starts[uses], theme.uses.stops[uses]), theme.uses.is_counted[uses])


def counted_among(theme: CountedTheme, hits: Hits) -> Flags | None:
    """Which of these hits the theme counts. None if none is a use of its words."""
    return np.isin(hits.starts, theme.hits.starts) if np.isin(hits.starts, theme.uses.starts).any() else None


def forms_of(theme: CountedTheme, word: CountedWord) -> Sequence[str]:
    """All a word's forms, counted or not."""
    return theme.uses.words[word.number].forms


def is_entry(theme: CountedTheme, word: CountedWord) -> bool:
    """Whether it is a dictionary's entry or a wildcard, and so has no fit."""
    return theme.uses.words[word.number].origin == "entry"


def verdict_on(theme: CountedTheme, form: str) -> Verdict | None:
    return theme.theme.form_verdicts.get(form)


class Use(NamedTuple):
    form: str
    start: int
    is_refused: bool
    """The analyst has refused this very use."""


def use_at(theme: CountedTheme, start: int, stop: int) -> Use | None:
    """The theme's use that begins here: the one that also ends here, if several do."""
    uses = theme.uses
    if not len(places := np.flatnonzero(uses.starts == start)):
        return None
    form = uses.forms[uses.form_at[places[np.argmax(uses.stops[places] == stop)]]]
    return Use(form, start, theme.theme.use_verdicts.get(label_at(theme.scope.text, form, start)) is False)


def nested(themes: Sequence[CountedTheme]) -> list[tuple[int, CountedTheme]]:
    """Each parent before the themes under it, with how many parents each has. A family stands at its first member."""
    by_id = {one.theme.id: one for one in themes if one.key.kind == "theme"}
    children: dict[str, dict[int, CountedTheme]] = {}
    for theme in themes:
        member: CountedTheme | None = theme
        while member:
            parent = by_id.get(member.theme.parent)
            children.setdefault(parent.theme.id if parent else "", {}).setdefault(id(member), member)
            member = parent

    def under(parent: str, depth: int) -> Iterator[tuple[int, CountedTheme]]:
        for child in children.get(parent, {}).values():
            yield depth, child
            yield from under(child.theme.id, depth + 1)

    return list(under("", 0))


def found(analysis: Analysis, drafter: "Drafter", most: int, progress: Progress) -> list[CountedTheme]:
    """The strongest themes of the scope, with every use counted."""
    from via_tui.engine.drafting.found import Searched, found_themes  # Only drafting needs scipy.

    themes = found_themes(
        drafter, analysis.keyness, Searched(passages_in(analysis), in_scope(analysis)), most, progress
    )
    return [count_draft(analysis.scope, theme, all_uses=True) for theme in themes]


def missed(analysis: Analysis, drafter: "Drafter") -> list[Missed]:
    """The best words that the tree or the theme on show lacks."""
    from via_tui.engine.coding.proposals import proposed_words

    return proposed_words(analysis, drafter, source) if (source := analysis.shown_source) else []
