"""The numbers that were tuned on coded texts. benchmarks/passages.py scores them, and can vary each."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Tuning:
    # The first guess. Its scores are on the scale of cosines.
    fit_power: float = 6
    """A use marks its sentence with its word's fit to this power, so that doubtful words count for little."""
    likest: int = 24
    """So many of the sentences most like the keys and the note stand for the theme too."""
    least_likeness: float = 0.15
    likest_weight: float = 2
    """Each weighs this much for each unit by which its likeness is over the least."""
    keys: float = 0.3
    """How far the keys and the note turn the theme from its marked sentences."""
    keys_of_few: float = 1
    """They turn it further by this, divided by the weight of all marked sentences."""
    guess_ridge: float = 5.5
    """The lower it is, the less the directions count in which all sentences vary most."""
    softness: float = 0.085
    """The lower it is, the more a passage is judged by its best sentence alone."""
    guess_terms: float = 0.014
    """What a standard deviation of shared words adds."""
    guess_context: float = 3.4
    """The weight of a passage's neighbours, times how well their scores foretell its own."""
    context_norm: float = 0.72
    """How far the sum of a passage and its neighbours is scaled back. At 1 it is their weighted mean."""
    guess_marks: float = 0.05
    """What a use of a key adds."""
    cut: float = 0.185
    """Above the median score. The rest of this group move it."""
    cut_by_marked: float = 0.49
    """It rises with the scores of the marked sentences."""
    caution: float = 0.7
    cautious_score: float = 0.7
    """It rises as if `caution` more sentences had this score, so that a theme which the text lacks codes little."""
    cut_by_spread: float = 1.8
    """It falls where the scores are widely spread, as they are for a theme that is in many passages."""
    widest_spread: float = 0.13
    lowest_cut: float = 0.06

    # Learning. From `level` to `terms`, these are the standard deviations of the weights before any answer.
    slope: float = 18
    """The log odds for each unit of the first guess."""
    lean: float = 0.43
    """A passage is coded this far below even log odds, which gives the best balance of precision and recall."""
    level: float = 1.4
    first_guess: float = 6
    of_context: float = 10
    """So that answers can undo the neighbours' part, for a theme that a single remark may have."""
    marks: float = 1.4
    meaning: float = 4.2
    terms: float = 2.4
    context: float = 1.7
    ridge: float = 36
    """These two do for learning what `guess_context` and `guess_ridge` do for the first guess."""

    # Questions.
    doubt: float = 0.17
    """How far from the cut a passage's score may be before it is hardly worth asking about."""


TUNED = Tuning()
WITHOUT_MODEL = replace(
    TUNED,
    fit_power=3,
    least_likeness=0.05,
    likest_weight=3,
    guess_terms=0.06,
    guess_context=5,
    guess_marks=0.16,
    cut=0.12,
    cut_by_marked=0.18,
    cautious_score=0.2,
    cut_by_spread=0.9,
    slope=12,
    lean=0.7,
    terms=7,
)
