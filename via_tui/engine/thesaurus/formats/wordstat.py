"""WordStat's .cat: categories nested by tabs, and under them words with a weight, as in `GOOD_CHEER (1)`."""

import re
from collections.abc import Iterator

from via_tui.engine.thesaurus.formats.categories import Category, Indentation, indent_of, numbered_lines
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.rows import are_entries
from via_tui.engine.thesaurus.model import Head

_WEIGHT = re.compile(r"\((-?\d++(?:[.,]\d++)?)\)(?: *+/\w++){0,9}$")
_INDENTED_WORD = re.compile(r"(?m)^(?: ?\t|  )[^\n]*\d\)(?: *+/\w++){0,9}[ \t]*+$")
_ONE = re.compile(r"1(?:[.,]0+)?")
_EXCLUSIONS = re.compile(r"(?i)\W*+(?:exclusions?|exceptions|to.ignore)(?:.list)?\W*+")


def read(text: str, notes: Notes) -> list[Head] | None:
    if not _INDENTED_WORD.search(text):
        return None
    lines = list(_lines(text))
    leaves = [line for _, line, is_leaf in lines if is_leaf]
    if 2 * sum(bool(_WEIGHT.search(line)) for line in leaves) < len(leaves):
        return None
    outline = Indentation()
    for number, line, is_leaf in lines:
        weight = _WEIGHT.search(line) if is_leaf else None
        name = line[: weight.start() if weight else None].strip()
        if is_leaf and name.startswith("@"):
            notes.add("VIA cannot honour WordStat's rules, so they are left out", name, number)
        elif weight:
            parent = outline.parent(indent_of(line))
            (parent if parent.path else parent.child(name)).add([name.replace("_", " ")])
            if not _ONE.fullmatch(weight[1]):
                notes.add("VIA has no weights, so these words count once", name, number)
            if "#" in name or "[" in name:
                notes.add("VIA's only wildcards are * and ?, so these are taken as spelled", name, number)
        else:
            outline.open(indent_of(line), name)
            if is_leaf:
                notes.add("a line with no weight such as (1) is an empty category, and is left out", name, number)
            elif _EXCLUSIONS.fullmatch(name):
                notes.add("VIA cannot honour an exclusion list, and reads it as a category", name, number)
    return outline.root.heads()


def read_without_weights(text: str, _notes: Notes) -> list[Head] | None:
    """The same outline as people type it. A line with nothing under it is a word."""
    lines = list(_lines(text))
    if any("\t" in line.strip() or (is_leaf and not line.startswith("\t")) for _, line, is_leaf in lines):
        return None
    if not lines or indent_of(lines[0][1]) or not are_entries([line for _, line, _ in lines]):
        return None
    outline = Indentation()
    for _, line, is_leaf in lines:
        if is_leaf:
            outline.parent(indent_of(line)).add([line.replace("_", " ")])
        else:
            outline.open(indent_of(line), line)
    return outline.root.heads()


def _lines(text: str) -> Iterator[tuple[int, str, bool]]:
    """Each line with its number, and whether nothing stands under it."""
    lines = numbered_lines(text)
    indents = [*(indent_of(line) for _, line in lines), 0]
    return ((number, line, indents[at + 1] <= indents[at]) for at, (number, line) in enumerate(lines))


def write(dictionary: Category, notes: Notes) -> str:
    lines = []
    for category in dictionary.walk():
        indent = "\t" * len(category.path)
        lines.append(f"{indent[1:]}{category.name}\n")
        for word in category.words:
            if word.startswith("@"):
                notes.add("WordStat takes a word that starts with @ for a rule, so these are left out", word)
                continue
            if "_" in word:
                notes.add("WordStat reads an underscore as a space", word)
            if "#" in word or "[" in word:
                notes.add("WordStat takes # and [ for wildcards", word)
            # WordStat joins a phrase with underscores, and quanteda finds it only with spaces.
            lines += (f"{indent}{spelling} (1)\n" for spelling in dict.fromkeys([word.replace(" ", "_"), word]))
    return "".join(lines)
