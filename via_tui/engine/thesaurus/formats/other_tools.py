"""What quanteda and its like will make of a dictionary that VIA has written rightly by its format's own rules."""

import re

from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.quanteda_tokens import as_tokens
from via_tui.engine.thesaurus.model import Thesaurus

YAML = (".yml", ".yaml")
READ_BY_QUANTEDA = (*YAML, ".dic", ".cat", ".lc3", ".ykd", ".lcd")
_LEVELS = 5
"""How many levels of nesting quanteda tells apart, unless it is asked for more."""
_MISREAD = {
    ".dic": (re.compile(r"\(.+\)|<of>"), "drops <of> entries and whatever stands in parentheses in a .dic"),
    **{
        suffix: (re.compile(r'["\\]'), f"cannot open a {suffix} with a quotation mark or a backslash, or misreads it")
        for suffix in (".cat", ".lc3")
    },
}
_LIKE_A_WEIGHT = re.compile(r" \(\d\)$")


def note_quantedas_limits(suffix: str, dictionary: Category, notes: Notes) -> None:
    if suffix not in READ_BY_QUANTEDA:
        notes.add(f"quanteda and Python's liwc package do not read {suffix}. For them, use .yml and .dic")
        return
    if suffix == ".yaml":
        notes.add('quanteda does not know the ending .yaml. Use .yml, or load it with format = "YAML"')
    categories = list(dictionary.walk())
    if suffix not in (".lc3", ".lcd"):
        depth = max((len(one.path) for one in categories), default=0) + (suffix == ".ykd")
        if depth > _LEVELS:
            notes.add(f"quanteda merges what is nested more than {_LEVELS} deep. Look it up with levels = 1:{depth}")
    if suffix == ".ykd":
        _note_yoshikoder_nesting(dictionary, notes)
    if suffix not in YAML:
        for category in categories:
            _note_spellings(suffix, category, notes)


def _note_spellings(suffix: str, category: Category, notes: Notes) -> None:
    if suffix in _MISREAD:
        sign, harm = _MISREAD[suffix]
        for text in filter(sign.search, category.words if suffix == ".dic" else [category.name, *category.words]):
            notes.add(f"quanteda {harm}. For it, use .yml", text)
    if suffix == ".cat" and _LIKE_A_WEIGHT.search(category.name):
        notes.add("quanteda takes the end of these names for a word's weight. For it, use .yml", category.name)
    for word in category.words:
        if as_tokens(word) != word:
            notes.add("quanteda cuts a text at punctuation, and finds these only if you use .yml", word)


def _note_yoshikoder_nesting(dictionary: Category, notes: Notes) -> None:
    for parent in (dictionary, *dictionary.walk()):
        if parent.words and parent.children:
            notes.add(
                "quanteda drops the words of a .ykd category that has others inside it. For it, use .yml", parent.name
            )
        if any(later.children for later in list(parent.children.values())[1:]):
            notes.add(
                "quanteda repeats the earlier categories of a nested .ykd inside the later ones, and may never finish"
                " with a large one. For it, use .yml"
            )


def note_matching_by_spelling(thesaurus: Thesaurus, notes: Notes) -> None:
    """For a thesaurus that was not made from the spellings of one text, as an export is."""
    if not thesaurus.by_spelling:
        notes.add("Other tools know no root groups, so for VIA's counts give them an export of the text's own forms")
    for word in thesaurus.spellings:
        if "'" in word or "’" in word:
            notes.add("Other tools tell ' from ’, so they find these only in a text that has the same one", word)
