"""The words of the scope in order, as the arrays that every measure of style works on."""

from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.text.scope import Scope


class Parts(NamedTuple):
    """Stretches of the stream, each from its start up to its stop."""

    labels: list[str]
    starts: Ints
    stops: Ints


class Stream:
    """Each array has an entry for each word of the scope, or holds indexes into those."""

    def __init__(self, groups: RootGroups, scope: Scope) -> None:
        self.groups, self.scope, self.text = groups, scope, scope.text
        self.forms: Ints = self.text.form_ids[scope.positions]
        """Numbers in `text.forms`."""

    def __len__(self) -> int:
        return len(self.forms)

    @cached_property
    def roots(self) -> Ints:
        return self.groups.of_form[self.groups.form_ids[self.scope.positions]]

    @cached_property
    def is_function(self) -> Flags:
        return self.groups.is_function[self.groups.form_ids[self.scope.positions]]

    @cached_property
    def letters(self) -> Ints:
        """Without hyphens, apostrophes and digits."""
        lengths = [len(form) if form.isalpha() else sum(map(str.isalpha, form)) for form in self.text.forms]
        return np.array(lengths, dtype=np.int32)[self.forms]

    @cached_property
    def sentence_starts(self) -> Ints:
        return self._starts(self.text.sentence_starts)

    @cached_property
    def paragraph_starts(self) -> Ints:
        return self._starts(self.text.paragraph_starts)

    @cached_property
    def chapter_starts(self) -> Ints:
        return self._starts(self.text.chapter_starts)

    @cached_property
    def sections(self) -> Parts:
        """Those with words in the scope, labelled by number."""
        spoken = list(compress(self.scope.sections, self.scope.by_section(self.scope.positions)))
        starts = self._starts(np.array([section.start for section in spoken], dtype=np.int32))
        return Parts([str(section.number) for section in spoken], starts, np.append(starts, len(self))[1:])

    def segments(self, size: int) -> Parts:
        """Whole segments only: a shorter rest would not compare with them."""
        starts = np.arange(len(self) // size) * size
        return Parts([str(number + 1) for number in range(len(starts))], starts, starts + size)

    def _starts(self, positions: Ints) -> Ints:
        starts = np.unique(self.scope.positions.searchsorted(positions))
        return starts[starts < len(self)]
