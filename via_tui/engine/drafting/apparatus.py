"""The words that belong to a book's apparatus and not to what it says: its list of contents and its running lines."""

import re
from collections import Counter

import numpy as np

from via_tui.engine.base.arrays import Flags, flags, ranges
from via_tui.engine.text import Text
from via_tui.engine.text.heading_words import heading_words
from via_tui.engine.text.number_words import one_of

FEWEST_REPEATS = 10
"""A line of prose that stands so often is a running head or a signature."""
_DIVISIONS = "chapter book part volume vol canto act scene section stave letter page"
_LABEL = r"\n[ \t]*DIVISION\.? +(?P<number>[\w-]+)(?=[.:]| *\n| +[-–—A-Z])"
_LINE = re.compile(r"\n[ \t]*([A-Z].*)")


def in_apparatus(text: Text) -> Flags:
    """For each position, whether it is in a label such as "Chapter 12", or in a line that keeps coming back."""
    body = f"\n{text.body}\n"
    label = _LABEL.replace("DIVISION", one_of([*_DIVISIONS.split(), *text.language.reading.divisions]))
    number_of = heading_words(text.language).number_of
    spans = [found.span() for found in re.finditer(label, body) if number_of(found["number"]) is not None]
    if text.kind == "prose" and not text.columns:  # Answers to a survey and refrains repeat by right.
        repeated = {line for line, times in Counter(_LINE.findall(body)).items() if times >= FEWEST_REPEATS}
        if repeated:
            spans += [found.span() for found in _LINE.finditer(body) if found[1] in repeated]
    starts, stops = text.starts.searchsorted(np.array(spans, dtype=np.int64).reshape(-1, 2) - 1).T
    return flags(len(text), ranges(starts, stops - starts))
