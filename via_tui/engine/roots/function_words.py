"""The list of function words (articles, pronouns, prepositions and so on), which carry no theme."""

import unicodedata
from functools import cache

from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.language.folding import plain_characters
from via_tui.engine.language.frequencies import commonest_words
from via_tui.engine.roots.rule_file import RuleFile

FILE = "function-words.txt"


@cache
def function_words(table: RuleFile | None = None, language: Language = ENGLISH) -> frozenset[str]:
    """The forms in the analyst's list, or else the language's own."""
    if table:
        return _read(table)
    words = set(language.reading.elided)
    for part, listed in zip(language.parts, language.data(FILE), strict=True):
        words |= _read(RuleFile(FILE, listed)) if listed else commonest_words(part)
    return frozenset(words)


def _read(table: RuleFile) -> frozenset[str]:
    words = set()
    for line, fields in table.rows():
        for entry in " ".join(fields).replace(",", " ").split():
            form = plain_characters(entry).lower().strip("'")
            if not _is_word(form):
                raise table.error(
                    line, f"“{entry[:40]}” is not a word. Separate the words with spaces, commas or lines."
                )
            words.add(form)
    if not words:
        raise table.error(1, "the list has no words.")
    return frozenset(words)


def _is_word(form: str) -> bool:
    """Letters of any script and their marks, with apostrophes, hyphens and stops among them."""
    return form[:1].isalpha() and all(sign in "'-." or unicodedata.category(sign)[0] in "LM" for sign in form)
