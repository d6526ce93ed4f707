"""A text as arrays with an entry for each word, and the divisions that give each word its location."""

from bisect import bisect
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, flags, ranges
from via_tui.engine.base.progress import quietly
from via_tui.engine.io.cache import Slot
from via_tui.engine.language import language_of
from via_tui.engine.text.attributes import Column, distinct_names, unified
from via_tui.engine.text.document import GUESS, Document, Heading, ReadingOptions, Unit, speaker_key
from via_tui.engine.text.numerals import roman
from via_tui.engine.text.sentences import has_hidden_sentence_end, sentence_starts
from via_tui.engine.text.words import Words, chunks, find_words

FRONT_MATTER = "Front matter"


@dataclass(frozen=True)
class Section:
    number: int
    title: str
    words: int
    lines: int
    """Without blank lines and headings."""
    start: int
    """The position of its first word."""
    stop: int
    """The position after its last word."""


class Text:
    """A *position* counts words from 0; an *offset* counts the characters of `body`."""

    def __init__(
        self,
        document: Document,
        files: tuple[Path, ...] = (),
        options: ReadingOptions = GUESS,
        signs: frozenset[str] = frozenset(),
        words: Words | None = None,
        slot: Slot = Slot(),  # noqa: B008 - it is a tuple
    ) -> None:
        """`words` are the document's, where they have been found already. `slot` is its place in the cache."""
        self.title, self.kind, self.body = document.title, document.kind, document.body
        self.files, self.options, self.signs, self.slot = files, options, signs, slot
        self.language = language_of(options.language)
        self.notes = tuple(document.notes)
        self.document = document
        self._words = words = words or find_words(document, quietly, signs, self.language)
        self.forms, self.form_ids, self.capitalised = words.forms, words.form_ids, words.capitalised
        self.starts, self.ends = words.starts, words.ends
        self._line_offsets = _line_offsets(document)
        self.sections, self._first_lines = self._divide()
        self.section_files: Sequence[Path] = ()
        """The file of each section, if the text was read from files."""
        self.inputs: Sequence[Path] = ()
        """The files and folders that were named, if it was read from any."""
        self.columns = document.columns
        self.attributes: dict[str, Column] = {}
        self.add_attributes(document.attributes)
        self._section_starts = np.array([section.start for section in self.sections], dtype=np.int32)

    def add_attributes(self, cells: Mapping[str, Sequence[str]]) -> None:
        """For the readers, while the text is being made. Each name has a cell for each section."""
        columns, notes = unified(dict(zip(distinct_names(cells, self.attributes), cells.values(), strict=True)))
        self.attributes, self.notes = self.attributes | columns, (*self.notes, *notes)

    def __len__(self) -> int:
        return len(self.form_ids)

    def location(self, position: int) -> str:
        """As a scholar cites it: `I.63` in verse, `3.1.64` in a play, and `2.5 ¶12` in prose.

        Pages, times and verses of scripture are cited as their reader has them: `p. 12`, `5:27`.
        """
        if cited := self.own_citation(position):
            return f"{self.section_of[position]} {cited}" if len(self.files) > 1 else cited
        section, *inner = self._division_at(position)
        if self.kind == "verse":
            book = roman(int(section)) if section.isdecimal() else section
            return ".".join([book, *inner, str(self._verse_line_of[position])])
        if self.kind == "play":
            if not inner and len(self._chapters):
                inner = ["0"]
            return ".".join([section, *inner, str(self._chapter_line_of[position])])
        return f"{'.'.join([section, *inner])} ¶{self.paragraph_of[position]}"

    def _division_at(self, position: int) -> tuple[str, ...]:
        if self.has_documents and len(self.document.headings) == len(self.sections) and not len(self._chapters):
            return (str(self.section_of[position]),)  # A table may have very many rows, and they are cited by number.
        starts, cited_as = self._divisions
        return cited_as[bisect(starts, position) - 1]

    @cached_property
    def _divisions(self) -> tuple[list[int], list[tuple[str, ...]]]:
        """Where each section and chapter with words begins, and how it is cited."""
        from via_tui.engine.text.citations import Division, paths  # It is slow to import, and few results need it.
        from via_tui.engine.text.heading_words import heading_words

        headings, sections = list(self.document.headings), iter(self.sections)
        if sum(heading.level == 1 for heading in headings) < len(self.sections):
            headings.insert(0, Heading(0, 0, "", 1))
        starts = self.starts.searchsorted([heading.start for heading in headings]).tolist()
        divisions = [
            Division(one.title, one.level, stop - start, next(sections).number if one.level == 1 else 0)
            for one, start, stop in zip(headings, starts, [*starts[1:], len(self)], strict=True)
        ]
        named = paths(divisions, has_own_sections=not self.has_documents, words=heading_words(self.language))
        if any(unit == "chapter" for _, unit, _ in self.document.numbers):  # The edition has said which they are.
            chapters = self.chapter_of.take(starts, mode="clip").tolist()
            named = [(path[0], str(own)) if len(path) > 1 else path for path, own in zip(named, chapters, strict=True)]
        kept = [at for at, one in enumerate(divisions) if one.words]
        return [starts[at] for at in kept], [named[at] for at in kept]

    @property
    def is_plainly_divided(self) -> bool:
        """Whether its sections are its headings, with none in doubt. It is no transcript, scripture or news export."""
        document = self.document
        return not (self.kind == "speech" or document.citations or document.articles or document.has_false_headings)

    @property
    def was_read_otherwise(self) -> bool:
        """Whether release 0.2 may have found other words, sections, speakers, attributes or sentences in it."""
        return self.document.was_read_otherwise or has_hidden_sentence_end(
            self.body, self._words, self.paragraph_starts, self.language.reading
        )

    @property
    def has_documents(self) -> bool:
        """Whether the sections came in as units: files, rows, articles or a project's sources."""
        return len(self.files) > 1 or bool(self.columns or self.document.attributes or self.document.names)

    @cached_property
    def chapter_starts(self) -> Ints:
        """Where each chapter begins, and each section too, so that these cut up the whole text."""
        return self._merged(self._section_starts, self._chapters)

    @cached_property
    def paragraph_starts(self) -> Ints:
        return self._merged(self.chapter_starts, self.starts.searchsorted(self.document.paragraphs))

    @cached_property
    def sentence_starts(self) -> Ints:
        rules = self.language.reading
        after_stops = self.slot.under("sentences").keep(lambda: sentence_starts(self.body, self._words, rules))
        return self._merged(self.paragraph_starts, after_stops, self._own("sentence")[0])

    @cached_property
    def section_of(self) -> Ints:
        return self._by_section([section.number for section in self.sections])

    @cached_property
    def chapter_of(self) -> Ints:
        """From 1 in each section; 0 for words in no chapter."""
        return self._count("chapter", self._chapters, within=self._section_starts)

    @cached_property
    def paragraph_of(self) -> Ints:
        """From 1 in each chapter, or in a section without chapters."""
        return self._count("paragraph", self.paragraph_starts, within=self.chapter_starts)

    @cached_property
    def sentence_of(self) -> Ints:
        """From 1 in each paragraph."""
        return self._count("sentence", self.sentence_starts, within=self.paragraph_starts)

    @cached_property
    def line_of(self) -> Ints:
        """From 1 in each section, without blank lines and headings."""
        lines = self._line_offsets.searchsorted(self.starts, side="right").astype(np.int32)
        return lines - self._by_section(self._first_lines)

    @cached_property
    def speakers(self) -> list[str]:
        """In the order in which they first speak. Names that differ only in case or a final stop are one."""
        return self._speech[0]

    @cached_property
    def speaker_of(self) -> Ints:
        """An index into `speakers`; -1 for words that no one says, stage directions among them."""
        return self._speech[1]

    @cached_property
    def _speech(self) -> tuple[list[str], Ints]:
        turns = self.document.turns
        spans = self.starts.searchsorted([(turn.start, turn.stop) for turn in turns]).reshape(-1, 2).tolist()
        known: dict[str, tuple[int, str]] = {}
        speaker_of = np.full(len(self), -1, dtype=np.int32)
        for turn, (start, stop) in zip(turns, spans, strict=True):
            if not self._in_direction[start:stop].all():
                speaker_of[start:stop] = known.setdefault(speaker_key(turn.speaker), (len(known), turn.speaker))[0]
        speaker_of[self._in_direction] = -1
        return [name for _, name in known.values()], speaker_of

    @cached_property
    def _in_direction(self) -> Flags:
        spans = self.starts.searchsorted(self.document.directions).reshape(-1, 2)
        return flags(len(self), ranges(spans[:, 0], spans[:, 1] - spans[:, 0]))

    @cached_property
    def _verse_line_of(self) -> Ints:
        """From 1 in each poem, or in a section that has no chapters."""
        if len(self._chapters):  # A line that holds only a stanza's number is not counted.
            return self._chapter_line_of
        return self._renumbered("line", self.line_of, np.arange(len(self)), self._section_starts)

    @cached_property
    def _chapter_line_of(self) -> Ints:
        """From 1 in each scene or poem, counting the lines on which something is said."""
        spoken = np.flatnonzero(~self._in_direction)
        lines = self._line_offsets.searchsorted(self.starts[spoken], side="right")
        return self._count("line", spoken[np.diff(lines, prepend=-1) > 0], within=self.chapter_starts)

    @cached_property
    def _chapters(self) -> Ints:
        """Where the chapters that have words begin."""
        headings = self.document.headings
        bounds = np.append(self.starts.searchsorted([heading.start for heading in headings]), len(self))
        inner = np.array([heading.level > 1 for heading in headings], dtype=bool)
        return self._merged(bounds[:-1][inner & (np.diff(bounds) > 0)])

    def _divide(self) -> tuple[list[Section], list[int]]:
        """The sections, and the number of lines before each."""
        headings = [heading for heading in self.document.headings if heading.level == 1]
        titles = [FRONT_MATTER if headings else self.title, *(heading.title for heading in headings)]
        offsets = [0, *(heading.start for heading in headings), len(self.body)]
        words = self.starts.searchsorted(offsets).tolist()
        lines = self._line_offsets.searchsorted(offsets).tolist()
        kept = range(1 if headings and not words[1] else 0, len(titles))
        numbers = self._section_numbers(offsets[1:-1], kept.start) if headings else [1]
        sections = [
            Section(number, titles[n], words[n + 1] - words[n], lines[n + 1] - lines[n], *words[n : n + 2])
            for number, n in zip(numbers, kept, strict=True)
        ]
        return sections, [lines[n] for n in kept]

    def _section_numbers(self, offsets: list[int], first: int) -> list[int]:
        """The edition's own where they rise, as an excerpt's do, since a number must name one section."""
        own = {offset: number for offset, unit, number in self.document.numbers if unit == "section"}
        numbers = [0]
        for offset in offsets:
            numbers.append(own.get(offset, numbers[-1] + 1))
        rising = all(lower < higher for lower, higher in pairwise(numbers[first:]))
        return numbers[first:] if rising else list(range(first, len(numbers)))

    def own_citation(self, position: int) -> str:
        """The page, time or verse that the file gives for a word, if it gives any."""
        citations = self.document.citations
        begun = bisect(citations, self.starts[position], key=lambda one: one[0])
        return citations[begun - 1][1] if begun else ""

    def _by_section(self, values: list[int]) -> Ints:
        return np.repeat(np.array(values, dtype=np.int32), [section.words for section in self.sections])

    def _merged(self, *positions: Ints) -> Ints:
        """The distinct positions in order, without that after the last word."""
        return np.flatnonzero(flags(len(self) + 1, np.concatenate(positions))[:-1]).astype(np.int32)

    def _count(self, unit: Unit, beginnings: Ints, within: Ints) -> Ints:
        """For each word, how many `beginnings` there have been since the last of `within`."""
        counts = np.cumsum(flags(len(self), beginnings), dtype=np.int32)
        counts -= np.repeat(beginnings.searchsorted(within).astype(np.int32), np.diff(within, append=len(self)))
        return self._renumbered(unit, counts, beginnings, within)

    def _own(self, unit: Unit) -> tuple[Ints, Ints]:
        """The positions at which the edition numbers a unit, and its numbers."""
        own = [(offset, number) for offset, numbered, number in self.document.numbers if numbered == unit]
        offsets, numbers = np.array(own, dtype=np.int32).reshape(-1, 2).T
        return self.starts.searchsorted(offsets), numbers

    def _renumbered(self, unit: Unit, counts: Ints, beginnings: Ints, within: Ints) -> Ints:
        """`counts`, going on from each of the edition's own numbers as far as the next of `within`."""
        positions, numbers = self._own(unit)
        if not len(positions):
            return counts
        following = beginnings.searchsorted(positions)
        found = following < len(beginnings)
        positions = beginnings[following[found]]
        shifts = dict.fromkeys(within.tolist(), 0)
        shifts.update(zip(positions.tolist(), (numbers[found] - counts[positions]).tolist(), strict=True))
        starts, amounts = np.array(sorted(shifts.items()), dtype=np.int32).T
        renumbered: Ints = counts + np.repeat(amounts, np.diff(starts, append=len(self)))
        return renumbered


def _line_offsets(document: Document) -> Ints:
    """Where the lines begin that are neither blank nor part of a heading."""
    line_ends = [np.flatnonzero(points == ord("\n")) + offset for offset, points in chunks(document.body)]
    bounds = np.concatenate([[-1], *line_ends, [len(document.body)]]) + 1
    starts = bounds[:-1][np.diff(bounds) > 1].astype(np.int32)
    spans = starts.searchsorted([(h.start, h.stop) for h in document.headings]).reshape(-1, 2)
    return np.delete(starts, ranges(spans[:, 0], spans[:, 1] - spans[:, 0]))
