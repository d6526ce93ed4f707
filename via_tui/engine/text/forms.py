"""What makes two spellings one form."""

import re

from via_tui.engine.language.folding import plain_characters

ACRONYMS = frozenset(name + ending for name in ("US", "WHO", "IT") for ending in ("", "'s"))
"""The only forms that keep their capitals, since in small letters they would be function words."""
ABBREVIATION = r"(?:(?i:ph\.d|ll\.[bdm]|[bm]\.sc|d\.phil)|[^\W\d_](?:\.[^\W\d_]){1,9})(?![^\W_])"
"""Matches U.S and e.g without the last stop, which a text may leave out."""

_TYPED_WORD = re.compile(rf"""({ABBREVIATION})(?:\.?('s)\b)?|(?:(?!--)[^\s,.;:!?()"“”—–])+""")


def as_form(spelling: str) -> str:
    """A word or phrase lower-cased, with plain letters, apostrophes and hyphens, and single spaces."""
    form = plain_characters(spelling)
    return form if form in ACRONYMS else " ".join(form.lower().split())


def as_forms(spellings: list[str]) -> list[str]:
    """The form of each of many single words, without the marks of stress in _Pequod_'s."""
    return [
        one.lower()
        if one.isalpha() and one.isascii() and one not in ACRONYMS
        else as_form(one.replace("_", "").replace("*", ""))
        for one in spellings
    ]


def as_phrase(typed: str) -> str:
    """Words as someone typed or pasted them, without the punctuation between and around them."""
    found = _TYPED_WORD.finditer(as_form(typed))
    return " ".join(filter(None, (f"{one[1]}.{one[2] or ''}" if one[1] else one[0].strip("'-") for one in found)))
