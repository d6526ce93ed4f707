"""The outline of the thesaurus, which folds and unfolds."""

from collections.abc import Iterator
from typing import ClassVar

from textual.binding import BindingType

from via_tui.engine.queries.browsing.thesaurus import Unit
from via_tui.tui.widgets.rows import RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, spaced

LINKS = {"opposite": "opposite: ", "reference": "see "}


class Browser(RowList[Unit]):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("right", "unfold"),
        priority_binding("left", "fold"),
        priority_binding("space", "choose"),
        priority_binding("backspace", "back", "In the thesaurus, go back to where you came from"),
    ]
    whole: Unit

    def __init__(self) -> None:
        super().__init__(id="browser")
        self.unfolded: set[tuple[str, ...]] = set()
        self._trail: list[tuple[str, ...]] = []

    def below(self, unit: Unit) -> Iterator[Unit]:
        for child in unit.children:
            yield child
            if child.path in self.unfolded:
                yield from self.below(child)

    def show_units(self) -> None:
        self.show_again(list(self.below(self.whole)), lambda unit: unit.path)

    async def go_to(self, unit: Unit) -> None:
        if self.row:
            self._trail.append(self.row.path)
        await self._reveal(unit.path, unfold=not unit.is_leaf)

    async def _reveal(self, path: tuple[str, ...], unfold: bool = False) -> None:
        self.unfolded.update(path[:length] for length in range(len(path) + unfold))
        rows = list(self.below(self.whole))
        self.show(rows, next((at for at, unit in enumerate(rows) if unit.path == path), self.cursor))
        self.scroll_top(self.cursor - self.size.height // 3)
        await self.moved(rows[self.cursor])

    async def action_back(self) -> None:
        if self._trail:
            await self._reveal(self._trail.pop())

    async def action_choose(self) -> None:
        if self.row and self.row.kind in LINKS:
            await self.go_to(self.whole.down_to(self.row.entries.start, "category"))
        elif self.row and not self.row.is_leaf:
            self.unfolded ^= {self.row.path}
            self.show_units()
        else:
            await super().action_choose()

    async def action_unfold(self) -> None:
        if self.row and self.row.kind != "word":
            await (self.action_move(1) if self.row.path in self.unfolded else self.action_choose())

    async def action_fold(self) -> None:
        if self.row and self.row.path in self.unfolded:
            await self.action_choose()
        elif self.row and self.row.parent in self.rows:
            await self.action_move(self.rows.index(self.row.parent) - self.cursor)

    def draw(self, row: Unit, width: int) -> Spans:
        sign = "→" if row.kind in LINKS else " " if row.is_leaf else "▾" if row.path in self.unfolded else "▸"
        is_head = row.kind == "category" and row.parent is not None and row.parent.kind == "division"
        style = "category" if is_head else "strong" if row.kind == "division" else "" if row.count else "absent"
        lead = " " * (len(row.path) - 1) + f"{sign} {LINKS.get(row.kind, '')}"
        return spaced(
            [(lead, "muted"), (row.label, style)], [(f" {row.count:,}" if row.count else "", "figure")], width
        )
