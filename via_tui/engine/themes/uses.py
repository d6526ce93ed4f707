"""Finding a theme's uses in a text."""

from collections.abc import Container, Sequence
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Buckets, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.evidence.concordance import in_one_sentence
from via_tui.engine.matching.phrases import PAUSE
from via_tui.engine.text import Text


class Uses(NamedTuple):
    """Uses in the text's order, the longest first where several begin together. Each array has an entry for each."""

    starts: Ints
    stops: Ints
    forms: Ints
    """An index into the forms that were looked for."""


@kept()
def _index(text: Text) -> tuple[dict[str, int], Buckets]:
    return {form: at for at, form in enumerate(text.forms)}, Buckets(text.form_ids, len(text.forms))


def positions_of(text: Text, form: str) -> Ints:
    """Where a form begins, in the whole text. A phrase is several forms in a row, within one sentence."""
    numbers, places = _index(text)
    parts = [numbers.get(part, -1) for part in form.split()]
    if not parts or -1 in parts:
        return np.empty(0, np.int64)
    starts = places[parts[0]]
    for step, part in enumerate(parts[1:], 1):
        starts = starts[in_one_sentence(text, starts, starts + step)]
        starts = starts[text.form_ids[starts + step] == part]
    return starts


def without_pauses(text: Text, uses: Uses, compounds: Container[int]) -> Uses:
    """The uses but for those of these forms that punctuation parts: "your health, care for" has no health care."""
    is_kept = np.ones(len(uses.starts), dtype=bool)
    for at in np.flatnonzero(uses.stops - uses.starts == 2).tolist():
        if int(uses.forms[at]) in compounds:
            start = uses.starts[at]
            is_kept[at] = not PAUSE.search(text.body, text.ends[start], text.starts[start + 1])
    return Uses(*(column[is_kept] for column in uses))


def find_uses(text: Text, forms: Sequence[str]) -> Uses:
    found = [positions_of(text, form) for form in forms]
    starts = np.concatenate([np.empty(0, np.int64), *found])
    which = np.repeat(np.arange(len(forms)), list(map(len, found)))
    lengths = np.array([len(form.split()) for form in forms], dtype=np.int64)[which]
    order = np.lexsort((-lengths, starts))
    return Uses(starts[order], (starts + lengths)[order], which[order])
