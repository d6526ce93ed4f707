"""How the text is read and grouped, which part is counted, and finding things in it."""

from collections.abc import Awaitable
from functools import partial

from via_tui.commands import reading
from via_tui.commands.preferences import how_to
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import MATCHES
from via_tui.engine.queries.browsing.documents import speakers_to_choose
from via_tui.engine.queries.browsing.roots import METHODS
from via_tui.tui.dialogs.finder import Finder
from via_tui.tui.dialogs.menu import Menu, columns_menu, option, setting
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.rows import after


class TextHandlers(Handlers):
    @handles("how to read")
    async def press_how_to_read(self) -> None:
        async def change(command: tuple[str, ...]) -> None:
            if command == ("text column",) and text.columns:
                await self.app.push_screen(columns_menu(text.columns, partial(self.host.perform, *command)))
            else:
                await (self.host.perform(*command) if command[1:] else self.ask(*command))

        text, now = self.analysis.text, self.host.work.sources.reading
        typed = {"headings": now.headings, "labels": now.speaker_pattern, "text column": now.text_column}
        typed |= {"encoding": now.encoding, "thesaurus encoding": now.thesaurus_encoding}
        directions = "stage directions", "off" if now.stage_directions else "on"
        options = [
            *(option(kind == text.kind, kind, what, "kind", kind) for kind, what in reading.KINDS.items()),
            option(not text.language.is_english, "language…", text.language.name, "language"),
            option(now.stage_directions, directions[0], "count them as words", *directions),
            *(option(bool(value), f"{name}…", value or "guessed", name) for name, value in typed.items()),
            option(bool(self.host.work.sources.attributes), "attributes…", "from a table of the files", "attributes"),
            option(bool(now.name_parts), "name parts…", now.name_parts or "as party_year for Blue_1992", "name parts"),
        ]
        question = " ".join([f"{text.title} was read as {text.kind}. Choose what to change.", *text.notes])
        await self.app.push_screen(Menu("How to read it", question, options, change))

    @handles("roots")
    async def press_roots(self) -> None:
        decisions = self.analysis.decisions
        exact, joined = self.analysis.match == "exact", decisions.grouping.join_prefixes
        longest = "longest match", "off" if decisions.longest_match else "on"
        options = [
            *(option(name == decisions.grouping.method, name, what, "roots", name) for name, what in METHODS.items()),
            option(
                exact,
                "exact match",
                "only the thesaurus's own spellings count",
                "match",
                after(self.analysis.match, MATCHES),
            ),
            option(decisions.longest_match, longest[0], "“not good” is not also “good”", *longest),
            option(joined, "join prefixes", "unhappy goes with happy", "join prefixes", "off" if joined else "on"),
        ]
        question = "Choose a method, or turn one of the switches below them."
        await self.app.push_screen(Menu("Root groups", question, options, lambda command: self.host.perform(*command)))

    @handles("speaker")
    async def press_speaker(self) -> None:
        text, chosen = self.analysis.text, self.analysis.decisions.speakers
        spoken = speakers_to_choose(self.analysis)
        if not spoken:
            raise ViaError(f"Nobody speaks here. If this is a play or a transcript, {how_to('how to read')}.")
        options = [(setting(not chosen, "Everyone", ""), frozenset[str]())]
        if text.kind == "speech" and len(text.speakers) > 2:  # The first to speak is mostly the interviewer.
            first, *others = text.speakers
            options.append((setting(chosen == set(others), f"All but {first}", ""), frozenset(others)))
        for name, words in spoken.items():
            options.append((setting(name in chosen, name, f" {plural(words, 'word')}"), chosen ^ {name}))

        def choose(speakers: frozenset[str]) -> Awaitable[None]:
            return self.host.act(lambda work: reading.choose_speakers(work, speakers))

        question = "Choose a speaker to add to the scope, or to take out of it."
        await self.app.push_screen(Menu("Speakers", question, options, choose))

    @handles("find")
    async def press_find(self, query: str = "") -> None:
        await Finder(self.analysis, query or self.host.view.word_at_cursor()).open_in(self.app)
