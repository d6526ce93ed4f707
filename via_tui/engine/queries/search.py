"""Tables of what the thesaurus says of the text: senses and ranked heads."""

from via_tui.engine import heads
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.thesaurus import Grain, Thesaurus


def tree_notes(analysis: Analysis) -> list[str]:
    """Why there are fewer trees than the analyst may expect."""
    return analysis.notes() or ([] if any(analysis.theme_sources()) else ["There are no keys."])


def senses(analysis: Analysis, words: list[str]) -> Table:
    columns = ("word", "head", "title", "fit")
    if notes := analysis.thesaurus_notes():
        return plain_table("senses", columns, [], notes)
    rows = []
    for spelling in dict.fromkeys(words):
        wider = analysis.with_phrase(spelling)
        word = wider.vocabulary.require(spelling)
        rows += (found := [(spelling, head.id, head.title, fit) for head, fit in wider.fit.senses(word)])
        if not found:
            notes.append(f'"{spelling}" is not in {analysis.thesaurus.name}.')
        elif not wider.counts.count(word):
            notes.append(f'"{spelling}" does not occur, so it has no neighbours to rank its senses by.')
    return plain_table("senses", columns, rows, notes)


def ranked_heads(analysis: Analysis, level: int, top: int | None, most_words: int | None) -> Table:
    columns = ("head", "title", "score", "words")
    if notes := analysis.thesaurus_notes():
        return plain_table("heads", columns, [], notes)
    try:
        found = heads.ranked_heads(analysis, level)[:top]
        notes = [] if found else [f"No theme is used more than in {analysis.reference_name}."]
    except heads.TooShort as error:
        found, notes = [], [str(error)]
    rows = ((one.head, one.title, round(one.score, 3), [word.name for word in one.words[:most_words]]) for one in found)
    return plain_table("heads", columns, rows, notes)


def lookup(thesaurus: Thesaurus, words: list[str], grain: Grain) -> Table:
    rings = {word: thesaurus.lookup(word, grain) for word in words}
    rows = ((word, id_, head.id, head.title) for word, ring in rings.items() for id_, head in ring)
    notes = (f'"{word}" is not in {thesaurus.name}.' for word, ring in rings.items() if not ring)
    return plain_table("lookup", ("word", "category", "head", "title"), rows, notes)
