"""How the text is read and grouped, which part is counted, and finding things in it."""

from functools import partial

from via_tui.commands import arguments, reading
from via_tui.commands.preferences import shortcut_for
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import MATCHES
from via_tui.engine.roots.methods import METHODS
from via_tui.engine.text.scope import Scope
from via_tui.tui.dialogs.finder import Finder
from via_tui.tui.dialogs.menu import Menu, option
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.rows import after


class TextHandlers(Handlers):
    @handles("how to read")
    async def press_how_to_read(self) -> None:
        async def change(command: tuple[str, ...]) -> None:
            await (self.host.perform(*command) if command[1:] else self.ask(*command))

        text, now = self.analysis.text, self.host.work.sources.reading
        typed = {"headings": now.headings, "encoding": now.encoding, "text column": now.text_column}
        directions = "stage directions", "off" if now.stage_directions else "on"
        options = [
            *(option(kind == text.kind, kind, what, "kind", kind) for kind, what in reading.KINDS.items()),
            option(now.stage_directions, directions[0], "count them as words", *directions),
            *(option(bool(value), f"{name}…", value or "guessed", name) for name, value in typed.items()),
        ]
        question = " ".join([f"{text.title} was read as {text.kind}. Choose what to change.", *text.notes])
        await self.app.push_screen(Menu("How to read it", question, options, change))

    @handles("roots")
    async def press_roots(self) -> None:
        decisions = self.analysis.decisions
        exact, joined = decisions.match == "exact", decisions.grouping.join_prefixes
        options = [
            *(option(name == decisions.grouping.method, name, what, "roots", name) for name, what in METHODS.items()),
            option(
                exact,
                "exact match",
                "only the thesaurus's own spellings count",
                "match",
                after(decisions.match, MATCHES),
            ),
            option(joined, "join prefixes", "unhappy goes with happy", "join prefixes", "off" if joined else "on"),
        ]
        question = "Choose a method, or turn one of the two switches below them."
        await self.app.push_screen(Menu("Root groups", question, options, lambda command: self.host.perform(*command)))

    @handles("section")
    async def press_section(self) -> None:
        text = self.analysis.text

        def comment(typed: str) -> str:
            chosen = arguments.sections(typed, text)
            return plural(sum(one.words for one in text.sections if one.number in chosen or not chosen), "word")

        rows = [([(f"{one.number:>3}  ", "figure"), (one.title, "")], str(one.number)) for one in text.sections]
        options = [([("all  ", "figure"), ("The whole text", "")], "all"), *rows]
        now, then = (
            arguments.sections_text(self.analysis.decisions.sections),
            partial(self.host.perform, "section"),
        )
        question = "The sections to count, as 3, 3-5, 1,4 or all:"
        await self.app.push_screen(Prompt("Scope", question, then, now, comment, lambda _: options))

    @handles("speaker")
    async def press_speaker(self) -> None:
        text, chosen = self.analysis.text, self.analysis.decisions.speakers
        spoken = Scope(text, self.analysis.decisions.sections).words_by_speaker()
        if not spoken:
            raise ViaError(
                f"Nobody speaks here. If this is a play or a transcript, press {shortcut_for('how to read')}."
            )
        options = [option(not chosen, "Everyone", "", "all")] + [
            option(name in chosen, name, f" {plural(words, 'word')}", ",".join(sorted(chosen ^ {name})) or "all")
            for name, words in spoken.items()
        ]
        if text.kind == "speech" and len(text.speakers) > 2:  # The first to speak is mostly the interviewer.
            first, *others = text.speakers
            options.insert(1, option(chosen == set(others), f"All but {first}", "", ",".join(others)))
        question = "Choose a speaker to add to the scope, or to take out of it."
        await self.app.push_screen(Menu("Speakers", question, options, lambda to: self.host.perform("speaker", *to)))

    @handles("find")
    async def press_find(self, query: str = "") -> None:
        await Finder(self.analysis, query or self.host.view.word_at_cursor()).open_in(self.app)
