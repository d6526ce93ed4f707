"""Teach: one question at a time, with the signs of when to stop."""

from collections.abc import Hashable
from functools import partial

from via_tui.commands import teaching
from via_tui.commands.actions import Action
from via_tui.commands.preferences import how_to
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.coding import Standing, in_scope, is_final, spread
from via_tui.tui.passages.desk import Desk
from via_tui.tui.passages.drawing import QUOTED, percent, question
from via_tui.tui.passages.tab import PassageTab, TabHost, require_passage, without_a_theme
from via_tui.tui.shortcuts import handles
from via_tui.tui.widgets.callbacks import called_back
from via_tui.tui.widgets.styled_text import Spans, sparkline, width_of, wrapped

READY = 2
"""One question is on show, and the next is ready, so that it shows before the theme has learned from the answer."""
WIDEST_STRIP = 40


class Teach(PassageTab):
    def __init__(self, view: TabHost) -> None:
        super().__init__(view)
        self.cards.has_cursor = False
        self._dealt: dict[Hashable, list[int]] = {}
        """Each theme's questions so far. The first that has no answer is asked, so undo brings one back."""
        self._waiting: list[int] = []
        self._standing: Standing | None = None

    def listing(self, desk: Desk) -> Hashable:
        return desk.passages, desk.theme_key

    def prepare(self, desk: Desk) -> None:
        if not desk.theme:
            self._waiting, self._standing = [], None
            return
        learner, theme = desk.learner, desk.theme.counted
        dealt, is_open = self._dealt.setdefault(self.listing(desk), []), learner.is_open(theme)
        waiting = [number for number in dealt if is_open[number]]
        if len(waiting) < READY:
            dealt += (more := learner.questions(theme, READY - len(waiting), waiting).tolist())
            waiting += more
        self._waiting, self._standing = waiting, None if learner.scores(theme) is None else learner.standing(theme)

    def show(self, is_fresh: bool, at: int | None) -> None:
        is_done = "Every passage in the scope has been answered or skipped."
        self.cards.empty = f"\n{is_done if self.desk.theme else without_a_theme(self.desk)}"
        self._ask(self._waiting[:1])

    def _ask(self, asked: list[int]) -> None:
        if asked == self.cards.rows:
            self.cards.show(asked)
        else:
            self.cards.show_from(asked, 0)

    async def answer(self, action: Action) -> None:
        asked, before = self._waiting[:1], self.desk
        self._ask(self._waiting[1:2] or asked)
        await called_back(self.cards.call_after_refresh)
        await self.host.act(action)
        if self.desk is before:  # It was refused or cancelled.
            self._ask(asked)

    @handles("sort")
    async def press_sort(self) -> None:
        await self.press_skip()

    @handles("skip")
    async def press_skip(self) -> None:
        id_ = self.desk.passages.ids[require_passage(self.passage)]
        await self.answer(partial(teaching.skip_passage, key=self._key, id_=id_))

    @property
    def _key(self) -> Key:
        assert self.desk.theme
        return self.desk.theme.counted.key

    def lay_out(self, row: int, width: int, is_current: bool) -> list[Spans]:
        marks = QUOTED if row in self.desk.quoted else []
        return question(self.desk.passages, row, width, self.cards.size.height, marks)

    def title(self) -> tuple[Spans, str]:
        if not (theme := self.desk.theme):
            return [("Teach", "")], ""
        return [("Is this about ", ""), (theme.name, "strong"), ("?", "")], ""

    def subtitle(self) -> str:
        if not self.desk.theme:
            return ""
        answered = f"{len(self.desk.analysis.decisions.coding(self._key).answers):,} answered"
        return f"as {self.desk.coder} · {answered}" if self.desk.coder else answered

    def footer(self, width: int) -> list[Spans]:
        if not (theme := self.desk.theme):
            return []
        analysis = self.desk.analysis
        coded, total = int(theme.is_coded.sum()), int(in_scope(analysis).sum())
        share = percent(coded / max(total, 1), is_final(analysis, theme.counted))
        size: Spans = [
            (f"{coded:,}", "figure"),
            (f" of {plural(total, 'passage')}, ", ""),
            (share, "figure"),
            ("  where ", "muted"),
        ]
        strip = sparkline(spread(analysis, theme.is_coded, max(min(width - width_of(size), WIDEST_STRIP), 1)))
        cells = [("·", "faint") if block == " " else (block, "chart") for block in strip]
        return [[*size, *cells], *wrapped([(self._signs(), "muted")], width)]

    def _signs(self) -> str:
        if self.desk.analysis.decisions.coded_by(self._key) == "words":
            return f"It codes by words. To have it learn from answers, {how_to('mode')}."
        if not (now := self._standing) or not now.answers:
            return "Answer until ten in a row change few passages. That often takes 50."
        last = "The last answer" if now.last == 1 else f"The last {now.last} answers"
        return f"{last} changed {plural(now.changed, 'passage')}. VIA foresaw {now.foreseen} of {now.last}."

    def hints(self) -> dict[str, str]:
        if not self.cards.rows:
            return {}
        answering = {"say yes": "yes", "say no": "no", "sort": "skip", "undo": "undo"}
        return answering | {
            "quote": "quote",
            "pane": "themes",
            "filter": "find",
            "choose": "in the text",
            "like": "like this",
        }
