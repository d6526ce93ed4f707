"""The table of the analyst's quotes."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.coded import coding_notes, passages_in
from via_tui.engine.coding.quotes import PlacedQuote, by_theme, quote_notes
from via_tui.engine.text.attributes import distinct_names

FIELDS = ("theme", "quote", "citation", "text", "note", "themes", "passage")


def quotes(analysis: Analysis) -> Table:
    """A row for each quote under each of its themes, with its document's attributes."""
    rows = ((theme.name if theme else None, *_cells(analysis, one)) for theme, own in by_theme(analysis) for one in own)
    columns = (*FIELDS, *distinct_names(analysis.text.attributes, FIELDS, "attribute"))
    if not analysis.decisions.quotes:
        return plain_table("quotes", columns, [], ["No quote has been kept yet."])
    return plain_table("quotes", columns, rows, [*coding_notes(analysis), *quote_notes(analysis)])


def _cells(analysis: Analysis, one: PlacedQuote) -> Iterator[object]:
    yield from (one.number, one.citation, one.quote.text, one.quote.note, [theme.name for theme in one.themes])
    passages, columns = passages_in(analysis), analysis.text.attributes.values()
    if one.words:
        passage = passages.holder(one.words[0])
        yield from (passages.ids[passage], *(column[passages.sections[passage]] for column in columns))
    else:
        yield from [None] * (1 + len(columns))
