"""What the keys do that mean the same on every view. Most ask for a command's argument."""

import re
from collections.abc import Awaitable
from functools import partial
from typing import Any

from textual.app import App

from via_tui.commands import arguments, keys, pruning, reading, thesaurus
from via_tui.commands.preferences import key_for
from via_tui.commands.table import COMMANDS
from via_tui.engine import export, measures
from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import MATCHES, MAX_DEPTH, MODES, PATHS, Choices, Key, KeyKind
from via_tui.engine.errors import ViaError
from via_tui.engine.files import check_writable
from via_tui.engine.progress import Progress
from via_tui.engine.roots.methods import METHODS
from via_tui.engine.search.filing import likely_heads
from via_tui.engine.search.fit import WEAK
from via_tui.engine.session import SUFFIX
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import GRAINS, Head
from via_tui.engine.wording import plural
from via_tui.tui.dialogs.base import Then
from via_tui.tui.dialogs.finder import Finder
from via_tui.tui.dialogs.menu import Menu, confirm
from via_tui.tui.dialogs.prompt import Prompt, Suggestions, category_prompt, word_prompt
from via_tui.tui.view import Desk
from via_tui.tui.widgets.ink import Ink
from via_tui.tui.widgets.rows import after
from via_tui.tui.worker import work_on


def option(chosen: bool, name: str, what: str, *command: str) -> tuple[Ink, tuple[str, ...]]:
    """A menu's row for a setting, with the command that chooses it."""
    return [("● " if chosen else "○ ", "figure"), (f"{name:18}", "strong"), (what, "muted")], command


class Gestures:
    def __init__(self, app: App[Any], desk: Desk) -> None:
        self.app, self.desk = app, desk

    @property
    def analysis(self) -> Analysis:
        return self.desk.work.analysis

    @property
    def choices(self) -> Choices:
        return self.analysis.current.choices if self.analysis.current else self.analysis.decisions.common

    async def ask(self, name: str) -> None:
        """The gesture of a command that has no better one."""
        command = COMMANDS[name]
        question = f"{command.help}. Give {command.argument.replace('_', ' ').lower()}:"
        await self.app.push_screen(Prompt(name.capitalize(), question, partial(self.desk.perform, name)))

    async def press_mode(self) -> None:
        await self.desk.perform_on_shown_key("mode", after(self.choices.mode or "A", list(MODES)))

    async def press_grain(self) -> None:
        await self.desk.perform_on_shown_key("grain", after(self.choices.grain or "head", GRAINS))

    async def press_paths(self) -> None:
        await self.desk.perform("paths", after(self.analysis.decisions.paths, PATHS))

    async def press_deeper(self) -> None:
        await self.desk.perform_on_shown_key("depth", str(min((self.choices.depth or 1) + 1, MAX_DEPTH)))

    async def press_shallower(self) -> None:
        await self.desk.perform_on_shown_key("depth", str(max((self.choices.depth or 1) - 1, 1)))

    async def press_drop(self) -> None:
        await self.desk.perform_on_shown_key("drop")

    async def press_ask_key(self) -> None:
        question, then = "Any word or phrase of the text or the thesaurus:", partial(self.desk.perform, "key")
        await self.app.push_screen(word_prompt("New key", question, self.analysis, then))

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
        await self.app.push_screen(Menu("Root groups", question, options, lambda command: self.desk.perform(*command)))

    async def press_how_to_read(self) -> None:
        async def change(command: tuple[str, ...]) -> None:
            await (self.desk.perform(*command) if command[1:] else self.ask(*command))

        text, now = self.analysis.text, self.desk.work.sources.reading
        typed = {"headings": now.headings, "encoding": now.encoding, "text column": now.text_column}
        directions = "stage directions", "off" if now.stage_directions else "on"
        options = [
            *(option(kind == text.kind, kind, what, "kind", kind) for kind, what in reading.KINDS.items()),
            option(now.stage_directions, directions[0], "count them as words", *directions),
            *(option(bool(value), f"{name}…", value or "guessed", name) for name, value in typed.items()),
        ]
        question = " ".join([f"{text.title} was read as {text.kind}. Choose what to change.", *text.notes])
        await self.app.push_screen(Menu("How to read it", question, options, change))

    async def press_speaker(self) -> None:
        text, chosen = self.analysis.text, self.analysis.decisions.speakers
        spoken = Scope(text, self.analysis.decisions.sections).words_by_speaker()
        if not spoken:
            raise ViaError(f"Nobody speaks here. If this is a play or a transcript, press {key_for('how to read')}.")
        options = [option(not chosen, "Everyone", "", "all")] + [
            option(name in chosen, name, f" {plural(words, 'word')}", ",".join(sorted(chosen ^ {name})) or "all")
            for name, words in spoken.items()
        ]
        question = "Choose a speaker to add to the scope, or to take out of it."
        await self.app.push_screen(Menu("Speakers", question, options, lambda to: self.desk.perform("speaker", *to)))

    async def press_key_roots(self) -> None:
        await self._threshold("roots", "Make a key of every root group with at least this many occurrences:")

    async def press_key_categories(self) -> None:
        await self._threshold("categories", "Make keys of the words of every category that totals at least:")

    async def press_key_keyness(self) -> None:
        question = f"Make a key of every word whose log-likelihood against {self.analysis.reference_name} is at least:"
        await work_on(
            self.app, lambda _: self.analysis.keyness.log_likelihood, lambda _: self._threshold("keyness", question)
        )

    async def press_prune_weak(self) -> None:
        await self.desk.perform_on_shown_key("restore weak" if self.choices.min_fit else "prune weak")

    async def press_add(self) -> None:
        then = partial(self.desk.perform_on_shown_key, "add")
        await self.app.push_screen(word_prompt("Add", "The word to add to this key's tree:", self.analysis, then))

    async def press_find(self, query: str = "") -> None:
        await self.app.push_screen(Finder(self.analysis, query or self.desk.view.word_at_cursor()))

    async def press_file(self) -> None:
        async def choose_category(word: str) -> None:
            def likely(_: Progress) -> list[Head]:
                found = self.analysis.vocabulary.find(word)
                return likely_heads(self.analysis, found) if found else []

            def file(id_: str) -> Awaitable[None]:
                return self.desk.perform("file", f"{word} {id_}")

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

        if word := self.desk.view.word_at_cursor():
            await choose_category(word)
        else:
            await self.app.push_screen(word_prompt("File", "The word to file:", self.analysis, choose_category))

    async def press_relate(self) -> None:
        def comment(typed: str) -> str:
            return thesaurus.relate(self.desk.work, typed)

        async def ask(_: object) -> None:
            word = self.desk.view.word_at_cursor()
            await self.app.push_screen(
                Prompt("Relate", "Two words:", partial(self.desk.perform, "relate"), word and f"{word}, ", comment)
            )

        word = self.analysis.thesaurus.words[0]
        await work_on(self.app, lambda _: measures.relate(self.analysis.thesaurus, word, word), ask)

    async def _threshold(self, kind: KeyKind, question: str) -> None:
        def comment(typed: str) -> str:
            return f"That makes {plural(keys.made_by(self.analysis, keys.threshold(kind, typed)), 'key')}."

        then = partial(self.desk.perform, f"key {kind}")
        await self.app.push_screen(Prompt("Keys by threshold", question, then, comment=comment))

    async def press_ask_grow(self) -> None:
        start = self.analysis.current
        if not start:
            raise ViaError("There is no tree to grow. Choose a key first.")

        def comment(typed: str) -> str:
            return f"That grows {plural(len(pruning.frequent(self.analysis, start, typed)), 'word')}."

        question = "Grow the tree's words by their occurrences: 10+ for at least ten, 10 for exactly ten."
        then = partial(self.desk.perform_on_shown_key, "grow")
        await self.app.push_screen(Prompt("Grow by rule", question, then, comment=comment))

    async def press_section(self) -> None:
        text = self.analysis.text

        def comment(typed: str) -> str:
            chosen = arguments.sections(typed, text)
            return plural(sum(one.words for one in text.sections if one.number in chosen or not chosen), "word")

        rows = [([(f"{one.number:>3}  ", "figure"), (one.title, "")], str(one.number)) for one in text.sections]
        options = [([("all  ", "figure"), ("The whole text", "")], "all"), *rows]
        now, then = (
            arguments.sections_text(self.analysis.decisions.sections),
            partial(self.desk.perform, "section"),
        )
        question = "The sections to count, as 3, 3-5, 1,4 or all:"
        await self.app.push_screen(Prompt("Scope", question, then, now, comment, lambda _: options))

    async def press_list_pruned(self) -> None:
        analysis, decisions = self.analysis, self.analysis.decisions
        options: list[tuple[Ink, tuple[Key | None, str]]] = [
            ([(label, ""), (f"  for {key.label if key else 'all keys'}", "muted")], (key, name))
            for key in [None, *decisions.adjusted()]
            for name, label in pruning.describe(analysis, decisions.choices(key))
        ]

        async def restore(choice: tuple[Key | None, str]) -> None:
            self.desk.work.select(choice[0])
            await self.desk.perform("restore" if choice[1] else "restore weak", choice[1])

        if options:
            await self.app.push_screen(Menu("Pruned", "Choose one to restore it.", options, restore, "restore"))
        else:
            self.desk.say(f"Nothing is pruned. Press {key_for('prune')} on a word or a category of the tree.")

    async def press_export(self, suffix: str = ".csv") -> None:
        if not self.analysis.starts and suffix == ".csv":
            raise ViaError("There is nothing to export yet. Choose a key first.")

        def suggest(typed: str) -> Suggestions:
            stem = re.sub(r"\.\w*$", "", typed)
            return [([(f"{end:8}", "figure"), (what, "")], stem + end) for end, (what, _) in export.FORMATS.items()]

        def comment(typed: str) -> str:
            export.writer(arguments.path(typed))
            return self._place(typed)

        async def ask(sizes: list[str]) -> None:
            question, name = f"The microthesaurus has {sizes[0]}.", f"{self._stem()}-themes{suffix}"
            prompt = Prompt(
                "Export", question, partial(self._write, partial(self.desk.perform, "export")), name, comment, suggest
            )
            if sizes[0] != sizes[-1]:
                prompt.offer("prune weak senses", prune_first, f"Without its weak senses it would have {sizes[-1]}.")
            await self.app.push_screen(prompt)

        async def prune_first(_: None) -> None:
            self.desk.work.select(None)
            await self.desk.perform("prune weak")
            await self.press_export(suffix)

        def measure(progress: Progress) -> list[str]:
            pruned = self.analysis.but(self.analysis.decisions.with_setting(None, min_fit=WEAK))
            has_weak = any(not start.choices.min_fit for start in self.analysis.starts)
            return [export.size(analysis, progress) for analysis in [self.analysis, pruned][: 1 + has_weak]]

        await work_on(self.app, measure, ask)

    async def press_save(self) -> None:
        def named(typed: str) -> str:
            return typed if typed.lower().endswith(SUFFIX) else typed + SUFFIX

        session = self.desk.work.session
        question = f"Every change is saved at once, in {session.path if session else 'no file'}. From now on, use:"
        prompt = Prompt(
            "Save as",
            question,
            lambda typed: self._write(partial(self.desk.perform, "save"), named(typed)),
            self._stem() + SUFFIX,
            lambda typed: self._place(named(typed)),
        )
        await self.app.push_screen(prompt)

    async def ask_file(self, title: str, question: str, ending: str, write: Then[str]) -> None:
        await self.app.push_screen(
            Prompt(title, question, partial(self._write, write), self._stem() + ending, self._place)
        )

    def _stem(self) -> str:
        return re.sub(r"\W+", "-", self.analysis.text.title.lower()).strip("-")[:40] or "text"

    def _place(self, typed: str) -> str:
        path = arguments.path(typed).absolute()
        check_writable(path)
        if path.suffix.lower() != SUFFIX:
            self.desk.work.protect_inputs(path)
        return f"In {path.parent}"

    async def _write(self, write: Then[str], typed: str) -> None:
        path = arguments.path(typed)
        if path.exists():
            question = f"{path} is already there."
            menu = confirm("Replace it?", question, "Replace it", "Keep it", lambda _: write(typed))
            await self.app.push_screen(menu)
        else:
            await write(typed)
