"""Tables of where words stand, and what stands near them."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.evidence import collocates as near
from via_tui.engine.evidence.concordance import Passage, order, passage_of
from via_tui.engine.evidence.dispersion import Strip, by_section
from via_tui.engine.evidence.punctuation import is_punctuation
from via_tui.engine.evidence.syntax.classes import UNCLASSED
from via_tui.engine.evidence.syntax.frames import FEW_USES, Usage, usage_of_query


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
    return plain_table("frames", ("word", "frame", "count", "share"), rows, _without_frames(analysis, words))


def _without_frames(analysis: Analysis, words: list[str]) -> list[str]:
    marks = (word for word in words if is_punctuation(word, analysis.text))
    return [*absent(analysis, words), *(f'"{mark}" is punctuation, and only words have frames.' for mark in marks)]


def syntactic_frames(analysis: Analysis, words: list[str], most: int) -> Table:
    rows, notes = [], _without_frames(analysis, words)
    for word in dict.fromkeys(words):
        group = analysis.hits(word)
        if usage := usage_of_query(analysis.counts, word, group):
            rigidity = round(usage.rigidity, 3)
            for one in usage.frames[:most]:
                share = round(one.uses / usage.uses, 4)
                rows.append((word, one.text, one.uses, share, one.word_class, rigidity, one.example))
            notes.append(_about_rigidity(usage, len(group.starts) - usage.uses))
    if not (language := analysis.text.language).is_english:
        notes.append(
            f"VIA can tell all the classes only in English. In {language.name}, a word of unknown class stands as "
            f'"{UNCLASSED}", and rigidity goes by the context alone.'
        )
    return plain_table("frames", ("word", "frame", "count", "share", "class", "rigidity", "example"), rows, notes)


def _about_rigidity(usage: Usage, in_other_forms: int) -> str:
    parts = f"{usage.same_context:.2f} for its context"
    if usage.same_class is not None:
        parts = f"{usage.same_class:.2f} for its class and {parts}"
    said = f'"{usage.word}" has {plural(usage.uses, "use")}, with a rigidity of {parts}.'
    if usage.uses < FEW_USES:
        said += " So few uses say little, and hold the figure down."
    if usage.is_rigid:
        said += " It is rigid, so only that context is shown."
    if in_other_forms > 0:
        said += f" Left out: {plural(in_other_forms, 'use')} of other forms."
    return said


def positions(analysis: Analysis, strips: list[Strip]) -> Table:
    scope = analysis.scope
    rows = ((name, len(hits.starts), by_section(scope, hits), hits.starts.tolist()) for name, hits in strips)
    return plain_table("map", ("name", "count", "sections", "positions"), rows)


def strips_by_section(analysis: Analysis, strips: list[Strip]) -> Table:
    rows = ((name, *cell) for name, hits in strips for cell in by_section(analysis.scope, hits).items())
    return plain_table("map", ("name", "section", "count"), rows)
