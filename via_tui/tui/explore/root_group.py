"""A root group's forms: why each is there, and the corrections that can be made."""

from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.widgets import Static

from via_tui.commands.grouping import merge_groups
from via_tui.engine.queries.browsing.passages import Word
from via_tui.tui.dialogs.prompt import word_prompt
from via_tui.tui.view import ViewHost
from via_tui.tui.widgets.dialog import CLOSE, Dialog
from via_tui.tui.widgets.rows import SpansList, priority_binding
from via_tui.tui.widgets.styled_text import content


class RootGroupDialog(Dialog):
    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("s", "split"),
        priority_binding("j", "merge"),
        priority_binding("f", "mark"),
    ]

    def __init__(self, host: ViewHost, word: Word) -> None:
        hints = [("s", "split off", "split"), ("j", "merge with…", "merge"), ("f", "function word", "mark"), CLOSE]
        super().__init__(f"Root group: {word.name}", hints)
        self._host, self._word, self._groups = host, word, host.work.analysis.groups
        self.forms = SpansList[str]()
        self.forms.moved = lambda _: self._explain()

    def body(self) -> ComposeResult:
        yield self.forms
        yield Static(id="why")

    def on_mount(self) -> None:
        counts = self._host.work.analysis.counts.forms(self._word._replace(is_function=True, any_spelling=True))
        self.forms.show(
            [
                ([(form, ""), (f" {count:,}", "figure"), (self._kind(form), "muted")], form)
                for form, count in (counts or {self._word.name: 0}).items()
            ]
        )
        self.forms.styles.height = min(len(self.forms.rows), 10)
        self.call_later(self._explain)

    @property
    def _form(self) -> str:
        return self.forms.rows[self.forms.cursor][1]

    def _kind(self, form: str) -> str:
        return "  function word" if self._is_function(form) else ""

    def _is_function(self, form: str) -> bool:
        return form in self._groups.function_words

    async def _explain(self) -> None:
        is_phrase = " " in self._form
        why = f"“{self._form}” is how the text spells this entry." if is_phrase else self._groups.explain(self._form)
        self.query_one("#why", Static).update(content([(why, "")]))

    async def action_split(self) -> None:
        name = "unsplit" if self._form in self._groups.corrections.split else "split"
        await self.answer(partial(self._host.perform, name), self._form)

    async def action_mark(self) -> None:
        await self.answer(
            partial(self._host.perform, "unmark" if self._is_function(self._form) else "mark"), self._form
        )

    async def action_merge(self) -> None:
        host, form, app = self._host, self._form, self.app
        question = f"Merge the root group of “{form}” with that of:"
        prompt = word_prompt(
            "Merge", question, host.work.analysis, lambda other: host.act(lambda work: merge_groups(work, form, other))
        )
        await self.answer(app.push_screen, prompt)
