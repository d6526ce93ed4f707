"""LIWC's .dic: numbered categories between two % lines, and then each word with its numbers."""

import re
from collections.abc import Iterable

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.categories import Category, Indentation, indent_of, numbered_lines
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import Head

_START = re.compile(r"(?:[^%\n]*+\n){0,20}?[ \t]*+%[ \t]*+\n(?:[^%\n]*+\n){0,5}?[ \t]*+\d++[ \t]++\S")
_LEGEND = re.compile(r"(\d++)(?:\s++(.*))?")
_CODE = re.compile(r"(?:<[^<>]*+>)?[\d()/]++")
_CONDITIONAL_CODE = re.compile(r"(?:<[^<>]*+>|\([^()]*+\))\s*+[\d/]*+")
_CONDITIONAL_ENTRY = re.compile(r"\(\w[\w' ]*+\) | \(\w[\w' ]*+\)")
CONDITIONAL = "VIA cannot honour LIWC's conditionals, so they are left out"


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
        word, codes = _entry(line.strip())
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
                category.add([word])
            else:
                notes.add("a category number that is not defined is left out", f"{word} {code}", number)
    return outline.root.heads()


def is_conditional(word: str) -> bool:
    """As in `(i) like`, which counts `like` only after another word."""
    return bool(_CONDITIONAL_ENTRY.search(word))


def _legend(lines: Iterable[tuple[int, str]], outline: Indentation) -> dict[str, Category]:
    numbered: dict[str, Category] = {}
    for number, line in lines:
        found = _LEGEND.fullmatch(line.strip())
        category = outline.open(indent_of(line), (found[2] or found[1]) if found else line)
        if found and numbered.setdefault(found[1].lstrip("0"), category) is not category:
            raise ThesaurusError(f"line {number} gives the number {found[1]} to a second category.")
    return numbered


def _entry(line: str) -> tuple[str, str]:
    """The word or phrase and its codes. A tab should separate them, but people type spaces."""
    word, tab, codes = line.partition("\t")
    if tab:
        return word.strip(), codes
    parts = line.split()
    end = len(parts)
    while end > 1 and _CODE.fullmatch(parts[end - 1]):
        end -= 1
    return " ".join(parts[:end]), " ".join(parts[end:])


def write(dictionary: Category, notes: Notes) -> str:
    categories = list(dictionary.walk())
    legend = ["\t" * (len(one.path) - 1) + f"{number}\t{one.name}" for number, one in enumerate(categories, 1)]
    words = ["\t".join([word, *(str(at + 1) for at in found)]) for word, found in by_word(categories, notes).items()]
    return "\n".join(["%", *legend, "%", *words, ""])


def by_word(categories: Iterable[Category], notes: Notes) -> dict[str, list[int]]:
    """Each word, in lower case as LIWC matches it, and the places of its categories."""
    places: dict[str, list[int]] = {}
    for at, category in enumerate(categories):
        for word in dict.fromkeys(map(str.lower, category.words)):
            if is_conditional(word):
                notes.add("LIWC takes a word in parentheses for a condition, so these are left out", word)
                continue
            if "?" in word or "*" in word.removesuffix("*"):
                notes.add("LIWC's only wildcard is a * at the end, so it will read these otherwise", word)
            if " " in word:
                notes.add("LIWC counts phrases, but word-by-word tools such as Python's liwc package miss them", word)
            places.setdefault(word, []).append(at)
    return places
