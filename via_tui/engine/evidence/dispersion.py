"""Where hits stand along the text, for the map."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.matching.counts import Hits
from via_tui.engine.text import Text
from via_tui.engine.text.model import Section
from via_tui.engine.text.scope import Scope


class Strip(NamedTuple):
    name: str
    hits: Hits


def extent(scope: Scope) -> tuple[int, int]:
    """The positions from the scope's first word to after its last."""
    return (int(scope.positions[0]), int(scope.positions[-1]) + 1) if len(scope) else (0, 0)


def edges(start: int, stop: int, columns: int) -> Ints:
    """The first position of each column, and then `stop`. A word stands in the column where it begins."""
    return start - (-np.arange(columns + 1, dtype=np.int64) * max(stop - start, 0) // max(columns, 1))


def densities(text: Text, hits: Hits, start: int, stop: int, columns: int) -> Ints:
    """The hits in each of so many equal parts of the positions from `start` to `stop`. Each counts once."""
    return np.diff(hits.starts.searchsorted(edges(start, stop, columns).clip(0, len(text))))


def borders(text: Text, start: int, stop: int, columns: int) -> list[tuple[int, Section]]:
    """Each section with words that begins from `start` to `stop`, after its column. Several may share one."""
    inside = (section for section in text.sections if section.words and start <= section.start < stop)
    return [((section.start - start) * columns // (stop - start), section) for section in inside if columns > 0]


def by_section(scope: Scope, hits: Hits) -> dict[int, int]:
    """The number of hits in each of the scope's sections, by the section's number."""
    return dict(zip((one.number for one in scope.sections), scope.by_section(hits.starts).tolist(), strict=True))
