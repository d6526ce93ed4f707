"""The levels of a thesaurus's hierarchy, and the unit that each entry stands in at each."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.thesaurus import GRAINS, Thesaurus

WIDER = ("class", "section", "subsection")


class Level(NamedTuple):
    name: str
    of_entry: Ints
    """The number of each entry's unit, of shape (entries,). A head with no heading above it is a unit by itself."""
    size: int


def levels(thesaurus: Thesaurus) -> list[Level]:
    """The levels of the hierarchy, widest first. A flat thesaurus has only the level of heads."""
    heads, found = thesaurus.heads, []
    for depth, name in enumerate(WIDER[: max((len(head.above) for head in heads), default=0)], 1):
        # Roget is two to seven headings deep. A subsection is the nearest heading, however deep that is.
        paths = [tuple(head.above[: depth if name != WIDER[-1] else None]) or at for at, head in enumerate(heads)]
        numbers = {path: number for number, path in enumerate(dict.fromkeys(paths))}
        of_head = np.array([numbers[path] for path in paths])
        found.append(Level(name, of_head[thesaurus.categories().of_entry], len(numbers)))
    for grain in GRAINS if any(head.has_levels for head in heads) else GRAINS[:1]:
        found.append(Level(grain, thesaurus.categories(grain).of_entry, len(thesaurus.categories(grain))))
    return found
