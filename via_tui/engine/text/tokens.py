"""What is more than a run of letters: U.S., R&D, #tags and @handles are words, and addresses are none."""

import html
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from via_tui.engine.text.forms import ABBREVIATION, as_form

HINTS = ".&@#:"
"""Each of them has one of these signs before a letter, a digit or a slash."""
_LONGEST = 2000
_POSSESSIVE = r"(?P<owns>['’][sS]\b)?"
_ENTITY = r"&(?:[A-Za-z][A-Za-z0-9]{1,8}|#[0-9]{2,6}|#[xX][0-9A-Fa-f]{2,5});(?:(?<=&amp;)#?\w{2,8};)?"
_REST_OF_ADDRESS = r"""[^\s<>"“”—]*+"""
_TOKEN = rf"""(?x)(?P<address>\b(?i:https?://|ftp://|www\.|mailto:|doi:){_REST_OF_ADDRESS}
        |(?<![\w.+-])[\w.+-]++@[\w-]++(?>(?:\.[\w-]++)+)
        |(?<![\w-])(?:[\w-]{{1,63}}+\.){{1,6}}(?:(?:com|org|net|edu|gov|uk)\b(?!-)|(?:info|[a-z]{{2}})(?=/\w))
            (?:/{_REST_OF_ADDRESS})?)
    |(?:(?P<tag>(?<![^\W_]|&)[\#@](?=\d*+[^\W\d_])\w++)
        |(?<![^\W_])(?<![^\W_]['’])(?P<dotted>{ABBREVIATION})\.?
        |(?<![^\W_])(?P<joined>[A-Z]{{1,4}}&(?:amp;)?[A-Z]{{1,4}}s?|[a-z]&(?:amp;)?[a-z]s?)(?![^\W_])
    ){_POSSESSIVE}
    |(?P<escaped>(?<!\w)\w*+(?>(?:{_ENTITY.replace("#", r"[#]")}\w*+)+))"""
_RUN = re.compile(rf"\S{{1,{_LONGEST}}}")
_WORD = re.compile(r"[^\W_]+(?:['’-][^\W_]+)*")


class Token(NamedTuple):
    start: int
    stop: int
    form: str
    """Empty for a span that holds no word."""


def tokens_at(body: str, hints: Iterable[int]) -> Iterator[Token]:
    """The tokens in each run of characters, from space to space, that holds one of these offsets."""
    done = 0
    for hint in hints:
        if hint >= done and (rest := _RUN.match(body, hint)):
            first = max(done, hint - _LONGEST)
            first = max(first, body.rfind(" ", first, hint) + 1, body.rfind("\n", first, hint) + 1)
            for found in re.compile(_TOKEN).finditer(body, first, done := rest.end()):
                yield from _tokens(found)


def _tokens(found: re.Match[str]) -> Iterator[Token]:
    if found["address"]:
        yield Token(*found.span(), "")
    elif not found["escaped"]:
        word = found["tag"] or (found["joined"] or f"{found['dotted']}.").replace("&amp;", "&")
        yield Token(*found.span(), as_form(word + (found["owns"] or "")))
    elif _WORD.fullmatch(word := _unescaped(found[0])) and not word.isdecimal():  # don&#39;t, caf&eacute;
        yield Token(*found.span(), as_form(word))
    else:
        entities = re.compile(_ENTITY).finditer(found.string, *found.span())
        yield from (Token(*one.span(), "") for one in entities if _unescaped(one[0]) != one[0])


def _unescaped(text: str) -> str:
    return html.unescape(html.unescape(text))  # Text from the web has often been escaped twice.


def sign_tokens(body: str, signs: frozenset[str]) -> Iterator[Token]:
    """Where the body has one of these signs standing by itself: 9/11 but not in 9/11/2001, and no ): in "(so):"."""
    if signs:
        pattern = "|".join(map(_standing_alone, sorted(signs, key=lambda sign: (-len(sign), sign))))
        firsts = re.escape("".join({sign[0] for sign in signs}))
        for found in re.finditer(f"(?=[{firsts}])(?:{pattern})", body, re.IGNORECASE):
            yield Token(*found.span(), as_form(found[0]))


def _standing_alone(sign: str) -> str:
    before = r"(?<!\w)(?<!\w[.,/:-])" if sign[0].isalnum() else r"(?<!\S)" if sign[0] in ")]" else ""
    after = r"(?!\w|[.,/:-]\d)" if sign[-1].isalnum() else r"(?!\w)" if sign[-1] in "([/" else ""
    return before + re.escape(sign).replace("'", "['’]") + after
