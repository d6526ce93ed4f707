"""A passage as the screen shows it: its pieces, its citation, and what stands around it."""

import re
from bisect import bisect, bisect_left
from itertools import pairwise
from typing import NamedTuple

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.results import kept
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.coding.quotes import PlacedQuote, as_copied, placed_quotes, quote_notes, words_of
from via_tui.engine.matching.counts import NO_HITS, Hits
from via_tui.engine.text.citing import cited, speaker_at
from via_tui.engine.text.document import Span
from via_tui.engine.text.passages import Passages, keeps_lines

__all__ = [
    "Piece",
    "PlacedQuote",
    "Span",
    "Token",
    "as_copied",
    "cited",
    "has_long_passages",
    "headings_before",
    "keeps_lines",
    "neighbour",
    "pieces",
    "placed_quotes",
    "quote_notes",
    "quoted_passages",
    "speaker_of",
    "tokens",
]
LONG_PASSAGE = 80
"""In words."""
_SPACE, _LINE_END = re.compile(r"[^\S\n]+"), re.compile(r"\s*\n\s*")
_TOKEN = re.compile(r"(?:[^\s—]+—*|—+)(\s*)")


class Piece(NamedTuple):
    text: str
    is_use: bool
    is_best: bool
    """It is part of the sentence that fits best."""


def pieces(passages: Passages, number: int, uses: Hits = NO_HITS, best: int | None = None) -> list[Piece]:
    """A passage's text, cut around these uses and the sentence at this place. Only verse has line ends."""
    text, (start, stop) = passages.text, passages.spans[number].tolist()
    whole = text.body[start:stop]
    start, stop = stop - len(whole.lstrip()), start + len(whole.rstrip())
    lit = [uses.characters(text, at) for at in range(len(uses.starts))]
    first = last = start
    if best is not None and len(sentences := passages.sentence_spans[passages.sentences_in(number)]) > 1:
        first, last = sentences[best].tolist()
    cuts = sorted({min(max(cut, start), stop) for span in ((start, stop), (first, last), *lit) for cut in span})
    beginnings = {begin for begin, _ in lit}
    return [
        Piece(_spaced(text.body[begin:end], keeps_lines(text)), begin in beginnings, first <= begin < last)
        for begin, end in pairwise(cuts)
    ]


def _spaced(words: str, has_lines: bool) -> str:
    return _SPACE.sub(" ", _LINE_END.sub("\n" if has_lines else " ", words))


class Token(NamedTuple):
    """A word with its punctuation. A quote begins and ends with one."""

    span: Span
    text: str
    space: str
    """What follows it: a space, a line end or nothing."""
    opens: bool
    """It begins a sentence, or a line of verse."""


def tokens(passages: Passages, number: int) -> list[Token]:
    text, found = passages.text, list[Token]()
    sentences = passages.sentence_spans[passages.sentences_in(number), 0].tolist()
    for one in _TOKEN.finditer(text.body, *passages.spans[number].tolist()):
        span = one.start(), one.start(1)
        is_first = not found or bisect(sentences, span[0]) > bisect(sentences, found[-1].span[0])
        opens = is_first or found[-1].space == "\n"
        found.append(Token(span, text.body[slice(*span)], _spaced(one[1], keeps_lines(text)), opens))
    return found


def quoted_passages(analysis: Analysis) -> set[int]:
    """Those in which a quote begins."""
    places = (words_of(analysis.text, quote) for quote in analysis.decisions.quotes)
    return {passages_in(analysis).holder(words[0]) for words in places if words}


def speaker_of(passages: Passages, number: int) -> str:
    return speaker_at(passages.text, int(passages.starts[number]))


@kept()
def has_long_passages(passages: Passages) -> bool:
    """Whether a tenth of them are long, or they are verse, whose lines should not be broken."""
    return keeps_lines(passages.text) or bool((passages.stops - passages.starts > LONG_PASSAGE).mean() > 0.1)


def neighbour(passages: Passages, number: int, step: int) -> int | None:
    """The passage before or after one, if it is in the same section. The next row is another person's."""
    other = number + step
    return other if 0 <= other < len(passages) and passages.sections[other] == passages.sections[number] else None


def headings_before(passages: Passages, number: int) -> list[str]:
    """The titles of the divisions that begin with this passage."""
    text, start = passages.text, int(passages.starts[number])
    offsets = int(text.ends[start - 1]) if start else 0, int(text.starts[start]) + 1
    first, last = (bisect_left(text.document.headings, offset, key=lambda one: one.start) for offset in offsets)
    return [one.title for one in text.document.headings[first:last] if one.title]
