"""Heads rolled up into the wider divisions that they stand under."""

from itertools import groupby
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.thesaurus import Thesaurus

WIDER = ("subsections", "sections", "classes")


class Branch(NamedTuple):
    """A head, or a run of heads under one heading."""

    id: str
    title: str
    heads: list[int]


def levels(thesaurus: Thesaurus) -> list[str]:
    """The name of each level, from the heads to the widest. A flat thesaurus has one."""
    depth = min(max((len(head.above) for head in thesaurus.heads), default=0), len(WIDER))
    return ["heads", *WIDER[len(WIDER) - depth :]]


def branches(thesaurus: Thesaurus, level: int) -> list[Branch]:
    heads, names = thesaurus.heads, levels(thesaurus)
    if not 0 <= level < len(names):
        choices = ", ".join(f"{number} ({name})" for number, name in enumerate(names))
        raise ViaError(f"{thesaurus.name} has no level {level}. It has {choices}.")

    def headings(number: int) -> tuple[str, ...]:
        """Roget is two to seven headings deep. So level 1 is a head's nearest, and the rest count from the top."""
        above = tuple(heads[number].above) if level else ()
        return above if level == 1 else above[: len(names) - level]

    found = []
    for above, run in groupby(range(len(heads)), headings):
        numbers = list(run)
        if above:
            ends = dict.fromkeys([heads[numbers[0]].id, heads[numbers[-1]].id])
            is_bare = len(above) > 2 and " " not in above[-1]  # "General" says nothing alone.
            found.append(Branch("-".join(ends), ": ".join(above[-2:]) if is_bare else above[-1], numbers))
        else:
            found += [Branch(heads[number].id, heads[number].title, [number]) for number in numbers]
    return found


def branch_numbers(runs: list[Branch]) -> Ints:
    """For each head, the number of its branch."""
    return np.repeat(np.arange(len(runs)), [len(run.heads) for run in runs])
