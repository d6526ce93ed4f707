"""Text: the whole text, with its themes in the margin."""

from itertools import zip_longest

import numpy as np

from via_tui.engine.base.errors import ViaError
from via_tui.engine.queries.browsing.coding import in_scope
from via_tui.engine.queries.browsing.documents import section_numbers, titles_of
from via_tui.engine.queries.browsing.filters import front_matter_last
from via_tui.engine.queries.browsing.wording import cited, headings_before, pieces, speaker_of
from via_tui.tui.dialogs.prompt import Prompt, section_rows
from via_tui.tui.passages.drawing import QUOTED, whole
from via_tui.tui.passages.tab import PassageTab
from via_tui.tui.passages.theme_menu import choose_themes
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.styled_text import Spans, fitted, wrapped

WIDEST_MARGIN = 22


class WholeText(PassageTab):
    IS_ABOUT_ALL_THEMES = True
    KEEPS_ITS_PLACE = True

    def show(self, is_fresh: bool, at: int | None) -> None:
        rows = range(len(self.desk.passages))
        if at is not None:
            self.cards.show_from(rows, at, self.cards.screen.size.height // 5)
        elif is_fresh:
            inside = front_matter_last(self.desk.passages, np.flatnonzero(in_scope(self.desk.analysis)))
            self.cards.show_from(rows, int(inside[0]) if len(inside) else 0)
        else:
            self.cards.show(rows, self.cards.cursor)

    def lay_out(self, row: int, width: int, is_current: bool) -> list[Spans]:
        desk, passages, margin = self.desk, self.desk.passages, min(width // 4, WIDEST_MARGIN)
        room, names = max(width - margin - 2, 4), desk.names_on(row)
        chosen = desk.theme.name if desk.theme else None
        is_row = bool(passages.text.columns and passages.is_document[row])
        location = "" if is_row else passages.text.location(int(passages.starts[row]))
        place = [(location, "faint"), *(QUOTED if row in desk.quoted else [])]
        notes = [place, *([(name, "figure" if name == chosen else "chart")] for name in names)]
        bar = ("┃ ", "figure" if chosen in names else "chart") if names else ("  ", "")
        if is_row:
            titles, opening = [], cited(passages, row)
        else:
            titles, opening = headings_before(passages, row), speaker_of(passages, row)
        body = whole(pieces(passages, row), room, "" if in_scope(desk.analysis)[row] else "faint")
        lines = zip_longest(notes, [*wrapped([(opening, "muted")], room), *body], fillvalue=Spans())
        headings = [line for title in titles for line in (*wrapped([(title, "category")], room), [])]
        return [
            *([(" " * (margin + 2), ""), *line] for line in headings),
            *([*fitted(note, margin), bar, *line] for note, line in lines),
        ]

    def title(self) -> tuple[Spans, str]:
        place = "" if self.passage is None else cited(self.desk.passages, self.passage)
        return [(place or self.desk.analysis.text.title, "strong")], ""

    def subtitle(self) -> str:
        return f"passage {super().subtitle()}"

    def hints(self) -> dict[str, str]:
        return {"add": "give themes", "quote": "quote", "only": "go to…", "like": "like this"}

    async def choose(self, row: int) -> None:
        await choose_themes(self.app, self.host, self.desk, row)

    @handles("only")
    async def press_only(self) -> None:
        text, passages = self.desk.analysis.text, self.desk.passages

        def start_of(typed: str) -> int:
            chosen = section_numbers(typed, text)
            if not (starts := [one.start for one in text.sections if one.number in chosen and one.words]):
                raise ViaError("Give the number of a section that has words.")
            return starts[0]

        def comment(typed: str) -> str:
            return titles_of(frozenset([int(text.section_of[start_of(typed)])]), text)

        async def go(typed: str) -> None:
            self.cards.show_from(self.cards.rows, passages.holder(start_of(typed)))
            self.view.show_frame()

        rows = section_rows(text)
        await self.app.push_screen(
            Prompt("Go to", "Pick a section, or type its number:", go, "", comment, lambda _: rows)
        )
