"""A rough guess at the parts of speech that a text uses each word as."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.matching.counts import Counts
from via_tui.engine.text import Text

NOUN, VERB, ADJECTIVE, OTHER = range(4)
PARTS = {"N": NOUN, "V": VERB, "Adj": ADJECTIVE}

_BEFORE = {
    NOUN: "the a an his her its their my thy our your of in every no whose",
    VERB: "to i he she we they thou who shall will would should may might must can could not had",
    ADJECTIVE: "very so too more most how",
}
_CUES = {word: part for part, words in _BEFORE.items() for word in words.split()}


@kept()
def _signs(text: Text) -> tuple[Ints, Flags]:
    """For each form, the part of speech that it announces, and whether it looks like a past tense."""
    if not text.language.is_english:  # Elsewhere only articles are known.
        articles = text.language.words.articles
        cues = np.array([NOUN if form in articles else OTHER for form in text.forms], dtype=np.int8)
        return cues, np.zeros(len(cues), dtype=bool)
    cues = np.array([_CUES.get(form, OTHER) for form in text.forms], dtype=np.int8)
    return cues, np.array([form.endswith("ed") for form in text.forms], dtype=bool)


def parts_of_speech(counts: Counts) -> Floats:
    """For each term and part of speech, how often the scope suggests that part, against the term's commonest."""
    text, groups = counts.text, counts.vocabulary.groups
    cues, is_past = _signs(text)
    at = counts.scope.positions
    at = at[~groups.is_function[text.form_ids[at]] & (at > 0) & (at < len(text) - 1)]
    parts = cues[text.form_ids[at - 1]]
    # In “the light breeze” the article belongs to the next word.
    goes_on = ~groups.is_function[text.form_ids[at + 1]] & (text.starts[at + 1] - text.ends[at] == 1)
    if text.language.is_english:
        parts[(parts == NOUN) & goes_on] = ADJECTIVE
    parts[is_past[text.form_ids[at]]] = VERB
    cells = groups.of_form[text.form_ids[at]] * (OTHER + 1) + parts
    table = np.bincount(cells, minlength=len(counts.vocabulary) * (OTHER + 1)).reshape(-1, OTHER + 1) + 1.0
    table[:, OTHER] = 1
    result: Floats = table / np.maximum.reduce(list(table.T))[:, None]
    return result
