"""Choosing the scope, and the groups to compare."""

from collections import Counter
from functools import partial

from via_tui.commands import arguments, comparing, search
from via_tui.commands.running import perform
from via_tui.engine.base.messages import AND, plural
from via_tui.engine.language.folding import name_key
from via_tui.engine.queries.browsing.documents import (
    distinct_values,
    in_a_line,
    named_ranges,
    ordered_values,
    own_example,
    section_numbers,
    sections_where,
    titles_of,
    usual_grouping,
    values,
)
from via_tui.tui.dialogs.menu import Menu, option
from via_tui.tui.dialogs.prompt import MOST_LISTED, Prompt, section_rows
from via_tui.tui.key_handlers.base import Handlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.dialog import Then


class DocumentHandlers(Handlers):
    def some_values(self, name: str) -> str:
        found = distinct_values(self.analysis.text.attributes[name])
        if len(found) <= MOST_LISTED:  # To put more in order would hold up the menu.
            found = values(self.analysis.text, name)
        more = f", … {len(found):,} in all" if len(found) > 3 else ""
        return f" {in_a_line(found[:3])}{more}"

    @handles("section")
    async def press_section(self) -> None:
        async def keep_to(name: str, typed: str) -> None:
            await self.host.act(lambda work: comparing.keep_to(work, name, typed))

        async def ask(choice: tuple[str, ...]) -> None:
            if choice == ("all",):
                await self.host.act(search.count_everything)
            elif choice[1:]:
                await self.ask_values("Scope", choice[1], partial(keep_to, choice[1]))
            else:
                await self._ask_sections()

        decisions, attributes = self.analysis.decisions, self.analysis.text.attributes
        if not attributes:
            return await self._ask_sections()
        now = {name_key(name): chosen for name, _, chosen in (one.partition("=") for one in decisions.where)}
        options = [
            option(not (decisions.where or decisions.sections), "Everything", "", "all"),
            *(
                option(
                    name_key(name) in now,
                    f"{name}…",
                    now.get(name_key(name)) or self.some_values(name),
                    "where",
                    name,
                )
                for name in attributes
            ),
            option(bool(decisions.sections), "sections…", " by their numbers", "section"),
        ]
        await self.app.push_screen(Menu("Scope", "Count only some of the documents, chosen by:", options, ask))
        return None

    async def ask_values(self, title: str, name: str, choose: Then[str]) -> None:
        text, column = self.analysis.text, self.analysis.text.attributes[name]
        sizes = Counter(column)
        listed = [
            ([(one, ""), (f"  {plural(sizes[one], 'document')}", "muted")], one)
            for one in values(text, name)[:MOST_LISTED]
        ]

        def comment(typed: str) -> str:
            return "" if typed == "all" else plural(len(sections_where(f"{name}={typed}", text)), "document")

        ordered = ordered_values(text, name)
        a_range = f" a range such as {ordered[0]} to {ordered[len(ordered) // 2]}," if ordered[1:] else ""
        question = f"Pick a value of {name}, or type several with commas between,{a_range} or all:"
        await self.app.push_screen(Prompt(title, question, choose, "", comment, lambda _: listed))

    async def _ask_sections(self) -> None:
        text = self.analysis.text

        def comment(typed: str) -> str:
            chosen = section_numbers(typed, text)
            words = plural(sum(one.words for one in text.sections if one.number in chosen or not chosen), "word")
            return f"{titles_of(chosen, text)}: {words}" if chosen else words

        options = [([("all  ", "figure"), ("The whole text", "")], "all"), *section_rows(text)]
        now, then = arguments.sections_text(self.analysis.decisions.sections), partial(self.host.perform, "section")
        own = f", or by the text's own numbers, as {example}" if (example := own_example(text)) else ""
        question = f"The sections to count, as 3, 3-5, 1,4 or all{own}:"
        await self.app.push_screen(Prompt("Scope", question, then, now, comment, lambda _: options))

    @handles("by")
    async def press_by(self) -> None:
        async def compare(by: str) -> None:
            await self.host.switch_view("compare", lambda work: comparing.groups(work, by))

        def comment(typed: str) -> str:
            groups = ((name, section_numbers(written, text)) for name, written in named_ranges(typed))
            return "; ".join(f"{name}: {titles_of(chosen, text)}" for name, chosen in groups)

        async def choose(choice: tuple[str, ...]) -> None:
            if choice[0] == "by":
                await compare(choice[1])
            elif choice[0] == "ranges":
                own = f", or by the text's own numbers, as in Early={example}" if (example := own_example(text)) else ""
                question = f"Name each group and its sections, as in Early=1-3 Late=4-6,9{own}:"
                await self.app.push_screen(Prompt("Groups", question, compare, now if "=" in now else "", comment))
            elif choice[0] == "crossed":
                others = [option(False, name, what, name) for name, what in kinds.items() if name not in now.split(AND)]
                await self.app.push_screen(
                    Menu("Groups", f"Divide each {now} by:", others, lambda one: compare(now + AND + one[0]))
                )
            else:
                await self._ask_attribute(choice[0])

        decisions, text = self.analysis.decisions, self.analysis.text
        now = decisions.groups or usual_grouping(self.analysis.scope)
        kinds = {name: self.some_values(name) for name in text.attributes}
        kinds |= {"speakers": f" {len(text.speakers):,}"} if text.speakers else {}
        kinds |= {"sections": f" {len(text.sections):,}"}
        options = [option(name in now.split(AND), name, what, "by", name) for name, what in kinds.items()]
        options.append(option("=" in now, "named ranges…", " such as Early=1-3", "ranges"))
        if "=" not in now and kinds.keys() - set(now.split(AND)):
            options.append(option(False, "and also by…", f" cross {now} with another", "crossed"))
        if text.attributes or text.speakers:
            options.append(
                option(
                    bool(decisions.cluster),
                    "cluster…",
                    f" {decisions.cluster or 'rows that belong together'}",
                    "cluster",
                )
            )
        if text.attributes:
            options.append(
                option(bool(decisions.weight), "weight…", f" {decisions.weight or 'by a column of numbers'}", "weight")
            )
        await self.app.push_screen(Menu("Groups", "Compare by:", options, choose))

    async def _ask_attribute(self, command: str) -> None:
        """For `cluster` or `weight`."""

        async def take(choice: tuple[str, ...]) -> None:
            await self.host.switch_view("compare", lambda work: perform(work, command, choice[0]))

        text, decisions = self.analysis.text, self.analysis.decisions
        kinds = {name: self.some_values(name) for name in text.attributes}
        if command == "cluster":
            kinds = {"auto": " the rows of one speaker or person", "none": " each document stands alone"} | kinds
            kinds |= {"speakers": f" {len(text.speakers):,}"} if text.speakers else {}
            now, question = decisions.cluster or "auto", "Documents count as one observation if they have the same:"
        else:
            kinds = {"none": " every document counts the same"} | kinds
            now, question = decisions.weight or "none", "Weight each document by:"
        options = [option(name == now, name, what, name) for name, what in kinds.items()]
        await self.app.push_screen(Menu(command.capitalize(), question, options, take))
