"""Judging the uses of newly drafted words."""

from via_tui.commands.judging import judgement
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import Decisions
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.background.job import Amendment, Job, Step


class Judging(Job):
    _failed: Decisions | None = None

    @property
    def is_due(self) -> bool:
        decisions = self.host.work.decisions
        return bool(decisions.unjudged_themes) and decisions is not self._failed

    def step(self) -> Step:
        work = Transaction(self.host.work)
        theme = min(work.decisions.unjudged_themes, key=lambda one: one.key != work.decisions.current)

        def judge(progress: Progress) -> Amendment:
            work.progress = progress
            return judgement(work, theme)

        def is_wanted() -> bool:
            now = self.host.work
            is_waiting = any(one.id == theme.id for one in now.decisions.unjudged_themes)
            return is_waiting and now.analysis.text is work.analysis.text

        def failed(error: ViaError) -> None:
            self._failed = work.decisions
            self.host.say(str(error), "warning")

        return Step(judge, is_wanted, failed)
