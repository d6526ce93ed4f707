"""The groups that are compared, and the observations within them."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.text.attributes import Column, distinct_names, distinct_values, key_of, named, values_of
from via_tui.engine.text.dates import in_years
from via_tui.engine.text.scales import Dates
from via_tui.engine.text.scope import Scope, attribute_scale
from via_tui.engine.text.section_choice import section_numbers
from via_tui.engine.text.section_ranges import named_ranges

SECTIONS, SPEAKERS = "sections", "speakers"
MOST_GROUPS, MOST_PERIODS = 500, 100
FEWEST_CHAPTERS, MOST_SEGMENTS, SHORTEST_SEGMENT = 4, 10, 200
"""A single document is cut into its chapters if it has so many, or else into equal segments of so many words."""


class Units(NamedTuple):
    """The observations: documents, or parts of them. `at` has each word's, or -1. The others have an entry for each."""

    at: Ints
    groups: Ints
    words: Ints

    def counts(self, positions: Ints) -> Ints:
        return np.bincount(self.at[positions] + 1, minlength=len(self.words) + 1)[1:]


class Groups:
    """`at` has the group of each word of the text, or -1. `words` and `sizes`, in documents, are for each group."""

    def __init__(self, scope: Scope, by: str, names: list[str], of_positions: Ints, notes: list[str]) -> None:
        """`of_positions` has a group for each position of the scope. A group with no words is left out."""
        words = np.bincount(of_positions + 1, minlength=len(names) + 1)[1:]
        self.scope, self.by, self.words = scope, by, words[words > 0]
        self.names = [name for name, size in zip(names, words, strict=True) if size]
        if not 2 <= len(self.names) <= MOST_GROUPS:
            made = f"By {by}, there {'is' if len(self.names) == 1 else 'are'} {plural(len(self.names), 'group')} here."
            raise ViaError(f"{made} A comparison takes 2 to {MOST_GROUPS}. Choose others, or name ranges: A=1-3 B=4-6")
        self.at = np.full(len(scope.text), -1, dtype=np.int32)
        self.at[scope.positions] = np.append(np.cumsum(words > 0) - 1, -1)[of_positions]
        self.documents = self._units(scope.text.section_of)
        self.sizes = np.bincount(self.documents.groups)
        self._notes = notes
        self.places: Floats | None = None
        """Where each group stands in time, or on another scale, if the groups are numbers or dates."""

    def _units(self, labels: Ints) -> Units:
        """A unit for each pair of a group and a label, in the order of the groups."""
        inside, span = np.flatnonzero(self.at >= 0), int(labels.max()) + 1
        pairs, numbers, words = np.unique(
            self.at[inside].astype(np.int64) * span + labels[inside], return_inverse=True, return_counts=True
        )
        at = np.full(len(self.at), -1, dtype=np.int32)
        at[inside] = numbers
        return Units(at, pairs // span, words)

    @cached_property
    def _cut(self) -> tuple[Units, list[str]]:
        if self.sizes.min() > 1:
            return self.documents, []
        text, labels, kinds = self.scope.text, self.scope.text.section_of.copy(), set()
        by_group = np.split(np.argsort(self.at, kind="stable")[(self.at < 0).sum() :], np.cumsum(self.words)[:-1])
        for positions in (by_group[group] for group in np.flatnonzero(self.sizes == 1)):
            chapters = text.chapter_starts.searchsorted(positions, "right")
            segments = min(len(positions) // SHORTEST_SEGMENT, MOST_SEGMENTS)
            if len(np.unique(chapters)) >= FEWEST_CHAPTERS:
                labels[positions], kind = chapters, "its chapters"
            else:
                labels[positions] = np.arange(len(positions)) * max(segments, 1) // len(positions)
                kind = f"up to {MOST_SEGMENTS} equal segments" if segments > 1 else ""
            kinds.add(kind)
        return self._units(labels), sorted(kinds)

    @property
    def parts(self) -> Units:
        """The documents, but a group that is a single one is cut up, so that its variation can be measured."""
        return self._cut[0]

    @property
    def tested(self) -> Units:
        """Whole documents where most groups have several, since parts of one are more alike than documents are."""
        return self.documents if (self.sizes > 1).mean() > 0.5 else self.parts

    @property
    def notes(self) -> list[str]:
        notes, kinds = list(self._notes), self._cut[1]
        if any(kinds):
            use = "for its interval" if self.tested is self.documents else "as the observations"
            notes.append(
                f"Where a group is a single document, {' or '.join(filter(None, kinds))} serve {use}."
                " That shows whether these documents differ, and not whether others like them would."
            )
        if "" in kinds:
            notes.append("A group of one short document has an interval that may be too narrow.")
        return notes


def usual_grouping(scope: Scope) -> str:
    """The attribute with the fewest values, or else the speakers, or else the sections."""
    sizes = {name: len(distinct_values(scope.attribute(name))) for name in scope.text.attributes}
    if fitting := [name for name, size in sizes.items() if 2 <= size <= MOST_GROUPS]:
        return min(fitting, key=sizes.__getitem__)
    return SPEAKERS if len(scope.words_by_speaker()) > 1 else SECTIONS


@kept(2)
def groups_of(scope: Scope, by: str) -> Groups:
    """`by` is an attribute, the sections, the speakers, or named ranges. An attribute of that name comes first."""
    text, word = scope.text, key_of(by)
    if word not in map(key_of, text.attributes):
        if "=" in by:
            return _by_values(scope, "named ranges", *_ranges(scope, by))
        if word in ("section", SECTIONS):
            titles = distinct_names(one.title or str(one.number) for one in scope.sections[: MOST_GROUPS + 1])
            if len(scope.sections) > MOST_GROUPS:
                raise ViaError(f"{len(scope.sections):,} sections are too many to compare. Group them by an attribute.")
            column = [title if one.number else None for one, title in zip(scope.sections, titles, strict=True)]
            return _by_values(scope, "section", column, list(filter(None, column)))
        if word in ("speaker", SPEAKERS):
            names = list(scope.words_by_speaker())
            order = np.array([*(names.index(one) if one in names else -1 for one in text.speakers), -1])
            return Groups(scope, "speaker", names, order[text.speaker_of[scope.positions]], [])
    return _by_attribute(scope, named(text.attributes, by, text.title))


def _by_attribute(scope: Scope, name: str) -> Groups:
    column, scale = scope.attribute(name), attribute_scale(scope.text, name)
    names, notes, places = values_of(column, scale), scale.notes(name), None
    if missing := column.count(None):
        notes.append(f"{plural(missing, 'document has', 'documents have')} no {name}, and so no group.")
    if isinstance(scale, Dates) and scale.reads(names):
        periods = _periods(names, scale)
        column = [periods[value][0] if value else None for value in column]
        places = {label: in_years(period) for label, period in periods.values()}
        names = list(places)
    elif scale.reads(names):
        places = {value: float(scale.meanings[value]) for value in names}
    elif len(strays := [value for value in names if value not in scale.meanings]) < len(names) / 2:
        kind = "date" if isinstance(scale, Dates) else "number"
        notes.append(f"In {name}, “{strays[0]}” cannot be read as a {kind}, so the groups have no order and no trend.")
    groups = _by_values(scope, name, column, names, notes)
    if places and len({places[one] for one in groups.names}) > 2:
        groups.places = np.array([places[one] for one in groups.names])
    return groups


def _by_values(scope: Scope, by: str, column: Column, names: list[str], notes: list[str] | None = None) -> Groups:
    numbers: dict[str | None, int] = {name: at for at, name in enumerate(names)}
    of_sections = np.array([numbers.get(value, -1) for value in column], dtype=np.int32)
    return Groups(scope, by, names, np.repeat(of_sections, scope.by_section(scope.positions)), notes or [])


def _periods(values: list[str], scale: Dates) -> dict[str, tuple[str, str]]:
    """For each date, the name of its group and the ISO period that this stands for.

    Times become days, and where those are too many, months or years. Dates that are not gathered keep their spelling.
    """
    for length in (10, 7, 4):
        periods = {value: scale.meanings[value][:length] for value in values}
        if len(set(periods.values())) <= MOST_PERIODS:
            break
    if any(period != scale.meanings[value] for value, period in periods.items()):
        return {value: (period, period) for value, period in periods.items()}
    spellings = {period: value for value, period in periods.items()}
    return {value: (spellings[period], period) for value, period in periods.items()}


def _ranges(scope: Scope, written: str) -> tuple[Column, list[str]]:
    homes: dict[int, str] = {}
    for name, numbers in named_ranges(written):
        for number in sorted(section_numbers(numbers, scope.text)):
            if homes.setdefault(number, name) != name:
                raise ViaError(f"Section {number} is in both {homes[number]} and {name}. A section has one group.")
    return [homes.get(one.number) for one in scope.sections], list(dict.fromkeys(homes.values()))
