"""The rows of a plain key's tree: how each looks, and what pruning and adding mean for it."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from via_tui.commands.actions import Action, Prune, Restore, Unadd
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Pruned
from via_tui.engine.queries.browsing.trees import (
    ADDED,
    SearchCategory,
    SearchWord,
    handle,
    mark_sign,
    match_label,
)
from via_tui.tui.explore.row import Folds, Row
from via_tui.tui.explore.showing import Node, Subject
from via_tui.tui.widgets.styled_text import Spans, spaced

SomeNode = TypeVar("SomeNode", bound=Node)
ROOM_FOR_LONG_LABELS = 42


def identity(node: Node, kind: str = "node") -> Hashable:
    name = node.word if isinstance(node, SearchWord) else node.category
    return kind, isinstance(node, SearchWord), name, node.trail if node.tree.paths == "all" else None


def pruned(node: Node) -> Pruned:
    return Pruned(node.category, is_category=True) if isinstance(node, SearchCategory) else Pruned(node.word)


@dataclass(eq=False)
class NodeRow(Row, Generic[SomeNode]):
    node: SomeNode

    def subject(self, analysis: Analysis) -> Subject:
        return self.node

    def hints(self) -> dict[str, str]:
        return {"prune": "restore" if self.node.pruned else "prune"}

    def adding(self, is_alone: bool) -> list[Action]:
        return [Restore(pruned(self.node))] if self.node.pruned else []

    def refusing(self, is_alone: bool) -> list[Action]:
        node: Node = self.node
        if not node.parent:
            raise ViaError("That is the key itself. Move down to a category or a word to prune it.")
        if node.pruned:
            return self.adding(is_alone) if is_alone else []
        if isinstance(node, SearchCategory) and node.number == ADDED:
            raise ViaError("These are your own words. Move down to one to take it out.")
        if isinstance(node, SearchWord) and node.added and not node.tree.constraints.is_matched(node.term):
            return [Unadd(handle(node))]
        return [Prune(pruned(node))]

    def place_among(self, rows: Sequence[Row]) -> int | None:
        """Its own, or else that of the nearest thing above it. At another grain a category is known by its head."""
        places = {row.identity: at for at, row in enumerate(rows)}
        if self.identity in places:
            return places[self.identity]
        heads = {row.node.head: at for at, row in reversed([*enumerate(rows)]) if isinstance(row, CategoryRow)}
        node: Node | None = self.node
        while node:
            if identity(node) in places:
                return places[identity(node)]
            if isinstance(node, SearchCategory) and node.head in heads:
                return heads[node.head]
            node = node.parent
        return 0


class WordRow(NodeRow[SearchWord]):
    @property
    def can_mark(self) -> bool:
        return self.node.parent is not None

    @property
    def can_unfold(self) -> bool:
        # With all paths, finding a word's branches is too slow to do for every row that is drawn.
        return self.node.searched and (self.node.tree.paths == "all" or bool(self.node.branches))

    @property
    def bullet(self) -> str:
        return "─" if self.guide else "●"

    def draw(self, width: int) -> Spans:
        node, states = self.node, self._states(width)
        if not node.in_text:
            name = (f"{mark_sign(node)}({node.word})", "pruned" if node.pruned else "absent")
            return spaced([name, (" 0" if node.earlier else "", "muted")], [(states, "muted")], width)
        style = "" if node.level else "strong"
        name = (mark_sign(node) + node.word, "pruned" if node.pruned else style)
        forms = "" if node.pruned else ", ".join(form for form in node.forms if form != node.word)
        count = (f" {node.count:4,}", "muted" if node.pruned else "figure")
        return spaced([name, (f"  {forms}".rstrip(), "faint")], [(states, "muted"), count], width)

    def _states(self, width: int) -> str:
        node, is_whole = self.node, self.node.tree.counts.scope.is_whole
        holds = {"pruned": node.pruned, "added": node.added, "grown": node.grown and node.level > 0}
        holds["not in total"] = node.earlier and node.in_text
        states = [state for state in holds if holds[state]]
        if not is_whole and node.first_section is not None:
            states.append(f"first in §{node.first_section}")
        if not node.pruned and (match := match_label(node)):
            states.append(f"{match} match" if is_whole and width >= ROOM_FOR_LONG_LABELS else match)
        return "".join(f" {state}" for state in states)


class CategoryRow(NodeRow[SearchCategory]):
    is_heading = is_category = True

    @property
    def can_mark(self) -> bool:
        return True

    @property
    def can_unfold(self) -> bool:
        return not self.node.pruned

    def draw(self, width: int) -> Spans:
        node = self.node
        if node.pruned:
            return spaced([(node.label, "pruned")], [(" weak" if node.weak else " pruned", "muted")], width)
        words = sum(node.members.values())
        size = f" {plural(words, 'word')}" if width >= ROOM_FOR_LONG_LABELS else ""
        figures = [(size, "muted"), (" fit ", "faint"), (f"{node.fit:.2f}", "muted")]
        return spaced([(node.label, "category" if words else "absent")], figures, width)


@dataclass(eq=False)
class HeadingRow(NodeRow[Node]):
    """Stands for a category's words that the text lacks."""

    label: Spans
    is_heading = True

    def draw(self, width: int) -> Spans:
        return self.label

    def hints(self) -> dict[str, str]:
        return {"choose": "fold" if self.is_unfolded else "unfold"}

    def refusing(self, is_alone: bool) -> list[Action]:
        raise ViaError("Unfold this row with Enter, or move to a category or a word to prune it.")


class MoreRow(HeadingRow):
    """Stands for the words of a category that there was no room for."""

    def set_fold(self, folds: Folds, is_unfolded: bool) -> None:
        folds[identity(self.node)] = is_unfolded

    def place_among(self, rows: Sequence[Row]) -> int | None:
        return Row.place_among(self, rows)  # Once it is unfolded, the first of its words takes its line.


@dataclass(eq=False)
class EntryRow(Row):
    """An added wildcard, whose words stand beside it, or an added word that is known from another text alone."""

    home: SearchCategory
    entry: str

    def subject(self, analysis: Analysis) -> Subject:
        return self.home

    @property
    def bullet(self) -> str:
        return "─"

    def draw(self, width: int) -> Spans:
        return spaced([(f"({self.entry})", "absent")], [(" added", "muted")], width)

    def hints(self) -> dict[str, str]:
        return {"prune": "take out"}

    def refusing(self, is_alone: bool) -> list[Action]:
        return [Unadd(self.entry)]
