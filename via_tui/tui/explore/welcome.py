"""What the tree's pane says before there is a key."""

from collections.abc import Callable
from contextlib import suppress
from threading import Timer

from via_tui.commands.preferences import shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.heads import ranked_heads
from via_tui.engine.matching.counts import Counts

FIRST_STEP = "Pick a word on the left and press {} to make it a key. Its tree of related words will grow here."
NAMED = 7
HEAD_START = 0.3
"""Seconds that the screen has to itself, to draw the root groups before the ranking competes with it."""


class Welcome:
    """The first step, and the text's themes once they are ranked. That also makes the first key instant."""

    def __init__(self, changed: Callable[[], object]) -> None:
        self._changed = changed
        self._counts: Counts | None = None
        self._themes = ""
        self.ranking: Timer | None = None

    def text(self, analysis: Analysis) -> str:
        if analysis.counts is not self._counts and not (self.ranking and self.ranking.is_alive()):
            self._counts, self._themes = analysis.counts, ""
            self.ranking = Timer(HEAD_START, self._rank, [analysis])
            self.ranking.daemon = True
            self.ranking.start()
        return (
            f"\n{FIRST_STEP.format(shortcut_for('key'))}\n\n{self._themes if analysis.counts is self._counts else ''}"
        )

    def _rank(self, analysis: Analysis) -> None:
        with suppress(ViaError):  # The Themes view says why there are none.
            if titles := [theme.title for theme in ranked_heads(analysis)[:NAMED]]:
                self._themes = f"Or press {shortcut_for('view themes')} to start from its themes: {', '.join(titles)}…"
        self.ranking = None
        self._changed()
