"""Tables of where words stand, and what stands near them."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.evidence import collocates as near
from via_tui.engine.evidence.concordance import Passage, order, passage_of
from via_tui.engine.evidence.dispersion import Strip, by_section
from via_tui.engine.evidence.punctuation import is_punctuation


def absent(analysis: Analysis, words: list[str]) -> list[str]:
    """A note for each of these words that does not occur."""
    where = "" if analysis.scope.is_whole else " in this scope"
    return [f'"{word}" does not occur{where}.' for word in words if not len(analysis.hits(word).starts)]


def concordance(analysis: Analysis, words: list[str], by: str) -> Table:
    text, found = analysis.text, map(analysis.hits, words)
    rows = (passage_of(text, hits, at) for hits in found for at in order(text, hits, by))
    return plain_table("concordance", Passage._fields, rows, absent(analysis, words))


def collocates(analysis: Analysis, words: list[str], most: int) -> Table:
    rows = (
        (word, one.word.name, one.together, round(one.score, 3))
        for word in words
        for one in near.collocates(analysis.counts, analysis.hits(word), most)
    )
    return plain_table("collocates", ("word", "collocate", "together", "score"), rows, absent(analysis, words))


def frames(analysis: Analysis, words: list[str], most: int) -> Table:
    rows = (
        (word, one.text, one.count, round(one.share, 4))
        for word in words
        for one in near.frames(analysis.text, analysis.hits(word), most)
    )
    marks = [
        f'"{word}" is punctuation, and only words have frames.' for word in words if is_punctuation(word, analysis.text)
    ]
    return plain_table("frames", ("word", "frame", "count", "share"), rows, [*absent(analysis, words), *marks])


def positions(analysis: Analysis, strips: list[Strip]) -> Table:
    scope = analysis.scope
    rows = ((name, len(hits.starts), by_section(scope, hits), hits.starts.tolist()) for name, hits in strips)
    return plain_table("map", ("name", "count", "sections", "positions"), rows)


def strips_by_section(analysis: Analysis, strips: list[Strip]) -> Table:
    rows = ((name, *cell) for name, hits in strips for cell in by_section(analysis.scope, hits).items())
    return plain_table("map", ("name", "section", "count"), rows)
