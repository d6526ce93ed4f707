"""What every reader produces: a clean string, and the spans that give it its shape."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from via_tui.engine.base.arrays import Ints
from via_tui.engine.language.folding import name_key

Kind = Literal["prose", "verse", "play", "speech"]
Cards = Literal["PROS", "PLAY", "SPOK", "POET", "MILT", "OPLA"]
Unit = Literal["section", "chapter", "paragraph", "sentence", "line"]
Span = tuple[int, int]

_TERMINAL_CODES = re.compile(r"\x1b\[[0-9;?]{0,30}[A-Za-z]")
_INVISIBLE = "\xad\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
_SAFE_ASCII = bytes([ord("\n"), *range(0x20, 0x7F)])
_UNSAFE = re.compile(rf"[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff{_INVISIBLE}]")


@dataclass(frozen=True)
class ReadingOptions:
    """What the analyst says about the files. None leaves it to be guessed."""

    encoding: str | None = None
    headings: str | None = None
    """A regular expression for the lines that are headings."""
    kind: Kind | None = None
    cards: Cards | None = None
    text_column: str | None = None
    """A name or a number, or several with ` + ` between."""
    stage_directions: bool = False
    """They count as words of the text."""
    speaker_pattern: str | None = None
    """A regular expression for a speaker's label at the start of a line. Its first group, if any, is the name."""
    thesaurus_encoding: str | None = None
    whole_tables: bool = False
    """A table among several files is one section, and not one for each row."""
    name_parts: str | None = None
    """Names for the parts of the files' names, which become attributes: `party_year` for Blue_1992.txt."""
    language: str | None = None
    """A language's code, as `language_of` takes it."""


GUESS = ReadingOptions()


@dataclass(frozen=True)
class Heading:
    """A span of the body that names a division and holds no words of the text. It may be empty."""

    start: int
    stop: int
    title: str
    level: int
    """1 opens a section, and any deeper level a chapter."""


class Turn(NamedTuple):
    """A span of the body that one speaker says."""

    start: int
    stop: int
    speaker: str


class Numbered(NamedTuple):
    """The edition's own number for the first unit from an offset on. Later ones count on from it."""

    offset: int
    unit: Unit
    number: int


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
    citations: Sequence[tuple[int, str]] = ()
    """Offsets in order, each with how the words from there on are cited: `p. 12`, `5:27`, `00:03:15`.

    An empty citation leaves them to be cited by their section and paragraph.
    """
    notes: Sequence[str] = ()
    """What the analyst should be told about how it was read."""
    turns: Sequence[Turn] = ()
    """In order, and never overlapping."""
    labels: Sequence[Span] = ()
    """What is shown but holds no words of the text: speakers' names, time stamps, a cast list."""
    directions: Sequence[Span] = ()
    """Stage directions, and a transcriber's remarks."""
    directions_count: bool = False
    numbers: Sequence[Numbered] = ()
    attributes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For each name, a cell for each section."""
    has_false_headings: bool = False
    """Lines that look like headings were passed over, such as a list of scenes."""
    columns: Sequence[str] = ()
    """A table's columns, to choose its text from."""
    rows: Sequence[int] = ()
    """If each section is a row of one table, the line or record that it came from."""
    names: Sequence[str] = ()
    """If any section is a source of a REFI-QDA project, each section's name there. It may be empty."""
    projects: Sequence[str] = ()
    """The files that are such projects."""
    was_read_otherwise: bool = False
    """Release 0.2 gave it other words, sections, speakers or attributes, or may have. Its sessions are told so."""

    @property
    def articles(self) -> int:
        """The number of articles in a newspaper database's export, and 0 for any other document."""
        return 0 if self.columns or self.names else max(map(len, self.attributes.values()), default=0)

    def own_sections(self, whole_tables: bool) -> int:
        """The sections that it keeps among other files: one for each article, source or row. With 0, it is one."""
        return self.articles or len(self.names) or (0 if whole_tables else len(self.rows))

    @property
    def wordless(self) -> list[Span]:
        """The spans that hold no words of the text, in no order."""
        headings = [(heading.start, heading.stop) for heading in self.headings]
        return [*headings, *self.labels, *(() if self.directions_count else self.directions)]


def clean(text: str) -> str:
    """Text that is safe to show: invisible marks are dropped, and controls but "\\n" become spaces."""
    unusual = text.encode(errors="surrogatepass").translate(None, _SAFE_ASCII).decode(errors="surrogatepass")
    if not _UNSAFE.search(unusual):  # Several times quicker than searching the whole of a book.
        return text
    return _UNSAFE.sub(lambda found: "" if found[0] in _INVISIBLE else " ", _TERMINAL_CODES.sub("", text))


def clean_title(title: str) -> str:
    return " ".join(clean(title).split())


def speaker_key(name: str) -> str:
    """The same for two spellings of one speaker's name."""
    return name_key(name.replace(".", " "))
