"""The eleven distributions: for the whole scope, for each section, and for segments of five sizes."""

from typing import Any

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.plots import Bars, Plot, Points, Series
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.classes import bins
from via_tui.engine.style.observations import MEASURES, counted_by, in_parts, observations, title_of, unit_of
from via_tui.engine.style.stream import Stream
from via_tui.engine.style.summary import LABELS, MEANINGS, PERCENTILES, cells, summarise, summarise_statistic

MULTIPLES = (1, 2, 4, 8, 16)
BRIEF = ("n", "mean", "sd", "p50")
COLUMNS = {"p50": "median", "cv": "cv_percent"}
"""The statistics whose columns have plainer names than their own."""


def summaries(stream: Stream, choices: Style) -> dict[str, dict[str, Any]]:
    """Every measure's statistics for the whole scope. The histogram maps each value that occurs to its count."""
    result: dict[str, dict[str, Any]] = {}
    for measure in MEASURES:
        values, _ = observations(stream, measure)
        summary = result[measure] = _summary(values)
        summary["percentiles"] = {str(percent): summary.pop(f"p{percent}") for percent in PERCENTILES}
        distinct, counts = np.unique(values, return_counts=True)
        summary["histogram"] = dict(zip(map(str, distinct.tolist()), counts.tolist(), strict=True))
    return result


def overview(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    found = {title_of(measure): _summary(observations(stream, measure)[0]) for measure in MEASURES if len(stream)}
    said = "How long the words, sentences, paragraphs and chapters are on average (mean), and how much they vary (SD)."
    said = said if found else "There are no words in the scope to measure."
    return [
        _table("overview", "The eleven distributions", said, "measure", found, ("n", "mean", "sd")),
        _table("overview_statistics", "All their statistics", _in_full(said, found), "measure", found),
    ]


def distribution(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    values, _ = observations(stream, choices.measure)
    title, unit = title_of(choices.measure), unit_of(choices.measure)
    counted = counted_by(choices.measure)
    labels, counts = bins(values)
    tables = [
        Table(
            "histogram",
            title,
            f"How many {unit}s have each number of {counted.replace('_', ' ')}.",
            [counted, "count", "percent"],
            [(label, count, 100 * count / len(values)) for label, count in zip(labels, counts, strict=True)],
            Bars(labels, counts),
        ),
        Table(
            "statistics",
            f"{title}: statistics",
            "Where the middle of the distribution lies, how widely it spreads, and what shape it has.",
            ["statistic", "value", "meaning"],
            [(LABELS[name], value, MEANINGS[name]) for name, value in _summary(values).items()],
        ),
    ]
    return tables if len(values) else [table.emptied(f"The scope has no {unit}s to measure.") for table in tables]


def sections(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    title, parts = title_of(choices.measure), stream.sections
    statistics = summarise(*in_parts(stream, choices.measure, parts), len(parts.labels))
    found = dict(zip(parts.labels, cells(statistics), strict=True))
    said = f"{title} in each section: the average (mean), how much it varies (SD), and the middle value (median)."
    said = said if found else "There are no words in the scope to measure."
    means = {label: summary["mean"] for label, summary in found.items() if summary["n"]}
    bars = Bars(list(means), list(means.values())) if means else None
    return [
        _table("sections", f"{title}, by section", said, "section", found, BRIEF, bars),
        _table("section_statistics", "All statistics of each section", _in_full(said, found), "section", found),
    ]


def segments(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    title = title_of(choices.measure)
    means, details = {}, []
    for done, size in enumerate(choices.segment * multiple for multiple in MULTIPLES):
        progress("Measuring segments", done / len(MULTIPLES))
        parts = stream.segments(size)
        statistics = summarise(*in_parts(stream, choices.measure, parts), len(parts.labels))
        across = {LABELS[name]: cells(summarise_statistic(one), ("n",))[0] for name, one in statistics.items()}
        each = dict(zip(parts.labels, cells(statistics), strict=True))
        spread = _table(
            f"across_{size}",
            f"Across segments of {size:,} words",
            "Each row sums up one statistic over all the segments: the smaller its SD, the more one sample can tell.",
            "statistic",
            across,
        )
        own = _table(
            f"segments_{size}",
            f"Each segment of {size:,} words",
            f"{title} in each segment, where a {unit_of(choices.measure)} belongs to the segment in which it begins.",
            "segment",
            each,
        )
        too_short = f"The scope is too short for {'two segments' if each else 'a segment'} of {size:,} words."
        details += [spread if len(each) > 1 else spread.emptied(too_short), own if each else own.emptied(too_short)]
        if across["Mean"]["n"] > 1:
            means[size] = across["Mean"]
    return [_sample_sizes(choices, means), *details]


def _sample_sizes(choices: Style, means: dict[int, dict[str, Any]]) -> Table:
    table = Table(
        "sample_sizes",
        f"{title_of(choices.measure)}: how large a sample must be",
        "How much the mean changes from one segment to another: a sample is large enough where the SD is small.",
        ["words", "segments", "mean", "sd", "low", "high"],
        [(size, *(mean[name] for name in ("n", "mean", "sd", "low", "high"))) for size, mean in means.items()],
        Points("Words in a segment", "SD of the mean", [Series("SD", list(means), [m["sd"] for m in means.values()])]),
    )
    why = f"The scope is too short: it takes two segments of {choices.segment:,} words in which a {{}} begins."
    return table if means else table.emptied(why.format(unit_of(choices.measure)))


def _summary(values: Ints) -> dict[str, Any]:
    return cells(summarise(values, np.zeros_like(values), 1))[0]


def _in_full(said: str, found: dict[str, dict[str, Any]]) -> str:
    return (
        "The same in full: P25 is the value below which 25% lie, and CV is the SD as % of the mean." if found else said
    )


def _table(
    name: str,
    title: str,
    explanation: str,
    heading: str,
    found: dict[str, dict[str, Any]],
    shown: tuple[str, ...] = tuple(LABELS),
    plot: Plot | None = None,
) -> Table:
    rows = [(label, *(summary[one] for one in shown)) for label, summary in found.items()]
    return Table(name, title, explanation, [heading, *(COLUMNS.get(one, one) for one in shown)], rows, plot)
