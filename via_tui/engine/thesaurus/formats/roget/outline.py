"""The classes, divisions, sections and subheadings that stand between heads."""

import re
from typing import NamedTuple

from via_tui.engine.thesaurus.formats.roget.entries import PART

_RANKS = ("class", "division", "section")
_RANKED = re.compile(r"(?i)(class|division|section) +\(?(?:[ivx]+|\d+)\b\)?[.:]? *(.*)")
_NUMBERED = re.compile(r"(\(?)(\d{1,2}|(?<=\()[ivx]+)([.)]?) +(\S.*)")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
# Signs of entries: a semicolon, a label, a literal, a list of names, or punctuation at the end.
_LIKE_ENTRIES = re.compile(r"[;\[&\x00]|, [A-Z][a-z]|[.,!?\"]$")


class _Heading(NamedTuple):
    style: str
    number: int
    title: str


class Outline:
    """The headings in force, widest first."""

    def __init__(self) -> None:
        self._open: list[_Heading] = []

    @property
    def titles(self) -> tuple[str, ...]:
        return tuple(heading.title for heading in self._open if heading.title)

    def add(self, line: str) -> None:
        if ranked := _RANKED.fullmatch(line):
            rank = _RANKS.index(ranked[1].lower())
            self._open = [heading for heading in self._open if heading.style in _RANKS[:rank]]
            self._open.append(_Heading(_RANKS[rank], 0, _readable(ranked[2])))
        elif numbered := _NUMBERED.fullmatch(line):
            opening, numeral, closing, title = numbered.groups()
            style = opening + ("1" if numeral.isdigit() else "i") + closing
            number = int(numeral) if numeral.isdigit() else (*_ROMAN, numeral).index(numeral) + 1
            self._replace(style, number - 1, _Heading(style, number, _readable(title)))
        elif self._open and not self._open[-1].title:  # CLASS I, and its title on the next line.
            self._open[-1] = self._open[-1]._replace(title=_readable(line))
        elif title := _readable(line):
            if self._open and not self._open[-1].style:
                self._open.pop()
            self._open.append(_Heading("", 0, title))

    def _replace(self, style: str, number: int, heading: _Heading) -> None:
        """Put the heading in the place of the one it follows in number, or else under the last."""
        places = [at for at, old in enumerate(self._open) if (old.style, old.number) == (style, number)]
        self._open[places[-1] if places else min(len(self._open), 8) :] = [heading]


def front_headings(front: str) -> list[str]:
    """The headings before the first head. A title page or a preface is none of them."""
    lines = _lines(front)
    starts = (at for at, line in enumerate(lines) if _RANKED.fullmatch(line))
    return lines[next(starts, len(lines)) :]


def split_headings(text: str) -> tuple[str, list[str]]:
    """A head's own text, and the headings that follow it."""
    blocks = re.split(r"\n\s*\n", text.rstrip())
    end = len(blocks)
    for at in reversed(range(1, end)):
        first = blocks[at].strip().partition("\n")[0]
        if _is_heading(first):
            end = at
        elif not re.fullmatch(r"[A-Z][a-z]+\.|[\W_]*", first):  # “General.” may stand under a heading.
            break
    body, headings = "\n\n".join(blocks[:end]), _lines("\n".join(blocks[end:]))
    before, _, last = body.rpartition("\n")
    if before.rstrip().endswith(".") and _is_glued_heading(last.strip()):
        return before, [last.strip(), *headings]
    return body, headings


def _lines(text: str) -> list[str]:
    return [line for line in map(str.strip, text.split("\n")) if line]


def _is_heading(line: str) -> bool:
    if _RANKED.fullmatch(line):
        return True
    if numbered := _NUMBERED.fullmatch(line):
        title = numbered[4] if "," in line else numbered[4].rstrip(".")
        return title[0].isupper() and not _LIKE_ENTRIES.search(title)
    return line.lstrip("- ")[:1].isupper() and not PART.match(line) and not _LIKE_ENTRIES.search(line)


def _is_glued_heading(line: str) -> bool:
    """Without a blank line before it, a heading must be numbered or have the capitals of a title."""
    words = line.split()
    like_a_title = len(words) > 2 and len(words[-1]) > 1 and words[-1].istitle()
    return _is_heading(line) and bool(like_a_title or _NUMBERED.fullmatch(line) or _RANKED.fullmatch(line))


def _readable(title: str) -> str:
    return " ".join(title.strip("-.* ").split()).capitalize()
