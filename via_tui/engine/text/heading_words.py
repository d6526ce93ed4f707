"""The words by which headings are known. English ones hold in every text, and its language adds its own."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from via_tui.engine.language import Language
from via_tui.engine.text.number_words import NumberWords, one_of, with_plain_spellings
from via_tui.engine.text.numerals import number_of

ORNAMENTS = " #*_="
_DIVISIONS = """volume vol book part canto act scene chapter chap stave section letter livre partie chapitre
buch teil kapitel libro parte capítulo capitolo liber hoofdstuk том часть глава"""
_NOT_DIVISIONS = "table figure fig plate page note footnote illustration speaker p pg"
_MONTHS = "january february march april may june july august september october november december"
_MOST_DIVISIONS = 999

_TENS_AND_UNITS = r"(?i:[a-z]+ty[- ](?:one|two|three|four|five|six|seven|eight|nine)\b)"
_NUMBER = rf"\d+|{_TENS_AND_UNITS}|[A-Za-z]+(?:-[A-Za-z]+)?"
_MARK = r"[.:)]|,(?= (?i:scene|chapter) )| ?[—–]| ?--| -"
_TITLE = r"(?:\.?|(?:(?P<mark>MARK)[ —–-]*| +)(?P<title>\S.*))[.:]?"
_CLOSING = "(?:(?:the|first|second|third) )?(?:epilogue|epilog|afterword|conclusion|postscript|appendix)"
_MONTH = rf"(?:{'|'.join(f'{month}|{month[:3]}' for month in _MONTHS.split())}|sept)\.?"
_DAY = r"\d\d?(?:st|nd|rd|th|d)?"
_DATE = (
    rf"(?:[a-z]{{3,6}}day,? )?(?:(?:{_MONTH} {_DAY}|{_DAY} (?:of )?{_MONTH})(?:[,.]? \d{{4}})?"
    r"|\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})"
)
_OWN_DATE = r"(?:[^\W\d]+,? ){0,2}\d\d?\S{0,3} (?:\w\w )?MONTH(?:,? (?:\w\w )?\d{4}(?: \w{1,4})?)?"
"""As in Montag, den 3. Mai 1920, or 3 de mayo de 1920."""
_NOTE_MARK = re.compile(r" ?\[\d{1,3}\]$")


class Numbering(NamedTuple):
    """One way to read a line as a label, a number and a title."""

    label: str
    """In small letters. It is empty for a bare numeral."""
    number: int
    numeral: str
    title: str
    mark: str
    """The stop, colon or dash that sets the title off, if any does."""
    number_leads: bool
    head: str
    """What stands before the title."""


class HeadingWords:
    def __init__(self, language: Language) -> None:
        rules = language.reading
        self.is_english, self.has_plain_titles = language.is_english, rules.has_plain_titles
        self.divisions = {word: word for word in _DIVISIONS.split()} | with_plain_spellings(rules.divisions)
        """For each word such as Kapitel, the English one."""
        self.not_labels = frozenset([*_NOT_DIVISIONS.split(), *_MONTHS.split(), *rules.not_divisions, *rules.months])
        self.first_words = [*self.divisions, *with_plain_spellings({**rules.cardinals, **rules.ordinals})]
        """A line that names a division begins as one of these does."""
        self._spellings = with_plain_spellings({word: word for word in rules.divisions})
        self._numbers = None if language.is_english else NumberWords(rules)
        self._patterns = self._numbered_lines(one_of(rules.articles))
        self.contents = re.compile(rf"[{ORNAMENTS}]*+{_titles(rules.contents)}\W*")
        self.preface = re.compile(rf"{_titles(rules.prefaces)}\W*")
        """These two match only the language's own titles."""
        self.closing = re.compile(
            rf"(?:{_CLOSING}|{_titles(rules.closings)})(?: \w{{1,3}})?(?:\.|(?:[.:]| ?[—–]) ?.{{1,60}})?", re.IGNORECASE
        )
        own_date = _OWN_DATE.replace("MONTH", one_of(rules.months))
        self.date = re.compile(rf"(?:{_DATE}|{own_date})[.:]?", re.IGNORECASE)

    def _numbered_lines(self, article: str) -> list[re.Pattern[str]]:
        """For "Chapter One", "The First Chapter" and "One", each with any title."""
        number, leading, division = _NUMBER, "[A-Za-z-]+", one_of(self.divisions)
        mark = after_label = _MARK
        sign = r"no\.? *|number |the |#"
        if own := self._numbers:
            number = rf"{own.in_figures}|{own.any}\b|[IVXLCХІС]+\b|{number}"
            sign = r"n(?:[or]\b|\.?[º°])\.? *|№ *|number |the |#"  # Not the "no" of "nove".
            # "Ein Brief" and "Deux lettres" are titles.
            leading = rf"{own.in_figures}|{own.ordinal}|(?:\d+|[IVXL]+)\.|(?!{own.cardinal} ){leading}"
            mark = rf"{mark}| :|,(?= (?:\S+ )?{division}\b)"
            # "Zweites Kapitel, in dem es regnet" is a heading. With an article it would begin a sentence.
            after_label = rf"{mark}|(?(article)(?!)|,)"
        title, later_title = (_TITLE.replace("MARK", one) for one in (mark, after_label))
        return [
            re.compile(rf"(?P<label>[^\W\d_]+)\.? +(?i:{sign})?(?P<number>{number}){title}"),
            re.compile(rf"(?P<article>(?i:the) |{article} )?(?P<number>{leading}) (?P<label>{division}){later_title}"),
            re.compile(rf"(?P<label>)(?P<number>{number}){title}"),
        ]

    def number_of(self, numeral: str) -> int | None:
        return self._numbers.value(numeral) if self._numbers else number_of(numeral)

    def numberings(self, line: str) -> Iterator[Numbering]:
        """The likeliest comes first."""
        if self._numbers:
            line = _NOTE_MARK.sub("", " ".join(unicodedata.normalize("NFC", line).split()))
        for pattern in self._patterns:
            if (found := pattern.fullmatch(line)) and (number := self.number_of(found["number"])) is not None:
                label, title = found["label"].lower(), found["title"] or ""
                head = line[: found.start("title")].rstrip(" .,:—–-") if title else line
                parts = (found["number"], title, found["mark"] or "", pattern is self._patterns[1], head)
                yield Numbering(self._spellings.get(label, label), number, *parts)

    def inner(self, outer: Numbering) -> Numbering | None:
        """The scene of "ACT I, SCENE 2"."""
        for one in self.numberings(outer.title) if outer.label in self.divisions else ():
            is_usual = self._numbers or not one.number_leads
            if is_usual and one.number and one.label != outer.label and one.label in self.divisions:
                return one
        return None

    def own_number(self, title: str) -> tuple[str, int] | None:
        """The label and the number in a title: ("chapter", 4) for "CHAPTER IV. The Ebb", and ("", 4) for "4"."""
        for one in self.numberings(" ".join(title.strip(ORNAMENTS).split())):
            is_named = one.label in self.divisions
            is_set_off = not one.title or one.mark or (one.numeral.isdecimal() and not one.label)
            is_year_or_decimal = one.number > _MOST_DIVISIONS or (one.mark == "." and one.title[0].isdigit())
            if one.label not in self.not_labels and (is_named or (is_set_off and not is_year_or_decimal)):
                return one.label, one.number
        return None

    def names_division(self, line: str) -> bool:
        """Whether it begins with a word such as Chapter, or as "Erstes Kapitel" does."""
        if line.partition(" ")[0].lower().rstrip(".") in self.divisions:
            return True
        return self._numbers is not None and bool(self._patterns[1].fullmatch(line))


def _titles(titles: frozenset[str]) -> str:
    return one_of(with_plain_spellings(dict.fromkeys(titles, "")))


@cache
def heading_words(language: Language) -> HeadingWords:
    return HeadingWords(language)
