"""The stops that end a sentence though no space follows: a note mark does, or the writer left the space out."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from via_tui.engine.language.reading import ReadingRules
from via_tui.engine.text.numerals import number_of

_BRACKETED = r"(?:\[[^\[\]]{1,30}\](?::\d{1,4})?|[({]\w{1,3}[)}])"
_SIGN = r"(?:[⁰¹²³⁴-⁹⁻⁽⁾ᵃᵇᶜᵈᵉᶠ*∗†‡§¶‖]|\^\d{1,3})"
_MARK = rf"(?:{_BRACKETED}|{_SIGN})"
_MARKS = rf"{_MARK}(?:(?:[,;–-] ?| (?=\[))?{_MARK}){{0,20}}"
_NUMBERS = r"[1-9]\d{0,2}(?:[,–-] ?\d{1,3}){0,9}"
_CODE_GOES_ON = re.compile(r"[\d_(/@=]|\.[a-z]")
_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")
_LONGEST_WORD = 30


def _words(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


_BEFORE_NUMBERS = _words(
    """p pt para par sect sec ch chap chp bk vol vols no nos nr num fig figs tab eq art ref ver rev ep op pp pg sc vv
    ff ca rs approx est ext tel rm apt max min jan feb mar apr jun jul aug sep sept oct nov dec gen ex exod lev
    deut josh judg sam kgs chr chron neh ps psa pss prov eccl isa jer lam ezek dan hos mic zech mal mt matt mk lk
    jn rom cor gal eph phil col thess tim tit heb jas pet"""
)
"""Abbreviations whose number is no note mark: Fig.3, Ps.23."""
_ENDINGS = _words(
    """com net org edu gov co io js py txt doc docx pdf csv xls xlsx ppt pptx htm html xml json exe zip jpg jpeg png
    gif php asp aspx
    uk eu ru fr nl ca au nz"""
)
"""The ends of the names of files and sites, which some write with a capital: ASP.Net."""


class HiddenStop(NamedTuple):
    offset: int
    is_full_stop: bool
    resumes: int
    """The offset after its note marks."""
    touches_word: bool
    """A word must begin just there. None does inside an address, or inside U.S.A."""


def hidden_stops(body: str, offsets: Iterable[int], rules: ReadingRules) -> Iterator[HiddenStop]:
    """Those among the stops at these offsets. An abbreviation may still keep one from ending its sentence."""
    marked, numbered, run_on = _patterns(rules)
    for offset in offsets:
        found = marked.match(body, offset)
        if found or ((found := numbered.match(body, offset)) and _is_note_number(found, rules)):
            yield HiddenStop(offset, found["stop"] == ".", found.end(), False)
        elif (found := run_on.match(body, offset)) and _lacks_space(found, rules):
            yield HiddenStop(offset, True, found.end(), True)


@cache
def _patterns(rules: ReadingRules) -> list[re.Pattern[str]]:
    """For a stop before a note mark, before a number, and before a word."""
    closers = f"[{re.escape(''.join(rules.closers - {'*'}))}]{{0,4}}"  # An asterisk is a note mark here.
    opening = f"[{re.escape(''.join(rules.opening_marks))}]?"
    stop = rf"(?P<stop>[.?!…]{{1,20}}+{closers})"
    return [
        re.compile(rf"{stop}{_MARKS}{closers}(?=\s)"),
        re.compile(rf"{stop}{_NUMBERS}{closers}(?=\s{{1,20}}\W{{0,2}}(?P<word>\w{{1,40}}))"),
        re.compile(rf"{stop}(?:{_MARKS})?{opening}(?=(?P<word>[^\W\d_]{{1,40}}+)(?P<rest>.{{0,2}}))"),
    ]


def _before(found: re.Match[str]) -> str:
    """The letters, digits and stops that lead up to the match."""
    backwards = found.string[max(0, found.start() - _LONGEST_WORD) : found.start()][::-1]
    return re.split(r"[^\w.]", backwards, maxsplit=1)[0][::-1]


def _is_note_number(found: re.Match[str], rules: ReadingRules) -> bool:
    """True of "the flood.4 Few", but not of a decimal, a verse or "Fig.4 Floods"."""
    before, word = _before(found), found["word"]
    if not word[0].isupper():
        return False
    if found["stop"] != ".":
        return found["stop"].count(".") <= 1  # Dots lead to a page number.
    if not before:
        return found.string[found.start() - 1 : found.start()] in tuple("%)]”’\"'")
    if before[-1].isdecimal():
        return bool(_YEAR.fullmatch(before)) and word.lower() in rules.unspaced_openers
    is_roman = set(before.lower()) <= set("ivxl") and number_of(before) is not None
    if is_roman or "." in before or before.lower() in _BEFORE_NUMBERS or before.lower() in rules.before_numbers:
        return False
    return not before.isupper() or word.istitle()  # ASN.1 TYPES


def _lacks_space(found: re.Match[str], rules: ReadingRules) -> bool:
    """True of "late.Drivers", but not of the name of a file, a site or a piece of code."""
    stop, word = found["stop"], found["word"]
    if _CODE_GOES_ON.match(found["rest"]) or word.lower() in _ENDINGS:
        return False
    if stop.startswith(("..", "…")):  # These often have no space, in the middle of a sentence.
        return word.istitle() and word != "I"
    if stop[0] == "." and re.search(r"\.[a-z]{2}", _before(found)):  # java.util.List
        return False
    if word.istitle():
        return len(word) > 1 or (word in "AI" and not found["rest"].startswith("."))  # main.C, Lear.I.ii
    if stop != ".":
        return word.isupper() and bool(_before(found))
    return word.lower() in rules.unspaced_openers and not found["rest"].startswith(".")
