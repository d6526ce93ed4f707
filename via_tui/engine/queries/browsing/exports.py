"""What an export would be, before it is made."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.export.markup import scope_text
from via_tui.engine.export.writers import FORMATS, size, writer
from via_tui.engine.search.fit import WEAK

__all__ = ["FORMATS", "scope_text", "size", "size_without_weak_senses", "writer"]


def size_without_weak_senses(analysis: Analysis, progress: Progress) -> str:
    if all(resolved.choices.min_fit for resolved in analysis.keys):
        return size(analysis, progress)
    return size(analysis.with_decisions(analysis.decisions.with_setting(None, min_fit=WEAK)), progress)
