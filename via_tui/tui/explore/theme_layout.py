"""Which rows of a theme are on screen, given its order and what is folded."""

from collections.abc import Callable, Iterator, Sequence

from via_tui.engine.queries.browsing.themes import Branch, CountedTheme, CountedWord
from via_tui.tui.explore.offer_rows import left_out_rows, missed_rows
from via_tui.tui.explore.row import Folds, Row, Shape
from via_tui.tui.explore.theme_rows import BranchRow, FormRow, WordRow

BY_CATEGORY = "by category"
FLAT_ORDERS: dict[str, Callable[[CountedWord], float]] = {
    "most doubtful first": lambda word: -(1 - word.fit) * word.uses**0.5,  # A frequent wrong word does most harm.
    "by count": lambda word: -word.uses,
    "by fit": lambda word: -word.fit,
}
"""None depends on what is refused, so that a row stays in place when it is decided."""
ORDERS = (BY_CATEGORY, *FLAT_ORDERS)


def theme_rows(theme: CountedTheme, branches: Sequence[Branch], shape: Shape) -> list[Row]:
    if not theme.listed_words:
        return []
    return [*_counted(theme, branches, shape), *left_out_rows(theme, shape.folds), *missed_rows(shape)]


def _counted(theme: CountedTheme, branches: Sequence[Branch], shape: Shape) -> Iterator[Row]:
    if shape.order != BY_CATEGORY:
        yield from _words(theme, sorted(theme.listed_words, key=FLAT_ORDERS[shape.order]), shape.folds)
    elif not any(branch.category for branch in branches):  # One heading over all would say nothing.
        yield from _words(theme, theme.listed_words, shape.folds)
    else:
        for branch in branches:
            identity = ("branch", branch.label)
            is_unfolded = bool(branch.words) and shape.folds.get(identity, True)
            yield BranchRow(theme, branch, identity=identity, is_unfolded=is_unfolded)
            if is_unfolded:
                yield from _words(theme, branch.words, shape.folds)


def _words(theme: CountedTheme, words: Sequence[CountedWord], folds: Folds) -> Iterator[Row]:
    for word in words:
        identity = ("word", word.word)
        yield (row := WordRow(theme, word, identity=identity, guide=" ", is_unfolded=folds.get(identity, False)))
        if row.is_unfolded:
            yield from (FormRow(row, form, identity=("form", form), guide="   ") for form in row.forms)
