"""The sections or segments that are compared with each other, with their names and z-scores."""

import re
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Style
from via_tui.engine.style.profiles import ROUNDING, SHORTEST, commonest_words, only
from via_tui.engine.style.stream import Stream

TITLE_WIDTH = 20
_NUMERAL = re.compile(r"\d+|\b[IVXLC]+\b")


class Units(NamedTuple):
    numbers: list[str]
    labels: list[str]
    groups: list[str | None]
    words: list[str]
    scores: Floats
    """A row for each unit and a column for each word."""
    left_out: str
    """A clause to end an explanation with, or nothing."""


class IncomparableError(Exception):
    """Its message is the explanation of an empty table."""


def units(stream: Stream, choices: Style) -> Units:
    sections = stream.sections
    parts = sections if choices.by == "sections" else stream.segments(choices.segment)
    firsts, lasts = (sections.starts.searchsorted(ends, "right") - 1 for ends in (parts.starts, parts.stops - 1))
    numbers = list(map(int, sections.labels))
    # A text with no headings is all section 0, and that is no front matter.
    is_front = (firsts == 0) & (numbers[:1] == [0] and len(numbers) > 1)
    is_short = ~is_front & (parts.stops - parts.starts < SHORTEST)
    kept = np.flatnonzero(~is_front & ~is_short)
    if len(kept) < 3:
        advice = "try segments" if choices.by == "sections" else "try another size of segment"
        raise IncomparableError(
            f"This needs 3 {choices.by} of {SHORTEST} words or more, and the scope has {len(kept)}: {advice}."
        )
    parts = only(parts, kept)
    words, rates = commonest_words(stream, parts)
    varying = np.flatnonzero(rates.std(axis=0) > ROUNDING)
    if len(varying) < 2:
        raise IncomparableError(f"The {choices.by} use the commonest words too much alike to be compared.")
    rates = rates[:, varying]

    spans = [numbers[firsts[one] : lasts[one] + 1] for one in kept]
    groups = [next((name for name, known in choices.known if known.issuperset(span)), None) for span in spans]
    titles = _telling_titles(stream)
    places = [f"in {span[0]}" if choices.by == "segments" and len(numbers) > 1 else "" for span in spans]
    labels = [
        " ".join(filter(None, [number, place, titles.get(span[0]), group and f"({group})"]))
        for number, place, span, group in zip(parts.labels, places, spans, groups, strict=True)
    ]
    omitted = ["the front matter"] if is_front.any() else []
    if is_short.any():
        omitted.append(f"{plural(int(is_short.sum()), 'section')} of under {SHORTEST} words")
    return Units(
        parts.labels,
        labels,
        groups,
        [words[one] for one in varying],
        (rates - rates.mean(axis=0)) / rates.std(axis=0, ddof=1),
        f", leaving out {' and '.join(omitted)}" if omitted else "",
    )


def _telling_titles(stream: Stream) -> dict[int, str]:
    """None at all where they only count along with the sections: Book I, Book II."""
    titles = {section.number: section.title for section in stream.text.sections if section.number}
    if len(stream.text.files) < 2 and len({_NUMERAL.sub("", title) for title in titles.values()}) < 2:
        return {}
    return {
        number: title if len(title) <= TITLE_WIDTH else title[: TITLE_WIDTH - 1] + "…"
        for number, title in titles.items()
    }
