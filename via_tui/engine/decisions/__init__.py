"""All that the analyst has decided, as one immutable value. A session is one of these written out."""

from via_tui.engine.decisions.check import Check, Stratum
from via_tui.engine.decisions.coding import CODED_BY, COUNTS, CodedBy, Coding, Count, Example, Record
from via_tui.engine.decisions.quote import Quote
from via_tui.engine.decisions.roots import Corrections, Grouping, OwnList
from via_tui.engine.decisions.rounds import ASKED, IMPORTED, SETTLED, Round
from via_tui.engine.decisions.search import (
    MATCHES,
    MAX_DEPTH,
    MODES,
    PATHS,
    THRESHOLDS,
    Choices,
    Key,
    KeyChoices,
    KeyKind,
    Mark,
    Match,
    Mode,
    Paths,
    Pruned,
    Settings,
)
from via_tui.engine.decisions.style import SHORTEST_SEGMENT, Measure, Style
from via_tui.engine.decisions.theme import REASONS, Answer, EntryList, Origin, SourceKind, Theme, ThemeWord, Verdict
from via_tui.engine.decisions.value import Value
from via_tui.engine.decisions.whole import Decisions

__all__ = [
    "ASKED",
    "CODED_BY",
    "COUNTS",
    "IMPORTED",
    "MATCHES",
    "MAX_DEPTH",
    "MODES",
    "PATHS",
    "REASONS",
    "SETTLED",
    "SHORTEST_SEGMENT",
    "THRESHOLDS",
    "Answer",
    "Check",
    "Choices",
    "CodedBy",
    "Coding",
    "Corrections",
    "Count",
    "Decisions",
    "EntryList",
    "Example",
    "Grouping",
    "Key",
    "KeyChoices",
    "KeyKind",
    "Mark",
    "Match",
    "Measure",
    "Mode",
    "Origin",
    "OwnList",
    "Paths",
    "Pruned",
    "Quote",
    "Record",
    "Round",
    "Settings",
    "SourceKind",
    "Stratum",
    "Style",
    "Theme",
    "ThemeWord",
    "Value",
    "Verdict",
]
