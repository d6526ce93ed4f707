"""Where a stretch of a source stands in the text that was read from it.

Reading changes spaces, line ends and hyphens, and may drop a book's licence. It changes no letter or figure.
"""

import re
from bisect import bisect_left
from functools import cached_property

from via_tui.engine.refi.positions import cuts_a_word
from via_tui.engine.text.document import Span

_LETTER = re.compile(r"[^\W_]")
_NO_LETTERS = re.compile(r"[\W_]+")


def letters_in(text: str) -> str:
    return _NO_LETTERS.sub("", text)


def _offsets_of_letters(text: str) -> list[int]:
    return [found.start() for found in _LETTER.finditer(text)]


class Alignment:
    def __init__(self, source: str, body: str) -> None:
        self._source, self._body = source, body

    @cached_property
    def _in_source(self) -> list[int]:
        """Where the body's letters stand in the source."""
        first = letters_in(self._source).find(self._letters)
        return _offsets_of_letters(self._source)[first : first + len(self._letters)] if first >= 0 else []

    @cached_property
    def _in_body(self) -> list[int]:
        return _offsets_of_letters(self._body)

    @cached_property
    def _letters(self) -> str:
        return letters_in(self._body)

    def moved(self, start: int, stop: int) -> Span | None:
        """The same stretch in the body, with its punctuation and in whole words. None if it has no letter there."""
        first, last = bisect_left(self._in_source, start), bisect_left(self._in_source, stop) - 1
        if first > last:
            return None
        before = self._source[start : self._in_source[first]].lstrip()
        after = self._source[self._in_source[last] + 1 : stop].rstrip()
        start, stop = self._in_body[first], self._in_body[last] + 1
        if self._body.endswith(before, 0, start):
            start -= len(before)
        if self._body.startswith(after, stop):
            stop += len(after)
        while cuts_a_word(self._body, start):
            start -= 1
        while cuts_a_word(self._body, stop):
            stop += 1
        return start, stop

    def found(self, words: str) -> Span | None:
        """Where these words stand in the body, if they stand there just once."""
        wanted = letters_in(words)
        first = self._letters.find(wanted)
        if not wanted or first < 0 or self._letters.find(wanted, first + 1) >= 0:
            return None
        return self._in_body[first], self._in_body[first + len(wanted) - 1] + 1
