"""The groups that are compared, and the weights of their documents."""

import re
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import AND, plural
from via_tui.engine.base.results import kept
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.attributes import Column, distinct_names, distinct_values, named, values_of
from via_tui.engine.text.dates import in_years
from via_tui.engine.text.scales import Dates, Months, Numbers
from via_tui.engine.text.scope import Scope, attribute_scale
from via_tui.engine.text.section_choice import section_numbers
from via_tui.engine.text.section_ranges import named_ranges

SECTIONS, SPEAKERS, RANGES = "sections", "speakers", "named ranges"
MOST_GROUPS, MOST_PERIODS = 500, 100
YEARS = range(1000, 2101)
_OF_TIME = re.compile(
    r"(?<![a-z])(time|date|day|week|month|quarter|year|yr|decade|century|period|wave|round|session|term|season|episode"
    r"|chapter|book|volume|issue|edition|congress)s?(?![a-z])"
)


class Split(NamedTuple):
    """The scope, divided by one thing. `of_positions` has a group for each of its positions, or -1."""

    by: str
    names: list[str]
    of_positions: Ints
    notes: tuple[str, ...] = ()
    attributes: tuple[str, ...] = ()
    places: dict[str, float] | None = None
    step: str = ""
    is_in_time: bool = False


class Groups:
    """`at` has the group of each word of the text, or -1. `words` and `sizes`, in documents, are for each group."""

    def __init__(self, scope: Scope, split: Split, weight: str = "") -> None:
        """A group with no words is left out, and so is a document with no weight."""
        self.scope, self.by, self.attributes, self.notes = scope, split.by, split.attributes, list(split.notes)
        self.weight = weight and named(scope.text.attributes, weight, scope.text.title)
        of_positions = split.of_positions
        if self.weight:
            is_weightless = (self.weights_at(scope.positions) == 0) & (of_positions >= 0)
            of_positions = np.where(is_weightless, -1, of_positions)
            self.notes += self._on_weights(int(np.count_nonzero(scope.by_section(scope.positions[is_weightless]))))
        words = np.bincount(of_positions + 1, minlength=len(split.names) + 1)[1:]
        self.words, self.names = words[words > 0], [name for name, size in zip(split.names, words, strict=True) if size]
        if not 2 <= len(self.names) <= MOST_GROUPS:
            made = f"there {'is' if len(self.names) == 1 else 'are'} {plural(len(self.names), 'group')} here"
            remedy = "Choose others, or name ranges: A=1-3 B=4-6"
            raise ViaError(f"By {self.by}, {made}. A comparison takes 2 to {MOST_GROUPS}. {remedy}")
        self.at = np.full(len(scope.text), -1, dtype=np.int32)
        self.at[scope.positions] = np.append(np.cumsum(words > 0) - 1, -1)[of_positions]
        self.positions = np.flatnonzero(self.at >= 0)
        self.firsts = self.once_in_each(self.positions, scope.text.section_of[self.positions])[0]
        """Where each document begins in each group in which it has words."""
        self.sizes = np.bincount(self.at[self.firsts])
        self.places: Floats | None = None
        """Where each group stands in time, or on another scale, if the groups are numbers or dates."""
        if split.places and len({split.places[one] for one in self.names}) > 2:
            self.places = np.array([split.places[one] for one in self.names])
        self.is_in_time, self.step = split.is_in_time, split.step
        """The step is what a difference of 1 between places is called."""

    def once_in_each(self, positions: Ints, labels: Ints) -> tuple[Ints, Ints]:
        """The first of the positions for each pair of a label and a group, and for each position its pair's number."""
        pairs = labels.astype(np.int64) * len(self.names) + self.at[positions]
        _, firsts, numbers = np.unique(pairs, return_index=True, return_inverse=True)
        return positions[firsts], numbers

    def weights_at(self, positions: Ints) -> Floats:
        return self._weights[self.scope.text.section_of[positions]] if self.weight else np.ones(len(positions))

    @cached_property
    def _weights(self) -> Floats:
        """By the number of each section. Their scale makes no difference, so the largest is 1."""
        column = self.scope.attribute(self.weight)
        numbers = Numbers(distinct_values(self.scope.text.attributes[self.weight])).meanings
        if stray := next((one for one in distinct_values(column) if numbers.get(one, -1) < 0), None):
            raise ViaError(f"In {self.weight}, “{stray[:40]}” cannot be a weight. Weights are numbers of 0 or more.")
        weights = np.zeros(self.scope.text.sections[-1].number + 1)
        weights[[one.number for one in self.scope.sections]] = [numbers[one] if one else 0 for one in column]
        return weights / (float(weights.max()) or 1)

    def _on_weights(self, weightless: int) -> list[str]:
        notes = [f"Rates and shares are weighted by {self.weight}, and counts are not."]
        if weightless:
            notes.append(f"{plural(weightless, 'document has', 'documents have')} no weight, and so no group.")
        return [*notes, *attribute_scale(self.scope.text, self.weight).notes(self.weight)]


def usual_grouping(scope: Scope) -> str:
    """The attribute with the fewest values, or else the speakers, or else the sections."""
    sizes = {name: len(distinct_values(scope.attribute(name))) for name in scope.text.attributes}
    if fitting := [name for name, size in sizes.items() if 2 <= size <= MOST_GROUPS]:
        return min(fitting, key=sizes.__getitem__)
    return SPEAKERS if len(scope.words_by_speaker()) > 1 else SECTIONS


@kept(2)
def groups_of(scope: Scope, by: str, weight: str = "") -> Groups:
    """`by` is named ranges, or an attribute, the sections or the speakers, or several of those with + between."""
    if name_key(by) in map(name_key, scope.text.attributes):
        return Groups(scope, _by_attribute(scope, by), weight)
    if "=" in by:
        return Groups(scope, _by_values(scope, RANGES, *_ranges(scope, by)), weight)
    parts = {name_key(part): part for part in by.split(AND if AND in by else AND.strip())}
    return Groups(scope, reduce(_crossed, (_split(scope, part) for part in parts.values())), weight)


def _split(scope: Scope, by: str) -> Split:
    """An attribute of that name comes first."""
    text, word = scope.text, name_key(by)
    if word not in map(name_key, text.attributes):
        if word in ("section", SECTIONS):
            return _by_sections(scope)
        if word in ("speaker", SPEAKERS):
            names = list(scope.words_by_speaker())
            order = np.array([*(names.index(one) if one in names else -1 for one in text.speakers), -1])
            return Split("speaker", names, order[text.speaker_of[scope.positions]])
    return _by_attribute(scope, by)


def _crossed(one: Split, other: Split) -> Split:
    is_in_both = (one.of_positions >= 0) & (other.of_positions >= 0)
    pairs = one.of_positions[is_in_both].astype(np.int64) * len(other.names) + other.of_positions[is_in_both]
    of_positions = np.full(len(is_in_both), -1)
    met, of_positions[is_in_both] = np.unique(pairs, return_inverse=True)
    names = [f"{one.names[pair // len(other.names)]} · {other.names[pair % len(other.names)]}" for pair in met.tolist()]
    by, notes = f"{one.by} and {other.by}", one.notes + other.notes
    return Split(by, distinct_names(names), of_positions, notes, one.attributes + other.attributes)


def _by_sections(scope: Scope) -> Split:
    if len(scope.sections) > MOST_GROUPS:
        raise ViaError(f"{len(scope.sections):,} sections are too many to compare. Group them by an attribute.")
    titles = distinct_names(one.title or str(one.number) for one in scope.sections)
    column = [title if one.number else None for one, title in zip(scope.sections, titles, strict=True)]
    has_front_matter = any(one.words and not one.number for one in scope.sections)
    notes = ("The front matter is in no group.",) if has_front_matter else ()
    return _by_values(scope, "section", column, list(filter(None, column)))._replace(notes=notes)


def _by_attribute(scope: Scope, by: str) -> Split:
    name = named(scope.text.attributes, by, scope.text.title)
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
    if isinstance(scale, Dates) or (places and all(one in YEARS for one in places.values())):
        step = "year"
    else:
        step = "month" if isinstance(scale, Months) else f"step of {name}"
    is_in_time = step in ("year", "month") or bool(_OF_TIME.search(name_key(name)))
    split = _by_values(scope, name, column, names)
    return split._replace(notes=tuple(notes), attributes=(name,), places=places, step=step, is_in_time=is_in_time)


def _by_values(scope: Scope, by: str, column: Column, names: list[str]) -> Split:
    numbers: dict[str | None, int] = {name: at for at, name in enumerate(names)}
    of_sections = np.array([numbers.get(value, -1) for value in column], dtype=np.int32)
    return Split(by, names, np.repeat(of_sections, scope.by_section(scope.positions)))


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
