"""The analyst's quotes, each found again in the text, with its citation and its themes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.coding.coded import coded_themes, passages_in
from via_tui.engine.decisions import Key, Quote
from via_tui.engine.text import Text
from via_tui.engine.text.citing import citation, section_at
from via_tui.engine.text.document import Span
from via_tui.engine.text.identity import document_ids
from via_tui.engine.text.passages import Passages, cut_out
from via_tui.engine.themes.counted import CountedTheme

KEPT_PLACES = 5_000
_ELLIPSIS = re.compile(r"\s*(?:\.\.\.|…)\s*")
_ALIKE = {"'": "['‘’]", '"': '["“”]'}


class PlacedQuote(NamedTuple):
    number: int
    """From 1, in the order in which they were kept. Commands name a quote by it."""
    quote: Quote
    citation: str
    themes: list[CountedTheme]
    words: Span | None
    """The positions of its words, or None if the text has lost it."""


def new_quote(text: Text, span: Span) -> Quote:
    """The quote of the text between two offsets."""
    start, stop = words_in(text, span)
    if start >= stop:
        raise ViaError("A quote needs at least one word.")
    section = section_at(text, start)
    words, document = cut_out(text, *span), document_ids(text)[text.sections[section].number]
    repeat = sum(begin < span[0] for begin, _ in _occurrences(text, words, _extent(text, section)))
    return Quote(document, words, citation(text, start, stop), repeat)


def part_of(passages: Passages, number: int, written: str) -> Span:
    """The offsets of some words of a passage, in any letter case. `first ... last` stands for all between."""
    start, stop = passages.spans[number].tolist()
    if not written:
        return start, stop
    for pieces in ([written], list(filter(None, _ELLIPSIS.split(written))) or [written]):
        loosely = (r"\s+".join(_loose(word) for word in piece.split()) for piece in pieces)
        pattern = re.compile(rf"(?<!\w){'.*?'.join(loosely)}(?!\w)", re.IGNORECASE | re.DOTALL)
        if found := pattern.search(passages.text.body, start, stop):
            return found.span()
    raise ViaError(f'The passage {passages.ids[number]} does not have the words "{written[:60]}".')


def _loose(word: str) -> str:
    return "".join(_ALIKE.get(letter) or re.escape(letter) for letter in word)


def words_in(text: Text, span: Span) -> Span:
    """The positions of the words between two offsets."""
    start, stop = (text.starts.dtype.type(offset) for offset in span)  # Or numpy would copy the text's arrays.
    return int(text.ends.searchsorted(start, "right")), int(text.starts.searchsorted(stop))


def _extent(text: Text, section: int) -> Span:
    """The offsets between the words of the sections on either side."""
    own = text.sections[section]
    start = int(text.ends[own.start - 1]) if own.start else 0
    return start, int(text.starts[own.stop]) if own.stop < len(text) else len(text.body)


def _occurrences(text: Text, words: str, extent: Span) -> Iterator[Span]:
    pattern = re.compile(r"\s+".join(map(re.escape, words.split())))
    start, stop = extent
    while found := pattern.search(text.body, start, stop):
        yield found.span()
        start = found.start() + 1


@kept()
def _sections_by_id(text: Text) -> dict[str, int]:
    return {id_: at for at, id_ in enumerate(document_ids(text).values())}


@kept(KEPT_PLACES)
def _located(text: Text, document: str, words: str, repeat: int) -> Span | None:
    """A book may be divided anew, so all of it is searched too. But equal words in another row are another person's."""
    section = _sections_by_id(text).get(document)
    found = [] if section is None else list(_occurrences(text, words, _extent(text, section)))
    if repeat < len(found):
        span = found[repeat]
    else:
        if not (found or text.has_documents):
            found = list(_occurrences(text, words, (0, len(text.body))))
        if len(found) != 1:
            return None
        span = found[0]
    start, stop = words_in(text, span)
    return span if start < stop else None


def span_of(text: Text, quote: Quote) -> Span | None:
    """The offsets of a quote, or None if the text has lost it."""
    return _located(text, *quote.place)


def words_of(text: Text, quote: Quote) -> Span | None:
    """The positions of a quote's words, or None if the text has lost it."""
    return words_in(text, span) if (span := span_of(text, quote)) else None


@kept()
def placed_quotes(analysis: Analysis) -> list[PlacedQuote]:
    """Those of the scope in the text's order, and then any that are lost."""
    text, found = analysis.text, []
    for number, quote in enumerate(analysis.decisions.quotes, 1):
        words = words_of(text, quote)
        if words is None or analysis.scope.holds[slice(*words)].any():
            cited = citation(text, *words) if words else quote.citation
            found.append(PlacedQuote(number, quote, cited, _themes_of(analysis, quote, words), words))
    return sorted(found, key=lambda one: one.words or (len(text), 0))


def _themes_of(analysis: Analysis, quote: Quote, words: Span | None) -> list[CountedTheme]:
    has_it = (themes_at(analysis, words) if words else {}) | dict(quote.themes)
    return [theme for theme in analysis.themes() if has_it.get(theme.key)]


def themes_at(analysis: Analysis, words: Span) -> dict[Key, bool]:
    """For each theme, whether it codes a passage that has any of these words."""
    passages, (start, stop) = passages_in(analysis), words
    holders = slice(passages.holder(start), passages.holder(stop - 1) + 1)
    return {theme.counted.key: bool(theme.is_coded[holders].any()) for theme in coded_themes(analysis)}


def by_theme(analysis: Analysis) -> list[tuple[CountedTheme | None, list[PlacedQuote]]]:
    """Each theme that has quotes, and last those of no theme. A quote stands under each of its themes."""
    quotes = placed_quotes(analysis)
    keys = [{theme.key for theme in one.themes} for one in quotes]
    groups: list[tuple[CountedTheme | None, list[PlacedQuote]]] = [
        (theme, [one for one, own in zip(quotes, keys, strict=True) if theme.key in own]) for theme in analysis.themes()
    ]
    groups.append((None, [one for one in quotes if not one.themes]))
    return [(theme, own) for theme, own in groups if own]


def quote_notes(analysis: Analysis) -> list[str]:
    quotes, notes = placed_quotes(analysis), []
    if lost := sum(one.words is None for one in quotes):
        some = plural(lost, "quote is", "quotes are")
        notes.append(f"{some} no longer in {analysis.text.title}, and cited as before.")
    if outside := len(analysis.decisions.quotes) - len(quotes):
        notes.append(f"{plural(outside, 'quote is', 'quotes are')} outside the scope, and left out.")
    return notes


def as_copied(placed: PlacedQuote) -> str:
    """A quote as it stands in running text."""
    return f"“{placed.quote.text.replace(chr(10), ' / ')}” ({placed.citation})"
