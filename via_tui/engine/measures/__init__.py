"""Measures of a thesaurus: its shape, how two words are related in it, and how it differs from another."""

from via_tui.engine.measures.comparison import compare
from via_tui.engine.measures.description import describe
from via_tui.engine.measures.estimates import Estimator
from via_tui.engine.measures.pairs import read_pairs
from via_tui.engine.measures.relation import Relation, relate, relatedness, require_known, scored

__all__ = [
    "Estimator",
    "Relation",
    "compare",
    "describe",
    "read_pairs",
    "relate",
    "relatedness",
    "require_known",
    "scored",
]
