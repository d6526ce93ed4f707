"""Speakers' labels by the analyst's own regular expression."""

import re
from collections.abc import Iterator

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.document import clean_title, speaker_key
from via_tui.engine.text.speaker_labels import Label

_LINE = re.compile(r"^( *+)(.{1,200})", re.MULTILINE)
"""A label is looked for only at a line's start, which keeps a careless pattern quick."""
_AROUND_A_NAME = " :：.-–—[]<>*_|"


def own_labels(body: str, pattern: str) -> list[Label]:
    """A label for each line that starts with `pattern`; in any letter case, if the exact one finds none."""
    try:
        exact, loose = re.compile(pattern), re.compile(pattern, re.IGNORECASE)
    except (re.error, OverflowError, RecursionError) as error:
        raise TextError(clean_title(f"The speaker pattern “{pattern}” is not a regular expression: {error}.")) from None
    return list(_matching(body, exact)) or list(_matching(body, loose))


def no_match_note(pattern: str) -> str:
    tab = " A tab is read as a space." if "\\t" in pattern or "\t" in pattern else ""
    return clean_title(f"No line starts with the speaker pattern “{pattern}”.{tab}")


def _matching(body: str, pattern: re.Pattern[str]) -> Iterator[Label]:
    for line in _LINE.finditer(body):
        # The pattern may count on the indent, or on a space that the end of the line has lost.
        tries = ((line.start(2), line[2]), (line.start(2), line[2] + " "), (line.start(), line[0]))
        for start, text in tries:
            if (found := pattern.match(text)) and (name := _name(found)):
                stop = min(start + found.end(), line.end())
                yield Label(line.start(), stop, stop, name, speaker_key(name), "own", False, (0, True, False), "")
                break


def _name(found: re.Match[str]) -> str:
    """Of `(\\w+):|<(\\w+)>`, either group may hold it."""
    named = found.groupdict().get("name") or next(filter(None, found.groups()), None)
    return clean_title(named or found[0].strip(_AROUND_A_NAME))
