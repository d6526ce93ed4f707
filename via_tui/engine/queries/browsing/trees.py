"""The trees of plain keys, with their suggestions."""

from via_tui.engine.base.results import keep
from via_tui.engine.export.trees import mark_sign, match_label
from via_tui.engine.matching.match_kinds import MatchKind
from via_tui.engine.search.constraints import ADDED
from via_tui.engine.search.fit import WEAK
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.search.suggestions import Suggestion, suggestions
from via_tui.engine.search.tree import SearchCategory, SearchTree, SearchWord

__all__ = [
    "ADDED",
    "WEAK",
    "MatchKind",
    "ResolvedKey",
    "SearchCategory",
    "SearchTree",
    "SearchWord",
    "Suggestion",
    "handle",
    "mark_sign",
    "match_label",
    "suggested",
]


def suggested(tree: SearchTree) -> list[Suggestion]:
    return keep(tree, suggestions, tree)


def handle(word: SearchWord) -> str:
    """The spelling by which an action finds this very root group."""
    return word.tree.counts.vocabulary.handle(word.group)
