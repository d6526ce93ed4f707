"""Tables of the themes' words and of their uses."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.decisions import Theme
from via_tui.engine.evidence.concordance import passage
from via_tui.engine.queries.search import tree_notes
from via_tui.engine.text.passages import FIELDS
from via_tui.engine.themes.offers import LEFT_OUT, offers_of

if TYPE_CHECKING:
    from via_tui.engine.drafting.drafter import Drafter

WORD_FIELDS = ("word", "fit", "count", "forms", "why")


def words(analysis: Analysis) -> Table:
    """A row for each word of each theme, best first. `count` and `forms` hold the counted uses."""
    rows = ((theme.name, *word[: len(WORD_FIELDS)]) for theme in analysis.themes() for word in theme.words)
    return plain_table("words", ("theme", *WORD_FIELDS), rows, analysis.notes())


def drafts(analysis: Analysis) -> Table:
    """The same with a row for each theme, which holds its words and those that its draft left out."""
    rows = []
    for one in analysis.themes():
        words = [dict(zip(WORD_FIELDS, word, strict=False)) for word in one.words]
        parent = next((above.name for above in analysis.decisions.ancestors(one.theme)), None)
        opposites, names = ([offer._asdict() for offer in offers_of(one, origin)] for origin in LEFT_OUT)
        facts = one.name, one.theme.keys, one.theme.note, words, one.theme.source, parent, opposites, names
        rows.append((*facts, typical(analysis, one.theme)))
    fields = ("theme", "keys", "note", "words", "source", "parent", "opposites", "names", "typical")
    return plain_table("themes", fields, rows, analysis.notes())


def typical(analysis: Analysis, theme: Theme) -> dict[str, object] | None:
    """The passage that shows what a found theme is about, if the text still has it."""
    if not theme.typical or (number := (passages := passages_in(analysis)).numbers.get(theme.typical)) is None:
        return None
    return dict(zip(FIELDS, next(passages.described(np.array([number]))), strict=True))


def missed(analysis: Analysis, drafter: Callable[[], "Drafter"], most: int) -> Table:
    """For each tree or theme, the best words that are not in it."""
    from via_tui.engine.coding.proposals import proposed_words  # Only drafting needs scipy.

    rows = (
        (source.name, one.word.name, one.count, round(one.score, 4), one.neighbours, one.why)
        for source in analysis.theme_sources()
        if analysis.counts.content_words
        for one in proposed_words(analysis, drafter(), source, most)
    )
    return plain_table("suggestions", ("key", "word", "count", "score", "because", "why"), rows, tree_notes(analysis))


def uses(analysis: Analysis) -> Table:
    """Every use of every word of the themes, counted or not, in the text's order."""
    text, found = analysis.text, []
    for theme in analysis.themes():
        uses = theme.uses
        listed = np.isin(uses.word_at, [word.number for word in theme.words])
        columns = (one[listed].tolist() for one in (uses.starts, uses.stops, uses.word_at, uses.fits, uses.is_counted))
        for start, stop, word, fit, counted in zip(*columns, strict=True):
            location, section, _, *context = passage(text, start, stop)
            name, paragraph = uses.words[word].word, int(text.paragraph_of[start])
            found.append((start, (theme.name, name, section, paragraph, location, *context, fit, counted)))
    fields = ("theme", "word", "section", "paragraph", "location", "left", "match", "right", "fit", "counted")
    return plain_table("uses", fields, (row for _, row in sorted(found, key=lambda use: use[0])), analysis.notes())
