"""Lexicoder's .lc3: a line with + opens a category, and each line after it is a word or phrase."""

import re

from via_tui.engine.thesaurus.formats.categories import Category, numbered_lines
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import Head

# A table may begin with a category such as +STATE+, but has more cells in its first two rows.
_START = re.compile(r"\s*+\+(?![^\n,;\t]*+[,;\t][^\n]++\n[^ \n,;\t]*+[,;\t])")
_COLOUR = re.compile(r"#[0-9a-fA-F]{6}$")


def read(text: str, _notes: Notes) -> list[Head] | None:
    if not _START.match(text):
        return None
    category = root = Category()
    for _, line in numbered_lines(text):
        if line.lstrip().startswith("+"):
            category = root.child(_COLOUR.sub("", line.lstrip()[1:]))
        else:
            category.add([line.replace("_", " ")])
    return root.heads()


def write(dictionary: Category, notes: Notes) -> str:
    lines = []
    for category in dictionary.flattened(notes).walk():
        lines.append(f"+{category.name}\n")
        if _COLOUR.search(category.name):
            notes.add("Lexicoder takes the end of these names for a colour", category.name)
        for word in category.words:
            if word.startswith("+"):
                notes.add("Lexicoder takes a word that starts with + for a category, so these are left out", word)
                continue
            if "_" in word:
                notes.add("In this format an underscore is read as a space", word)
            lines.append(f" {word}\n")
    return "".join(lines)
