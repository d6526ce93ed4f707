"""Finding passages by a description, or by one that they are to be like."""

from textwrap import shorten
from typing import TYPE_CHECKING

from via_tui.commands.coding import code_passages, give_description
from via_tui.commands.drafting import unused_name
from via_tui.commands.teaching import take_answers
from via_tui.engine import queries
from via_tui.engine.base.messages import printable
from via_tui.engine.base.table import Table
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.session.transaction import Transaction

if TYPE_CHECKING:
    from via_tui.engine.coding.searches import Search

FOUND, TOLD = 20, 3
"""How many passages a table holds unless the analyst says, and how many a message does."""
LONGEST_TOLD, LONGEST_NAME, LONGEST_NOTE = 200, 40, 400


def passages_about(work: Transaction, description: str, most: int = FOUND, only_uncovered: bool = False) -> Table:
    if only_uncovered:
        code_passages(work)
    return queries.passages.about(work.learner(), description, most, only_uncovered)


def passages_like(work: Transaction, passage: str, most: int = FOUND, only_uncovered: bool = False) -> Table:
    if only_uncovered:
        code_passages(work)
    return queries.passages.like(work.learner(), passage, most, only_uncovered)


def theme_of_search(work: Transaction, search: "Search") -> str:
    """Make a theme with the description as its note, or with the passage as its note and its first yes."""
    name = unused_name(work, shorten(search.label.partition(",")[0], LONGEST_NAME, placeholder="…"))
    if search.passage is None:
        return give_description(work, name, search.label)
    passages = passages_in(work.analysis)
    said = give_description(
        work, name, shorten(" ".join(passages.sentences_of(search.passage)), LONGEST_NOTE, placeholder="…")
    )
    take_answers(work, {work.analysis.shown_theme().key: {passages.ids[search.passage]: True}})
    return said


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
