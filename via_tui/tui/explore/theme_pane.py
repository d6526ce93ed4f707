"""The words of the current drafted theme."""

from collections import defaultdict
from collections.abc import Hashable
from typing import ClassVar

import numpy as np
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.messages import plural
from via_tui.engine.themes.branches import Branch
from via_tui.engine.themes.checking import precision
from via_tui.engine.themes.counted import CountedTheme
from via_tui.tui.explore.theme_rows import (
    BY_CATEGORY,
    BranchRow,
    FormRow,
    OfferRow,
    OffersRow,
    ThemeRow,
    WordRow,
    identity,
    theme_rows,
)
from via_tui.tui.widgets.bars import TextBar
from via_tui.tui.widgets.rows import FAR, RowList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content, spaced

_FIT_WIDTH = 5


class ThemeList(RowList[ThemeRow]):
    BINDINGS: ClassVar[list[BindingType]] = [priority_binding("right", "unfold"), priority_binding("left", "fold")]

    def __init__(self) -> None:
        super().__init__(id="theme", empty="\nNone of its words occur here.")
        self.theme: CountedTheme | None = None
        self.order = BY_CATEGORY
        self._branches: list[Branch] = []
        self._folds: defaultdict[str, dict[Hashable, bool]] = defaultdict(dict)

    @property
    def folds(self) -> dict[Hashable, bool]:
        return self._folds[self.theme.name if self.theme else ""]

    def show_theme(self, theme: CountedTheme, branches: list[Branch], from_top: bool = False) -> None:
        """The cursor stays on its row, and that on its line of the pane, while the theme is the same."""
        is_same = bool(self.theme and self.row and self.theme.theme.keys[0] == theme.theme.keys[0]) and not from_top
        line, self.theme, self._branches = self.cursor - int(self.scroll_y), theme, branches
        rows = list(theme_rows(theme, branches, self.order, self.folds))
        if is_same:
            self.show_again(rows, identity)
            height = self.page or FAR  # A key that was typed ahead may come before the pane is laid out.
            self.scroll_top(self.cursor - max(0, min(line, height - 1)))
        else:
            self.unmark()
            self.show(rows, next((at for at, row in enumerate(rows) if isinstance(row, WordRow)), 0))
            self.scroll_top(0)

    def name_of(self, row: ThemeRow) -> Hashable:
        return None if isinstance(row, BranchRow | OffersRow) else identity(row)

    def uses(self, row: WordRow | FormRow) -> Ints:
        """The row's uses, as numbers among the theme's."""
        assert self.theme
        uses = self.theme.uses.by_word[row.word.number]
        return (
            uses
            if isinstance(row, WordRow)
            else uses[self.theme.uses.form_at[uses] == self.theme.uses.forms.index(row.form)]
        )

    def is_refused(self, row: ThemeRow) -> bool:
        match row:
            case WordRow(word):
                return word.is_refused
            case FormRow(_, form):
                return bool(self.theme and self.theme.theme.form_verdicts.get(form) == "refused")
            case BranchRow(branch) if branch.category:
                return branch.category.pruned
        return False

    def is_kept(self, row: WordRow) -> bool:
        """Whether the analyst has said that the word belongs."""
        assert self.theme
        verdicts, forms = self.theme.theme.form_verdicts, self.theme.uses.words[row.word.number].forms
        return any(verdicts.get(form) in ("added", "taken") for form in forms)

    def can_unfold(self, row: ThemeRow | None) -> bool:
        if isinstance(row, WordRow):
            return bool(self.theme and len(self.theme.uses.words[row.word.number].forms) > 1)
        return isinstance(row, BranchRow | OffersRow) and bool(row.branch.words or row.branch.offered)

    async def _set_fold(self, row: ThemeRow, is_unfolded: bool) -> None:
        self.folds[identity(row)] = is_unfolded
        self.lay_out_again()
        await self.moved(row)

    def lay_out_again(self, from_top: bool = False) -> None:
        if self.theme:
            self.show_theme(self.theme, self._branches, from_top)

    async def action_choose(self) -> None:
        if isinstance(self.row, BranchRow | OffersRow):
            await self._set_fold(self.row, not self.row.is_unfolded)
        else:
            await super().action_choose()

    async def action_unfold(self) -> None:
        if _is_unfolded(self.row):
            await self.action_move(1)
        elif self.row and self.can_unfold(self.row):
            await self._set_fold(self.row, True)

    async def action_fold(self) -> None:
        if self.row and _is_unfolded(self.row):
            await self._set_fold(self.row, False)
        elif not isinstance(self.row, BranchRow):
            above = {FormRow: WordRow, OfferRow: BranchRow | OffersRow}.get(type(self.row), BranchRow)
            places = (at for at in reversed(range(self.cursor)) if isinstance(self.rows[at], above))
            await self.action_move(next(places, self.cursor) - self.cursor)

    def fold_all(self) -> None:
        branches = [row for row in self.rows if isinstance(row, BranchRow) and row.branch.words]
        self.folds.update(dict.fromkeys(map(identity, branches), not any(row.is_unfolded for row in branches)))
        self.lay_out_again()

    async def clicked(self, index: int, column: int, times: int) -> None:
        await super().clicked(index, column, times)
        if times == 1 and column < 4 and self.row and index == self.cursor and self.can_unfold(self.row):
            await self._set_fold(self.row, not _is_unfolded(self.row))

    def draw(self, row: ThemeRow, width: int) -> Spans:
        arrow = ("▾ " if _is_unfolded(row) else "▸ " if self.can_unfold(row) else "  ", "faint")
        match row:
            case BranchRow(branch) if self.is_refused(row):
                return spaced([arrow, (branch.label, "pruned")], [(" pruned", "muted")], width)
            case BranchRow(branch) if not branch.words:
                return spaced(
                    [arrow, (branch.label, "muted")], [(f" {len(branch.offered):,} on offer", "faint")], width
                )
            case BranchRow(branch):
                size = [] if row.is_unfolded else [(f" {plural(len(branch.words), 'word')}", "muted")]
                return spaced([arrow, (branch.label, "category")], size, width)
            case OffersRow(branch):
                return [("  ", ""), arrow, (f"{len(branch.offered):,} more, not counted", "muted")]
            case OfferRow(node):
                name = (node.word, "pruned" if node.pruned else "") if node.in_text else (f"({node.word})", "absent")
                return spaced([("    + ", "muted"), name], [(f" {node.count:,}" + " " * _FIT_WIDTH, "muted")], width)
        return self._draw_word(row, arrow, width)

    def _draw_word(self, row: WordRow | FormRow, arrow: tuple[str, str], width: int) -> Spans:
        word, is_refused = row.word, self.is_refused(row)
        sign = ("✗ ", "warning") if is_refused else ("✓ ", "counted")
        if isinstance(row, FormRow):
            count, uses, fit = word.forms.get(row.form, 0), len(self.uses(row)), " " * _FIT_WIDTH
            left = [("    ", ""), sign, (row.form, "pruned" if is_refused else "muted")]
        else:
            count, uses, fit = word.count, word.uses, f"{word.fit:{_FIT_WIDTH}.2f}"
            state = "  key" if self.theme and word.word in self.theme.theme.keys else "  kept" * self.is_kept(row)
            left = [arrow, sign, (word.word, "pruned" if is_refused else ""), (state, "faint")]
        of = f" of {uses:,}" * (count < uses)
        return spaced(left, [(f" {count:,}", "figure" if count else "muted"), (of, "muted"), (fit, "muted")], width)


def _is_unfolded(row: ThemeRow | None) -> bool:
    return isinstance(row, BranchRow | OffersRow | WordRow) and row.is_unfolded


class ThemePane(Vertical):
    """The list, under a line that names its columns, in a frame that sums the theme up."""

    def __init__(self) -> None:
        super().__init__(classes="middle")
        self.columns, self.checked, self.words = TextBar("columns"), TextBar("checked"), ThemeList()
        self._search: tuple[object, ...] = ()

    def compose(self) -> ComposeResult:
        yield from (self.columns, self.words, self.checked)

    def show(self, analysis: Analysis, theme: CountedTheme) -> None:
        search = theme.key, analysis.choices.settings, analysis.choices.grown
        if self._search and self._search[0] == theme.key and search != self._search:
            self.words.order = BY_CATEGORY  # Only there can a change to the search be seen.
        self._search = search
        self.words.show_theme(theme, analysis.branches(theme))
        keys = ", ".join(theme.theme.keys)
        self.border_title = content([(theme.name, "strong"), (f" · keys {keys}" * (keys != theme.name), "")])
        mode, depth, grain = analysis.choices.settings
        settings = f"mode {mode}, depth {depth}" + f", {grain}s" * (grain != "head")
        self.columns.show(
            [(settings if self.words.order == BY_CATEGORY else self.words.order, "faint")], [(" uses  fit", "muted")]
        )
        checked = precision(theme, analysis.decisions)
        self.checked.display = bool(checked)
        if checked:
            low, high = checked.interval
            share = f"{checked.right} of {checked.asked} right"
            after = (", outdated", "warning") if checked.doubt else (f", precision {low:.0%}–{high:.0%}", "muted")
            self.checked.show([(f"Checked: {share}", "counted"), after])

    def show_size(self, judging: str) -> None:
        """`judging` says how far the judging of its uses has come, if it is going on."""
        if theme := self.words.theme:
            words = np.count_nonzero([word.count for word in theme.words])
            size = f"{plural(int(words), 'word')} · {plural(len(theme.hits.starts), 'use')}"
            self.border_subtitle = content([(size, ""), (judging, "warning")])
