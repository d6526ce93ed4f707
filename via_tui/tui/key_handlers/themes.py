"""Making and correcting themes. These keys mean the same on every view."""

from collections.abc import Awaitable, Iterator
from functools import partial

from via_tui.commands import arguments, drafting
from via_tui.commands.actions import Action, DecideUse, DecideWords, Prune, Restore
from via_tui.commands.judging import finish_judging
from via_tui.commands.preferences import how_to
from via_tui.commands.running import perform
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.themes import CountedTheme, use_at
from via_tui.tui.dialogs.check import Check
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.dialogs.prompt import Prompt, words_prompt
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.passages import UseList
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans


class ThemeHandlers(Handlers):
    @handles("key")
    async def press_key(self) -> None:
        if actions := self.host.view.drafts():
            await self._draft(actions)
        else:
            await self.press_ask_key()

    @handles("ask key")
    async def press_ask_key(self) -> None:
        def draft(typed: str) -> Awaitable[None]:
            return self._draft([lambda work: drafting.theme(work, typed)])

        question = "One or more key words, after a name if you like, as in Misery: misery, grief"
        await self.app.push_screen(words_prompt("New theme", question, self.analysis, draft, drafting.name_and_keys))

    async def _draft(self, actions: list[Action]) -> None:
        before, pane = self.analysis.decisions, self.app.focused
        await self.host.act(*actions, view=self.host.view.HOME_OF_DRAFTS)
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
        if isinstance(pane, UseList):
            actions = list(self._on_uses(pane, key, is_wanted))
        elif not (actions := self.host.view.verdicts(is_wanted)) and is_wanted:
            return await self.press_type_words()
        if not actions or not isinstance(pane, RowList):
            label = self.analysis.decisions.label(key)
            raise ViaError(f"Put the cursor on a word, a category or a passage of {label}. Tab moves between panes.")
        first = actions[0]
        stays = pane.marked or isinstance(first, Restore) or (isinstance(first, Prune) and first.named.is_category)
        following = None if stays else pane.name_below()

        async def move_on() -> None:
            pane.unmark()
            await pane.move_to_name(following)
            self.host.show_hints()

        return await self.host.act(*actions, on=key, at_once=move_on)

    def _on_uses(self, passages: UseList, key: Key, is_wanted: bool) -> Iterator[Action]:
        theme = self._drafted(key)
        for row in passages.selection:
            if not (use := use_at(theme, int(passages.hits.starts[row]), int(passages.hits.stops[row]))):
                advice = " Add its word first." if is_wanted else ""
                raise ViaError(f'That is no use of a word of "{theme.name}".{advice}')
            yield DecideUse(is_wanted or (use.is_refused and not passages.marked), use.form, use.start)

    def _required(self, key: Key | None) -> Key:
        if not key:
            raise ViaError(f"There is no theme yet. On a root group, press Enter for its tree, or {how_to('key')}.")
        return key

    def _drafted(self, key: Key | None) -> CountedTheme:
        if theme := next((one for one in self.analysis.listed_themes if one.key == self._required(key)), None):
            return theme
        label = self.analysis.decisions.label(self._required(key))
        plain = f"{label} is a plain key, which counts its whole tree and every use."
        raise ViaError(f"{plain} To draft a theme from it, {how_to('key')} in its tree.")

    @handles("type words")
    async def press_type_words(self) -> None:
        key = self._required(self.host.view.theme_at_cursor())

        def add(typed: str) -> Awaitable[None]:
            return self.host.act(DecideWords("added", tuple(filter(None, arguments.listed(typed)))), on=key)

        label = self.analysis.decisions.label(key)
        question = f"The words to add to {label}, with commas between. A wildcard such as snow* will do too:"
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
        theme = self._drafted(self.host.view.theme_at_cursor())
        await self.host.act(lambda work: perform(work, name, argument), on=theme.key)

    @handles("check")
    async def press_check(self) -> None:
        self._required(self.analysis.shown)
        if self.analysis.decisions.unjudged_themes:
            await self.host.act(finish_judging)
        if not self.analysis.decisions.unjudged_themes:
            theme = self.analysis.shown_theme()
            await self.app.push_screen(Check(theme, self.analysis.decisions, partial(self.host.perform, "verdicts")))

    @handles("edit theme")
    async def press_edit_theme(self) -> None:
        theme = self._drafted(self.host.view.theme_at_cursor()).theme
        others: list[tuple[Spans, str]] = [
            ([(one.name, "")], one.name) for one in self.analysis.decisions.listed_themes if one.name != theme.name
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
