"""The words that a theme has missed, with those that its answers propose."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.coding.answers import placed
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.missed import MOST_MISSED, Taught, missed_words
from via_tui.engine.matching.counts import Hits
from via_tui.engine.themes.offers import Missed
from via_tui.engine.themes.sources import ThemeSource


def proposed_words(analysis: Analysis, drafter: Drafter, source: ThemeSource, most: int = MOST_MISSED) -> list[Missed]:
    taught = Taught()
    if (coding := analysis.decisions.coding(source.key)).rounds:
        passages = passages_in(analysis)
        answers = placed(coding, passages)
        yes, no = answers.passages[answers.is_yes], answers.passages[~answers.is_yes]
        taught = Taught(*(Hits(passages.starts[some], passages.stops[some]) for some in (yes, no)))
    return missed_words(drafter, source, analysis.counts, taught, most)
