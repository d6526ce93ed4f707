"""The words by which a text uses one category of the thesaurus."""

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import best_first
from via_tui.engine.base.errors import ViaError
from via_tui.engine.heads.hierarchy import levels
from via_tui.engine.heads.ranking import ranked_heads

MOST = 12


def carrying_words(analysis: Analysis, id_: str) -> tuple[str, list[str]]:
    """The title of a category, or of a range of ranked heads, and the words that carry it here, strongest first."""
    thesaurus, counts = analysis.thesaurus, analysis.counts
    if not (found := thesaurus.find(id_)):
        for level in range(1, len(levels(thesaurus))):
            if ranked := next((one for one in ranked_heads(analysis, level) if one.head == id_), None):
                return ranked.title, [word.name for word in ranked.words[:MOST]]
        analysis.require_category(id_)
        raise ViaError(f"{id_} is too wide for one theme. Choose one of its heads.")
    hits = counts.entry_hits(found[0].entries(found[1]))
    # A use whose likeliest sense is another counts for little, and so does a word that English uses as much.
    in_this_sense = np.where(analysis.fit.own(*found, hits), 1, 0.01)
    uses = np.bincount(counts.vocabulary.form_terms[counts.forms_of(hits)], in_this_sense, len(counts.vocabulary))
    terms = np.flatnonzero(uses)
    if not len(terms):
        raise ViaError(f"No word of {thesaurus.label_of(id_)} occurs here.")
    weights = np.sqrt(uses[terms]) * (analysis.keyness.log_ratio[terms] + 1).clip(0.2, 4)
    names = [counts.vocabulary.name(term) for term in terms[best_first(weights, MOST)].tolist()]
    return thesaurus.head_of(*found).title or id_, names
