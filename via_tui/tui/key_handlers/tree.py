"""Shaping the tree on screen."""

from collections.abc import Iterator

from via_tui.commands import growing, pruning, search
from via_tui.commands.actions import Action, Restore
from via_tui.commands.preferences import shortcut_for
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import MAX_DEPTH, MODES, PATHS, Key, Pruned
from via_tui.engine.queries.browsing.thesaurus import GRAINS
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.rows import after
from via_tui.tui.widgets.styled_text import Spans


class TreeHandlers(Handlers):
    async def _on_shown(self, action: Action) -> None:
        """For the key whose tree is on screen, even if a rule made many."""
        await self.host.act(action, on=self.analysis.shown)

    @handles("mode")
    async def press_mode(self) -> None:
        mode = after(self.analysis.choices.settings.mode, list(MODES))
        await self._on_shown(lambda work: search.set_mode(work, mode))

    @handles("grain")
    async def press_grain(self) -> None:
        grain = after(self.analysis.choices.settings.grain, GRAINS)
        await self._on_shown(lambda work: search.grain(work, grain))

    @handles("paths")
    async def press_paths(self) -> None:
        await self.host.perform("paths", after(self.analysis.decisions.paths, PATHS))

    @handles("deeper")
    async def press_deeper(self) -> None:
        depth = min(self.analysis.choices.settings.depth + 1, MAX_DEPTH)
        await self._on_shown(lambda work: search.set_depth(work, depth))

    @handles("shallower")
    async def press_shallower(self) -> None:
        depth = max(self.analysis.choices.settings.depth - 1, 1)
        await self._on_shown(lambda work: search.set_depth(work, depth))

    @handles("prune weak")
    async def press_prune_weak(self) -> None:
        await self._on_shown(pruning.restore_weak if self.analysis.choices.min_fit else pruning.prune_weak)

    @handles("ask grow")
    async def press_ask_grow(self) -> None:
        key = self.analysis.shown
        if not key:
            raise ViaError("There is no tree to grow. Make a theme first.")

        def comment(typed: str) -> str:
            return f"That grows {plural(len(growing.frequent(self.analysis, key, typed)), 'word')}."

        question = "Grow the tree's words by their occurrences: 10+ for at least ten, 10 for exactly ten."

        async def grow(typed: str) -> None:
            await self._on_shown(lambda work: growing.grow(work, typed))

        await self.app.push_screen(Prompt("Grow by rule", question, grow, comment=comment))

    @handles("list pruned")
    async def press_list_pruned(self) -> None:
        options: list[tuple[Spans, tuple[Key | None, Action]]] = [
            ([(label, ""), (f"  {where}", "muted")], (key, action)) for label, where, key, action in self._pruned()
        ]

        async def restore(choice: tuple[Key | None, Action]) -> None:
            await self.host.act_for(*choice)

        if options:
            await self.app.push_screen(Menu("Pruned", "Choose one to restore it.", options, restore, "restore"))
        else:
            self.host.say(f"Nothing is pruned. Press {shortcut_for('prune')} on a word or a category of the tree.")

    def _pruned(self) -> Iterator[tuple[str, str, Key | None, Action]]:
        """All that is out: its label, where it is out, the key for that, and what restores it."""
        analysis, decisions = self.analysis, self.analysis.decisions
        for key in [None, *decisions.adjusted()]:
            choices, where = decisions.choices(key), f"for {decisions.label(key) if key else 'all keys'}"
            for named in choices.pruned:
                yield pruning.label_of(analysis, named), where, key, Restore(named)
            if choices.min_fit:
                yield f"senses with a fit below {choices.min_fit:g}", where, key, pruning.restore_weak
        for theme in analysis.listed_themes:
            for word in theme.all_words:
                if word.is_refused and word.word not in analysis.choices_for(theme.key).pruned_words:
                    yield f'"{word.word}"', f'refused in "{theme.name}"', theme.key, Restore(Pruned(word.word))
