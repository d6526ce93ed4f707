"""What VIA knows of a source beyond its plain text. Its memo keeps that, so that the same words count on return."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from typing import Annotated, Any, TypeVar

import numpy as np
from msgspec import DecodeError, Meta, Struct, json

from via_tui.engine.io.cache import digest
from via_tui.engine.text.document import Document, Heading, Kind, Numbered, Span, Turn, clean_title
from via_tui.engine.text.model import Text

LARGEST_NUMBER = 10**9
Part = TypeVar("Part", bound=Sequence[Any])


class Layout(Struct, frozen=True, omit_defaults=True):
    """The fields are a Document's, with offsets in the source."""

    stamp: str
    """Of the text that it fits."""
    title: str = ""
    is_row: bool = False
    kind: Kind = "prose"
    paragraphs: tuple[int, ...] = ()
    headings: tuple[tuple[int, int, str, Annotated[int, Meta(ge=1, le=99)]], ...] = ()
    turns: tuple[Turn, ...] = ()
    labels: tuple[Span, ...] = ()
    directions: tuple[Span, ...] = ()
    directions_count: bool = False
    citations: tuple[tuple[int, str], ...] = ()
    numbers: tuple[Numbered, ...] = ()

    def is_within(self, size: int) -> bool:
        """The memo may have been edited."""
        spans = [(one[0], one[1]) for one in self.headings] + [(one.start, one.stop) for one in self.turns]
        spans += (*self.labels, *self.directions)
        ordered = (self.paragraphs, *([one[0] for one in part] for part in (self.headings, self.turns, self.citations)))
        offsets = [*(offset for part in ordered for offset in part), *(one.offset for one in self.numbers)]
        return (
            all(0 <= start <= stop <= size for start, stop in spans)
            and all(0 <= offset <= size for offset in offsets)
            and all(list(part) == sorted(part) for part in ordered)
            and all(0 <= one.number < LARGEST_NUMBER for one in self.numbers)
        )

    def document(self, title: str, body: str, directions_count: bool) -> Document:
        return Document(
            clean_title(self.title) or title,
            self.kind,
            body,
            [Heading(start, stop, clean_title(name), level) for start, stop, name, level in self.headings],
            np.array([0, *self.paragraphs]),
            [(offset, clean_title(cited)) for offset, cited in self.citations],
            turns=[Turn(start, stop, clean_title(speaker)) for start, stop, speaker in self.turns],
            labels=self.labels,
            directions=self.directions,
            directions_count=self.directions_count or directions_count,
            numbers=self.numbers,
        )


def stamp_of(body: str) -> str:
    return digest(body.encode())[:8]


class _Memo(Struct):
    layouts: list[Layout] = []


def layouts_in(memo: bytes) -> dict[str, list[Layout]]:
    """By their stamps, in their order, since two rows may have the same words."""
    found = defaultdict(list)
    try:
        for layout in json.decode(memo or b"{}", type=_Memo).layouts:
            found[layout.stamp].append(layout)
    except (DecodeError, RecursionError):
        return {}  # Reading the rest of the memo says so.
    return found


def section_spans(text: Text) -> list[Span]:
    """The offsets of each section, without its heading."""
    headings = [one for one in text.document.headings if one.level == 1]
    starts, stops = [0, *(one.stop for one in headings)], [*(one.start for one in headings), len(text.body)]
    return list(zip(starts, stops, strict=True))[-len(text.sections) :]


class Cutter:
    """Takes the layout of any stretch out of a text."""

    def __init__(self, text: Text) -> None:
        self._document, self._is_table = text.document, bool(text.columns)
        self._paragraphs = text.document.paragraphs.tolist()
        self._headings = [(one.start, one.stop, one.title, one.level) for one in text.document.headings]
        self._labels, self._directions = sorted(text.document.labels), sorted(text.document.directions)
        self._numbers = sorted(text.document.numbers, key=lambda one: one.offset)

    def layout(self, start: int, stop: int, title: str, is_section: bool) -> Layout:
        """The chapters of a section rise by a level, since it will be read as a file is."""
        document, rise = self._document, 1 if is_section else 0

        def moved(offset: int) -> int:
            return min(max(offset, start), stop) - start

        def inside(parts: Sequence[Part]) -> Sequence[Part]:
            """With the one before, which may reach into the stretch."""
            first, last = (bisect_left(parts, offset, key=lambda one: one[0]) for offset in (start, stop))
            return parts[max(first - 1, 0) : last]

        def spans(parts: Sequence[Span]) -> tuple[Span, ...]:
            return tuple((moved(first), moved(last)) for first, last in inside(parts) if last > start)

        paragraphs = self._paragraphs[bisect_left(self._paragraphs, start + 1) : bisect_left(self._paragraphs, stop)]
        return Layout(
            stamp_of(document.body[start:stop]),
            title,
            self._is_table,
            document.kind,
            tuple(map(moved, paragraphs)),
            tuple(
                (moved(first), moved(last), name, level - rise)
                for first, last, name, level in inside(self._headings)
                if level > rise and last >= start
            ),
            tuple(
                Turn(moved(first), moved(last), name) for first, last, name in inside(document.turns) if last > start
            ),
            spans(self._labels),
            spans(self._directions),
            document.directions_count,
            tuple((moved(offset), cited) for offset, cited in inside(document.citations)),
            tuple(one._replace(offset=one.offset - start) for one in inside(self._numbers) if one.offset >= start),
        )
