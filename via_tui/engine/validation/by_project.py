"""A theme's errors and its true share, as measured by the documents that people coded in another program."""

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, Floats, Ints, distinct, flags, middle
from via_tui.engine.base.results import kept
from via_tui.engine.coding.answers import numbers_of
from via_tui.engine.coding.coded import coded_theme, in_scope, passages_in
from via_tui.engine.coding.learner import FOLDS
from via_tui.engine.decisions import Key
from via_tui.engine.stats.accuracy import Accuracy, plain_side, sample_accuracy, true_share
from via_tui.engine.text.passages import Passages
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.validation.held_out import held_out_coding, held_out_notes
from via_tui.engine.validation.result import Validation

PROJECT_NOTE = (
    "The themes are scored on the passages that people coded in the project, each as it would be coded without their"
    f" answers on its document, by cross-validation in {FOLDS} folds. The intervals allow for the likeness within a"
    " document. The figures hold for the other documents only if those are alike. Documents that got no code at all are"
    " not scored, so short ones give too high a precision and no corrected share."
)
SHORT_DOCUMENT = 10
"""In passages. People may well read a shorter one and give it no code."""


def misses_uncoded_documents(passages: Passages, is_read: Flags) -> bool:
    """Whether people have probably read more documents than they coded, so that the coded ones are no fair sample."""
    sizes = np.bincount(passages.sections)[distinct(passages.sections[is_read])]
    return bool(0 < len(sizes) < len(distinct(passages.sections)) and middle(sizes) < SHORT_DOCUMENT)


def read_by_people(analysis: Analysis, key: Key) -> Flags:
    """Whether each passage of the scope has an imported answer, for this theme or for one under it."""
    passages, decisions = passages_in(analysis), analysis.decisions
    is_read = flags(len(passages), numbers_of(decisions.coding(key).imported, passages)) & in_scope(analysis)
    for child in decisions.children(key):
        is_read |= read_by_people(analysis, child.key)
    return is_read


@kept(32)
def by_project(analysis: Analysis, theme: CountedTheme) -> Validation:
    """Where people have answered, the theme codes as they did. So that coding is the truth there."""
    is_read, is_coded = read_by_people(analysis, theme.key), coded_theme(analysis, theme).is_coded
    is_given, _, is_unfair = held_out_coding(analysis, theme)
    is_scored, is_unscored, is_left = is_read & ~is_unfair, is_read & is_unfair, in_scope(analysis) & ~is_read
    coded, uncoded = (
        plain_side(is_coded[is_scored & (is_given == side)], int((is_left & (is_coded == side)).sum()), side)
        for side in (True, False)
    )
    found = Validation(
        theme,
        "",
        int(is_scored.sum()),
        sample_accuracy(is_given[is_scored], is_coded[is_scored]),
        float(is_coded.sum() / max(in_scope(analysis).sum(), 1)),
        true_share(coded, uncoded, int((is_unscored & is_coded).sum()), int(is_unscored.sum())),
        np.flatnonzero(is_scored & is_coded & ~is_given),
        np.flatnonzero(is_scored & ~is_coded & is_given),
        list(held_out_notes(theme, 0, int(is_unscored.sum()), "passage")),
        is_by_project=True,
    )
    if misses_uncoded_documents(passages_in(analysis), is_read):
        found = found._replace(corrected=None)
    errors = is_coded[is_scored].astype(float) - is_given[is_scored]
    return _allowing_for_documents(found, errors, passages_in(analysis).sections[is_scored])


def _allowing_for_documents(found: Validation, errors: Floats, documents: Ints) -> Validation:
    """A theme errs alike throughout a document, so its passages tell less than as many random ones would."""
    if len(distinct(documents)) < 2:
        return found._replace(corrected=None)
    from via_tui.engine.stats.intervals import widening  # It needs scipy, which is slow to import.

    factor, (*shares, kappa) = widening(errors, documents), found.accuracy
    precision, recall, f1 = (one and one.widened(factor) for one in shares)
    accuracy = Accuracy(precision, recall, f1, kappa and kappa.widened(factor, least=-1))
    return found._replace(accuracy=accuracy, corrected=found.corrected and found.corrected.widened(factor))
