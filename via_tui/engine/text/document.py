"""What every reader produces: a clean string, and the spans that give it its shape."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from via_tui.engine.arrays import Ints

Kind = Literal["prose", "verse", "play", "speech"]
Cards = Literal["PROS", "PLAY", "SPOK", "POET", "MILT", "OPLA"]

_TERMINAL_CODES = re.compile(r"\x1b\[[0-9;?]{0,30}[A-Za-z]")
_INVISIBLE = "\xad\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
_UNSAFE = re.compile(rf"[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff{_INVISIBLE}]")


@dataclass(frozen=True)
class ReadingOptions:
    """What the analyst says about a text's files. None leaves it to be guessed."""

    encoding: str | None = None
    headings: str | None = None
    """A regular expression for the lines that are headings."""
    kind: Kind | None = None
    cards: Cards | None = None
    text_column: str | None = None
    stage_directions: bool = False
    """They count as words of the text."""


GUESS = ReadingOptions()


@dataclass(frozen=True)
class Heading:
    """A span of the body that names a division and holds no words of the text. It may be empty."""

    start: int
    stop: int
    title: str
    level: int
    """1 opens a section, and any deeper level a chapter."""


@dataclass(frozen=True, eq=False)
class Document:
    title: str
    kind: Kind
    body: str
    """Already `clean`."""
    headings: Sequence[Heading]
    """In the order of the body."""
    paragraphs: Ints
    """The offsets at which paragraphs or stanzas begin, in order."""
    pages: Sequence[tuple[int, int]] = ()
    """The offset at which each page begins, and its number. Locations give the page where there are any."""
    notes: Sequence[str] = ()
    """What the analyst should be told about how it was read."""


def clean(text: str) -> str:
    """Text that is safe to show: invisible marks are dropped, and controls but "\\n" become spaces."""
    return _UNSAFE.sub(lambda found: "" if found[0] in _INVISIBLE else " ", _TERMINAL_CODES.sub("", text))


def clean_title(title: str) -> str:
    return " ".join(clean(title).split())


def joined(title: str, parts: Sequence[Document]) -> Document:
    """One document with a section for each part, in which the part's own headings open chapters."""
    headings: list[Heading] = []
    paragraphs = []
    sizes: Counter[Kind] = Counter()
    offset = 0
    for part in parts:
        headings.append(Heading(offset, offset, part.title, 1))
        headings += [Heading(h.start + offset, h.stop + offset, h.title, h.level + 1) for h in part.headings]
        paragraphs.append(part.paragraphs + offset)
        sizes[part.kind] += len(part.body)
        offset += len(part.body) + 2
    body = "\n\n".join(part.body for part in parts)
    return Document(title, sizes.most_common(1)[0][0], body, headings, np.concatenate(paragraphs))
