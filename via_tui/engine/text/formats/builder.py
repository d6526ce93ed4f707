"""Builds a Document piece by piece, for formats that mark speakers and line numbers (TEI and cards)."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np

from via_tui.engine.text.document import Document, Heading, Kind, Numbered, Span, Turn, Unit, clean

SPACE, LINE, PARAGRAPH = " ", "\n", "\n\n"
_BY_WIDTH = ["", SPACE, LINE, PARAGRAPH].index
_HYPHENS = "-\u2010¬⸗"
_HEAD = re.compile(rf"([^\W_]++)[{_HYPHENS}]$")
_TAIL = re.compile(r"[^\W\d_]++")
_RECENT = 80

Joint = Callable[[str, str, str], str | None]
"""Gives what stands between the halves of a cut word, as `Spellings.joint` does."""


class DocumentBuilder:
    """Collects text and its spans.

    A gap (a space, line break or paragraph break) is written only when more text follows. Of several gaps in a row,
    only the widest is written.
    """

    def __init__(self) -> None:
        self.size = 0
        self.headings: list[Heading] = []
        self.turns: list[Turn] = []
        self.labels: list[Span] = []
        self.directions: list[Span] = []
        self._numbers: list[Numbered] = []
        self._paragraphs = [0]
        self._pieces: list[str] = []
        self._gap = self._gap_after_word = ""
        self._glued = self._word_ended = False
        self._cut: tuple[str, Joint] | None = None

    @property
    def recent(self) -> str:
        """The last few words written."""
        return "".join(piece[-_RECENT:] for piece in self._pieces[-_RECENT:])[-_RECENT:]

    @property
    def is_apart(self) -> bool:
        """A gap is waiting to be written."""
        return bool(self._gap)

    @property
    def last(self) -> str:
        """The last character written."""
        return self._pieces[-1][-1:] if self._pieces else ""

    def write(self, text: str) -> None:
        """Appends text, with each run of white space reduced to one space."""
        text = clean(text)
        if text[:1].isspace():
            self.gap(SPACE)
        words = text.split()
        if words and self._cut:
            self._rejoin(*self._cut, words[0])
        if words and self._gap_after_word and self._glued:
            self._append(words.pop(0))
            if words:
                self.gap(SPACE)
        if words:
            self._append(" ".join(words))
        if text[-1:].isspace():
            self.gap(SPACE)

    def gap(self, gap: str) -> None:
        if gap == PARAGRAPH:
            self._glued, self._cut = False, None
            self._paragraphs.append(self.size)
        if not self._glued:
            self._gap, self._gap_after_word = max(self._gap, gap, self._gap_after_word, key=_BY_WIDTH), ""

    def end_word(self) -> None:
        """Puts a space before the next text, but only if two words would otherwise run together."""
        self._word_ended = True

    def glue(self, then: str = "") -> None:
        """Joins the next text to the last word without a gap, and puts the gap `then` after the joined word."""
        self._glued, self._gap, self._gap_after_word = True, "", then or self._gap_after_word

    def cut(self, joint: Joint) -> None:
        """Marks a line end. If a hyphen stands before it, `joint` decides whether the next text completes the word."""
        if not self._cut and self.last and self.last in _HYPHENS and (head := _HEAD.search(self.recent)):
            self._cut = head[1], joint

    def number(self, unit: Unit, number: int) -> None:
        self._numbers.append(Numbered(self.size, unit, number))

    @contextmanager
    def span(self, spans: list[Span]) -> Iterator[None]:
        """Appends to `spans` the span of the text that is written inside the `with` block."""
        start = self.size
        self.end_word()
        yield
        self.end_word()
        spans.append((start, self.size))

    def document(self, title: str, kind: Kind, directions_count: bool) -> Document:
        return Document(
            title,
            kind,
            "".join(self._pieces),
            self.headings,
            np.unique(self._paragraphs),
            turns=self.turns,
            labels=self.labels,
            directions=self.directions,
            directions_count=directions_count,
            numbers=self._numbers,
        )

    def _rejoin(self, head: str, joint: Joint, run: str) -> None:
        self._cut = None
        if (tail := _TAIL.match(run)) and (between := joint(head, tail[0], run)) is not None:
            self._pieces[-1] = self._pieces[-1][:-1] + between
            self.size += len(between) - 1
            self.glue(then=LINE if self._gap == LINE else "")

    def _append(self, text: str) -> None:
        if self._word_ended and not self._glued and self.last.isalnum() and text[0].isalnum():
            self.gap(SPACE)
        self._pieces.append(self._gap + text if self.size else text)
        self.size += len(self._pieces[-1])
        self._gap, self._glued, self._word_ended = "", False, False
