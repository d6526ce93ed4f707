"""A result in rows and columns, which the screen and the subcommands each show in their own way."""

from collections.abc import Sequence
from typing import NamedTuple

from via_tui.engine.plots import Plot


class Table(NamedTuple):
    name: str
    """What JSON and the options call it."""
    title: str
    explanation: str
    """One plain sentence. In a table with no rows, it says why there are none."""
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]
    """A cell is text, a number, a list of words, or None where there is no value."""
    plot: Plot | None = None
