"""The part of a text that is being counted."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, flags, ranges
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.results import kept
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.attributes import Column, distinct_values, matching, named
from via_tui.engine.text.model import Text
from via_tui.engine.text.section_choice import section_numbers

if TYPE_CHECKING:
    from via_tui.engine.text.scales import AnyScale


@kept(16)
def attribute_scale(text: Text, name: str) -> "AnyScale":
    """How an attribute's numbers or dates are read. The whole text decides it, whatever the scope."""
    from via_tui.engine.text.scales import scale_of  # It is slow to import, and few results need it.

    return scale_of(distinct_values(text.attributes[name]))


def is_on_sections(name: str, text: Text) -> bool:
    """Whether a condition with this name chooses by the sections' numbers. An attribute of that name comes first."""
    return name_key(name) in ("section", "sections") and name_key(name) not in map(name_key, text.attributes)


def sections_where(condition: str, text: Text) -> frozenset[int]:
    """The sections that meet a condition such as `party=Green,Blue`, `year=1960-1979` or `sections=3-5`."""
    name, sign, written = condition.partition("=")
    if not (sign and written.strip()):
        raise ViaError(f'"{condition}" is no condition. Write as in party=Green or year=1960-1979.')
    if is_on_sections(name, text):
        return section_numbers(written.strip(), text) or frozenset(one.number for one in text.sections)
    column = text.attributes[name := named(text.attributes, name, text.title)]
    values = matching(column, attribute_scale(text, name), name, written)
    return frozenset(one.number for one, value in zip(text.sections, column, strict=True) if value in values)


class Scope:
    def __init__(
        self, text: Text, sections: frozenset[int], speakers: frozenset[str] = frozenset(), where: tuple[str, ...] = ()
    ) -> None:
        """No sections means all, and so does no speakers. A section must also meet every condition of `where`."""
        self.text, self.speakers, self.where, self.named_sections = text, speakers, where, sections
        self.sections = [one for one in text.sections if not sections or one.number in sections]
        for wanted in (sections_where(condition, text) for condition in where):
            self.sections = [one for one in self.sections if one.number in wanted]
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

    def by_section(self, positions: Ints) -> Ints:
        """How many of these positions, which are in order, fall in each of the sections."""
        first, last = positions.searchsorted(self._bounds.astype(positions.dtype))
        counts: Ints = last - first
        return counts

    @cached_property
    def _bounds(self) -> Ints:
        return np.array([[one.start for one in self.sections], [one.stop for one in self.sections]], dtype=np.int64)

    def attribute(self, name: str) -> Column:
        """Its value for each of the sections."""
        if len(self.sections) == len(self.text.sections):
            return self.text.attributes[name]
        values = dict(zip((one.number for one in self.text.sections), self.text.attributes[name], strict=True))
        return [values[one.number] for one in self.sections]

    @property
    def title(self) -> str:
        """For a scope that is made of conditions alone."""
        return ", ".join(self.where)

    def spread(self, positions: Ints, parts: int) -> list[int]:
        """How many of these positions fall in each of so many equal parts of the scope."""
        ranks = self.positions.searchsorted(positions.astype(np.int32))
        return list(map(int, np.bincount(ranks * parts // max(len(self), 1), minlength=parts)))

    def words_by_speaker(self) -> dict[str, int]:
        """Those who speak here, the most talkative first."""
        words = np.bincount(self.text.speaker_of[self.positions] + 1, minlength=1)[1:]
        return {self.text.speakers[one]: int(words[one]) for one in np.argsort(-words, kind="stable") if words[one]}
