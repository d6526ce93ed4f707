"""Having the model read the passages, a stage at a time, and coding the themes again after each."""

import time
from collections.abc import Callable, Hashable

from via_tui.commands.coding import outdated_themes, recording
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.queries.browsing.coding import priorities
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.background.job import Amendment, BackgroundHost, Job, Step
from via_tui.tui.worker import CancelledError

FIRST_STAGE, GROWTH = 3_000, 1.6
"""In words. Stages are short at first, so that a new theme or search soon gets the model, and grow to waste less."""


class Reading(Job):
    def __init__(self, host: BackgroundHost, has_read_more: Callable[[], None]) -> None:
        super().__init__(host)
        self._has_read_more, self._words = has_read_more, FIRST_STAGE
        self._done: Hashable = None
        self._served: set[Hashable] = {None}
        """The themes and searches that have had a short stage."""
        self.share = 0.0
        """Of the text's words, those that are read."""

    @property
    def _basis(self) -> Hashable:
        work = self.host.work
        return work.analysis.text, work.decisions.unit, work.model

    @property
    def is_due(self) -> bool:
        has_rough_counts = any(one.record and one.record.unread for one in self.host.work.decisions.codings)
        return (self.host.needs.reading or has_rough_counts) and self._done != self._basis

    def step(self) -> Step:
        work, basis, sought = Transaction(self.host.work), self._basis, self.host.needs.sought
        if sought not in self._served:
            self._words = FIRST_STAGE
            self._served.add(sought)

        def read(progress: Progress) -> Amendment:
            work.progress, work.defers_slow_work = progress, True
            if (learner := work.learner(for_now=True)).unread:
                work.model.require(progress)  # Now, since to pause while it loads would hold up a draft.

            def report(doing: str, share: float) -> None:
                self.share = share
                progress(doing, share)
                while self.host.is_working:
                    time.sleep(0.05)
                    progress(doing, share)
                if learner.stages.so_far() is not learner.space:  # An export has had all the rest read.
                    raise CancelledError

            further = learner.with_space(learner.stages.further(priorities(learner, sought), self._words, report))
            now = Transaction(self.host.work).learner()  # The analyst may have taught much in the meantime.
            if now.stages is further.stages:
                further = now.with_space(further.space)
            records = recording(further, outdated_themes(further.analysis), progress)
            further.stages.adopt(further.space)
            self._words, self._done = int(self._words * GROWTH), None if further.unread else basis
            self._has_read_more()
            return records

        def failed(error: ViaError) -> None:
            self._done = basis
            self.host.say(str(error), "warning")

        return Step(read, lambda: basis == self._basis and self.host.needs.sought in self._served, failed)
