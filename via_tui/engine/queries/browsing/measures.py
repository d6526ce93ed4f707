"""The measures of the thesaurus."""

from pathlib import Path

from via_tui.engine import measures
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.progress import Progress
from via_tui.engine.base.table import Table
from via_tui.engine.thesaurus import load_thesaurus


def described(analysis: Analysis, progress: Progress) -> list[Table]:
    return measures.describe(analysis.thesaurus, "head", progress)


def compared_with(other: Path | str, analysis: Analysis, progress: Progress) -> list[Table]:
    return measures.compare(analysis.thesaurus, load_thesaurus([other], progress), analysis.text)
