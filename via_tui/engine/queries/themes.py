"""Tables of the themes' words and of their uses."""

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.evidence.concordance import passage

WORD_FIELDS = ("word", "fit", "count", "forms", "why")


def words(analysis: Analysis) -> Table:
    """A row for each word of each theme, best first. `count` and `forms` hold the counted uses."""
    rows = ((theme.name, *word[: len(WORD_FIELDS)]) for theme in analysis.themes() for word in theme.words)
    return plain_table("words", ("theme", *WORD_FIELDS), rows, analysis.notes())


def drafts(analysis: Analysis) -> Table:
    """The same with a row for each theme, which holds its words."""
    rows = []
    for one in analysis.themes():
        words = [dict(zip(WORD_FIELDS, word, strict=False)) for word in one.words]
        parent = next((above.name for above in analysis.decisions.ancestors(one.theme)), None)
        rows.append((one.name, one.theme.keys, one.theme.note, words, one.theme.source, parent))
    return plain_table("themes", ("theme", "keys", "note", "words", "source", "parent"), rows, analysis.notes())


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
