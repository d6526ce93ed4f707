"""Occurrences with the words around them."""

import re
from typing import NamedTuple

from via_tui.engine.text import Text


class Passage(NamedTuple):
    location: str
    section: int
    line: int
    left: str
    match: str
    right: str


def passage(text: Text, start: int, stop: int, width: int = 50) -> Passage:
    """The words from `start` to `stop`, with whole words up to about `width` characters each side."""
    begin, end = int(text.starts[start]), int(text.ends[stop - 1])
    section = text.section_of[start]
    # The context stays inside the section: the end of one story is no company for the next.
    first = max(int(text.starts.searchsorted(begin - width)), int(text.section_of.searchsorted(section)))
    last = min(int(text.ends.searchsorted(end + width, "right")), int(text.section_of.searchsorted(section, "right")))
    left = text.body[int(text.starts[min(first, start)]) : begin]
    after = int(text.ends[max(last, stop) - 1])
    closing = re.match(r"[^\w\s]*", text.body[after : after + 4])
    right = text.body[end:after] + (closing[0] if closing else "")
    parts = (re.sub(r"\s+", " ", part) for part in (left, text.body[begin:end], right))
    return Passage(text.location(start), int(section), int(text.line_of[start]), *parts)
