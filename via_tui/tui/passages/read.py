"""Read: the passages of a theme with their reasons, those that a search finds, or those of no theme."""

from collections.abc import Hashable, Iterator

import numpy as np

from via_tui.commands.preferences import how_to
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.coding import Found, Given, Reasons, answers_given
from via_tui.engine.queries.browsing.filters import ORDERS, front_matter_last, in_order, passing
from via_tui.engine.queries.browsing.wording import Piece, cited, pieces
from via_tui.tui.passages.desk import NO_THEME, Desk
from via_tui.tui.passages.drawing import QUOTED, WIDEST_TEXT, answer_mark, excerpt, heading, whole
from via_tui.tui.passages.filter_menu import choose_filter
from via_tui.tui.passages.tab import PassageTab, without_a_theme
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.rows import after
from via_tui.tui.widgets.styled_text import Spans, joined, shortened, wrapped

MOST_FOUND = 200


class Read(PassageTab):
    _prepared: tuple[list[int], Reasons | Found | None, dict[int, Given]]
    _why: Reasons | Found | None = None
    _size = 0
    _answers: dict[int, Given]

    def listing(self, desk: Desk) -> Hashable:
        return desk.passages, desk.analysis.scope, desk.place, desk.theme_key

    def prepare(self, desk: Desk) -> None:
        theme = desk.theme
        why: Reasons | Found | None = None
        is_kept = passing(desk.analysis, desk.place.filters, desk.theme_key)
        if theme:
            why = reasons = Reasons(desk.learner, theme.counted)
            numbers = in_order(theme.is_coded & is_kept, reasons, desk.place.order)
        elif desk.search:
            why = found = Found(desk.learner, desk.search)
            numbers = front_matter_last(desk.passages, found.best(is_kept, MOST_FOUND))
        else:
            numbers = np.flatnonzero(desk.uncovered & is_kept) if desk.place.instead == NO_THEME else np.zeros(0, int)
        answers = answers_given(desk.analysis, desk.taught.counted.key) if desk.taught else {}
        self._prepared = numbers.tolist(), why, answers

    def show(self, is_fresh: bool, at: int | None) -> None:
        rows, self._why, self._answers = self._prepared
        self._size, self.cards.empty = len(rows), f"\n{self._why_empty()}"
        self.show_rows(rows, is_fresh, at, is_by_place=self._order == ORDERS["place"])

    def _why_empty(self) -> str:
        desk = self.desk
        if desk.place.filters:
            return "No passage is left by these filters. Esc takes them away."
        if desk.search:
            return "No passage is found yet." if desk.learner.unread else "No passage shares a word with it."
        if desk.theme:
            return "It codes no passage here. Teach it, or give it passages under Text."
        return "Every passage has a theme." if desk.place.instead else without_a_theme(desk)

    @property
    def _order(self) -> str:
        if not self._why or self._why.scores is None:
            return ORDERS["place"]
        return ORDERS["score" if self.desk.search else self.desk.place.order]

    def lay_out(self, row: int, width: int, is_current: bool) -> list[Spans]:
        theme, width = self.desk.theme, min(width, WIDEST_TEXT)
        style = "muted" if theme and not theme.is_coded[row] else ""
        first = heading(cited(self.desk.passages, row), self._figures(row), width, is_current)
        if not is_current:
            return [*first, *excerpt(self._pieces(row), width, style)]
        reasons = (line for reason in self._reasons(row) for line in shortened(wrapped(reason, width - 2), 2))
        return [*first, *whole(self._pieces(row), width, style), *reasons]

    def _pieces(self, row: int) -> list[Piece]:
        if isinstance(self._why, Reasons):
            return pieces(self.desk.passages, row, self._why.uses(row), self._why.best_sentence(row))
        return pieces(self.desk.passages, row, best=self._why.best_sentence(row) if self._why else None)

    def _figures(self, row: int) -> Spans:
        figures, why, theme = list(QUOTED if row in self.desk.quoted else []), self._why, self.desk.theme
        if (given := self._answers.get(row)) and given.is_yes is not None:
            return [*figures, (" ", ""), *answer_mark(given.is_yes)]
        if theme and not theme.is_coded[row]:
            return [*figures, (" no longer coded", "muted")]
        if why and why.scores is not None:
            figures += [(" score ", "muted"), (f"{why.scores[row]:.2f}", "figure")]
        return figures

    def _reasons(self, row: int) -> Iterator[Spans]:
        why, theme = self._why, self.desk.theme
        if isinstance(why, Reasons):
            if words := why.words(row):
                yield [("Its words: ", "muted"), *joined(([(word, "figure")] for word in words), ", ")]
            elif row not in why.answers and theme and theme.counted.size:
                yield [("It has none of the theme's words.", "muted")]
            if row not in why.answers and (likest := why.likest(np.array([row]))) is not None:
                said, text = "yes" if why.answers[int(likest[0])] else "no", self.desk.passages.texts(likest)[0]
                yield [(f"Nearest answer, a {said}: {' '.join(text[:400].split())}", "muted")]
        if others := [name for name in self.desk.names_on(row) if not theme or name != theme.name]:
            label = "Also in: " if theme else "Themes: "
            yield [(label, "muted"), *joined(([(one, "chart")] for one in others), " · ")]

    def title(self) -> tuple[Spans, str]:
        desk = self.desk
        if desk.search:
            return [(desk.search.label, "strong")], f" · the best {self._size:,}"
        if not (desk.theme or desk.place.instead):
            return [("Read", "")], ""
        return [(desk.theme.name if desk.theme else "No theme", "strong")], f" · {plural(self._size, 'passage')}"

    def subtitle(self) -> str:
        if len(self.cards.rows) != self._size:  # Refused passages are still in the list, and not in the count.
            return self._order
        return f"{self._order} · {super().subtitle()}" if self.cards.rows else ""

    def hints(self) -> dict[str, str]:
        others = {"like": "like this", "only": "only…", "choose": "in the text", "add": "give themes"}
        if not self.cards.rows:
            return {"only": "only…"} if self.desk.place.filters else {}
        if self.desk.theme:
            return {"say yes": "yes", "say no": "no", "quote": "quote", "sort": "sort", "only": "only…"} | others
        making = {"say yes": "yes", "say no": "no"} if self.desk.taught else {}
        if self.desk.search:
            making["key"] = "make a theme"
        return making | {"quote": "quote", "filter": "find"} | others

    @handles("sort")
    async def press_sort(self) -> None:
        if not self.desk.theme:
            raise ViaError("Only a theme's passages can be sorted.")
        if not self._why or self._why.scores is None:
            raise ViaError(f"This theme has no scores to sort by. To code it by meaning, {how_to('mode')}.")
        await self.view.go(self.view.place._replace(order=after(self.view.place.order, list(ORDERS))))

    @handles("only")
    async def press_only(self) -> None:
        await choose_filter(self.app, self.view, self.desk)
