"""Which rows of a theme are on screen, given its order and what is folded."""

from collections.abc import Callable, Iterator, Sequence

from via_tui.engine.queries.browsing.themes import Branch, CountedTheme, CountedWord
from via_tui.tui.explore.row import Folds, Row, Shape
from via_tui.tui.explore.theme_rows import BranchRow, FormRow, OfferRow, OffersRow, WordRow

BY_CATEGORY = "by category"
FLAT_ORDERS: dict[str, Callable[[CountedWord], float]] = {
    "most doubtful first": lambda word: -(1 - word.fit) * word.uses**0.5,  # A frequent wrong word does most harm.
    "by count": lambda word: -word.uses,
    "by fit": lambda word: -word.fit,
}
"""None depends on what is refused, so that a row stays in place when it is decided."""
ORDERS = (BY_CATEGORY, *FLAT_ORDERS)


def theme_rows(theme: CountedTheme, branches: Sequence[Branch], shape: Shape) -> list[Row]:
    if shape.order != BY_CATEGORY:
        return [*_words(theme, sorted(theme.listed_words, key=FLAT_ORDERS[shape.order]), shape.folds)]
    if not any(branch.category for branch in branches):  # One heading over all would say nothing.
        return [*_words(theme, theme.listed_words, shape.folds)]
    return [row for branch in branches for row in _branch(theme, branch, shape.folds)]


def _branch(theme: CountedTheme, branch: Branch, folds: Folds) -> Iterator[Row]:
    heading, offers = ("branch", branch.label), ("offers", branch.label)
    is_unfolded = folds.get(heading, bool(branch.words))
    yield BranchRow(theme, branch, identity=heading, is_unfolded=is_unfolded)
    if not is_unfolded:
        return
    yield from _words(theme, branch.words, folds)
    is_offering = folds.get(offers, not branch.words)
    if branch.words and branch.offered:
        yield OffersRow(theme, branch, identity=offers, guide=" ", is_unfolded=is_offering)
    if is_offering:
        yield from (OfferRow(node, identity=("offer", node.word), guide="   ") for node in branch.offers)


def _words(theme: CountedTheme, words: Sequence[CountedWord], folds: Folds) -> Iterator[Row]:
    for word in words:
        identity = ("word", word.word)
        yield (row := WordRow(theme, word, identity=identity, guide=" ", is_unfolded=folds.get(identity, False)))
        if row.is_unfolded:
            yield from (FormRow(row, form, identity=("form", form), guide="   ") for form in row.forms)
