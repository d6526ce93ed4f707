"""Occurrences with the words around them."""

import re
from bisect import bisect_left, bisect_right
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, flags, ranks
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.results import keep, kept
from via_tui.engine.evidence.punctuation import PunctuationHits
from via_tui.engine.matching.counts import NO_HITS, Counts, Hits
from via_tui.engine.matching.entries import Speller
from via_tui.engine.text import Text
from via_tui.engine.text.forms import as_phrase
from via_tui.engine.text.verse import is_in_verse

ORDERS = ("place", "left", "right")
SORTED_BY = 3
"""How many words beside a hit decide its order."""


class Passage(NamedTuple):
    location: str
    section: int
    line: int
    left: str
    match: str
    right: str

    @property
    def has_lines(self) -> bool:
        return "\n" in self.left + self.match + self.right


def passage(text: Text, start: int, stop: int, width: int = 50, line_end: str = " ") -> Passage:
    """The words from `start` to `stop`, with whole words up to about `width` characters each side.

    `line_end` stands between lines of verse. Any other white space becomes one space.
    """
    return _around(text, start, stop, int(text.starts[start]), int(text.ends[stop - 1]), width, line_end)


def passage_of(text: Text, hits: Hits, number: int, width: int = 50, line_end: str = " ") -> Passage:
    """The same for one of some hits, which may be marks of punctuation."""
    start, stop = int(hits.starts[number]), int(hits.stops[number])
    return _around(text, start, stop, *hits.characters(text, number), width, line_end)


def _around(text: Text, start: int, stop: int, begin: int, end: int, width: int, line_end: str) -> Passage:
    section = text.section_of[start]
    # The context stays inside the section: the end of one story says nothing about the next.
    # To search for a plain int, numpy would first copy the whole array to a wider type.
    first = max(bisect_left(text.starts, begin - width), int(text.section_of.searchsorted(section)))
    last = min(bisect_right(text.ends, end + width), int(text.section_of.searchsorted(section, "right")))
    before = int(text.starts[min(first, start)])
    after = max(int(text.ends[max(last, stop) - 1]), end)
    closing = re.match(r"[^\w\s]*", text.body[after : after + 4])
    after += len(closing[0]) if closing else 0
    parts = (_respaced(text, *span, line_end) for span in ((before, begin), (begin, end), (end, after)))
    return Passage(text.location(start), int(section), int(text.line_of[start]), *parts)


def _respaced(text: Text, begin: int, end: int, line_end: str) -> str:
    """The body between two offsets, with `line_end` or a space for each run of white space."""

    def replacement(space: re.Match[str]) -> str:
        ends_verse = "\n" in space[0] and is_in_verse(text, bisect_left(text.starts, begin + space.end()))
        return line_end if ends_verse else " "

    # A table of a million passages has no use for the lines, and should not pay for them.
    return re.sub(r"\s+", " " if line_end == " " else replacement, text.body[begin:end])


@kept()
def sentence_numbers(text: Text) -> Ints:
    """Each word's sentence, counted through the whole text. One more entry, 0, answers for places outside it."""
    return np.append(np.cumsum(flags(len(text), text.sentence_starts), dtype=np.int32), np.int32(0))


def indexed_sentences(text: Text, positions: Ints) -> tuple[Ints, Ints]:
    """For each word, its sentence's number and first word. On cards of verse, INDEX counts a line as a sentence."""
    if text.options.cards in ("POET", "MILT"):
        numbers, starts = text.line_of, np.union1d(text.chapter_starts, np.flatnonzero(np.diff(text.line_of)) + 1)
    else:
        numbers, starts = text.sentence_of, text.sentence_starts
    return numbers[positions], starts[starts.searchsorted(positions, "right") - 1]


def in_one_sentence(text: Text, positions: Ints, others: Ints) -> Flags:
    """Whether each of the others, which may lie outside the text, is in the sentence of its position."""
    sentences = sentence_numbers(text)
    same: Flags = sentences[positions] == sentences[others.clip(-1, len(text))]
    return same


def query_hits(counts: Counts, query: str) -> Hits:
    """The runs of words in the scope that are spelled like the query, where `*` is any part of one word."""
    text, patterns = counts.text, as_phrase(query).split()
    if not patterns:
        return NO_HITS
    starts = counts.scope.positions
    if len(patterns) > 1:
        starts = starts[in_one_sentence(text, starts, starts + len(patterns) - 1)]
    for at, pattern in enumerate(patterns):
        if len(starts) and pattern.strip("*"):
            fits = flags(len(text.forms), keep(text, Speller, text).forms(pattern))
            starts = starts[fits[text.form_ids[starts + at]]]
    return Hits(starts, starts + len(patterns))


def order(text: Text, hits: Hits, by: str) -> Ints:
    """The numbers of the hits, by place or alphabetically by the words to one side, the nearest word first."""
    if by not in ORDERS:
        raise ViaError(f'Passages cannot be sorted by "{by}". Choose from {", ".join(ORDERS)}.')
    if by == "place":
        return np.argsort(hits.starts, kind="stable")
    inner = hits.gaps(text) if isinstance(hits, PunctuationHits) else hits
    edges, step = (inner.starts, -1) if by == "left" else (inner.stops - 1, 1)
    own = hits.starts if by == "left" else hits.stops - 1
    wanted = edges + step * np.arange(SORTED_BY, 0, -1)[:, None]
    beside = wanted.clip(0, len(text) - 1)
    is_shown = (beside == wanted) & (text.section_of[beside] == text.section_of[own])
    ordered: Ints = np.lexsort(np.where(is_shown, _alphabetical_ranks(text)[text.form_ids[beside]], -1))
    return ordered


@kept()
def _alphabetical_ranks(text: Text) -> Ints:
    return ranks(text.forms)
