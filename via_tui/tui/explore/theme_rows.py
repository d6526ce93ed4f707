"""Which rows of a drafted theme are on screen, given its order and what is folded."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Literal, NamedTuple

from via_tui.engine.search.tree import SearchWord
from via_tui.engine.themes.branches import Branch
from via_tui.engine.themes.counted import CountedTheme, CountedWord

BY_CATEGORY = "by category"
FLAT_ORDERS: dict[str, Callable[[CountedWord], float]] = {
    "most doubtful first": lambda word: -(1 - word.fit) * word.uses**0.5,  # A frequent wrong word does most harm.
    "by count": lambda word: -word.uses,
    "by fit": lambda word: -word.fit,
}
"""None depends on what is refused, so that a row stays in place when it is decided."""
ORDERS = (BY_CATEGORY, *FLAT_ORDERS)


class BranchRow(NamedTuple):
    branch: Branch
    is_unfolded: bool


class OffersRow(NamedTuple):
    """Stands for the words that a category offers beyond the theme's own."""

    branch: Branch
    is_unfolded: bool


class WordRow(NamedTuple):
    word: CountedWord
    is_unfolded: bool


class FormRow(NamedTuple):
    word: CountedWord
    form: str


class OfferRow(NamedTuple):
    node: SearchWord


ThemeRow = BranchRow | OffersRow | WordRow | FormRow | OfferRow
Identity = tuple[Literal["branch", "offers", "word", "form", "offer"], str]


def identity(row: ThemeRow) -> Identity:
    """What stays the same about a row from one version of a theme to the next."""
    match row:
        case BranchRow(branch):
            return "branch", branch.label
        case OffersRow(branch):
            return "offers", branch.label
        case WordRow(word):
            return "word", word.word
        case FormRow(_, form):
            return "form", form
    return "offer", row.node.word


def theme_rows(
    theme: CountedTheme, branches: Sequence[Branch], order: str, folds: dict[Hashable, bool]
) -> Iterator[ThemeRow]:
    """`folds` says, for each row that the analyst has folded or unfolded, whether it is unfolded."""
    if order != BY_CATEGORY:
        yield from _words(theme, sorted(theme.listed_words, key=FLAT_ORDERS[order]), folds)
        return
    for branch in branches:
        is_unfolded = folds.get(("branch", branch.label), bool(branch.words))
        yield BranchRow(branch, is_unfolded)
        if is_unfolded:
            yield from _words(theme, branch.words, folds)
            is_offering = folds.get(("offers", branch.label), not branch.words)
            yield from [OffersRow(branch, is_offering)] * bool(branch.words and branch.offered)
            yield from map(OfferRow, branch.offers if is_offering else ())


def _words(theme: CountedTheme, words: Sequence[CountedWord], folds: dict[Hashable, bool]) -> Iterator[ThemeRow]:
    for word in words:
        yield WordRow(word, is_unfolded := folds.get(("word", word.word), False))
        yield from (FormRow(word, form) for form in (theme.uses.words[word.number].forms if is_unfolded else ()))
