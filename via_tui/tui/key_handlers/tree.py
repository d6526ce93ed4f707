"""Shaping the tree on screen."""

from functools import partial

from via_tui.commands import pruning
from via_tui.commands.preferences import shortcut_for
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import MAX_DEPTH, MODES, PATHS, Key
from via_tui.engine.thesaurus import GRAINS
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.rows import after
from via_tui.tui.widgets.styled_text import Spans


class TreeHandlers(Handlers):
    @handles("mode")
    async def press_mode(self) -> None:
        await self.host.perform_on_shown_key("mode", after(self.analysis.choices.settings.mode, list(MODES)))

    @handles("grain")
    async def press_grain(self) -> None:
        await self.host.perform_on_shown_key("grain", after(self.analysis.choices.settings.grain, GRAINS))

    @handles("paths")
    async def press_paths(self) -> None:
        await self.host.perform("paths", after(self.analysis.decisions.paths, PATHS))

    @handles("deeper")
    async def press_deeper(self) -> None:
        await self.host.perform_on_shown_key("depth", str(min((self.analysis.choices.settings.depth) + 1, MAX_DEPTH)))

    @handles("shallower")
    async def press_shallower(self) -> None:
        await self.host.perform_on_shown_key("depth", str(max((self.analysis.choices.settings.depth) - 1, 1)))

    @handles("prune weak")
    async def press_prune_weak(self) -> None:
        await self.host.perform_on_shown_key("restore weak" if self.analysis.choices.min_fit else "prune weak")

    @handles("ask grow")
    async def press_ask_grow(self) -> None:
        key = self.analysis.shown
        if not key:
            raise ViaError("There is no tree to grow. Make a theme first.")

        def comment(typed: str) -> str:
            return f"That grows {plural(len(pruning.frequent(self.analysis, key, typed)), 'word')}."

        question = "Grow the tree's words by their occurrences: 10+ for at least ten, 10 for exactly ten."
        then = partial(self.host.perform_on_shown_key, "grow")
        await self.app.push_screen(Prompt("Grow by rule", question, then, comment=comment))

    @handles("list pruned")
    async def press_list_pruned(self) -> None:
        analysis, decisions = self.analysis, self.analysis.decisions
        options: list[tuple[Spans, tuple[Key | None, str]]] = [
            (
                [(label, ""), (f"  for {self.analysis.decisions.label(key) if key else 'all keys'}", "muted")],
                (key, name),
            )
            for key in [None, *decisions.adjusted()]
            for name, label in pruning.describe(analysis, decisions.choices(key))
        ]

        options += [
            (
                [(f'"{word.word}"', ""), (f"  refused in {self.analysis.decisions.label(theme.key)}", "muted")],
                (theme.key, word.word),
            )
            for theme in analysis.listed_themes
            for word in theme.all_words
            if word.is_refused and word.word not in analysis.choices_for(theme.key).pruned_words
        ]

        async def restore(choice: tuple[Key | None, str]) -> None:
            await self.host.perform_on(choice[0], "restore" if choice[1] else "restore weak", choice[1])

        if options:
            await self.app.push_screen(Menu("Pruned", "Choose one to restore it.", options, restore, "restore"))
        else:
            self.host.say(f"Nothing is pruned. Press {shortcut_for('prune')} on a word or a category of the tree.")
