"""The part of a text that is being counted."""

import numpy as np

from via_tui.engine.arrays import Flags, Ints
from via_tui.engine.text.model import Text


class Scope:
    def __init__(self, text: Text, sections: frozenset[int]) -> None:
        """No sections means all."""
        self.text = text
        self.sections = [one for one in text.sections if not sections or one.number in sections]
        self.is_whole = len(self.sections) == len(text.sections)
        self.holds: Flags = np.zeros(len(text), dtype=bool)
        for section in self.sections:
            self.holds[section.start : section.stop] = True
        self.positions: Ints = np.flatnonzero(self.holds).astype(np.int32)

    def __len__(self) -> int:
        return len(self.positions)

    def only(self, section: int) -> "Scope":
        return Scope(self.text, frozenset([section]))

    def spread(self, positions: Ints, parts: int) -> list[int]:
        """How many of these positions fall in each of so many equal parts of the scope."""
        ranks = self.positions.searchsorted(positions.astype(np.int32))
        return list(map(int, np.bincount(ranks * parts // max(len(self), 1), minlength=parts)))
