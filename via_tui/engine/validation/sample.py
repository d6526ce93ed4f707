"""A theme's check among the passages of the scope, and drawing it."""

from functools import cached_property

import numpy as np
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Floats, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.coding.answers import numbers_of, placed, said_of
from via_tui.engine.coding.coded import in_scope, passages_in
from via_tui.engine.decisions import Check, Key, Stratum
from via_tui.engine.io.cache import digest
from via_tui.engine.stats import sampling
from via_tui.engine.text.passages import Passages

USUAL_SIZE = 100


class Sample:
    """The arrays have an entry for each passage of the text. Answers are 1, 0, or -1 where there is none."""

    def __init__(self, analysis: Analysis, key: Key) -> None:
        self.passages, coding, self._key = passages_in(analysis), analysis.decisions.coding(key), key
        self.check = coding.check
        self.taught = np.where(in_scope(analysis), said_of(placed(coding, self.passages), self.passages), -1)
        self.is_testable: Flags = in_scope(analysis) & (self.taught < 0)
        """A passage that has taught the theme cannot test it."""

    @cached_property
    def numbers(self) -> Ints:
        """The passages that are drawn, in the mixed order in which they are asked."""
        numbers = numbers_of(sorted(self.check.sample, key=lambda id_: digest(id_.encode())), self.passages)
        return numbers[self.is_testable[numbers]]

    @property
    def strata(self) -> Ints:
        """From 1. A passage that could not be drawn, since it was not in the text or the scope, has 0."""
        return _strata(self.passages, tuple(one.passages for one in self.check.strata))

    @cached_property
    def answers(self) -> Ints:
        found, given = np.full(len(self.passages), -1, dtype=np.int8), self.check.answers
        found[self.numbers] = [given.get(self.passages.ids[number], -1) for number in self.numbers.tolist()]
        return found

    @property
    def lost(self) -> int:
        """How many of its answered passages the text lacks."""
        return sum(id_ not in self.passages.numbers for id_ in self.check.answers)

    def left_for(self, coder: str) -> list[int]:
        own = self.check.answers_of(coder)
        return [number for number in self.numbers.tolist() if self.passages.ids[number] not in own]

    def enlarged(self, size: int, scores: Floats, is_coded: Flags) -> Check:
        """The check with so many passages of the scope. Those that had no chance before come in strata of their own."""
        inside, outside = [], []
        for stratum in self.check.strata:
            own, other = self._parted(stratum)
            inside += [own] if own.passages else []
            outside += [other] if other.drawn else []
        inside += self._new_strata(scores, is_coded)
        sizes, drawn = np.array([(len(one.passages.split()), one.drawn) for one in inside], int).reshape(-1, 2).T
        wanted = sizes * np.array([one.density for one in inside])
        added = sampling.allotted(wanted, drawn, sizes - drawn, size - len(self.numbers))
        grown = (replace(one, drawn=one.drawn + more) for one, more in zip(inside, added.tolist(), strict=True))
        return replace(self.check, strata=(*grown, *outside)) if added.any() else self.check

    def _parted(self, stratum: Stratum) -> tuple[Stratum, Stratum]:
        """Its passages that can test the theme now, and the others. Each part is still in a random order."""
        ids, sample = stratum.passages.split(), set(stratum.sample)
        is_own = [id_ in self.passages.numbers and self.is_testable[self.passages.numbers[id_]] for id_ in ids]

        def part(wanted: bool) -> Stratum:
            own = [id_ for id_, is_in in zip(ids, is_own, strict=True) if is_in == wanted]
            return Stratum(" ".join(own), len(sample.intersection(own)), stratum.density)

        return part(True), part(False)

    def _new_strata(self, scores: Floats, is_coded: Flags) -> list[Stratum]:
        ids = self.passages.ids
        new = sorted(np.flatnonzero(self.is_testable & (self.strata == 0)).tolist(), key=ids.__getitem__)
        if not new:
            return []
        seed = int(digest(f"{self._key} {' '.join(ids[at] for at in new)}".encode())[:8], 16)
        chance = np.random.RandomState(seed)  # This generator's stream never changes.
        numbers = chance.permutation(new)  # So that equal scores fall into strata by chance.
        strata = sampling.strata(scores[numbers], is_coded[numbers])
        return [
            Stratum(" ".join(ids[at] for at in chance.permutation(numbers[strata == one])), 0, round(density, 4))
            for one, density in enumerate(sampling.densities(strata).tolist())
            if (strata == one).any()
        ]


@kept(32)
def sample_of(analysis: Analysis, key: Key) -> Sample:
    return Sample(analysis, key)


@kept(32)
def _strata(passages: Passages, strata: tuple[str, ...]) -> Ints:
    found = np.zeros(len(passages), dtype=np.int64)
    for number, ids in enumerate(strata, 1):
        found[numbers_of(ids.split(), passages)] = number
    return found
