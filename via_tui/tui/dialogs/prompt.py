"""A question answered by typing, with a running comment and suggestions."""

import re
from collections.abc import Callable, Sequence
from itertools import islice
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.widgets import Static

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.passages import Text
from via_tui.tui.widgets.dialog import CANCEL, Dialog, Then
from via_tui.tui.widgets.field import Field
from via_tui.tui.widgets.rows import SpansList, priority_binding
from via_tui.tui.widgets.styled_text import Spans, content

Suggestions = Sequence[tuple[Spans, str]]
MOST_LISTED = 2_000


class Prompt(Dialog):
    """`comment` says what a typed value would do. If it raises ViaError, the value is not accepted."""

    BINDINGS: ClassVar[list[BindingType]] = [
        priority_binding("enter", "accept"),
        priority_binding("ctrl+w", "offer"),
        priority_binding("down,tab", "suggestion(1)"),
        priority_binding("up,shift+tab", "suggestion(-1)"),
    ]

    def __init__(
        self,
        title: str,
        text: str,
        then: Then[str],
        value: str = "",
        comment: Callable[[str], str] = lambda _: "",
        suggest: Callable[[str], Suggestions] | None = None,
        may_be_empty: bool = False,
    ) -> None:
        pick = [("↑↓", "pick", "suggestion(1)")] if suggest else []
        super().__init__(title, [("enter", "ok", "accept"), *pick, CANCEL])
        self._text, self._then, self._comment, self._suggest = text, then, comment, suggest
        self.field = Field(value, select_on_focus=not value.endswith(" "))
        self.suggestions = SpansList[str](id="suggestions")
        self.suggestions.can_focus, self.suggestions.display = False, bool(suggest)
        self.suggestions.lowest = -1
        self.suggestions.moved, self.suggestions.chosen = self._take, lambda _: self.action_accept()
        self._may_be_empty = may_be_empty
        self._typed: str | None = None
        self._offer: Then[None] | None = None

    def offer(self, label: str, then: Then[None], explanation: str) -> None:
        """Offer something else to do first."""
        self._offer, self._text = then, f"{self._text} {explanation}"
        self._hints = [*self._hints[:-1], ("ctrl+w", label, "offer"), CANCEL]

    async def action_offer(self) -> None:
        if self._offer:
            await self.answer(self._offer, None)
        else:
            self.field.action_delete_left_word()

    def body(self) -> ComposeResult:
        yield Static(content([(self._text, "")]), classes="explanation")
        yield self.field
        yield Static(id="comment")
        yield self.suggestions

    def on_mount(self) -> None:
        self.on_input_changed()

    def on_input_changed(self) -> None:
        if self.field.value != self._typed:
            self._typed = self.field.value
            self._check()
            self.suggestions.show(self._suggest(self._typed.strip()) if self._suggest else [], -1)

    def _check(self) -> bool:
        value = self.field.value.strip()
        try:
            said, accepted = self._comment(value) if value else "", bool(value) or self._may_be_empty
        except ViaError as error:
            said, accepted = str(error), False
        self.query_one("#comment", Static).update(content([(said, "muted" if accepted else "warning")]))
        return accepted

    async def _take(self, suggestion: tuple[Spans, str]) -> None:
        self.field.value = self._typed = suggestion[1]
        self.field.cursor_position = len(suggestion[1])
        self._check()

    async def action_suggestion(self, by: int) -> None:
        self.on_input_changed()
        await self.suggestions.action_move(by)

    async def action_accept(self) -> None:
        if self._check():
            await self.answer(self._then, self.field.value.strip())


def _count(analysis: Analysis, spelling: str) -> int:
    wider = analysis.with_phrase(spelling)
    return wider.counts.count(wider.vocabulary.require(spelling))


def word_prompt(title: str, question: str, analysis: Analysis, then: Then[str]) -> Prompt:
    def comment(typed: str) -> str:
        word = analysis.vocabulary.find(typed)
        return f"{word.name}: {plural(_count(analysis, typed), 'occurrence')}" if word else ""

    def suggest(typed: str) -> Suggestions:
        return [([(word, "")], word) for word in analysis.vocabulary.completions(typed)]

    return Prompt(title, question, then, comment=comment, suggest=suggest)


def words_prompt(
    title: str, question: str, analysis: Analysis, then: Then[str], check: Callable[[str], object] = str
) -> Prompt:
    """Asks for words with commas between, perhaps after a name. `check` raises an error for a line that will not do."""

    def comment(typed: str) -> str:
        check(typed)
        words = filter(None, (word.strip() for word in re.split("[:=]", typed)[-1].split(",")))
        return ", ".join(
            f"{word}: {plural(_count(analysis, word), 'use')}" for word in words if analysis.vocabulary.find(word)
        )

    def suggest(typed: str) -> Suggestions:
        last = re.split("[:=,]", typed)[-1].lstrip()
        return [([(word, "")], typed.removesuffix(last) + word) for word in analysis.vocabulary.completions(last)]

    return Prompt(title, question, then, comment=comment, suggest=suggest)


def section_rows(text: Text) -> Suggestions:
    return [
        ([(f"{one.number:>3}  ", "figure"), (one.title, "")], str(one.number)) for one in text.sections[:MOST_LISTED]
    ]


def category_prompt(title: str, analysis: Analysis, then: Then[str]) -> Prompt:
    def comment(typed: str) -> str:
        analysis.require_category(typed)
        return analysis.thesaurus.label_of(typed)

    def suggest(typed: str) -> Suggestions:
        found = (head for head in analysis.thesaurus.heads if typed.lower() in head.label.lower())
        return [([(head.label, "")], head.id) for head in islice(found, MOST_LISTED)]

    return Prompt(title, "The category's number. Type part of its title to find it:", then, "", comment, suggest)
