"""Whether US, WHO and IT are acronyms, or pronouns in a passage that is all in capitals."""

import re
from collections.abc import Container

_COMMON_WORDS = frozenset(
    """the and of to that it with you he she they his her this have had not but be are is for from which would were
    what my thou thy do did was will can has at on in all let""".split()  # noqa: SIM905
)
_REACH = 60
_WORD = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)?")
_RUN_BEFORE = re.compile(r"(?<![\w'’-])(?:[A-Z][A-Z'’]*+ ){1,2}$")
_RUN_AFTER = re.compile(r"(?: [A-Z][A-Z'’]*+(?![\w-])){1,2}")


def is_among_capitals(body: str, start: int, stop: int, spellings: Container[str]) -> bool:
    """Whether most words near this span are in capitals, or the words that it touches are.

    One such neighbour may be another acronym, as in US GDP, so it must be a word that also has small letters.
    """
    before, after = body[max(0, start - _REACH) : start], body[stop : stop + _REACH]
    near = _WORD.findall(before)[-4:] + _WORD.findall(after)[:4]
    if near and 4 * sum(map(str.isupper, near)) > 3 * len(near):
        return True
    runs = (_RUN_BEFORE.search(before.replace("\n", " ")), _RUN_AFTER.match(after.replace("\n", " ")))
    touched = [word.lower() for run in runs if run for word in run[0].split() if len(word) > 1]
    return len(touched) > 1 or any(word in spellings or word in _COMMON_WORDS for word in touched)
