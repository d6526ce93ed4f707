"""The tree of the current key."""

from collections import defaultdict
from collections.abc import Awaitable, Callable, Hashable, Iterator
from typing import ClassVar

from textual.binding import BindingType

from via_tui.commands.preferences import shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import MODES
from via_tui.engine.export.trees import forms_text, mark_sign, match_label
from via_tui.engine.search.tree import SearchCategory, SearchTree, SearchWord
from via_tui.tui.explore.outline import ALL, Node, Outline, Row, identity
from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content, spaced


class TreePane(RowList[Row]):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("right", "unfold", "Unfold a branch of the tree"),
        priority_binding("left", "fold", "Fold it, or go up to its parent"),
    ]

    def __init__(self, prepare_again: Callable[[], Awaitable[None]]) -> None:
        super().__init__(id="tree")
        self._prepare_again = prepare_again
        self.shown: SearchTree | None = None
        self._outlines: defaultdict[str, Outline] = defaultdict(Outline)

    @property
    def node(self) -> Node | None:
        return self.row.node if self.row else None

    @property
    def outline(self) -> Outline:
        return self._outlines[self.shown.root.word if self.shown else ""]

    def prepare(self, tree: SearchTree) -> None:
        self._outlines[tree.root.word].rows(tree, self.size.height or 20)

    def name_of(self, row: Row) -> Hashable:
        return row.identity if row.suggestion or (row.kind == "node" and row.node.parent) else None

    def show_key(self, analysis: Analysis) -> None:
        """Show the current plain key, if there is one."""
        resolved = analysis.current
        tree = analysis.tree_of(resolved) if resolved else None
        self.show_tree(tree if resolved and not resolved.ruled_out else None)
        if resolved and tree:
            why = analysis.ruled_out_note([resolved.word.name])
            self.empty = f"\n{why} Press {shortcut_for('mode')} to change the mode."
            self.border_title = content(_heading(tree))
            self.border_subtitle = content(_size(tree)) if self.shown else ""

    def show_tree(self, tree: SearchTree | None) -> None:
        """Keep the cursor on its row, or else on the nearest thing to it that the new tree has."""
        old = self.row if tree and self.shown and tree.root.word == self.shown.root.word else None
        self.shown = tree
        rows = self.outline.rows(tree, self.size.height or 20, old.node if old else None) if tree else []
        if not old:
            self.unmark()
            self.show(rows)
            return
        places = {row.identity: at for at, row in enumerate(rows)}
        heads = {row.node.head: at for at, row in reversed([*enumerate(rows)]) if isinstance(row.node, SearchCategory)}
        nearest = (
            places.get(identity(node), heads.get(node.head) if isinstance(node, SearchCategory) else None)
            for node in _upwards(old.node)
        )
        fallback = next((at for at in nearest if at is not None), 0)
        if old.kind == "more":
            fallback = self.cursor
        elif old.kind == "suggestion":  # It was accepted, and the next takes its place.
            fallback = len(rows) - len(self.rows) + self.cursor
        cursor, line = places.get(old.identity, fallback), self.cursor - int(self.scroll_y)
        self.show(rows, cursor)
        if self.scroll_y:
            self.scroll_top(cursor - max(0, min(line, self.size.height - 1)))

    def on_resize(self) -> None:
        self.show_tree(self.shown)

    async def _set_limit(self, row: Row, limit: int) -> None:
        self.outline.limits[identity(row.node, "node" if row.kind == "more" else row.kind)] = limit
        if row.kind == "suggestions":
            await self._prepare_again()
        else:
            self.show_tree(self.shown)
        if self.row:
            await self.moved(self.row)

    async def action_choose(self) -> None:
        if self.row and _can_unfold(self.row):
            await self._set_limit(self.row, 0 if self.row.unfolded else ALL)
        else:
            await super().action_choose()

    async def action_unfold(self) -> None:
        if self.row and self.row.unfolded:
            await self.action_move(1)
        elif self.row and _can_unfold(self.row):
            await self._set_limit(self.row, ALL)

    async def action_fold(self) -> None:
        if self.row and self.row.unfolded and self.cursor:
            await self._set_limit(self.row, 0)
        elif self.row and self.row.guide:
            above = (at for at in reversed(range(self.cursor)) if len(self.rows[at].guide) < len(self.row.guide))
            await self.action_move(next(above) - self.cursor)

    def fold_all(self) -> None:
        categories = self.shown.root.branches if self.shown else []
        any_unfolded = any(row.unfolded and row.node in categories for row in self.rows)
        self.outline.limits.update({identity(category): 0 if any_unfolded else ALL for category in categories})
        self.show_tree(self.shown)

    async def clicked(self, index: int, column: int, times: int) -> None:
        on_arrow = index < len(self.rows) and 0 <= column - len(self.rows[index].guide) <= 1
        await super().clicked(index, column, 2 if on_arrow and _can_unfold(self.rows[index]) else times)

    def draw(self, row: Row, width: int) -> Spans:
        arrow = "▾" if row.unfolded else "▸" if _can_unfold(row) else "─" if row.guide else "●"
        lead = [(row.guide, "faint"), (f"{arrow} ", "faint" if arrow == "─" else "muted")]
        if row.kind == "suggestions":
            return [*lead, ("Suggestions", "category"), ("  words in the same company", "muted")]
        if row.suggestion:
            word, count = row.suggestion.word, row.node.tree.counts.count(row.suggestion.word)
            because = f"  with {', '.join(row.suggestion.because)}"
            return [(f"{row.guide} ", "faint"), (f"+ {word.name}", ""), (f" {count:,}", "figure"), (because, "faint")]
        if row.kind == "more":
            return [*lead, (f"{row.hidden} more", "muted")]
        if row.kind == "offers":
            return [*lead, (f"{row.hidden} not in the text, to grow from", "absent")]
        if isinstance(row.node, SearchWord):
            return spaced([*lead, *_word(row.node)], _word_state(row.node), width)
        if row.node.pruned:
            return spaced(
                [*lead, (row.node.label, "pruned")], [(" weak" if row.node.weak else " pruned", "muted")], width
            )
        words = sum(row.node.members.values())
        label = [
            (row.node.label, "category" if words else "absent"),
            (f" · {plural(words, 'word')}", "muted"),
        ]
        return spaced(
            [*lead, *label],
            [(" fit ", "faint"), (f"{row.node.fit:.2f}", "muted")],
            width,
        )


def _heading(tree: SearchTree) -> Spans:
    unusual = [f"{tree.grain}s"] * (tree.grain != "head") + ["all paths"] * (tree.paths == "all")
    settings = [f"{tree.mode} {MODES[tree.mode].name}", f"depth {tree.depth}", *unusual]
    return [(tree.root.word, "strong"), (" · " + " · ".join(settings), "")]


def _size(tree: SearchTree) -> Spans:
    size = f"{plural(tree.size, 'word')} · {tree.coverage:.1%}"
    return [(f"{size}: too wide for a theme", "warning")] if tree.too_wide else [(f"{size} of content words", "")]


def _word(node: SearchWord) -> Spans:
    if not node.in_text:
        absent = (f"{mark_sign(node)}({node.word})", "pruned" if node.pruned else "absent")
        return [absent, (" 0", "muted")] if node.earlier else [absent]
    name = (mark_sign(node) + node.word, "pruned" if node.pruned else "" if node.level else "strong")
    forms = "" if node.pruned or list(node.forms) == [node.word] else f"  {forms_text(node.forms)}"
    return [name, (f" {node.count:,}", "muted" if node.pruned else "figure"), (forms, "faint")]


def _word_state(node: SearchWord) -> Spans:
    states = ["pruned"] * node.pruned + ["added"] * node.added + ["grown"] * (node.grown and node.level > 0)
    if not node.tree.counts.scope.is_whole and node.first_section is not None:
        states.append(f"first in §{node.first_section}")
    if not node.pruned and (match := match_label(node)):
        states.append(f"{match} match" if node.tree.counts.scope.is_whole else match)  # "first in" needs the room.
    return [(f" {state}", "muted") for state in states]


def _can_unfold(row: Row) -> bool:
    if row.kind.startswith("suggestion"):
        return not row.suggestion
    if isinstance(row.node, SearchCategory):
        return not row.node.pruned
    # With all paths, finding a word's branches is too slow to do for every row that is drawn.
    return row.node.searched and (row.node.tree.paths == "all" or bool(row.node.branches))


def _upwards(node: Node | None) -> Iterator[Node]:
    while node:
        yield node
        node = node.parent
