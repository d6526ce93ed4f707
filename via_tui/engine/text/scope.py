"""The part of a text that is being counted."""

from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, flags, ranges
from via_tui.engine.text.model import Section, Text


class Scope:
    def __init__(self, text: Text, sections: frozenset[int], speakers: frozenset[str] = frozenset()) -> None:
        """No sections means all, and so does no speakers."""
        self.text, self.speakers = text, speakers
        self.sections = [one for one in text.sections if not sections or one.number in sections]
        self.is_whole = len(self.sections) == len(text.sections) and not speakers
        starts, sizes = np.array([(one.start, one.words) for one in self.sections], dtype=np.int32).reshape(-1, 2).T
        self.positions: Ints = ranges(starts, sizes).astype(np.int32)
        if speakers:
            speaks = np.array([*(name in speakers for name in text.speakers), False])  # The last is for -1, nobody.
            self.positions = self.positions[speaks[text.speaker_of[self.positions]]]

    def __len__(self) -> int:
        return len(self.positions)

    @cached_property
    def holds(self) -> Flags:
        return flags(len(self.text), self.positions)

    def only(self, section: int) -> "Scope":
        return Scope(self.text, frozenset([section]), self.speakers)

    def words_in(self, section: Section) -> int:
        first, last = self.positions.searchsorted(np.array([section.start, section.stop], dtype=np.int32))
        return int(last - first)

    def spread(self, positions: Ints, parts: int) -> list[int]:
        """How many of these positions fall in each of so many equal parts of the scope."""
        ranks = self.positions.searchsorted(positions.astype(np.int32))
        return list(map(int, np.bincount(ranks * parts // max(len(self), 1), minlength=parts)))

    def words_by_speaker(self) -> dict[str, int]:
        """Those who speak here, the most talkative first."""
        words = np.bincount(self.text.speaker_of[self.positions] + 1, minlength=1)[1:]
        return {self.text.speakers[one]: int(words[one]) for one in np.argsort(-words, kind="stable") if words[one]}
