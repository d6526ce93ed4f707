"""Which of a text's line breaks are a poet's, and which only a printer's."""

import numpy as np

from via_tui.engine.base.arrays import Flags, flags
from via_tui.engine.base.results import kept
from via_tui.engine.text.model import Text

SHORTEST_RUN = 4
"""So many lines running that begin with a capital in mid-sentence are verse. In prose, a name may begin one or two."""


def is_in_verse(text: Text, position: int) -> bool:
    """Whether a line break before this word ends a line of verse. A play may pass between verse and prose."""
    if text.kind == "play":
        return bool(_verse_of_play(text)[min(position, len(text) - 1)])
    return text.kind == "verse"


@kept()
def _verse_of_play(text: Text) -> Flags:
    """For each word. Only a line that begins in mid-sentence tells, so other words go by the nearest such line."""
    begins_line = np.diff(text.line_of, prepend=0) != 0
    telling = np.flatnonzero(begins_line & ~flags(len(text), text.sentence_starts))
    if text.language.words.capitalises_nouns:  # Then a noun's capital says nothing.
        is_no_noun = np.array([form in text.language.reading.openers for form in text.forms], dtype=bool)
        telling = telling[is_no_noun[text.form_ids[telling]]]
    if not len(telling):
        return np.zeros(len(text), dtype=bool)
    has_capital = text.capitalised[telling]
    run_of = np.cumsum(~has_capital)
    run_lengths = np.bincount(run_of, weights=has_capital)
    is_verse = has_capital & (run_lengths[run_of] >= SHORTEST_RUN)
    halfways = (telling[:-1] + telling[1:]) / 2
    of_words: Flags = is_verse[halfways.searchsorted(np.arange(len(text)))]
    return of_words
