"""What can be done with a theme's check: drawing it, changing the coder, and sending sheets out and back."""

from collections.abc import Awaitable
from functools import partial
from pathlib import Path
from typing import Any

from textual.app import App

from via_tui.commands import arguments, teaching, validating
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import SETTLED
from via_tui.engine.queries.browsing.themes import CountedTheme
from via_tui.engine.queries.browsing.validation import UNNAMED, USUAL_SIZE, Coders, sample_of
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.dialogs.file_picker import FilePicker
from via_tui.tui.dialogs.menu import Menu, confirm
from via_tui.tui.dialogs.prompt import Prompt, Suggestions
from via_tui.tui.key_handlers.files import FileHandlers
from via_tui.tui.view import Next, ViewHost
from via_tui.tui.widgets.dialog import Then
from via_tui.tui.widgets.styled_text import Spans


class CheckMenu:
    def __init__(self, app: App[Any], host: ViewHost, theme: CountedTheme) -> None:
        self._app, self._host, self._theme, self._analysis = app, host, theme, host.work.analysis
        self._sample = sample_of(self._analysis, theme.key)
        self._size = len(self._sample.numbers)

    async def open(self) -> None:
        choices: dict[str, Next] = {"Draw more passages…" if self._size else "Draw a check…": self.ask_size}
        if self._size:
            choices["Answer as another coder…"] = partial(self._ask_coder, "Who is answering now?", self._become)
        choices["Write a sheet for a coder…"] = self._write_sheet
        if self._size:
            choices["Take a coder's sheet back…"] = partial(self._ask_coder, "Whose sheet is it?", self._take_sheet)
        if Coders(self._analysis, self._theme).disagreements:
            choices["Write a sheet of the disagreements…"] = self._write_disagreements
            choices["Take that sheet back, settled…"] = self._take_settled
        if self._analysis.text.attributes:
            choices["Score against a column of codes…"] = self._ask_column
        if self._sample.check.strata:
            choices["Discard this check…"] = self._discard
        options: list[tuple[Spans, Next]] = [([(label, "")], step) for label, step in choices.items()]
        about = f"It has {plural(self._size, 'passage')}." if self._size else "It has no sample yet."
        await self._app.push_screen(Menu(f"Check of {self._theme.name}", about, options, lambda step: step()))

    async def ask_size(self) -> None:
        def comment(typed: str) -> str:
            if arguments.number(typed, "number of passages") <= self._size:
                raise ViaError(f"It has {self._size:,} already.")
            return ""

        def draw(typed: str) -> Awaitable[None]:
            return self._host.act(partial(validating.draw, argument=typed), on=self._theme.key)

        question = "How many passages in all? Four times as many make the intervals about half as wide."
        await self._app.push_screen(Prompt("Check", question, draw, str(2 * self._size or USUAL_SIZE), comment))

    async def _ask_coder(self, question: str, then: Then[str]) -> None:
        known: Suggestions = [
            ([(name or UNNAMED, ""), (f"  {len(self._sample.left_for(name)):,} left", "muted")], name or UNNAMED)
            for name in (one.coder for one in self._sample.check.rounds if one.coder != SETTLED)
        ]
        text = f"{question} Type a new name for a second coder." if known else question
        await self._app.push_screen(Prompt("Coder", text, then, suggest=(lambda _: known) if known else None))

    async def _become(self, name: str) -> None:
        await self._host.perform("coder", name)

    async def _write_sheet(self) -> None:
        def write(file: str, work: Transaction) -> str:
            validating.draw_checks(work)
            return validating.write_check(work, validating.whole_check(work), arguments.path(file), is_saved=True)

        question = "The coder needs no VIA, and sees no earlier answer. The name may end in .xlsx or .csv."
        await FileHandlers(self._app, self._host).ask_file(
            "Sheet", question, "-check.xlsx", lambda file: self._host.act(partial(write, file), on=self._theme.key)
        )

    async def _take_sheet(self, name: str) -> None:
        def take(path: Path, work: Transaction) -> str:
            with teaching.answering_as(work, name):
                return teaching.answers(work, str(path))

        await self._app.push_screen(
            FilePicker(f"The sheet of {name}", lambda path: self._host.act(partial(take, path)), False)
        )

    async def _write_disagreements(self) -> None:
        question = "It has what each coder said, and a column for the settled answer."
        write = partial(self._host.perform, "disagreements")
        await FileHandlers(self._app, self._host).ask_file("Sheet", question, "-disagreements.xlsx", write)

    async def _take_settled(self) -> None:
        await self._app.push_screen(
            FilePicker("The settled sheet", lambda path: self._host.perform("settle", str(path)), False)
        )

    async def _ask_column(self) -> None:
        names = [*self._analysis.text.attributes, *(["none"] if self._analysis.decisions.against else [])]
        options: list[tuple[Spans, str]] = [([(name, "")], name) for name in names]
        question = "Which column has the codes? Its cells name themes, with ; between them, or say none."
        await self._app.push_screen(Menu("Codes", question, options, partial(self._host.perform, "against")))

    async def _discard(self) -> None:
        def discard(_: None) -> Awaitable[None]:
            return self._host.act(validating.uncheck, on=self._theme.key)

        question = (
            "A check stays valid when its theme is taught. Discard it only if the theme now means something else."
        )
        await self._app.push_screen(confirm("Discard the check?", question, "Discard it", "Keep it", discard))
