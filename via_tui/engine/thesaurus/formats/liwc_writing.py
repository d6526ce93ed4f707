"""Writing LIWC's .dic so that quanteda and Python's liwc package read it as LIWC does."""

import re
from collections import Counter
from collections.abc import Iterable

from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.liwc import TIE, is_conditional, untied_name, untied_word
from via_tui.engine.thesaurus.formats.notes import Notes

# quanteda takes these spaces for the tab beside a category's number.
_AFTER_A_DIGIT = re.compile(r"(?<=\d) ")
_BEFORE_A_DIGIT = re.compile(r" (?=\d)")


def write(dictionary: Category, notes: Notes) -> str:
    categories = list(dictionary.walk())
    names = _names(categories, notes)
    legend = ["\t" * (len(one.path) - 1) + f"{at + 1}\t{names[at]}" for at, one in enumerate(categories)]
    places = by_word(categories, notes)
    _note_hidden_by_stems(places, notes)
    lines = []
    for word, found in places.items():
        if "$" in word[1:]:
            notes.add("A $ inside a word breaks Python's liwc package, so these are left out. .yml keeps them", word)
            continue
        if untied_word(word) != word:
            notes.add(f"In a .dic, VIA reads a {TIE} before a digit as a space", word)
        if (tied := _BEFORE_A_DIGIT.sub(TIE, word)) != word:
            notes.add(
                f"quanteda would take a number in a phrase for a category, so it gets a {TIE} in front, and only VIA"
                " finds these. For quanteda use .yml, and for LIWC .dicx",
                tied,
            )
        lines.append("\t".join([tied, *(str(at + 1) for at in found)]))
    return "\n".join(["%", *legend, "%", *lines, ""])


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
                notes.add(
                    "LIWC and quanteda count phrases, but word-by-word tools such as Python's liwc package miss them",
                    word,
                )
            places.setdefault(word, []).append(at)
    return places


def _names(categories: list[Category], notes: Notes) -> list[str]:
    """Other tools know a category by its name alone, so one that shares its name is given its whole path."""
    named = Counter(one.name for one in categories)
    names: dict[str, None] = {}
    tries = Counter[str]()
    for one in categories:
        whole = one.name if named[one.name] == 1 else ".".join(one.path)
        name = tied = _AFTER_A_DIGIT.sub(TIE, whole)
        while name in names:
            tries[tied] += 1
            name = f"{tied}({tries[tied] + 1})"
        is_like_a_path = len(one.path) > 1 and one.name.startswith(f"{'.'.join(one.path[:-1])}.")
        if untied_name(name) != whole or is_like_a_path:
            notes.add("These names may be read back otherwise from a .dic. .yml keeps them", whole)
        if tied != whole:
            notes.add(f"quanteda would cut a name after a number, so a {TIE} stands for the space there", name)
        names[name] = None
    return list(names)


def _note_hidden_by_stems(places: dict[str, list[int]], notes: Notes) -> None:
    stems = {word[:-1]: found for word, found in places.items() if word.endswith("*")}
    lengths = sorted(set(map(len, stems)))
    for word, found in places.items():
        stem = next((word[:length] for length in lengths if word[:length] in stems), None)
        if stem is not None and not set(found) <= set(stems[stem]):
            notes.add(
                "Python's liwc package stops at the shortest stem that fits, so these lose their own categories."
                " quanteda keeps them",
                f"{word} under {stem}*",
            )
