"""The uses in documents that came after a theme was judged."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Theme
from via_tui.engine.text import Text
from via_tui.engine.text.identity import document_ids
from via_tui.engine.themes.uses import find_uses


def in_added_text(text: Text, theme: Theme, positions: Ints) -> Flags:
    """Whether each of these positions is in a document that came after the theme was judged."""
    return words_in_documents(text, theme.new_documents)[positions]


@kept()
def words_in_documents(text: Text, ids: frozenset[str]) -> Flags:
    """Whether each word of the text is in one of these documents."""
    return np.isin(text.section_of, [number for number, id_ in document_ids(text).items() if id_ in ids])


def uses_in_added_text(text: Text, theme: Theme) -> Ints:
    """Where the uses in those documents begin, but for those of refused forms."""
    starts = find_uses(text, sorted(set(theme.forms) - theme.forms_with("refused"))).starts
    return starts[in_added_text(text, theme, starts)]
