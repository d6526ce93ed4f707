"""What a plot shows. How it is drawn is the screen's business."""

from collections.abc import Sequence
from typing import NamedTuple


class Bars(NamedTuple):
    labels: Sequence[str]
    values: Sequence[float]


class Heat(NamedTuple):
    rows: Sequence[str]
    columns: Sequence[str]
    values: Sequence[Sequence[float | None]]
    """Departures from chance, as standardised residuals. None where there is no cell."""


class Series(NamedTuple):
    name: str
    x: Sequence[float]
    y: Sequence[float]
    labels: Sequence[str] = ()
    """A short name for each point."""


class Points(NamedTuple):
    x_label: str
    y_label: str
    series: Sequence[Series]


class Dendrogram(NamedTuple):
    labels: Sequence[str]
    merges: Sequence[tuple[int, int, float]]
    """As in scipy's linkage: two clusters and their distance. Leaves are numbered first, and then the merges."""


Plot = Bars | Heat | Points | Dendrogram
