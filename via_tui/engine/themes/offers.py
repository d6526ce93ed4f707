"""Words that a theme offers and does not count: its opposites, the names that it left out, and what it missed."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from via_tui.engine.decisions import Origin
from via_tui.engine.matching.counts import Hits
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.text.scope import Scope
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.uses import find_uses, positions_of

LEFT_OUT: dict[Origin, str] = {"opposite": "Opposites", "name": "Names"}
"""The kinds of word that a draft leaves out, with their headings."""


class Missed(NamedTuple):
    word: Word
    handle: str
    """The spelling by which an action finds this very root group."""
    count: int  # type: ignore[assignment]
    score: float
    why: str
    neighbours: list[str]
    """The neighbours in the text that it shares with the theme, the strongest first."""


class Offer(NamedTuple):
    """An opposite or a name, with its uses in the scope."""

    word: str
    count: int  # type: ignore[assignment]
    forms: dict[str, int]
    why: str


def offers_of(theme: CountedTheme, origin: Origin) -> list[Offer]:
    """Best first, without those that the scope lacks."""
    scope, found = theme.scope, []
    for word in theme.theme.offered(origin):
        counts = {form: int(np.count_nonzero(scope.holds[positions_of(scope.text, form)])) for form in word.forms}
        if total := sum(counts.values()):
            forms = {form: count for form, count in sorted(counts.items(), key=lambda pair: -pair[1]) if count}
            found.append(Offer(word.word, total, forms, word.why))
    return found


def hits_of_offers(scope: Scope, offers: Iterable[Offer]) -> Hits:
    starts, stops, _ = find_uses(scope.text, [form for offer in offers for form in offer.forms])
    return Hits(starts[scope.holds[starts]], stops[scope.holds[starts]])
