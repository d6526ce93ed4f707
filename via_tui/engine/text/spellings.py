"""What a language writes inside one word: the star of Lehrer*innen, a mark of stress, or the space of "z. B."."""

import re
from collections.abc import Iterator
from functools import cache

from via_tui.engine.language.folding import APOSTROPHES
from via_tui.engine.language.reading import ReadingRules
from via_tui.engine.text.forms import as_form, as_forms
from via_tui.engine.text.tokens import Token


def marks_in_words(chunk: str, rules: ReadingRules) -> list[tuple[int, int]]:
    """The spans that belong to the word before them."""
    found = (mark for pattern, _ in _marks(rules) for mark in pattern.finditer(chunk))
    return [mark.span() for mark in found if chunk[mark.start() - 1 : mark.start()].isalnum()]


def forms_of(spellings: list[str], rules: ReadingRules) -> list[str]:
    """The form of each, without such marks."""
    if not rules.marks_in_words or not spellings:
        return as_forms(spellings)
    lines = "\0".join(spellings)  # A clean text has no such character.
    for pattern, replacement in _marks(rules):
        lines = pattern.sub(replacement, lines)
    return as_forms([plain or spelling for plain, spelling in zip(lines.split("\0"), spellings, strict=True)])


@cache
def _marks(rules: ReadingRules) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), replacement) for pattern, replacement in rules.marks_in_words.items()]


def own_tokens(chunk: str, rules: ReadingRules) -> Iterator[Token]:
    """Abbreviations in several parts, and elided words that touch no other, as in dell'«arte»."""
    if rules.spaced_abbreviations or rules.own_elided:
        for found in _tokens(rules).finditer(chunk):
            yield Token(*found.span(), as_form(found[0]).replace(" ", ""))


@cache
def _tokens(rules: ReadingRules) -> re.Pattern[str]:
    longest_first = sorted(rules.spaced_abbreviations, key=len, reverse=True)
    ways = [r"\.\s?".join(map(re.escape, one.split(".")[:-1])) + r"\." for one in longest_first]
    if rules.own_elided:
        ways.append(f"(?:{'|'.join(word[:-1] for word in sorted(rules.own_elided))})[{APOSTROPHES}]")
    # Looking ahead for the stop or the apostrophe is several times quicker than trying every way at every word.
    return re.compile(rf"(?<![\w./@{APOSTROPHES}-])(?=\w++[.{APOSTROPHES}])(?i:{'|'.join(ways)})(?!\w)")
