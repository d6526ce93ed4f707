"""Which of a document's marked headings divide it: not those of its title page, its contents or its preface."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import accumulate, pairwise

from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.heading_words import HeadingWords

_TITLE_PAGE, _FRONT_MATTER = 300, 3000
"""The characters that may stand on a title page, and before the first chapter of even a short text."""
_BYLINE = re.compile(r"(?:(?:written|translated|edited|illustrated) )?by\b.*|or[,;:] .*", re.IGNORECASE | re.DOTALL)
_CONTENTS = re.compile(r"(?:table of |list of )?(?:contents|illustrations)\W*", re.IGNORECASE)
_PREFACE = re.compile(r"(?:\w{1,4}\.?\s)?(?:preface|foreword|dedication|acknowledge?ments)\W*", re.IGNORECASE)


def outlined(blocks: list[Block], words: HeadingWords) -> tuple[list[Block], str]:
    """The blocks with only the headings that divide the text, and the title, if a heading is that."""
    blocks = _with_numbers_joined(blocks, words)
    title = _take_title(blocks, words)
    outline = _Outline(blocks, words)
    for at in {*outline.before_first_chapter(), *outline.title_page(bool(title)), *outline.greedy_prefaces()}:
        blocks[at] = replace(blocks[at], level=0)
    return blocks, title


def _with_numbers_joined(blocks: list[Block], words: HeadingWords) -> list[Block]:
    """A heading that is only a number, such as "Chapter 2", is one with the title that stands right under it."""
    filled = [at for at, block in enumerate(blocks) if block.text]
    marked = [at for at in filled if blocks[at].level]
    following, next_heading = dict(pairwise(filled)), dict(pairwise(marked))
    for at, below in next_heading.items():
        number, title = blocks[at], blocks[below]
        own, after = words.own_number(number.text), blocks[next_heading.get(below, at)]
        is_bare = own and (not own[0] or own[0] in words.divisions) and len(number.text.split()) <= 1 + bool(own[0])
        has_sibling = number.level < title.level and number.level < after.level
        if is_bare and following[at] == below and not words.own_number(title.text) and not has_sibling:
            joined = Block(f"{number.text.rstrip('.')}.\n{title.text}", min(number.level, title.level))
            blocks[at], blocks[below] = joined, Block("")
    return blocks


def _take_title(blocks: list[Block], words: HeadingWords) -> str:
    """A first heading that outranks all others is the title, and no part of the text."""
    first, *others = [at for at, block in enumerate(blocks) if block.level] or [-1]
    if first < 0 or any(blocks[at].level <= blocks[first].level for at in others):
        return ""
    title, own = blocks[first].text, words.own_number(blocks[first].text)
    is_early = len(others) > 1 or sum(len(block.text) for block in blocks[:first]) < _TITLE_PAGE
    if not is_early or (own and own[0] in words.divisions):  # "ACT I" is no title, even alone.
        return ""
    blocks[first] = Block("")
    return title


class _Outline:
    """Each method gives the places, among the blocks, of headings that divide nothing."""

    def __init__(self, blocks: list[Block], words: HeadingWords) -> None:
        self.blocks, self.words = blocks, words
        self.marked = [at for at, block in enumerate(blocks) if block.level]
        self.before = [0, *accumulate(len(block.text) for block in blocks)]

    def before_first_chapter(self) -> list[int]:
        """All that precedes chapter 1 is front matter, unless it is the first of several works that have chapters."""
        chapters = self._first_count()
        if not chapters or self.before[chapters[0]] > max(_FRONT_MATTER, self.before[-1] // 3):
            return []
        early, rank = [at for at in self.marked if at < chapters[0]], self.blocks[chapters[0]].level
        holders = [at for at in early if self.blocks[at].level < rank]
        if any(self.words.own_number(self.blocks[at].text) and not self._is_preface(at) for at in early):
            return []
        is_one_work = not any(self.blocks[at].level < rank for at in self.marked if chapters[0] < at < chapters[-1])
        is_last = sum(self.blocks[at].level < rank for at in self.marked if at > chapters[-1]) < 3
        return early if not holders or (is_one_work and is_last and self._is_most(chapters)) else []

    def _first_count(self) -> list[int]:
        """The earliest headings of one rank and label that count on from 1."""
        families = defaultdict(list)
        for at in self.marked:
            if own := self.words.own_number(self.blocks[at].text):
                families[self.blocks[at].level, own[0]].append((at, own[1]))
        counting = (family for family in families.values() if [number for _, number in family[:2]] == [1, 2])
        return [at for at, _ in next(counting, [])]

    def _is_preface(self, at: int) -> bool:
        return any(pattern.fullmatch(self.blocks[at].text) for pattern in (_PREFACE, self.words.preface))

    def _is_most(self, family: list[int]) -> bool:
        return 3 * (self.before[self._end_of(family[-1])] - self.before[family[0]]) > self.before[-1]

    def _end_of(self, heading: int) -> int:
        """The place of the next heading that is not inside this one."""
        later = (at for at in self.marked if at > heading and self.blocks[at].level <= self.blocks[heading].level)
        return next(later, len(self.blocks))

    def title_page(self, has_title: bool) -> list[int]:
        """The first headings, with next to no text between them, as far as a byline or the contents."""
        found: list[int] = []
        for place, at in enumerate(self.marked):
            text, below = self.blocks[at].text, self.before[[*self.marked, -1][place + 1]] - self.before[at + 1]
            is_contents = _CONTENTS.fullmatch(text) or self.words.contents.fullmatch(text)
            if is_contents or (_BYLINE.fullmatch(text) and (has_title or place)):
                found = self.marked[: place + 1 + (text.lower() == "by")]
            elif self.words.own_number(text) or below > _TITLE_PAGE:
                break
        return found if len(found) < len(self.marked) or has_title else []

    def greedy_prefaces(self) -> list[int]:
        """A preface whose rank would put most of the book inside it."""
        prefaces = [at for at in self.marked[:10] if self._is_preface(at)]
        return [
            at for at in prefaces if sum(at < one < self._end_of(at) for one in self.marked) > 1 and self._is_most([at])
        ]
