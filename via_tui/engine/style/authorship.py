"""Which of the known groups each unknown section resembles, and how far that can be trusted."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Style
from via_tui.engine.style.discriminant import Discriminant
from via_tui.engine.style.profiles import ROUNDING, SHORTEST, Profiles, distribution_shapes, function_words, only
from via_tui.engine.style.stream import Parts, Stream


class Verdict(NamedTuple):
    section: int
    group: str | None
    """None for a section that is too short, or equally near to two groups."""
    margin: float | None
    """0 on the border with the next nearest group, and 1 at the centre of its own."""


class Feature(NamedTuple):
    name: str
    share: float
    """Its percentage of the separation between the groups."""
    means: list[float]
    """In each group. For a word, its occurrences in 1,000 words."""


class Attribution(NamedTuple):
    verdicts: list[Verdict]
    trials: list[tuple[str, Verdict]]
    """For each known section, its group and the verdict of a discriminant that has not seen it."""
    features: list[Feature]
    """The most decisive first."""
    places: dict[int, tuple[float, float]]
    """Each section's scores on the first two axes of the discriminant."""
    too_short: list[int]

    @property
    def accuracy(self) -> float:
        return sum(group == verdict.group for group, verdict in self.trials) / len(self.trials)


def attribute(stream: Stream, choices: Style, progress: Progress = quietly) -> Attribution:
    _check(stream, choices)
    names = [name for name, _ in choices.known]
    known, groups = known_sections(stream, choices)
    unknown = _measurable(stream, choices.unknown)
    profile = function_words if choices.features == "words" else distribution_shapes
    taught, asked = profile(stream, known), profile(stream, unknown)
    model = Discriminant(taught.values, groups)
    if model.separation().sum() < ROUNDING:
        what = "function words" if choices.features == "words" else "distributions"
        raise ViaError(f"The known groups do not differ in their {what}, so nothing can be attributed.")

    def verdict(judge: Discriminant, label: str, row: Floats) -> Verdict:
        group, margin = judge.judge(row)
        return Verdict(int(label), None if group is None else names[group], margin)

    trials = []
    for one, label in enumerate(known.labels):
        progress("Testing on the known sections", one / len(groups))
        without = Discriminant(np.delete(taught.values, one, axis=0), np.delete(groups, one))
        trials.append((names[groups[one]], verdict(without, label, taught.values[one])))
    judged = {int(label): verdict(model, label, row) for label, row in zip(unknown.labels, asked.values, strict=True)}
    places = model.places(np.vstack([taught.values, asked.values])).tolist()
    placed = {int(label): (x, y) for label, (x, y) in zip(known.labels + unknown.labels, places, strict=True)}
    return Attribution(
        [judged.get(section, Verdict(section, None, None)) for section in sorted(choices.unknown)],
        trials,
        _features(model, taught, groups),
        placed,
        sorted(choices.unknown.union(*(sections for _, sections in choices.known)) - placed.keys()),
    )


def known_sections(stream: Stream, choices: Style) -> tuple[Parts, Ints]:
    """Those that are long enough, and the number of each one's group."""
    group_of = {section: group for group, (_, sections) in enumerate(choices.known) for section in sections}
    parts = _measurable(stream, frozenset(group_of))
    groups = np.array([group_of[int(label)] for label in parts.labels], dtype=np.int32)
    for (name, _), size in zip(choices.known, np.bincount(groups, minlength=len(choices.known)), strict=True):
        if size < 2:
            raise ViaError(f"A known group needs 2 sections of {SHORTEST} words or more, and “{name}” has {size}.")
    return parts, groups


def _measurable(stream: Stream, sections: frozenset[int]) -> Parts:
    parts = stream.sections
    is_named = np.array([int(label) in sections for label in parts.labels], dtype=bool)
    return only(parts, np.flatnonzero(is_named & (parts.stops - parts.starts >= SHORTEST)))


def _check(stream: Stream, choices: Style) -> None:
    names = [name for name, _ in choices.known]
    if len(names) < 2:
        raise ViaError("Name at least two groups of sections whose authors are known.")
    if repeated := [name for name in names if names.count(name) > 1]:
        raise ViaError(f"Two known groups are called “{repeated[0]}”.")
    in_text, in_scope = ({one.number for one in whole.sections} for whole in (stream.text, stream.scope))
    claimed: dict[int, str] = {}
    for owner, sections in [*((f"“{name}”", its) for name, its in choices.known), ("the unknown", choices.unknown)]:
        for section in sorted(sections):
            if section not in in_scope:
                raise ViaError(
                    f"Section {section} of {owner} is not in the {'scope' if section in in_text else 'text'}."
                )
            if claimed.setdefault(section, owner) != owner:
                raise ViaError(f"Section {section} is given to both {claimed[section]} and {owner}.")


def _features(model: Discriminant, taught: Profiles, groups: Ints) -> list[Feature]:
    shares = 100 * model.separation() / model.separation().sum()
    means = np.column_stack([taught.values[groups == group].mean(axis=0) for group in np.unique(groups)])
    features = [
        Feature(taught.names[column], share, means[column].tolist())
        for column, share in zip(model.columns.tolist(), shares.tolist(), strict=True)
    ]
    return sorted(features, key=lambda feature: -feature.share)
