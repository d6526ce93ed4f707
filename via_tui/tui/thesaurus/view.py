"""The Thesaurus view: browse it beside the text's passages, and change it."""

from functools import partial
from typing import ClassVar

from textual.app import ComposeResult

from via_tui.commands import editing
from via_tui.commands.actions import Action
from via_tui.commands.thesaurus import source
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.base.table import Table
from via_tui.engine.queries.browsing import measures
from via_tui.engine.queries.browsing.thesaurus import Unit, places_of
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.dialogs.prompt import Prompt, category_prompt, word_prompt
from via_tui.tui.dialogs.results import Results
from via_tui.tui.key_handlers.thesaurus import ThesaurusHandlers
from via_tui.tui.no_thesaurus import advice
from via_tui.tui.shortcuts import handles
from via_tui.tui.thesaurus.browser import Browser
from via_tui.tui.view import View, ViewHost, category_theme
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.styled_text import Spans, content
from via_tui.tui.worker import work_on


class ThesaurusView(View):
    HINTS: ClassVar[dict[str, str]] = {
        "filter": "look up",
        "key": "new theme",
        "add": "add to the theme",
        "file": "file a word",
        "unfile": "remove",
        "move": "move",
        "relate": "relate",
        "measures": "measures",
        "undo": "undo",
        "new category": "new category",
        "compare": "compare",
        "read": "read",
        "quit": "quit",
    }
    WHEN_EMPTY: ClassVar[dict[str, str]] = {"use thesaurus": "use a thesaurus", "new category": "new category"}

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.browser, self.evidence = Browser(), EvidencePane()
        self.browser.add_class("pane")
        self.browser.moved, self.browser.chosen = self._follow, lambda _: self.evidence.press_read()

    def compose(self) -> ComposeResult:
        yield self.browser
        yield self.evidence

    def hints(self) -> dict[str, str]:
        return self.WHEN_EMPTY if self.analysis.thesaurus.is_empty else self.HINTS

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        progress("Counting through the thesaurus", 0)
        analysis.fit.of_entries(analysis.thesaurus.categories())
        for unit in Unit.whole(analysis.counts).children[:50]:
            _ = unit.count

    def show(self) -> None:
        thesaurus = self.analysis.thesaurus
        self.browser.whole = Unit.whole(self.analysis.counts)
        self.browser.border_title = content([(thesaurus.name, "")])
        self.browser.border_subtitle = "→ unfolds · figures count this text"
        self.browser.empty = f"\n{advice(self.analysis)}"
        self.browser.show_units()
        self._show_evidence()

    async def _follow(self, _unit: Unit) -> None:
        self._show_evidence()

    def _show_evidence(self) -> None:
        unit, analysis = self.browser.row, self.analysis
        if not unit:
            self.evidence.clear("The passages of the category under the cursor appear here.")
        elif unit.kind == "word":
            ring = ", ".join(head.label for _, head in analysis.thesaurus.lookup(unit.id))
            word = analysis.vocabulary.word(int(analysis.vocabulary.entry_terms[unit.entries.start]))
            self.evidence.show_word(analysis.counts, word, [[(f"Under {ring}", "muted")]])
        elif unit.kind != "division" and (found := analysis.thesaurus.find(unit.id)):
            self.evidence.show_category(analysis.fit, *found)
        else:
            parts: Spans = [("; ".join(part.label for part in unit.children[:40]), "muted")]
            self.evidence.show(analysis.text, unit.label, [parts], analysis.counts.entry_hits(unit.entries))

    def _word(self) -> tuple[str, str]:
        """The entry under the cursor, and the id of its category."""
        unit = self.browser.row
        if not unit or unit.kind != "word" or not unit.parent:
            raise ViaError("Put the cursor on a word first: → unfolds down to the words.")
        return unit.id, unit.parent.id

    def _category(self) -> str:
        unit = self.browser.row
        if not unit or unit.kind == "division":
            raise ViaError("Put the cursor on a head, or on a part of one: → unfolds.")
        return self._word()[1] if unit.kind == "word" else unit.id

    def word_at_cursor(self) -> str:
        return self.browser.row.id if self.browser.row and self.browser.row.kind == "word" else ""

    @handles("filter")
    async def press_filter(self, letters: str = "") -> None:
        await self.press_look_up(letters)

    @handles("look up")
    async def press_look_up(self, word: str = "") -> None:
        if lacking := advice(self.analysis):
            raise ViaError(lacking)
        if not word:
            question = "A word, or a category's number:"
            await self.app.push_screen(word_prompt("Look up", question, self.analysis, self._look_up))
        else:
            await self._look_up(word)

    async def _look_up(self, word: str) -> None:
        thesaurus, whole = self.analysis.thesaurus, self.browser.whole
        if len(entries := thesaurus.entries(word)):
            return await self.browser.go_to(whole.down_to(int(entries[0]), "category"))
        if not (places := places_of(self.analysis.counts, word)):
            return self.host.say(f'"{word}" is not in {thesaurus.name}.')
        options: list[tuple[Spans, int]] = [
            ([(one.label, "category"), (f"  {', '.join(one.beside[:9])}", "muted")], one.entry) for one in places
        ]
        menu = Menu(
            word, "It stands in these places.", options, lambda at: self.browser.go_to(whole.down_to(at, "word"))
        )
        return await self.app.push_screen(menu)

    def drafts(self) -> list[Action]:
        if (unit := self.browser.row) and unit.kind == "division" and unit.label in self.analysis.thesaurus.branches:
            return [category_theme(unit.label)]
        return super().drafts() or [category_theme(self._category())]

    @handles("file")
    async def press_file(self) -> None:
        if self.word_at_cursor() or not self.browser.row or self.browser.row.kind == "division":
            await ThesaurusHandlers(self.app, self.host).press_file()
            return
        id_ = self._category()
        question = f"The word or phrase to file under {self.analysis.thesaurus.label_of(id_)}:"

        async def file(word: str) -> None:
            await self.host.act(lambda work: editing.file_word(work, word, id_))

        await self.app.push_screen(word_prompt("File", question, self.analysis, file))

    @handles("unfile")
    async def press_unfile(self) -> None:
        word, id_ = self._word()
        await self.host.act(lambda work: editing.unfile_word(work, word, id_))

    @handles("move")
    async def press_move(self) -> None:
        word, id_ = self._word()

        async def move(target: str) -> None:
            await self.host.act(lambda work: editing.move_word(work, word, id_, target))

        await self.app.push_screen(category_prompt(f"Move “{word}”", self.analysis, move))

    @handles("measures")
    async def press_measures(self) -> None:
        thesaurus = self.analysis.thesaurus
        await work_on(self.app, partial(measures.described, self.analysis), partial(self._results, thesaurus.name))

    @handles("compare")
    async def press_compare(self, other: str = "") -> None:
        if other:
            await work_on(
                self.app,
                partial(measures.compared_with, source(other), self.analysis),
                partial(self._results, f"Compared with {other}"),
            )
        else:
            await self.app.push_screen(Prompt("Compare", "The file of the other thesaurus:", self.press_compare))

    async def _results(self, title: str, tables: list[Table]) -> None:
        await self.app.push_screen(Results(title, tables))
