"""Exporting and saving."""

import re
from collections.abc import Awaitable, Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from via_tui.commands import arguments, codebooks, pruning, session, tables
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Count
from via_tui.engine.io.files import check_writable
from via_tui.engine.queries.browsing import exports
from via_tui.engine.session.file import SUFFIX
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.dialogs.file_picker import FilePicker
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.dialogs.prompt import Prompt, Suggestions
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.dialog import Then
from via_tui.tui.widgets.styled_text import Spans
from via_tui.tui.worker import work_on

Writer = Callable[[Transaction, str], str]
"""Writes the file of a typed name, and says so."""


class Export(NamedTuple):
    label: str
    write: Writer
    ending: str
    """Of the name that is offered."""
    counted: Count = "uses"


def table_writer(name: str) -> Writer:
    return lambda work, file: tables.write_table(work, name, arguments.path(file))


class FileHandlers(Handlers):
    @handles("export")
    async def press_export(self, suffix: str = ".csv") -> None:
        if not self.analysis.shown and suffix == ".csv":
            raise ViaError("There is nothing to export yet. Open a tree or draft a theme first.")

        def suggest(typed: str) -> Suggestions:
            stem = re.sub(r"\.\w*$", "", typed)
            return [([(f"{end:8}", "figure"), (what, "")], stem + end) for end, (what, _) in exports.FORMATS.items()]

        def comment(typed: str) -> str:
            exports.writer(arguments.path(typed))
            return self._place(typed)

        async def ask(sizes: list[str]) -> None:
            question, name = f"The microthesaurus has {sizes[0]}.", f"{self._stem()}-themes{suffix}"
            if not self.analysis.scope.is_whole:
                question = " ".join(
                    [
                        f"The scope is {exports.scope_text(self.analysis.scope)}.",
                        *self.analysis.notes(are_being_judged=True),
                        question,
                    ]
                )
            prompt = Prompt("Export", question, self.writing(session.export, "uses"), name, comment, suggest)
            if sizes[0] != sizes[-1]:
                prompt.offer("prune weak senses", prune_first, f"Without its weak senses it would have {sizes[-1]}.")
            await self.app.push_screen(prompt)

        async def prune_first(_: None) -> None:
            await self.host.act_for(None, pruning.prune_weak)
            await self.press_export(suffix)

        def measure(progress: Progress) -> list[str]:
            return [exports.size(self.analysis, progress), exports.size_without_weak_senses(self.analysis, progress)]

        await work_on(self.app, measure, ask)

    @handles("themes from")
    async def press_themes_from(self) -> None:
        def take(path: Path) -> Awaitable[None]:
            return self.host.act(lambda work: codebooks.take_file(work, path, selects=True))

        # Whoever has a dictionary as the thesaurus most likely wants that one.
        files = [one for one in self.host.work.sources.thesauri if isinstance(one, Path)]
        offered = str(files[0]) if files and all(head.is_list for head in self.analysis.as_loaded.heads) else ""
        await self.app.push_screen(
            FilePicker("Import themes from a dictionary, a session or a REFI-QDA file", take, False, offered)
        )

    @handles("save")
    async def press_save(self) -> None:
        def named(typed: str) -> str:
            return typed if typed.lower().endswith(SUFFIX) else typed + SUFFIX

        file = self.host.work.session
        question = f"Every change is saved at once, in {file.path if file else 'no file'}. From now on, use:"
        prompt = Prompt(
            "Save as",
            question,
            lambda typed: self.host.perform("save", named(typed)),
            self._stem() + SUFFIX,
            lambda typed: self._place(named(typed)),
        )
        await self.app.push_screen(prompt)

    def writing(self, write: Writer, count: Count) -> Then[str]:
        """What to do with a typed file name, so that the file counts what the view does."""

        def action(file: str, work: Transaction) -> str:
            with work.counting(count):
                return write(work, file)

        return lambda file: self.host.act(partial(action, file))

    async def choose_export(self, choices: Sequence[Export]) -> None:
        async def ask(one: Export) -> None:
            kinds = " The name may end in .csv or .xlsx." if one.ending.endswith((".csv", ".xlsx")) else ""
            await self.ask_file("Export", f"{one.label}.{kinds}", one.ending, self.writing(one.write, one.counted))

        options: list[tuple[Spans, Export]] = [([(one.label, "")], one) for one in choices]
        await self.app.push_screen(Menu("Export", "What is to go out?", options, ask))

    async def ask_file(self, title: str, question: str, ending: str, write: Then[str]) -> None:
        """A name that is typed without an extension gets that of the one on offer."""
        offered = self._stem() + ending

        def named(typed: str) -> str:
            return typed if Path(typed).suffix else typed + Path(offered).suffix

        prompt = Prompt(
            title, question, lambda typed: write(named(typed)), offered, lambda typed: self._place(named(typed))
        )
        await self.app.push_screen(prompt)

    def _stem(self) -> str:
        return re.sub(r"\W+", "-", self.analysis.text.title.lower()).strip("-")[:40] or "text"

    def _place(self, typed: str) -> str:
        path = arguments.path(typed).absolute()
        check_writable(path)
        if path.suffix.lower() != SUFFIX:
            Transaction(self.host.work).check_output(path)
        return f"In {path.parent}"
