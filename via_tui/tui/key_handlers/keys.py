"""Choosing and dropping keys."""

from functools import partial

from via_tui.commands import keys
from via_tui.commands.judging import finish_judging
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import KeyKind
from via_tui.engine.queries.counts import counts
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.dialogs.results import Results
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.worker import work_on


class KeyChoiceHandlers(Handlers):
    @handles("list counts")
    async def press_list_counts(self) -> None:
        if not self.analysis.shown:
            raise ViaError("There is nothing to count yet. Make a theme first.")
        await self.host.act(finish_judging)
        await work_on(self.app, lambda _: counts(self.analysis), lambda one: self.app.push_screen(Results("", [one])))

    @handles("drop")
    async def press_drop(self) -> None:
        await self.host.act(keys.drop_current, on=self.analysis.shown)

    @handles("key roots")
    async def press_key_roots(self) -> None:
        await self._threshold("roots", "Make a key of every root group with at least this many occurrences:")

    @handles("key categories")
    async def press_key_categories(self) -> None:
        await self._threshold(
            "categories", "Make keys of the words of every category that totals at least so many occurrences:"
        )

    @handles("key keyness")
    async def press_key_keyness(self) -> None:
        question = f"Make a key of every word whose log-likelihood against {self.analysis.reference_name} is at least:"
        await work_on(
            self.app, lambda _: self.analysis.keyness.log_likelihood, lambda _: self._threshold("keyness", question)
        )

    async def _threshold(self, kind: KeyKind, question: str) -> None:
        def comment(typed: str) -> str:
            return f"That makes {plural(keys.made_by(self.analysis, keys.threshold(kind, typed)), 'key')}."

        then = partial(self.host.perform, f"key {kind}")
        await self.app.push_screen(Prompt("Keys by threshold", question, then, comment=comment))
