"""The themes that VIA finds with no keys given."""

from collections.abc import Hashable

import numpy as np

from via_tui.commands.actions import Action
from via_tui.commands.preferences import how_to
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.themes import CountedTheme
from via_tui.tui.background.runner import Background
from via_tui.tui.view import word_theme
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.rows import RowList
from via_tui.tui.widgets.styled_text import Spans, bar, joined, spaced

NAMED_WORDS = 30


class FoundList(RowList[CountedTheme]):
    row_height = 2
    _taken: frozenset[tuple[str, ...]] = frozenset()

    def show_found(self, analysis: Analysis, background: Background) -> None:
        found = background.finding.themes
        self._taken = frozenset(theme.keys for theme in analysis.decisions.themes)
        self.empty = without_found_themes(background, is_done=found is not None)
        order = "strongest first, found without the model" if background.finding.problem else "strongest first"
        self.border_title, self.border_subtitle = "Found themes", order if found else ""
        self.show(found or [], self.cursor if found is self.rows else 0)

    def name_of(self, row: CountedTheme) -> Hashable:
        return row.name

    def draw_line(self, row: CountedTheme, line: int, width: int) -> Spans:
        if line:
            return [("  " + ", ".join(leading_words(row, width // 5)), "muted")]
        taken = [("  ✓ taken", "counted")] if row.theme.keys in self._taken else []
        return spaced([(row.name, "strong"), *taken], [(f" {plural(len(row.hits.starts), 'use')}", "figure")], width)

    def drafts(self) -> list[Action]:
        return [word_theme(row.theme.keys) for row in self.selection]

    def show_evidence(self, evidence: EvidencePane) -> None:
        if not (theme := self.row):
            evidence.clear("The passages of the theme under the cursor appear here.")
            return
        commonest = sorted(theme.words, key=lambda word: -word.count)[:NAMED_WORDS]
        words = joined(([(word.word, ""), (f" {word.count:,}", "figure")] for word in commonest), "  ")
        evidence.show(theme.scope.text, theme.name, [words], theme.hits)


def without_found_themes(background: Background, is_done: bool) -> str:
    """What stands in place of the list."""
    own = f"To type the keys of a theme, {how_to('ask key')}."
    if is_done:
        return f"\n{background.finding.problem or 'No theme stands out here.'}\n\n{own}"
    progress = bar(background.share, 24).rstrip().ljust(24, "─")
    return f"\n{background.doing or 'Finding themes'}…\n{progress}\n\nYou need not wait. {own}"


def leading_words(theme: CountedTheme, most: int) -> list[str]:
    """The words, other than the keys, that say most about it: frequent ones that fit well."""
    others = [word for word in theme.words if word.word not in theme.theme.keys]
    return [word.word for word in sorted(others, key=lambda word: -(word.fit**2) * np.sqrt(word.count))[:most]]
