"""The left column: each theme with its share of the passages, and where they stand."""

from typing import NamedTuple

from via_tui.engine.base.arrays import Flags
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.coding import Search, in_scope, is_final, spread
from via_tui.engine.queries.browsing.themes import nested
from via_tui.tui.passages.desk import NO_THEME, Desk, Instead
from via_tui.tui.passages.drawing import percent
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans, spaced, sparkline

SHORTEST_STRIP = 4


class Share(NamedTuple):
    subject: Key | Instead
    name: str
    is_coded: Flags | None = None
    is_final: bool = True


class ThemeList(RowList[Share]):
    _desk: Desk

    def show_desk(self, desk: Desk, search: Search | None) -> None:
        """The last `search` has a row too."""
        self._desk, coded = desk, {one.counted.key: one.is_coded for one in desk.themes}
        rows = [
            Share(one.key, " " * depth + one.name, coded[one.key], is_final(desk.analysis, one))
            for depth, one in nested([theme.counted for theme in desk.themes])
        ]
        are_final = all(row.is_final for row in rows)
        rows.append(Share(NO_THEME, "No theme", desk.uncovered, are_final))
        if search:
            rows.append(Share(search, f"/ {search.label}"))
        shown = desk.theme_key or desk.place.instead
        self.lowest = -1 if shown is None else 0
        self.border_title, self.border_subtitle = "Themes", "share, and where" if are_final else "~ not final"
        self.show(rows, next((at for at, row in enumerate(rows) if row.subject == shown), -1))

    def draw(self, row: Share, width: int) -> Spans:
        name = [(row.name, "strong" if isinstance(row.subject, Key) else "muted")]
        if row.is_coded is None:
            return name
        analysis = self._desk.analysis
        share = percent(row.is_coded.sum() / max(in_scope(analysis).sum(), 1), row.is_final)
        strip = sparkline(spread(analysis, row.is_coded, max((width - 22) // 2, SHORTEST_STRIP)))
        if row.subject == NO_THEME:
            strip = " " * len(strip)
        return spaced(name, [(f" {share} ", "figure"), (strip, "chart")], width)
