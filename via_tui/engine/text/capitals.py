"""What a text's capital letters say about which of its words are names."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, flags
from via_tui.engine.base.results import kept
from via_tui.engine.text.model import Text

SELDOM = 0.1
"""A name follows an article or "in", as the Senate and Hell do, in no more than this share of its uses."""


class Capitals:
    """For each form, how its uses are written where no capital is called for. All are 0 in a text in capitals."""

    def __init__(self, text: Text) -> None:
        free = ~flags(len(text), text.sentence_starts)
        if text.kind in ("verse", "play"):
            free[1:] &= np.diff(text.line_of) == 0
        if 2 * np.count_nonzero(free & text.capitalised) > np.count_nonzero(free):
            free[:] = False
        marked: Ints = np.flatnonzero(free & text.capitalised)

        def count(positions: Ints | Flags) -> Ints:
            return np.bincount(text.form_ids[positions], minlength=len(text.forms))

        def following(words: frozenset[str]) -> Ints:
            is_listed = np.array([form in words for form in text.forms], dtype=bool)
            return marked.compress(is_listed[text.form_ids[marked - 1]])

        self.uses, self.capitals = count(free), count(marked)
        self.after_article = count(following(text.language.words.articles))
        titled = following(text.language.words.titles)
        self.marked = marked
        """The positions of the capitals that are not called for."""
        self.titled: Ints = titled[text.capitalised[titled - 1] & (text.starts[titled] - text.ends[titled - 1] < 3)]
        """Those of them that follow a title, as in Mr Power."""
        self.after_title = count(self.titled)
        # A title or a heading has many capitals together.
        around = text.capitalised.take(marked[:, None] + np.array([-2, -1, 1, 2]), mode="clip").sum(axis=1)
        self.standing_out = count(marked[around < 3])


@kept()
def capitals_of(text: Text) -> Capitals:
    return Capitals(text)
