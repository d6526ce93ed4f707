"""Choosing the thesaurus, filing a word in it, and relating two."""

from collections.abc import Awaitable
from contextlib import suppress
from functools import partial

from via_tui.commands import editing, thesaurus
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.queries.browsing.thesaurus import Head, installed_thesaurus, likely_heads
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.dialogs.prompt import Prompt, category_prompt, word_prompt
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.no_thesaurus import advice
from via_tui.tui.shortcuts import handles
from via_tui.tui.worker import work_on


class ThesaurusHandlers(Handlers):
    @handles("use thesaurus")
    async def press_use_thesaurus(self) -> None:
        installed = installed_thesaurus(self.analysis.text.language) if self.analysis.as_loaded.is_empty else None
        await self.ask("use thesaurus", str(installed or ""))

    @handles("file")
    async def press_file(self) -> None:
        async def choose_category(word: str) -> None:
            def likely(_: Progress) -> list[Head]:
                found = self.analysis.vocabulary.find(word)
                return likely_heads(self.analysis.fit, found) if found else []

            def file(id_: str) -> Awaitable[None]:
                return self.host.act(lambda work: editing.file_word(work, word, id_))

            async def offer(heads: list[Head]) -> None:
                other = category_prompt(f"File “{word}”", self.analysis, file)
                options = [
                    ([(head.label, "category"), (f"  {', '.join(head.words[:8])}", "muted")], head.id) for head in heads
                ]
                options.append(([("Another category…", "")], ""))
                menu = Menu(
                    f"File “{word}”",
                    "Its likeliest heads come first.",
                    options,
                    lambda id_: file(id_) if id_ else self.app.push_screen(other),
                    "file",
                )
                await self.app.push_screen(menu if heads else other)

            await work_on(self.app, likely, offer)

        if word := self.host.view.word_at_cursor():
            await choose_category(word)
        else:
            await self.app.push_screen(word_prompt("File", "The word to file:", self.analysis, choose_category))

    @handles("relate")
    async def press_relate(self) -> None:
        if lacking := advice(self.analysis):
            raise ViaError(lacking)

        def comment(typed: str) -> str:
            return thesaurus.relate(Transaction(self.host.work), typed)

        async def ask(_: object) -> None:
            word = self.host.view.word_at_cursor()
            await self.app.push_screen(
                Prompt("Relate", "Two words:", partial(self.host.perform, "relate"), word and f"{word}, ", comment)
            )

        def get_ready(_: Progress) -> None:
            """Load the thesaurus's measures, and the model for a word that Roget lacks, so that typing is quick."""
            for word in (*self.analysis.thesaurus.words[:1], "internet"):
                with suppress(ViaError):
                    comment(f"{word}, {word}")

        await work_on(self.app, get_ready, ask)
