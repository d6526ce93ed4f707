"""The tables that say who wrote a section."""

import numpy as np

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.plots import Points, Series
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.authorship import Attribution, Verdict, attribute, known_sections
from via_tui.engine.style.observations import in_parts, title_of
from via_tui.engine.style.profiles import SHORTEST
from via_tui.engine.style.stream import Stream
from via_tui.engine.style.variance import ANOVA, variance_table

DECIDING = 15

_VERDICTS = Table("verdicts", "Verdicts", "", ["section", "group", "margin"], [])
_ACCURACY = Table("accuracy", "Leave-one-out accuracy", "", ["group", "sections", "right", "accuracy", "misplaced"], [])
_FEATURES = Table("features", "What decides", "", ["feature", "share"], [])
_TRIALS = Table("trials", "Each known section, left out", "", ["section", "group", "verdict", "margin"], [])


def attribution(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    try:
        result = attribute(stream, choices, progress)
    except ViaError as error:
        return [table.emptied(str(error)) for table in (_VERDICTS, _ACCURACY, _FEATURES, ANOVA, _TRIALS)]
    return [
        _verdicts(result, choices),
        _accuracy(result, choices),
        _features(result, choices),
        _anova(stream, choices),
        _TRIALS._replace(
            explanation="The verdict on each known section when it is treated as unknown.",
            rows=[(verdict.section, group, verdict.group, verdict.margin) for group, verdict in result.trials],
        ),
    ]


def _verdicts(result: Attribution, choices: Style) -> Table:
    explanation = (
        "The known group that each section is most like, even if its author is none of them: "
        f"a margin of 0 is a toss-up and 1 is typical of the group{_left_out(result, choices.unknown)}."
    )
    if not result.verdicts:
        explanation = "Name the unknown sections to get a verdict on each."
    return _VERDICTS._replace(explanation=explanation, rows=result.verdicts, plot=_plot(result, choices))


def _plot(result: Attribution, choices: Style) -> Points:
    """Two groups differ along one axis only, and the sections' numbers then spread the points out."""
    is_flat = len(choices.known) == 2
    series = []
    for name, sections in (*choices.known, ("unknown", choices.unknown)):
        if placed := sorted(sections & result.places.keys()):
            across = [result.places[section][0] for section in placed]
            up = [float(section) if is_flat else result.places[section][1] for section in placed]
            series.append(Series(name, across, up, list(map(str, placed))))
    return Points("discriminant score", "section" if is_flat else "second score", series)


def _accuracy(result: Attribution, choices: Style) -> Table:
    def row(name: str, trials: list[tuple[str, Verdict]]) -> tuple[object, ...]:
        misplaced = [str(verdict.section) for group, verdict in trials if verdict.group != group]
        right = len(trials) - len(misplaced)
        return name, len(trials), right, right / len(trials), misplaced

    by_group = [row(name, [trial for trial in result.trials if trial[0] == name]) for name, _ in choices.known]
    known = frozenset[int]().union(*(sections for _, sections in choices.known))
    return _ACCURACY._replace(
        explanation="How often a known section, treated as unknown, is given to its own group: guessing would be "
        f"right once in {len(choices.known)} for each group{_left_out(result, known)}.",
        rows=[row("all groups", result.trials), *by_group],
    )


def _features(result: Attribution, choices: Style) -> Table:
    unit = "occurrences in 1,000 words" if choices.features == "words" else "average"
    return _FEATURES._replace(
        explanation=f"What separates the groups most, with its percentage of the difference and each group's {unit}.",
        columns=[*_FEATURES.columns, *(f"in_{name}" for name, _ in choices.known)],
        rows=[(feature.name, feature.share, *feature.means) for feature in result.features[:DECIDING]],
    )


def _anova(stream: Stream, choices: Style) -> Table:
    """Each section counts once, by its mean: its sentences are not independent witnesses to its author."""
    parts, groups = known_sections(stream, choices)
    values, part_of = in_parts(stream, choices.measure, parts)
    measured, part_of, sizes = np.unique(part_of, return_inverse=True, return_counts=True)
    means = np.bincount(part_of, values) / sizes
    table = variance_table(means, groups[measured], "known groups", "Too few known sections have this measure.")
    return table._replace(title=f"{title_of(choices.measure)}, across the known groups")


def _left_out(result: Attribution, sections: frozenset[int]) -> str:
    count = len(sections.intersection(result.too_short))
    return f" (too short to judge: {plural(count, 'section')} of under {SHORTEST} words)" if count else ""
