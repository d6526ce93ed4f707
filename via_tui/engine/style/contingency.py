"""Contingency tables: do two ways of classing the same things depend on each other?"""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, flags
from via_tui.engine.base.plots import Heat
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.classes import MOST_CLASSES, classes, pool, span
from via_tui.engine.style.observations import counted_by, in_parts, title_of, unit_of
from via_tui.engine.style.stream import Stream
from via_tui.engine.style.variance import variance_table

LEAST_EXPECTED = 5
"""With fewer expected in its cells, chi-square's p is not to be trusted."""
MOST_CELLS = 15


class ChiSquare(NamedTuple):
    statistic: float
    df: int
    p: float
    cramers_v: float
    expected: Floats
    residuals: Floats
    """(observed - expected) / √expected, whose square is the cell's part of the statistic. 0 where none is expected."""


class Crossing(NamedTuple):
    """Counts, classed in two ways."""

    row_name: str
    rows: list[str]
    column_name: str
    columns: list[str]
    observed: Ints


def chi_square(observed: Ints) -> ChiSquare | None:
    """Pearson's test of independence. Empty rows and columns do not count, and it takes two of each that do."""
    from scipy.special import chdtrc

    across, down = observed.sum(axis=1, dtype=float), observed.sum(axis=0, dtype=float)
    rows, columns, total = int(np.count_nonzero(across)), int(np.count_nonzero(down)), across.sum()
    if min(rows, columns) < 2:
        return None
    expected = np.outer(across, down) / total
    residuals = (observed - expected) / np.sqrt(np.where(expected > 0, expected, 1))
    statistic, df = float((residuals**2).sum()), (rows - 1) * (columns - 1)
    cramers_v = float(np.sqrt(statistic / total / (min(rows, columns) - 1)))
    return ChiSquare(statistic, df, float(chdtrc(df, statistic)), cramers_v, expected, residuals)


def word_lengths(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    # A word has a next word only within its sentence, so no pair bridges a gap in the scope.
    seconds = np.flatnonzero(~flags(len(stream), stream.sentence_starts)[1:]) + 1
    this, following = stream.letters[seconds - 1], stream.letters[seconds]
    least = np.sqrt(LEAST_EXPECTED * len(seconds))  # Two classes of this size expect enough in the cell they share.
    (rows, row_of), (columns, column_of) = classes(this, least), classes(following, least)
    crossing = Crossing("letters", rows, "next_word", columns, _count(row_of, column_of, len(rows), len(columns)))
    too_few = "The scope has too few words of different lengths to compare each word with the next."
    return _tables(crossing, "Word length against the next word's length", too_few)


def differences(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    parts = stream.sections if choices.by == "sections" else stream.segments(choices.segment)
    values, part_of = in_parts(stream, choices.measure, parts)
    part, unit = choices.by.removesuffix("s"), unit_of(choices.measure)
    # A row needs room for two classes at least. One tiny section must not cost all the others their detail.
    sizes = np.bincount(part_of, minlength=len(parts.labels))
    typical = float(np.median(sizes[part_of])) if len(values) else 0
    firsts = pool(sizes, max(4 * LEAST_EXPECTED, min(typical / 4, 2 * MOST_CLASSES * LEAST_EXPECTED)))
    row_of = firsts.searchsorted(part_of, "right") - 1
    lasts = np.append(firsts, len(sizes))[1:] - 1
    rows = [span(int(parts.labels[a]), int(parts.labels[b])) for a, b in zip(firsts, lasts, strict=True)]
    smallest = np.bincount(row_of).min() if len(values) else 1
    columns, column_of = classes(values, max(LEAST_EXPECTED / smallest, 1 / MOST_CLASSES / 2) * len(values))
    title = title_of(choices.measure)
    counts = _count(row_of, column_of, len(rows), len(columns))
    crossing = Crossing(part, rows, counted_by(choices.measure), columns, counts)
    too_few = f"The scope has too few {choices.by}, or too few {unit}s of different lengths in them, to compare."
    heat, test, *rest = _tables(crossing, f"{title}, across {choices.by}", too_few)
    return [heat, test, variance_table(values, part_of, choices.by, too_few), *rest]


def _count(row_of: Ints, column_of: Ints, rows: int, columns: int) -> Ints:
    return np.bincount(row_of * columns + column_of, minlength=rows * columns).reshape(rows, columns)


def _tables(crossing: Crossing, title: str, too_few: str) -> list[Table]:
    row_name, rows, column_name, columns, observed = crossing
    result = chi_square(observed)
    shown = result or ChiSquare(0, 0, 1, 0, np.zeros(observed.shape), np.zeros(observed.shape))
    expected, residuals = shown.expected, shown.residuals
    largest = np.argsort(-np.abs(residuals), axis=None, kind="stable")[:MOST_CELLS]
    pooled = "; a range pools neighbours, so that no class is sparse" if "–" in "".join(rows + columns) else ""

    def grid(name: str, heading: str, explanation: str, cells: Ints | Floats) -> Table:
        labelled = [(label, *row) for label, row in zip(rows, cells.tolist(), strict=True)]
        return Table(name, heading, explanation, [f"{row_name}_by_{column_name}", *columns], labelled)

    tables = [
        Table(
            "contributions",
            title,
            f"The cells furthest from chance: a residual above 2 is notably many, and below -2 notably few{pooled}.",
            [row_name, column_name, "observed", "expected", "residual"],
            [
                (rows[r], columns[c], int(observed[r, c]), float(expected[r, c]), float(residuals[r, c]))
                for r, c in (divmod(cell, len(columns)) for cell in largest.tolist())
            ],
            Heat(rows, columns, residuals.tolist()),
        ),
        Table(
            "chi_square",
            "Chi-square test",
            "A p below 0.05 says that chance alone is unlikely, and Cramér's V, from 0 to 1, how strong the link is.",
            ["n", "chi_square", "df", "p", "cramers_v"],
            [(int(observed.sum()), shown.statistic, shown.df, shown.p, shown.cramers_v)],
        ),
        grid("observed", "Observed counts", f"How often each combination occurs{pooled}.", observed),
        grid("expected", "Expected counts", "How often each combination would occur by chance alone.", expected),
        grid("residuals", "Residuals", "How far each count is from chance: beyond 2 or -2 is notable.", residuals),
    ]
    return tables if result else [table.emptied(too_few) for table in tables]
