"""A text as arrays with an entry for each word, and the divisions that give each word its location."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from via_tui.engine.arrays import Ints, flags, ranges
from via_tui.engine.progress import Progress, quietly
from via_tui.engine.text.document import Document, speaker_key
from via_tui.engine.text.numerals import roman
from via_tui.engine.text.sentences import sentence_starts
from via_tui.engine.text.words import chunks, find_words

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
        notes: tuple[str, ...] = (),
        progress: Progress = quietly,
    ) -> None:
        self.title, self.kind, self.body = document.title, document.kind, document.body
        self.files, self.notes = files, notes
        self._document = document
        self._words = words = find_words(document, progress)
        self.forms, self.form_ids, self.capitalised = words.forms, words.form_ids, words.capitalised
        self.starts, self.ends = words.starts, words.ends
        self._line_offsets = _line_offsets(document)
        self.sections, self._first_lines = self._divide()
        self._section_starts = np.array([section.start for section in self.sections], dtype=np.int32)

    def __len__(self) -> int:
        return len(self.form_ids)

    def location(self, position: int) -> str:
        """`I.63` in verse. In prose `2.5 ¶12`, or `3 ¶4` outside any chapter."""
        section = int(self.section_of[position])
        if self.kind == "verse":
            return f"{roman(section)}.{self.line_of[position]}"
        chapter = self.chapter_of[position]
        return f"{section}{f'.{chapter}' if chapter else ''} ¶{self.paragraph_of[position]}"

    @cached_property
    def chapter_starts(self) -> Ints:
        """Where each chapter begins, and each section too, so that these cut up the whole text."""
        return self._merged(self._section_starts, self._chapters)

    @cached_property
    def paragraph_starts(self) -> Ints:
        return self._merged(self.chapter_starts, self.starts.searchsorted(self._document.paragraphs))

    @cached_property
    def sentence_starts(self) -> Ints:
        return self._merged(self.paragraph_starts, sentence_starts(self.body, self._words))

    @cached_property
    def section_of(self) -> Ints:
        return self._by_section([section.number for section in self.sections])

    @cached_property
    def chapter_of(self) -> Ints:
        """From 1 in each section; 0 for words in no chapter."""
        return self._count(self._chapters, within=self._section_starts)

    @cached_property
    def paragraph_of(self) -> Ints:
        """From 1 in each chapter, or in a section without chapters."""
        return self._count(self.paragraph_starts, within=self.chapter_starts)

    @cached_property
    def sentence_of(self) -> Ints:
        """From 1 in each paragraph."""
        return self._count(self.sentence_starts, within=self.paragraph_starts)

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
        """An index into `speakers`; -1 for words that no one says."""
        return self._speech[1]

    @cached_property
    def _speech(self) -> tuple[list[str], Ints]:
        turns = self._document.turns
        spans = self.starts.searchsorted([(turn.start, turn.stop) for turn in turns]).reshape(-1, 2).tolist()
        known: dict[str, tuple[int, str]] = {}
        speaker_of = np.full(len(self), -1, dtype=np.int32)
        for turn, (start, stop) in zip(turns, spans, strict=True):
            if start < stop:
                speaker_of[start:stop] = known.setdefault(speaker_key(turn.speaker), (len(known), turn.speaker))[0]
        return [name for _, name in known.values()], speaker_of

    @cached_property
    def _chapters(self) -> Ints:
        """Where the chapters that have words begin."""
        headings = self._document.headings
        bounds = np.append(self.starts.searchsorted([heading.start for heading in headings]), len(self))
        inner = np.array([heading.level > 1 for heading in headings], dtype=bool)
        return self._merged(bounds[:-1][inner & (np.diff(bounds) > 0)])

    def _divide(self) -> tuple[list[Section], list[int]]:
        """The sections, and the number of lines before each."""
        headings = [heading for heading in self._document.headings if heading.level == 1]
        titles = [FRONT_MATTER if headings else self.title, *(heading.title for heading in headings)]
        offsets = [0, *(heading.start for heading in headings), len(self.body)]
        words = self.starts.searchsorted(offsets).tolist()
        lines = self._line_offsets.searchsorted(offsets).tolist()
        kept = range(1 if headings and not words[1] else 0, len(titles))
        sections = [
            Section(
                n if headings else 1,
                titles[n],
                words[n + 1] - words[n],
                lines[n + 1] - lines[n],
                *words[n : n + 2],
            )
            for n in kept
        ]
        return sections, [lines[n] for n in kept]

    def _by_section(self, values: list[int]) -> Ints:
        return np.repeat(np.array(values, dtype=np.int32), [section.words for section in self.sections])

    def _merged(self, *positions: Ints) -> Ints:
        """The distinct positions in order, without that after the last word."""
        return np.flatnonzero(flags(len(self) + 1, np.concatenate(positions))[:-1]).astype(np.int32)

    def _count(self, beginnings: Ints, within: Ints) -> Ints:
        """For each word, how many `beginnings` there have been since the last of `within`."""
        counts = np.cumsum(flags(len(self), beginnings), dtype=np.int32)
        counts -= np.repeat(beginnings.searchsorted(within).astype(np.int32), np.diff(within, append=len(self)))
        return counts


def _line_offsets(document: Document) -> Ints:
    """Where the lines begin that are neither blank nor part of a heading."""
    line_ends = [np.flatnonzero(points == ord("\n")) + offset for offset, points in chunks(document.body)]
    bounds = np.concatenate([[-1], *line_ends, [len(document.body)]]) + 1
    starts = bounds[:-1][np.diff(bounds) > 1].astype(np.int32)
    spans = starts.searchsorted([(h.start, h.stop) for h in document.headings]).reshape(-1, 2)
    return np.delete(starts, ranges(spans[:, 0], spans[:, 1] - spans[:, 0]))
