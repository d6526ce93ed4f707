"""Finds the lines that may be headings, judging each by its own text and the lines around it."""

from collections import Counter, defaultdict
from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property

from via_tui.engine.text.heading_words import ORNAMENTS, HeadingWords, Numbering

NUMERAL, TITLED_NUMERAL = "1", "1. Title"

_LONGEST, _LONGEST_NUMBER, _LONGEST_PLAIN_TITLE = 160, 45, 60
_SMALL_WORD = 4
_WORDS_IN_CAPITALS, _WORDS_WITH_A_STOP = 8, 4
"""The most words in a title when the whole text is in capitals. In a mixed-case text, twice as many are allowed."""


@dataclass
class Candidate:
    first: int
    """Its first line."""
    stop: int
    """The line after its last."""
    number: int = 0
    title: str | None = None
    """Set only where two headings share a line, as in "ACT I, SCENE 2"."""
    doubtful: bool = False
    """It may as well be a sentence in capitals: "PART ONE OF THE PLAN FAILED", say."""
    loose: bool = False
    """Its number runs on into other words, as in "The Third Part Of His Duty"."""


class Page:
    """The lines of a plain text, without spaces at their ends."""

    def __init__(self, lines: list[str], words: HeadingWords, listed: Container[int] = ()) -> None:
        """The `listed` lines stand in a table of contents, and are no candidates."""
        self.lines, self.words, self._listed = lines, words, listed

    def __getitem__(self, index: int) -> str:
        """The line at this index, or an empty string outside the text."""
        return self.lines[index] if 0 <= index < len(self.lines) else ""

    def bare(self, index: int) -> str:
        return self[index].strip(ORNAMENTS)

    def names_division(self, index: int) -> bool:
        return self.words.names_division(self.bare(index))

    def may_be_title(self, line: str) -> bool:
        """For a line that a number or a wide gap sets apart. Most languages write a title as they do a sentence."""
        is_plain = line.lstrip("¿¡")[:1].isupper() and len(line) <= _LONGEST_PLAIN_TITLE and line[-1] not in ".,;:—-"
        return is_title(line) or (self.words.has_plain_titles and is_plain)

    def filled_from(self, index: int) -> int:
        """The first line from this one on that is not blank, or the end of the text."""
        return next((at for at in range(index, len(self.lines)) if self.lines[at]), len(self.lines))

    def title(self, heading: Candidate) -> str:
        return heading.title or " ".join(" ".join(map(self.bare, range(heading.first, heading.stop))).split())

    def recurs(self, index: int) -> bool:
        """Whether the line occurs more than three times, as a speaker's name does.

        A title may occur up to three times: on the title page, in the contents and as the heading.
        """
        return self._repeats[self[index]] > 3

    @cached_property
    def _repeats(self) -> Counter[str]:
        return Counter(self.lines)

    @cached_property
    def shouted(self) -> bool:
        """Whether the text is all in capitals."""
        return all(line == line.upper() for line in self.lines)

    @cached_property
    def division_lines(self) -> list[int]:
        """The lines that begin with a word such as Chapter."""
        # Looking at the first letters first is several times quicker.
        starts = {way(word[:2]) for word in self.words.first_words for way in (str.lower, str.title, str.upper)}
        hopeful = [at for at, line in enumerate(self.lines) if line and (line[:2] in starts or line[0] in ORNAMENTS)]
        return [at for at in hopeful if self.names_division(at) and at not in self._listed]

    @cached_property
    def openings(self) -> list[int]:
        """The short lines that follow a blank one."""
        pairs = enumerate(zip(["", *self.lines], self.lines, strict=False))
        return [at for at, (above, line) in pairs if not above and 0 < len(line) <= _LONGEST and at not in self._listed]


def is_title(line: str) -> bool:
    """Whether the line is short, and is in capitals or capitalises its first, last and every long word."""
    words = [word.lstrip("(“‘\"'_") for word in line.split()]
    return (
        0 < len(line) <= 80
        and (line[0].isupper() or line[0].isdigit())
        and line[-1] not in ",;:—-"
        and any(map(str.isalpha, line))
        and not any(word[:1].islower() and (len(word) > _SMALL_WORD or word == words[-1]) for word in words)
    )


def numbered(page: Page) -> dict[str, list[Candidate]]:
    """Lines such as "CHAPTER IV. Title", "Interview 3" and "IV.", by their label."""
    families: dict[str, list[Candidate]] = defaultdict(list)
    for index in sorted({*page.openings, *page.division_lines}):
        line = page.lines[index].strip(ORNAMENTS)
        if not line[:1].isalnum():  # Speech opens very many paragraphs.
            continue
        # Most openings are those of paragraphs. Only a named division can have a title and also text right under it.
        runs_on = len(line) > _LONGEST_NUMBER and page[index + 1]
        if len(page[index]) > _LONGEST or (
            runs_on and page.words.divisions.keys().isdisjoint(line[:40].lower().replace(".", " ").split())
        ):
            continue
        for one in page.words.numberings(line):
            if family := _family(page, index, one):
                if stop := _stop(page, index, one.title):
                    is_unmarked = bool(one.title) and not one.mark
                    loose = is_unmarked and (one.number_leads or one.title.lower().startswith("of "))
                    heading = Candidate(index, stop, one.number, None, is_unmarked and page.shouted, loose)
                    _file(families, family, heading, one.head, page.words.inner(one))
                break
    return families


def _file(
    families: dict[str, list[Candidate]], family: str, heading: Candidate, head: str, inner: Numbering | None
) -> None:
    """Add a heading to its family. "ACT I, SCENE 2" is a scene, and opens an act as well if that is a new one."""
    if not inner:
        families[family].append(heading)
        return
    if not families[family] or families[family][-1].number != heading.number:
        families[family].append(Candidate(heading.first, heading.first, heading.number, head))
    families[inner.label].append(Candidate(heading.first, heading.stop, inner.number))


def _family(page: Page, index: int, numbering: Numbering) -> str | None:
    """The family of a numbered line, which is its label or its kind of numeral. None if it is no heading."""
    label, title, is_named = numbering.label, numbering.title, numbering.label in page.words.divisions
    if numbering.head[0].islower() and (title or not is_named):
        return None
    if is_named:
        # "Chapter 3 shows that" begins a sentence.
        reads_as_title = is_title(title) if page[index + 1] else page.may_be_title(title)
        return label if not title or numbering.mark or reads_as_title or title.isupper() else None
    if label in page.words.not_labels:
        return None
    if title and (page[index + 1] or not numbering.mark or not page.may_be_title(title)):
        return None
    return label or (TITLED_NUMERAL if title else NUMERAL)


def _stop(page: Page, index: int, title: str) -> int | None:
    """The index of the line after a heading, which may wrap. None if it runs on as long as a paragraph."""
    if not title or len(page[index]) < 58 or not page[index + 1]:
        return index + 1
    if page.names_division(index + 1) or page.names_division(index + 2):
        return index + 1
    if len(page[index]) > 80 or (is_title(title) and title[-1] in ".?!"):
        return index + 1
    return next((stop for stop in (index + 2, index + 3) if not page[stop]), None)


def titled(page: Page, capitals: bool, gap: int) -> list[Candidate]:
    """Titles with no number, in capitals or not, under at least `gap` blank lines."""
    found = []
    for index in page.openings:
        line = page.bare(index)
        if line.isupper() != capitals or any(page[index - n - 1] for n in range(gap)):
            continue
        if not (is_title(line) or (gap > 1 and line[-1:].isalnum() and page.may_be_title(line))):
            continue
        # The less a line stands out, the more it must differ from a short sentence.
        stands_out = capitals and not page.shouted
        if page.bare(index + 1) and (not stands_out or page[index + 1].isupper()):
            continue
        if line[-1] in '.!?”’"' and gap < 2 and not (stands_out and line[-1] == "." and not page[index + 1]):
            continue
        longest = _WORDS_WITH_A_STOP if line[-1] in '.!?”’"' else _WORDS_IN_CAPITALS
        if capitals and len(line.split()) > longest * (1 + stands_out):
            continue
        if page.recurs(index) or page.words.date.fullmatch(line):
            continue
        label, _, rest = line.lower().partition(" ")
        is_caption = label.rstrip(".") in page.words.not_labels and rest[:1].isdigit()
        if page.words.number_of(line.rstrip(".")) is None and not is_caption:
            found.append(Candidate(index, index + 1))
    return found


def poems(page: Page, parts: Container[int] = ()) -> list[Candidate]:
    """Lines that stand alone above a stanza, and look like a title or stand out from it to the left.

    One of the lines in `parts`, which number the parts of poems, may come between.
    """
    found = []
    for index in page.openings:
        first = next((line for line in range(index + 2, index + 6) if page[line]), index)
        if first != index and first in parts and not page[first + 1]:
            first = page.filled_from(first + 1)
        line, stanza = page.bare(index), (page[first], page[first + 1])
        if page[index + 1] or not all(stanza) or page.recurs(index) or line[-1:] in ",;:—-":
            continue
        if page.words.own_number(line):
            continue
        stands_out = all(_indent(page[index]) < _indent(one) for one in stanza) and line[0].isupper()
        if stands_out or (is_title(line) and (line.isupper() or line[-1] not in '.!?”’"')):
            found.append(Candidate(index, index + 1))
    return found


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def dated(page: Page) -> list[Candidate]:
    """Lines that hold only a date, as in a diary."""
    return [Candidate(index, index + 1) for index in page.openings if page.words.date.fullmatch(page.bare(index))]


def closing(page: Page, after: int) -> list[Candidate]:
    """Epilogues and their like, from the line `after` on."""
    return [
        Candidate(index, index + 1)
        for index in page.openings
        if index >= after
        and page.words.closing.fullmatch(line := page.bare(index))
        and page.may_be_title(line)
        and (not page[index + 1] or ":" not in line)
    ]
