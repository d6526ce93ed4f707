"""Found: the themes that VIA finds, each with its share and a typical passage."""

from collections.abc import Hashable
from functools import partial

from via_tui.commands import finding
from via_tui.commands.actions import Action
from via_tui.engine.queries.browsing.coding import FoundTheme
from via_tui.engine.queries.browsing.wording import cited, pieces
from via_tui.tui.dialogs.prompt import Prompt, Suggestions
from via_tui.tui.explore.found_list import leading_words, without_found_themes
from via_tui.tui.passages.drawing import WIDEST_TEXT, excerpt, percent
from via_tui.tui.passages.tab import Tab, TabHost
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import word_theme
from via_tui.tui.widgets.styled_text import Spans, shortened, spaced, wrapped

NAMED_WORDS, LONGEST_TYPICAL = 12, 6


class FoundThemes(Tab[FoundTheme]):
    def __init__(self, view: TabHost) -> None:
        super().__init__(view)
        self.cards.names = _name_of

    def show(self, is_fresh: bool, at: int | None) -> None:
        found = self.host.background.sizing.themes
        self.cards.empty = without_found_themes(self.host.background, is_done=found is not None)
        self.cards.show_again(found or [], _name_of)

    def show_progress(self) -> None:
        if self.host.background.sizing.themes is not self.cards.rows:
            self.show(False, None)

    def lay_out(self, row: FoundTheme, width: int, is_current: bool) -> list[Spans]:
        passages, width = self.desk.passages, min(width, WIDEST_TEXT)
        keys = set(row.counted.theme.keys)
        owner = next((one.name for one in self.desk.analysis.decisions.themes if keys <= set(one.keys)), None)
        taken = [("  ✓ taken" if owner == row.counted.name else f"  ✓ in {owner}", "counted")] if owner else []
        share = percent(row.share, self.host.background.sizing.is_final)
        heading = spaced([(row.counted.name, "category"), *taken], [(f" {share}", "figure")], width)
        typical = excerpt(pieces(passages, row.typical), width, most=LONGEST_TYPICAL if is_current else 2)
        if not is_current:
            return [heading, *typical]
        words = wrapped(
            [("Words: ", "muted"), (", ".join(leading_words(row.counted, NAMED_WORDS)), "muted")], width - 2
        )
        return [heading, *typical, *wrapped([(cited(passages, row.typical), "chart")], width), *shortened(words, 2)]

    def title(self) -> tuple[Spans, str]:
        return [("Found themes", "strong"), (", each with a typical passage", "")], ""

    def subtitle(self) -> str:
        return "strongest first · % of passages" if self.cards.rows else ""

    def hints(self) -> dict[str, str]:
        if not self.cards.rows:
            return {}
        taking = {"key": "take", "choose": "name or merge", "mark row": "mark"}
        return taking | {"filter": "find", "ask key": "new theme", "list heads": "Roget's heads"}

    @property
    def passage(self) -> int | None:
        return self.cards.row.typical if self.cards.row else None

    @handles("key")
    async def press_key(self) -> None:
        if rows := self.cards.selection:
            await self._take(*(word_theme(row.counted.theme.keys) for row in rows))

    async def _take(self, *actions: Action) -> None:
        async def unmark() -> None:
            self.cards.unmark()
            self.host.say(f"Took {self.desk.theme.name if self.desk.theme else 'it'}. Press → to teach it.")

        await self.view.go(self.view.place._replace(instead=None), *actions, at_once=unmark)

    async def choose(self, row: FoundTheme) -> None:
        """Take it under a name of one's own. Those that are marked become one theme, as does one that has the name."""
        rows, decisions = self.cards.selection, self.desk.analysis.decisions
        keys = [key for one in rows for key in one.counted.theme.keys]
        taken = decisions.theme_with_keys(keys)

        def comment(name: str) -> str:
            if (own := decisions.theme_named(name)) and own is not taken:
                return f"Merges {'them' if rows[1:] else 'it'} into {name}, which keeps its answers."
            return f"Renames {taken.name}." if taken else f"Makes one theme from {', '.join(keys)}."

        def suggest(_typed: str) -> Suggestions:
            return [
                ([("merge into ", "muted"), (one.name, "")], one.name)
                for one in decisions.listed_themes
                if one is not taken
            ]

        async def take(name: str) -> None:
            await self._take(partial(finding.take_as, name=name, keys=keys))

        question = "Give it a name, or pick a theme to merge it into:" if decisions.themes else "Give it a name:"
        name = rows[0].counted.theme.keys[0].capitalize()
        await self.app.push_screen(
            Prompt(", ".join(keys), question, take, name, comment, suggest if decisions.themes else None)
        )


def _name_of(row: FoundTheme) -> Hashable:
    return row.counted.name
