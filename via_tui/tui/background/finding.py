"""Finding themes, and coding their passages to give each its share."""

from collections.abc import Hashable

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.queries.browsing.coding import FoundTheme, sized
from via_tui.engine.queries.browsing.themes import CountedTheme, found
from via_tui.engine.session.transaction import Transaction
from via_tui.tui.background.job import BackgroundHost, Job, Step

FOUND_THEMES = 20


class Finding(Job):
    _found: tuple[Hashable, list[CountedTheme]] = (None, [])
    problem = ""
    """Why no theme was found, or why they were found without the model."""

    @property
    def _basis(self) -> Hashable:
        work = self.host.work
        return work.analysis.counts, work.analysis.compared_with, work.model

    @property
    def themes(self) -> list[CountedTheme] | None:
        """The found themes of the scope, or None until they are ready."""
        return self._found[1] if self._found[0] == self._basis else None

    @property
    def is_due(self) -> bool:
        return self.host.needs.found_themes and self.themes is None

    def step(self) -> Step:
        work, basis = Transaction(self.host.work), self._basis

        def find(progress: Progress) -> None:
            progress("Weighing the senses of each word", 0)
            work.progress = progress
            work.analysis.fit.shares()  # So that the first theme's tree need not wait for it.
            themes = found(work.analysis, work.drafter(), FOUND_THEMES, progress)
            self._found, self.problem = (basis, themes), " ".join(work.notes)

        def failed(error: ViaError) -> None:
            self._found, self.problem = (basis, []), str(error)

        return Step(find, lambda: basis == self._basis, failed)


class Sizing(Job):
    def __init__(self, host: BackgroundHost, finding: Finding) -> None:
        super().__init__(host)
        self._finding = finding
        self._sized: tuple[Hashable, list[FoundTheme]] = (None, [])
        self.is_final = False
        """Whether the model had read every passage."""
        self.is_outdated = False
        """Set when it has read more."""

    @property
    def _basis(self) -> Hashable:
        return tuple(self._finding.themes or ()), self.host.work.decisions.unit

    @property
    def themes(self) -> list[FoundTheme] | None:
        """The found themes with their shares, or None until they are ready."""
        return self._sized[1] if self._finding.themes is not None and self._sized[0] == self._basis else None

    @property
    def is_due(self) -> bool:
        is_possible = self.host.needs.their_shares and self._finding.themes is not None
        return is_possible and (self.themes is None or self.is_outdated)

    def step(self) -> Step:
        work, basis, themes = Transaction(self.host.work), self._basis, self._finding.themes or []

        def size(progress: Progress) -> None:
            work.progress, work.defers_slow_work = progress, True
            learner = work.learner(for_now=True)
            self._sized = basis, sized(learner, themes, progress)
            self.is_final, self.is_outdated = not learner.unread, False

        def failed(error: ViaError) -> None:
            self._sized, self.is_outdated, self._finding.problem = (basis, []), False, str(error)

        return Step(size, lambda: basis == self._basis, failed)
