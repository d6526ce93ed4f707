"""What each of the eleven distributions counts."""

from typing import get_args

import numpy as np

from via_tui.engine.base.arrays import Ints, ranges
from via_tui.engine.decisions import Measure
from via_tui.engine.style.stream import Parts, Stream

MEASURES: tuple[Measure, ...] = get_args(Measure)


def observations(stream: Stream, measure: Measure) -> tuple[Ints, Ints]:
    """The value of each unit (word, sentence, paragraph or chapter), and the index at which that unit begins."""
    counted, unit = measure.split("_per_")
    starts = _starts(stream, unit)
    if unit.endswith("word"):
        return stream.letters[starts], starts
    if counted == "letters":
        return np.add.reduceat(stream.letters, starts), starts
    return np.diff(_starts(stream, counted.removesuffix("s")).searchsorted(np.append(starts, len(stream)))), starts


def in_parts(stream: Stream, measure: Measure, parts: Parts) -> tuple[Ints, Ints]:
    """The values of the units that begin in one of the parts, and the index of that part."""
    values, starts = observations(stream, measure)
    firsts = starts.searchsorted(parts.starts)
    sizes = starts.searchsorted(parts.stops) - firsts
    return values[ranges(firsts, sizes)], np.repeat(np.arange(len(sizes)), sizes)


def title_of(measure: Measure) -> str:
    return measure.replace("_", " ").capitalize()


def unit_of(measure: Measure) -> str:
    return measure.split("_per_")[1].replace("_", " ")


def counted_by(measure: Measure) -> str:
    return measure.split("_per_")[0]


def _starts(stream: Stream, unit: str) -> Ints:
    match unit:
        case "word":
            return np.arange(len(stream))
        case "content_word":
            return np.flatnonzero(~stream.is_function)
        case "function_word":
            return np.flatnonzero(stream.is_function)
        case "sentence":
            return stream.sentence_starts
        case "paragraph":
            return stream.paragraph_starts
    return stream.chapter_starts
