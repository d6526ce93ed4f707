"""LIWC's .dic: numbered categories between two % lines, and then each word with its numbers."""

import re
from collections import Counter
from collections.abc import Container, Sequence

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.categories import Category, Indentation, indent_of, numbered_lines
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import Head

_START = re.compile(r"(?:[^%\n]*+\n){0,20}?[ \t]*+%[ \t]*+\n(?:[^%\n]*+\n){0,5}?[ \t]*+\d++[ \t]++\S")
_LEGEND = re.compile(r"(\d++)(?:\s++(.*))?")
_CODE = re.compile(r"(?:<[^<>]*+>)?[\d(),/]++")
_CONDITIONAL_CODE = re.compile(r"(?:<[^<>]*+>|\([^()]*+\))\s*+[\d/]*+")
_CONDITIONAL_ENTRY = re.compile(r"\(\w[\w' ]*+\) | \(\w[\w' ]*+\)")
CONDITIONAL = "VIA cannot honour LIWC's conditionals, so they are left out"
TIE = "~"
"""Stands for a space beside a number, where other tools would take the number for a category's."""
_NUMBER_BEFORE_TAB = (
    f"a number before the tab is read as a category's. To keep it in the phrase, write as in catch{TIE}22"
)
_TIE_IN_NAME, _TIE_IN_WORD = re.compile(rf"(?<=\d){TIE}"), re.compile(rf"{TIE}(?=\d)")


def read(text: str, notes: Notes) -> list[Head] | None:
    if not _START.match(text):
        return None
    lines = numbered_lines(text)
    marks = [at for at, (_, line) in enumerate(lines) if line.strip() == "%"]
    if len(marks) < 2:
        raise ThesaurusError(f"the categories that begin at line {lines[marks[0]][0]} need a line with % after them.")
    outline = Indentation()
    numbered = _legend(lines[marks[0] + 1 : marks[1]], outline)
    for number, line in lines[marks[1] + 1 :]:
        word, codes = _entry(line.strip(), numbered)
        before, tab, _ = line.strip().partition("\t")
        if tab and word.split() != before.split():
            notes.add(_NUMBER_BEFORE_TAB, before, number)
        if is_conditional(word):
            notes.add(CONDITIONAL, word, number)
            continue
        if not codes and word != "%":
            notes.add("a word with no category number is left out", word, number)
        plain, conditionals = _CONDITIONAL_CODE.subn(" ", codes)
        if conditionals:
            notes.add(CONDITIONAL, word, number)
        for code in plain.replace(",", " ").split():
            if category := numbered.get(code.lstrip("0")):
                category.add([untied_word(word)])
            else:
                notes.add("a category number that is not defined is left out", f"{word} {code}", number)
    return outline.root.heads()


def is_conditional(word: str) -> bool:
    """As in `(i) like`, which counts `like` only after another word."""
    return bool(_CONDITIONAL_ENTRY.search(word))


def untied_name(name: str) -> str:
    return _TIE_IN_NAME.sub(" ", name)


def untied_word(word: str) -> str:
    return _TIE_IN_WORD.sub(" ", word)


def _legend(lines: Sequence[tuple[int, str]], outline: Indentation) -> dict[str, Category]:
    numbered: dict[str, Category] = {}
    matches = [_LEGEND.fullmatch(line.strip()) for _, line in lines]
    names = [
        untied_name((found[2] or found[1]) if found else line) for found, (_, line) in zip(matches, lines, strict=True)
    ]
    endings = Counter(name.rpartition(".")[2] for name in names)
    for (number, line), found, name in zip(lines, matches, names, strict=True):
        above = "".join(f"{parent}." for parent in outline.parent(indent_of(line)).path)
        is_a_path = endings[name.rpartition(".")[2]] > 1  # As VIA writes a name that several categories share.
        category = outline.open(indent_of(line), name.removeprefix(above) if is_a_path else name)
        if found and numbered.setdefault(found[1].lstrip("0"), category) is not category:
            raise ThesaurusError(f"line {number} gives the number {found[1]} to a second category.")
    return numbered


def _entry(line: str, numbers: Container[str]) -> tuple[str, str]:
    """The word or phrase and its codes. A tab should separate them, but people type spaces, or both."""
    before, tab, after = line.partition("\t")
    parts = before.split()
    end = len(parts)
    while end > 1 and _CODE.fullmatch(parts[end - 1]):
        end -= 1
    while tab and end < len(parts) and parts[end].partition(",")[0].lstrip("0") not in numbers:
        end += 1  # Before a tab, a number that no category has belongs to the phrase: catch 22.
    return " ".join(parts[:end]), " ".join([*parts[end:], after]).strip()
