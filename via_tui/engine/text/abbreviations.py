"""The full stops that end no sentence, since they belong to an abbreviation, an initial or an ordinal."""

import re
from collections.abc import Container, Iterable
from dataclasses import dataclass
from functools import cached_property
from string import digits

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.language.reading import ReadingRules
from via_tui.engine.text.words import Words

_LONGEST_GUESS = 4
_REACH = 30
_NUMERAL = frozenset(digits + "IVXL")
_AFTER_A_NUMBER = re.compile(r"(?:\d|\b[IVXL]+)\s?\Z")
_ORDINAL = re.compile(
    r"(?:(?P<in_list>\d\.\s*(?:[^\W\d_]{2,4}\s+|[/–-]\s*)?|[,;:]\s+|\()|\b(?P<lead>[^\W\d_]+)\s+)?"
    r"(?<![\w:,])(?<!\d\.)(?P<number>\d+(?:\.\d\d?)?|[IVXL]+)\Z"
)
_NEXT = re.compile(r"\.\s*(?P<dash>[–—]\s*)?(?P<word>\w*)(?P<stop>\.?)")


@dataclass(frozen=True, eq=False)
class FullStops:
    """Each array has an entry for each stop."""

    body: str
    words: Words
    rules: ReadingRules
    offsets: Ints
    last: Ints
    after: Ints
    """These two are the positions of the words around it."""
    then_capital: Flags
    then_digit: Flags

    def carry_on(self) -> Flags:
        carry_on: Flags = (self.words.ends[self.last] >= self.offsets) & self._are_abbreviations()
        if self.rules.ordinals_have_stops:
            numbered = [at for at, offset in enumerate(self.offsets.tolist()) if self.body[offset - 1] in _NUMERAL]
            carry_on[numbered] |= np.array([self._is_ordinal(at) for at in numbered], dtype=bool)
        return carry_on

    def _are_abbreviations(self) -> Flags:
        rules, is_unit = self.rules, self._are_units()
        is_often_last = self._before(rules.often_last) | is_unit
        is_seldom_last = self._before(rules.seldom_last) | (self._are_initials() & ~is_often_last)
        leads_on = (self._before(rules.never_last) | (is_seldom_last & ~self._then_opener)) & ~is_unit
        if rules.guesses_abbreviations:
            is_often_last |= self._of_last(len(form) <= _LONGEST_GUESS for form in self.words.forms)
        is_numbered = self._before(rules.before_numbers) & self.then_digit
        result: Flags = leads_on | is_numbered | (is_often_last & (self.then_digit | ~self.then_capital))
        return result

    def _are_initials(self) -> Flags:
        """A letter or U.S.A., but not "I", which is the pronoun far more often."""
        words = self.rules.one_letter_words
        in_capitals = {word.lower() for word in words if word.isupper()}
        is_word = np.where(self.words.capitalised[self.last], self._before(in_capitals), self._before(words))
        result: Flags = self._of_last(len(form) == 1 or form[-1] == "." for form in self.words.forms) & ~is_word
        return result

    def _are_units(self) -> Flags:
        """The m of "300 m" or "300m", but not the M. that stands before a name."""
        units = self.rules.after_numbers
        if not units:
            return np.zeros(len(self.last), dtype=bool)
        are_units = self._of_last(form.lstrip(digits) in units for form in self.words.forms)
        are_units &= ~self.words.capitalised[self.last]
        are_units[are_units] = [
            self.body[start].isdecimal() or bool(_AFTER_A_NUMBER.search(self.body, max(0, start - _REACH), start))
            for start in self.words.starts[self.last[are_units]].tolist()
        ]
        return are_units

    @cached_property
    def _then_opener(self) -> Flags:
        words, rules = self.words, self.rules
        following = words.form_ids[self.after]
        is_name = self._among(rules.name_particles)[following] & words.capitalised.take(self.after + 1, mode="clip")
        is_opener: Flags = self._among(rules.openers)[following] & self.then_capital & ~is_name
        # The A of "J. A. Silva" is an initial too.
        letters = np.flatnonzero(is_opener & (words.ends[self.after] == words.starts[self.after] + 1))
        is_opener[letters] = [not self.body.startswith(".", end) for end in words.ends[self.after[letters]].tolist()]
        return is_opener

    def _is_ordinal(self, at: int) -> bool:
        """True of "am 3. Mai" and "Ludwig XIV. starb", but not of a year, or of "Er war 19. Peter war älter"."""
        offset, rules = int(self.offsets[at]), self.rules
        before = _ORDINAL.search(self.body, max(0, offset - _REACH), offset)
        after = _NEXT.match(self.body, offset)
        if not before or not after:
            return False
        word = after["word"]
        if word[:1].islower():
            return True
        if before["number"].isdecimal() and len(before["number"]) > 3:
            return False
        is_led = bool(before["in_list"]) or (before["lead"] or "").lower() in rules.before_ordinals
        if word.isdecimal():  # 3. 10. 1990, or 3.–5. Mai
            return is_led or bool(after["stop"] or after["dash"])
        is_counted = word.lower() in rules.after_ordinals or word.lower() in rules.months
        return is_counted or (is_led and not self._then_opener[at])

    def _before(self, listed: Container[str]) -> Flags:
        """Whether the word before each stop is one of these."""
        return self._of_last(map(listed.__contains__, self.words.forms))

    def _of_last(self, of_forms: Iterable[bool]) -> Flags:
        result: Flags = np.fromiter(of_forms, bool)[self.words.form_ids[self.last]]
        return result

    def _among(self, listed: Container[str]) -> Flags:
        return np.fromiter(map(listed.__contains__, self.words.forms), bool)
