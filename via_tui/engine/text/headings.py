"""Which of the lines that look like headings divide the text, and at what level.

Headings come in families: all the "Book" lines, all the "Chapter" lines, all the bare numerals.
A family is judged as a whole, by how it counts and by how much text stands under its members.
"""

import re
from bisect import bisect, bisect_left
from itertools import accumulate, pairwise
from statistics import median
from typing import NamedTuple

from via_tui.engine.language import Language
from via_tui.engine.text import heading_candidates
from via_tui.engine.text.contents import listed_lines
from via_tui.engine.text.document import Heading
from via_tui.engine.text.heading_candidates import NUMERAL, TITLED_NUMERAL, Candidate, Page
from via_tui.engine.text.heading_repairs import repaired
from via_tui.engine.text.heading_words import heading_words
from via_tui.engine.text.poems import is_regular, parts_of_poems

Family = list[Candidate]

_CONTENTS_ENTRY = 2000
"""The most characters that a table of contents spends on one division."""
_SHORTEST_PAGE = 200
_MANY, _WORDS_OF_A_SUBTITLE = 10, 8
_FRONT_MATTER = 3000
"""The characters that may come before the first heading of even a short text."""
_DASH_AFTER_NUMBER = re.compile(r"(?:\w+\.? ){0,2}[A-Za-z]+(?:-[A-Za-z]+)?--[A-Za-z]")
"""Release 0.2 saw no number in "PART ONE--The Shore"."""


class FoundHeadings(NamedTuple):
    headings: list[Heading]
    passed_over: list[str]
    """The lines that may be headings too."""
    was_read_otherwise: bool


def find_headings(lines: list[str], offsets: list[int], language: Language, is_verse: bool = False) -> FoundHeadings:
    """The headings among `lines`, which begin at `offsets`."""
    step = 2 if _lacks_blank_lines(lines, language) else 1
    page = Page([spaced for line in lines for spaced in (line, "")] if step == 2 else lines, heading_words(language))
    outline = _Outline(page)
    levels, listed = outline.levels(is_verse), listed_lines(page)
    # Most tables of contents are known by how crowded they are. One that has misled the outline is set aside.
    if listed and (not levels or any(found.first in listed for found, _ in levels)):
        outline, misled = _Outline(Page(page.lines, page.words, listed)), levels
        levels = outline.levels(is_verse)
        outline.was_read_otherwise |= levels != misled
    headings = []
    for found, level in levels:
        start, stop = offsets[found.first // step], offsets[(found.stop + step - 1) // step] - 1
        headings.append(Heading(start, max(start, stop), page.title(found), level))
    is_new = outline.was_read_otherwise or any(_DASH_AFTER_NUMBER.match(heading.title) for heading in headings)
    return FoundHeadings(headings, list(map(page.title, outline.passed_over)), is_new)


def _lacks_blank_lines(lines: list[str], language: Language) -> bool:
    """Where each line is a paragraph with no blank line between, as Word saves them, every line stands apart."""
    if 10 * (lines.count("") - 1) > len(lines):
        return False
    ends = (".", "!", "?", "”", '"', "’", *(() if language.is_english else "…«»“"))
    whole = sum(len(line) for line in lines if len(line) > 200 or line.endswith(ends))
    return whole > 0.6 * sum(map(len, lines))


class _Outline:
    def __init__(self, page: Page) -> None:
        self.page = page
        self.before = [0, *accumulate(map(len, page.lines))]
        """The characters before each line; blank lines add none."""
        self.passed_over: Family = []
        self.was_read_otherwise = False

    def levels(self, is_verse: bool) -> list[tuple[Candidate, int]]:
        numbered = heading_candidates.numbered(self.page)
        if not self.page.words.is_english:
            numbered = repaired(self.page, numbered)
        tiers = self._verse_tiers(numbered) if is_verse else self._tiers(self._families(numbered))
        if not (is_verse or self.page.words.is_english) and self._is_title_page(tiers):
            tiers = tiers[1:]
        if not tiers:
            return []
        found = sorted(
            ((heading, level) for level, tier in enumerate(tiers, 1) for heading in tier),
            key=lambda pair: pair[0].first,
        )
        # What precedes the first section is front matter, whatever it looks like.
        found = [pair for pair in found if pair[0].first >= tiers[0][0].first]
        stops = [heading.stop for heading, _ in found]
        firsts = {heading.first for heading, _ in found}
        for heading in heading_candidates.closing(self.page, tiers[0][-1].stop):
            above = stops[bisect(stops, heading.first) - 1]
            if heading.first not in firsts and self.before[above] < self.before[heading.first]:
                found.append((heading, 1))
        found.sort(key=lambda pair: pair[0].first)
        for tier in tiers:
            self._add_subtitles(tier, [heading.first for heading, _ in found])
        return [pair for pair in found if self.before[pair[0].stop] < self.before[-1]]

    def _is_title_page(self, tiers: list[Family]) -> bool:
        """Whether the outermost titles all stand before the first chapter, with next to nothing among them."""
        if len(tiers) < 2 or tiers[0][0].number:
            return False
        return tiers[0][-1].first < tiers[1][0].first and self.before[tiers[1][0].first] < _FRONT_MATTER

    def _families(self, numbered: dict[str, Family]) -> list[Family]:
        """The families to believe. Those with a known label leave room for bare numerals only."""
        divisions = self.page.words.divisions
        found = {
            label: kept
            for label, lines in numbered.items()
            if (family := self._without_loose(_without_sentences(lines)))
            and (kept := self._set_apart(self._without_contents(family)))
            and (label in divisions or (_counts_up(kept) and self._starts_early(kept) and not self._pages(family)))
        }
        numerals = [found.pop(label) for label in (TITLED_NUMERAL, NUMERAL) if label in found]
        known = [family for label, family in found.items() if label in divisions]
        labelled = known if any(len(family) > 1 for family in known) else list(found.values())
        if labelled and not known:
            labelled = [max(labelled, key=len)]
        if any(len(family) > 1 and self._starts_early(family) for family in labelled):
            # Chapters that count from 1 again and again may stand under the titles of stories.
            if len(labelled) == 1 and sum(heading.number == 1 for heading in labelled[0]) > 1:
                titles = self._titles(labelled)
                if self._holds(titles, labelled[0]):
                    return [titles, *labelled]
            return labelled + [inner for inner in numerals if any(self._holds(f, inner) for f in labelled)]
        others = labelled + numerals
        titles = self._titles(others)
        dates = heading_candidates.dated(self.page)
        if len(dates) > max(1, len(titles), *map(len, others)) and self._starts_early(dates):
            return [dates]
        inner = [family for family in others if len(family) > 1 and self._holds(titles, family)]
        rivals = [f for f in others if len(f) > 1 and f not in inner and self._starts_early(f)]
        return [titles, *inner] if titles and not rivals else others

    def _without_loose(self, family: Family) -> Family:
        """Among headings such as "PART II.", a line that runs on from "The Third Part" is no heading."""
        firm = [heading for heading in family if not heading.loose]
        if len(firm) < 2:
            return family
        kept = [heading for at, heading in enumerate(family) if not heading.loose or self._is_missed(family, at)]
        firsts = {heading.first for heading in kept}
        self.passed_over += [heading for heading in family if heading.first not in firsts]
        self.was_read_otherwise |= len(kept) > len(firm)
        return kept

    def _is_missed(self, family: Family, at: int) -> bool:
        """Whether the count needs this heading: "PART 1 OF SPRINGS" before "PART II.", or "PART 3 OF THE SEA" after."""
        heading, above = family[at], family[at - 1].number if at else 0
        if at + 1 < len(family):
            return above != heading.number == family[at + 1].number - 1
        return heading.number == above + 1 and self.page.names_division(heading.first)

    def _verse_tiers(self, numbered: dict[str, Family]) -> list[Family]:
        """The numbers of a poem's parts stand under its title, however they count."""
        firsts = {heading.first for family in numbered.values() for heading in family}
        poems = heading_candidates.poems(self.page, firsts)
        if parts := parts_of_poems(self.page, poems, numbered):
            others = {label: family for label, family in numbered.items() if label not in parts}
            tiers = self._with_poems(self._tiers(self._families(others)), poems)
            if tiers and not tiers[-1][0].number:
                inner = sorted((one for label in parts for one in numbered[label]), key=lambda one: one.first)
                self.was_read_otherwise |= len(parts) > 1 or not is_regular(self.page, tiers[-1], inner)
                return [*tiers, inner]
        return self._with_poems(self._tiers(self._families(numbered)), heading_candidates.poems(self.page))

    def _with_poems(self, tiers: list[Family], titles: Family) -> list[Family]:
        """The titles of poems make a tier under the books, where some book has several."""
        if not tiers:
            return tiers
        taken, books = {heading.first for tier in tiers for heading in tier}, [heading.first for heading in tiers[0]]
        poems = [one for one in titles if one.first not in taken and one.first > books[0]]
        if not tiers[0][0].number or len(poems) <= len({bisect(books, poem.first) for poem in poems}):
            return tiers
        # Numbers that start again in each poem are its stanzas. Others are the poems' own.
        if len(tiers) > 1 and not self._holds(
            poems, [one for one in tiers[1] if one.first > poems[0].first] or tiers[1]
        ):
            return tiers
        return [tiers[0], poems, *tiers[1:]]

    def _tiers(self, families: list[Family]) -> list[Family]:
        """Families from the outermost in. Those that follow one another share a tier."""
        tiers: list[Family] = []
        for family in sorted(families, key=lambda family: family[0].first):
            if not tiers or self._holds(tiers[-1], family):
                tiers.append(family)
            elif family[0].first > tiers[-1][-1].first and _counts_up(family):
                tiers[-1] = tiers[-1] + family
        return tiers

    def _holds(self, outer: Family, inner: Family) -> bool:
        """Whether `inner` subdivides `outer`: it recurs under its headings, or comes straight after one."""
        firsts = [heading.first for heading in outer]
        places = [bisect(firsts, heading.first) for heading in inner]
        if places[0] == 0:
            return False
        openers = dict(zip(reversed(places), reversed(inner), strict=True))
        # Under titles without numbers, only a count that starts afresh shows which family is the outer.
        if not outer[0].number and any(heading.number != 1 for heading in openers.values()):
            return False
        recurs = len(openers) < len(inner) and (len(openers) > 1 or len(outer) == 1)
        return recurs or any(self._between(outer[place - 1], first) == 0 for place, first in openers.items())

    def _between(self, upper: Candidate, lower: Candidate) -> int:
        return self.before[lower.first] - self.before[upper.stop]

    def _sizes(self, family: Family) -> list[int]:
        """The characters under each heading, up to the next of its family."""
        end = Candidate(len(self.page.lines), 0)
        return [self._between(upper, lower) for upper, lower in pairwise([*family, end])]

    def _starts_early(self, family: Family) -> bool:
        return self.before[family[0].first] <= max(_FRONT_MATTER, self.before[-1] // 2)

    def _pages(self, family: Family) -> bool:
        """Page numbers and running heads break into sentences, or stand under their text and not above it."""
        sizes = self._sizes(family)
        if sizes[-1] == 0 and self.before[family[0].first] > median(sizes) / 2:
            return True
        # The lines before and after each, found by the characters that precede them.
        around = [
            (bisect_left(self.before, self.before[h.first]) - 1, bisect(self.before, self.before[h.stop]) - 1)
            for h in family
        ]
        broken = sum(
            (self.page[above][-1:].isalpha() or self.page[above].endswith(","))
            and (self.page.bare(below)[:1].islower() or (self.page.shouted and len(self.page[above]) > 50))
            for above, below in around
        )
        return 4 * broken > len(family) and median(sizes) > _SHORTEST_PAGE

    def _without_contents(self, family: Family) -> Family:
        """A table of contents is a crowded run of headings, after which the count starts again."""
        sizes = self._sizes(family)
        crowded = min(_CONTENTS_ENTRY, sum(sizes) / len(sizes) / 8)
        run = next((index for index, size in enumerate(sizes) if size > crowded), len(sizes))
        restarts = [index for index, h in enumerate(family[: run + 2]) if h.number == family[0].number]
        start = restarts[-1]
        # Of a list without blank lines, the first entry may be the only one that looked like a heading.
        if start == 1 and not (self.page[family[0].stop] and sizes[0] < sizes[1] / 4):
            start = 0
        family, sizes = family[start:], sizes[start:]
        # Any other list of headings has no text under its entries, bar what follows the last of them.
        return [
            heading
            for index, heading in enumerate(family)
            if sizes[index] > 0
            and not (index > 1 and sizes[index - 2 : index] == [0, 0] and heading.number > family[index - 1].number)
        ]

    def _set_apart(self, family: Family) -> Family:
        """Where headings follow a blank line, one that does not is a sentence that happened to wrap there."""
        apart = [not self.page[heading.first - 1] for heading in family]
        if 2 * sum(apart) <= len(family) and _counts_up(family):
            return family
        numbers = [0, *(heading.number for heading in family), 0]
        return [
            heading
            for index, heading in enumerate(family)
            if apart[index]
            or self.page.names_division(heading.first - 1)
            or (numbers[index] + 1 == heading.number != numbers[index + 2] and len(family) > 1)
        ]

    def _titles(self, numbered: list[Family]) -> Family:
        """Titles without numbers, in the most striking style that the text uses more than once."""
        taken = {heading.first for family in numbered for heading in family}
        for capitals, gap in ((True, 2), (False, 2), (True, 1), (False, 1)):
            family = [
                title for title in heading_candidates.titled(self.page, capitals, gap) if title.first not in taken
            ]
            family = [title for title, size in zip(family, self._sizes(family), strict=True) if size > 0]
            if len(family) < 2:
                continue
            # A title page and a list of contents have next to nothing under them.
            sizes = self._sizes(family)
            least = min(_CONTENTS_ENTRY, median(sizes) / 10)
            family = family[next(index for index, size in enumerate(sizes) if size >= least) :]
            # Speakers' names and signatures repeat; titles do not.
            distinct = len({self.page.title(title) for title in family})
            if distinct > max(1, 0.8 * len(family)) and self._starts_early(family) and not self._pages(family):
                return family
        return []

    def _add_subtitles(self, tier: Family, firsts: list[int]) -> None:
        """Where nearly every heading has a title on a line below it, that line belongs to the heading."""
        ends = [*firsts, len(self.page.lines)]
        below = []
        for heading in tier:
            end = ends[bisect(firsts, heading.first)]
            line = min(self.page.filled_from(heading.stop), end)
            alone = line < end and not self.page[line + 1] and self.before[line + 1] < self.before[end]
            title = self.page.bare(line)
            short = heading.number and not heading.title and self.page.title(heading).count(" ") < 3
            if alone and short and self._is_subtitle(title, len(tier)) and not self.page.recurs(line):
                below.append((heading, line + 1))
        if len(below) >= max(2, 0.8 * len(tier)) and not self.page.shouted:
            for heading, stop in below:
                heading.stop = stop

    def _is_subtitle(self, line: str, headings: int) -> bool:
        """A plain title with a stop looks like a short sentence. But many chapters do not all open with one."""
        has_stop = line.endswith(".") and headings >= _MANY and line.count(" ") < _WORDS_OF_A_SUBTITLE
        if has_stop and self.page.words.has_plain_titles:
            line = line.rstrip(".")
        return self.page.may_be_title(line)


def _without_sentences(family: Family) -> Family:
    """A doubtful heading must carry on the count, or be carried on."""
    numbers = [-1, *(heading.number for heading in family), -1]
    return [
        heading
        for index, heading in enumerate(family)
        if not heading.doubtful or heading.number in (numbers[index] + 1, numbers[index + 2] - 1)
    ]


def _counts_up(family: Family) -> bool:
    """Whether most numbers follow the one before, or begin again from 1."""
    steps = [lower.number == upper.number + 1 for upper, lower in pairwise(family)]
    restarts = sum(lower.number == 1 < upper.number for upper, lower in pairwise(family))
    return any(steps) and sum(steps) + restarts >= 0.7 * len(steps)
