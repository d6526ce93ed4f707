"""Saying what a change to the search did to the tree that is shown, and why if it did nothing."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Choices, Decisions
from via_tui.engine.session.transaction import Transaction


def is_watched(work: Transaction) -> bool:
    """Whether anyone will hear of the effect. Scripts and options are spared the searches that it costs."""
    return bool(work.decisions.current and not work.scripts and work.analysis.shown)


def decide_and_tell(work: Transaction, decisions: Decisions, why_not: str) -> str:
    """Change the decisions, and say how many words that brings or takes away. `why_not` explains none."""
    before = work.analysis
    work.decide(decisions)
    if not is_watched(work):
        return ""
    if (theme := work.analysis.current_theme) and not theme.theme.keys:
        return " That changes nothing here, since this theme has no keys to search from."
    old, new = _reached(before), _reached(work.analysis)
    where = "on offer among the missed words, and not counted" if work.analysis.current_theme else "in the tree"
    if new - old:
        return f" {plural(len(new - old), 'more word')} {where}."
    return f" {plural(len(old - new), 'word')} fewer." if old - new else f" No new word: {why_not}."


def _reached(analysis: Analysis) -> set[int]:
    reached = {term for tree in analysis.shown_searches() for term in tree.reached}
    words = analysis.current_theme.theme.words if analysis.current_theme else ()
    return reached - {found.term for word in words if (found := analysis.vocabulary.find(word.forms[0]))}


def is_in_tree(analysis: Analysis, named: Choices) -> bool:
    """Whether the shown key's search reaches the word or the category that a prune names."""
    terms, trees = analysis.vocabulary.terms(named.pruned_words), analysis.shown_searches()
    return any(
        tree.reached.intersection(terms) or any(map(tree.has_category, named.pruned_categories)) for tree in trees
    )
