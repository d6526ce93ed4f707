"""The trees of plain keys."""

from via_tui.engine.export.trees import mark_sign, match_label
from via_tui.engine.matching.match_kinds import MatchKind
from via_tui.engine.search.constraints import ADDED
from via_tui.engine.search.fit import WEAK
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.search.tree import SearchCategory, SearchTree, SearchWord

__all__ = [
    "ADDED",
    "WEAK",
    "MatchKind",
    "ResolvedKey",
    "SearchCategory",
    "SearchTree",
    "SearchWord",
    "handle",
    "mark_sign",
    "match_label",
]


def handle(word: SearchWord) -> str:
    """The spelling by which an action finds this very root group."""
    return word.tree.counts.vocabulary.handle(word.group)
