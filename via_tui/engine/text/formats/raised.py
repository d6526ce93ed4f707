"""Text above the line. A note mark is no part of its word, but the end of 1st, Mme or m2 is."""

import re

from via_tui.engine.language import Language
from via_tui.engine.text.known_words import is_known
from via_tui.engine.text.numerals import number_of

# Unicode keeps these two for a program's own use, so no text has them.
_UP, _DOWN = "\ufdd0", "\ufdd1"
_RAISED = re.compile(f"{_UP}([^{_UP}{_DOWN}]*+){_DOWN}")
_LONGEST_WORD = 40
_LAST_WORD = re.compile(r"[^\W_]*\Z")
_NUMBERS = re.compile(r"[(\[]?\d[\d\s,;.:–\-*†‡]*+[a-z]?[)\]]?[.,;:]?")
_SIGNS = re.compile(
    r"[*∗†‡§¶]++|TM|SM|\[[^\[\]]{1,30}\](?>(?:[\s,]*+\[[^\[\]]{1,30}\])*)|\(?[a-z]\)|[a-z](?>(?:, ?\w{1,2})+)"
)
_ROMAN = re.compile(r"(?=..)x{0,3}(?:ix|iv|v?i{0,3})")
_UNITS = frozenset(["mm", "cm", "dm", "km", "nm", "µm", "μm", "ft", "yd", "mi", "ms", "mc", "chi"])
_ENDS_OF_ABBREVIATIONS = "dehlmnorsty"
_ABOVE = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def raised(text: str) -> str:
    """Marks `text` as raised, for `without_note_marks` to judge once the whole paragraph is known."""
    return _UP + text.replace(_UP, "").replace(_DOWN, "") + _DOWN


def without_note_marks(paragraph: str, language: Language) -> str:
    """The paragraph with each `raised` stretch left out, set apart or joined to its word."""
    if _UP not in paragraph:
        return paragraph
    whole = paragraph.replace(_DOWN + _UP, "")

    def settled(found: re.Match[str]) -> str:
        start, stop = found.span()
        return lowered(whole[max(0, start - _LONGEST_WORD) : start], found[1], whole[stop : stop + 1], language)

    return _RAISED.sub(settled, whole)


def lowered(before: str, text: str, after: str, language: Language) -> str:
    """What stands on the line for the raised `text`, between the text `before` and `after` it."""
    mark = text.strip()
    word = found[0] if (found := _LAST_WORD.search(before[-_LONGEST_WORD:])) else ""
    gap = " " if after[:1].isalnum() or text != text.rstrip() else ""
    if _NUMBERS.fullmatch(mark):
        if mark.isdecimal() and word.isdecimal():
            return mark.translate(_ABOVE) + gap
        if not before[-1:].strip():
            return (mark if mark.isdecimal() else "") + gap  # The number of a verse, or of the note itself.
        return text if _is_power(word, mark) else mark[len(mark.rstrip(".,;:")) :] + gap
    return gap if _SIGNS.fullmatch(mark) or _is_note_letter(word, mark, language) else text


def _is_power(word: str, mark: str) -> bool:
    unit = word.lstrip("0123456789")
    return mark in ("2", "3") and (unit in _UNITS or (len(unit) == 1 and unit not in "aAI"))


def _is_note_letter(word: str, mark: str, language: Language) -> bool:
    """Old abbreviations raise their last letters too: yt, Wm, servt."""
    if _ROMAN.fullmatch(mark):
        return True
    if len(mark) != 1 or not mark.isalpha():
        return False
    if len(word) < 3 or word[-1].isdecimal():
        return not word or (mark in "ab" and word.islower() and len(word) == 2)
    if mark in language.reading.figure_endings and number_of(word):  # XVIIIe
        return False
    word = word.lower()
    is_whole = len(word) > 3 and is_known(word, language) and not is_known(word + mark, language)
    return mark not in _ENDS_OF_ABBREVIATIONS or is_whole
