"""Quotes: what the analyst has kept, to annotate, copy and export."""

from contextlib import suppress
from functools import partial

from via_tui.commands import quoting
from via_tui.commands.actions import Action
from via_tui.commands.preferences import how_to
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.wording import PlacedQuote, as_copied, placed_quotes, quote_notes
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.passages.desk import Desk
from via_tui.tui.passages.drawing import WIDEST_TEXT, heading, text_lines
from via_tui.tui.passages.tab import Tab
from via_tui.tui.passages.theme_menu import theme_menu
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.styled_text import Spans, joined, shortened, wrapped
from via_tui.tui.worker import in_background

LONGEST_EXCERPT = 4


class Quotes(Tab[PlacedQuote]):
    IS_ABOUT_ALL_THEMES = True

    def prepare(self, desk: Desk) -> None:
        placed_quotes(desk.analysis)

    def show(self, is_fresh: bool, at: int | None) -> None:
        keeping = f"To keep a passage or a part of it, {how_to('quote')} under Teach, Read or Text."
        self.cards.empty = f"\n{' '.join(quote_notes(self.desk.analysis)) or 'No quote has been kept yet.'} {keeping}"
        self.cards.show_again(placed_quotes(self.desk.analysis), lambda row: row.quote.place)

    def lay_out(self, row: PlacedQuote, width: int, is_current: bool) -> list[Spans]:
        width = min(width, WIDEST_TEXT)
        lost = [] if row.words else [(" no longer in the text", "warning")]
        lines = text_lines([(row.quote.text, "")], width - 2)
        themes = joined(([(theme.name, "chart")] for theme in row.themes), " · ") or [("none", "muted")]
        number = [(f" quote {row.number}", "muted")] if is_current else []
        return [
            *heading(row.citation, [*lost, *number], width, is_current),
            *(lines if is_current else shortened(lines, LONGEST_EXCERPT)),
            *(wrapped([("Note: ", "muted"), (row.quote.note, "figure")], width) if row.quote.note else ()),
            *wrapped([("Themes: ", "muted"), *themes], width),
        ]

    def title(self) -> tuple[Spans, str]:
        shown, kept = len(self.cards.rows), len(self.desk.analysis.decisions.quotes)
        return [("Quotes", "strong")], f" · {kept:,}" if shown == kept else f" · {shown:,} of {kept:,} are in the scope"

    def hints(self) -> dict[str, str]:
        editing = {"quote": "copy", "choose": "note", "add": "themes", "prune": "drop", "export": "export"}
        return editing | {"undo": "undo", "read": "in the text"} if self.cards.rows else {}

    @property
    def passage(self) -> int | None:
        row = self.cards.row
        return self.desk.passages.holder(row.words[0]) if row and row.words else None

    @property
    def _quote(self) -> PlacedQuote:
        if not self.cards.row:
            raise ViaError("No quote has been kept yet.")
        return self.cards.row

    async def choose(self, row: PlacedQuote) -> None:
        async def write(note: str) -> None:
            await self.host.act(partial(quoting.write_note, number=row.number, note=note))

        await self.app.push_screen(Prompt("Note", f"On {row.citation}:", write, row.quote.note, may_be_empty=True))

    @handles("quote")
    async def press_quote(self) -> None:
        """Most terminals copy when asked, even from afar. For the others there is the system's own clipboard."""
        import pyperclip

        def copy() -> None:
            with suppress(pyperclip.PyperclipException, OSError):
                pyperclip.copy(words)

        words = as_copied(self._quote)
        self.app.copy_to_clipboard(words)
        await in_background(self.app, copy)
        self.host.say("Copied the quote, with its citation.")

    @handles("add")
    async def press_add(self) -> None:
        row = self._quote

        def action(key: Key, is_given: bool) -> Action:
            return partial(quoting.give_themes, number=row.number, verdicts={key: is_given})

        own = [theme.key for theme in row.themes]
        await self.app.push_screen(theme_menu(self.host, self.desk, f"Quote {row.number}", own, action))

    @handles("prune")
    async def press_prune(self) -> None:
        await self.host.act(partial(quoting.drop, number=self._quote.number))
