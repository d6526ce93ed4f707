"""Making and correcting themes. These keys mean the same on every view."""

from collections.abc import Awaitable, Iterator
from functools import partial

import numpy as np

from via_tui.commands.drafting import name_and_keys
from via_tui.commands.judging import finish_judging
from via_tui.commands.parser import Call
from via_tui.commands.preferences import how_to
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Key
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.labels import label_at
from via_tui.tui.dialogs.check import Check
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.dialogs.prompt import Prompt, words_prompt
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.passages import Passages
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans


class ThemeHandlers(Handlers):
    @handles("key")
    async def press_key(self) -> None:
        if calls := self.host.view.drafts():
            await self._draft(calls)
        else:
            await self.press_ask_key()

    @handles("ask key")
    async def press_ask_key(self) -> None:
        def draft(typed: str) -> Awaitable[None]:
            return self._draft([Call("theme", typed)])

        question = "One or more key words, after a name if you like, as in Misery: misery, grief"
        await self.app.push_screen(words_prompt("New theme", question, self.analysis, draft, name_and_keys))

    async def _draft(self, calls: list[Call]) -> None:
        before, pane = self.analysis.decisions, self.app.focused
        await self.host.perform_all(None, calls, "explore")
        if self.analysis.decisions != before and isinstance(pane, RowList):
            pane.unmark()

    @handles("prune")
    async def press_prune(self) -> None:
        await self._decide(is_wanted=False)

    @handles("add")
    async def press_add(self) -> None:
        await self._decide(is_wanted=True)

    async def _decide(self, is_wanted: bool) -> None:
        """Add or refuse what the cursor is on, or the marked rows, and move on to the next."""
        key, pane = self._required(self.host.view.theme_at_cursor()), self.app.focused
        if isinstance(pane, Passages):
            calls = list(self._on_uses(pane, key, is_wanted))
        elif not (calls := self.host.view.verdicts(is_wanted)) and is_wanted:
            return await self.press_type_words()
        if not calls or not isinstance(pane, RowList):
            raise ViaError(
                f"Put the cursor on a word, a category or a passage of {key.label}. Tab moves between panes."
            )
        following = None if pane.marked or calls[0].name in ("restore", "prune") else pane.name_below()

        async def move_on() -> None:
            pane.unmark()
            await pane.move_to_name(following)
            self.host.show_hints()

        return await self.host.perform_all(key, calls, at_once=move_on)

    def _on_uses(self, passages: Passages, key: Key, is_wanted: bool) -> Iterator[Call]:
        theme = self._drafted(key)
        for row in passages.selection:
            start = int(passages.hits.starts[row])
            if not len(places := np.flatnonzero(theme.starts == start)):
                advice = " Add its word first." if is_wanted else ""
                raise ViaError(f"That is no use of a word of {key.label}.{advice}")
            at = int(places[np.argmax(theme.stops[places] == passages.hits.stops[row])])
            label = label_at(self.analysis.text, theme.forms[theme.form_at[at]], start)
            restores = theme.theme.use_verdicts.get(label) is False and not passages.marked
            yield Call("take use" if is_wanted or restores else "refuse use", label)

    def _required(self, key: Key | None) -> Key:
        if not key:
            raise ViaError(f"There is no theme yet. On a root group, press Enter for its tree, or {how_to('key')}.")
        return key

    def _drafted(self, key: Key | None) -> CountedTheme:
        if theme := next((one for one in self.analysis.drafted_themes if one.key == self._required(key)), None):
            return theme
        plain = f"{self._required(key).label} is a plain key, which counts its whole tree and every use."
        raise ViaError(f"{plain} To draft a theme from it, {how_to('key')} in its tree.")

    @handles("type words")
    async def press_type_words(self) -> None:
        key = self._required(self.host.view.theme_at_cursor())

        def add(typed: str) -> Awaitable[None]:
            words = [typed] if key.kind == "theme" else [word.strip() for word in typed.split(",") if word.strip()]
            return self.host.perform_all(key, [Call("add", word) for word in words])

        question = f"The words to add to {key.label}, with commas between:"
        await self.app.push_screen(words_prompt("Add", question, self.analysis, add))

    @handles("wider")
    async def press_wider(self) -> None:
        await self._on_theme("wider")

    @handles("narrower")
    async def press_narrower(self) -> None:
        await self._on_theme("narrower")

    @handles("redraft")
    async def press_redraft(self) -> None:
        await self._on_theme("redraft")

    async def _on_theme(self, name: str, argument: str = "") -> None:
        await self.host.perform_all(self._drafted(self.host.view.theme_at_cursor()).key, [Call(name, argument)])

    @handles("check")
    async def press_check(self) -> None:
        self._required(self.analysis.shown)
        if self.analysis.decisions.unjudged_themes:
            await self.host.change(finish_judging)
        if not self.analysis.decisions.unjudged_themes:
            theme = self.analysis.shown_theme()
            await self.app.push_screen(Check(theme, self.analysis.decisions, partial(self.host.perform, "verdicts")))

    @handles("edit theme")
    async def press_edit_theme(self) -> None:
        theme = self._drafted(self.host.view.theme_at_cursor()).theme
        others: list[tuple[Spans, str]] = [
            ([(one.name, "")], one.name) for one in self.analysis.decisions.themes if one.name != theme.name
        ]
        do = {name: partial(self._on_theme, name) for name in ("rename", "note", "with keys", "absorb")}
        question = "What the theme means, and what it leaves out. This goes into the report."
        dialogs = {
            "Rename it": Prompt("Rename", "The theme's name:", do["rename"], theme.name),
            "Write its note": Prompt("Note", question, do["note"], theme.note, may_be_empty=True),
            "Give it another key": words_prompt(
                "Keys", "More keys, to draft it again:", self.analysis, do["with keys"]
            ),
            "Merge another theme into it": Menu(
                "Merge", f"Which goes into {theme.name}?", others, do["absorb"], "merge"
            ),
        }
        if not others:
            del dialogs["Merge another theme into it"]
        options = [([(label, "")], dialog) for label, dialog in dialogs.items()]
        await self.app.push_screen(Menu(theme.name, theme.note or "It has no note.", options, self.app.push_screen))
