"""Headings by the analyst's own pattern."""

import re

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.document import Heading, clean_title

_LONGEST = 160
_REST_OF_WORD = re.compile(r"\w*")


def matching_headings(lines: list[str], offsets: list[int], pattern: str) -> list[Heading]:
    """A section for each line that starts with `pattern`; in any letter case, if the exact one finds none."""
    try:
        exact, loose = re.compile(pattern), re.compile(pattern, re.IGNORECASE)
    except (re.error, OverflowError, RecursionError) as error:
        raise TextError(
            clean_title(f"The headings pattern “{pattern}” is not a regular expression: {error}.")
            + " Put \\ before any of ( ) [ ] * + ? that is meant as itself."
        ) from None
    return _matching(lines, offsets, exact) or _matching(lines, offsets, loose)


def _matching(lines: list[str], offsets: list[int], pattern: re.Pattern[str]) -> list[Heading]:
    headings = []
    for line, offset in zip(lines, offsets, strict=False):
        if line and (match := pattern.match(title := line.lstrip())):
            indent = len(line) - len(title)
            # A whole paragraph on one line is text, but for its opening.
            if len(title) > _LONGEST and (rest := _REST_OF_WORD.match(title, match.end())):
                title = title[: rest.end()]
            headings.append(Heading(offset, offset + indent + len(title), clean_title(title), 1))
    return headings
