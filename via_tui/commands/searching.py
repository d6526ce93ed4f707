"""Finding passages by a description, or by one that they are to be like."""

from textwrap import shorten

from via_tui.commands.coding import code_passages
from via_tui.engine import queries
from via_tui.engine.base.messages import printable
from via_tui.engine.base.table import Table
from via_tui.engine.session.transaction import Transaction

FOUND, TOLD = 20, 3
"""How many passages a table holds unless the analyst says, and how many a message does."""
LONGEST_TOLD = 200


def passages_about(work: Transaction, description: str, most: int = FOUND, only_uncovered: bool = False) -> Table:
    if only_uncovered:
        code_passages(work)
    return queries.passages.about(work.learner(), description, most, only_uncovered)


def passages_like(work: Transaction, passage: str, most: int = FOUND, only_uncovered: bool = False) -> Table:
    if only_uncovered:
        code_passages(work)
    return queries.passages.like(work.learner(), passage, most, only_uncovered)


def about(work: Transaction, argument: str) -> str:
    return _told(work, passages_about(work, argument, TOLD))


def like(work: Transaction, argument: str) -> str:
    return _told(work, passages_like(work, argument, TOLD))


def _told(work: Transaction, found: Table) -> str:
    work.note_once(*found.notes)
    said = (
        f"{id_} ({place}): “{shorten(printable(str(text)), LONGEST_TOLD)}”" for id_, _, _, place, text, _ in found.rows
    )
    return " ".join(said) or "No passage was found."
