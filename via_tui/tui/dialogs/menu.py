"""A question with a list of answers."""

from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any, Generic

from textual.app import App, ComposeResult
from textual.widgets import Static

from via_tui.engine.base.messages import AND
from via_tui.tui.widgets.dialog import CANCEL, Answer, Dialog, Then
from via_tui.tui.widgets.rows import SpansList
from via_tui.tui.widgets.styled_text import Spans, content


class Menu(Dialog, Generic[Answer]):
    def __init__(
        self,
        title: str,
        text: str,
        options: Sequence[tuple[Spans, Answer]],
        then: Then[Answer],
        verb: str = "choose",
        list_: SpansList[Answer] | None = None,
    ) -> None:
        super().__init__(title, [("enter", verb, "choose"), CANCEL])
        self._text = text
        self.options = SpansList[Answer]() if list_ is None else list_
        self.options.rows = options
        self.options.chosen = lambda row: self.answer(then, row[1])

    def body(self) -> ComposeResult:
        yield Static(content([(self._text, "")]), classes="explanation")
        yield self.options

    def on_mount(self) -> None:
        self.options.styles.height = min(len(self.options.rows), max(self.app.size.height - 10, 2))
        self.options.show(self.options.rows)

    async def action_choose(self) -> None:
        await self.options.action_choose()


def setting(chosen: bool, name: str, what: str) -> Spans:
    return [("● " if chosen else "○ ", "figure"), (f"{name:20}", "strong"), (what, "muted")]


def option(chosen: bool, name: str, what: str, *command: str) -> tuple[Spans, tuple[str, ...]]:
    """A menu's row for a setting, with the command that chooses it."""
    return setting(chosen, name, what), command


async def after_asking(app: App[Any], replaced: Sequence[Path], then: Then[None]) -> None:
    """Go on at once if no file would be replaced, and otherwise only if the user agrees."""
    if not replaced:
        await then(None)
        return
    verb, it = ("is", "it") if len(replaced) == 1 else ("are", "them")
    question = f"{', '.join(map(str, replaced))} {verb} already there."
    await app.push_screen(confirm(f"Replace {it}?", question, f"Replace {it}", f"Keep {it}", then))


def confirm(title: str, text: str, yes: str, no: str, then: Then[None], harmless: bool = False) -> Menu[bool]:
    """A menu of two answers. Yes comes first only if it is harmless."""

    async def answered(agreed: bool) -> None:
        if agreed:
            await then(None)

    options = [([(no, "")], False), ([(yes, "")], True)]
    return Menu(title, text, options[::-1] if harmless else options, answered)


class _Markable(SpansList[str]):
    def name_of(self, row: tuple[Spans, str]) -> Hashable:
        return row[1]


def columns_menu(labels: Sequence[str], then: Then[str]) -> Menu[str]:
    """Asks which of a table's columns hold the text. The answer has their numbers, as `text column` takes them."""
    columns = _Markable()
    question = "Which column holds the text? To take several, mark each with Space. The others become attributes."
    options: list[tuple[Spans, str]] = [([(label, "")], str(number)) for number, label in enumerate(labels, 1)]
    return Menu(
        "Text columns",
        question,
        options,
        lambda _: then(AND.join(one for _, one in columns.selection)),
        "read",
        columns,
    )
