"""In a table with a row for each word and category, the column that says whether the two belong together."""

from collections.abc import Sequence

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.base.messages import plural
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.published import headings
from via_tui.engine.thesaurus.formats.published.column import Column, named


def member_lines(
    words: Column, categories: Column, others: Sequence[Column], notes: Notes
) -> tuple[set[int], Column | None]:
    """The lines whose word belongs to their category, and the column that says so, if one does."""
    lines = set(words.cells)
    marks = [
        column for column in others if column.values and not (column.is_text or headings.names_an_aside(column.name))
    ]
    with_zeros = [column for column in marks if _has_zeros(column)]
    # Elsewhere a 0 may as well say that a word is not checked, or is not a stem.
    flags = [column for column in with_zeros if headings.names_flags(column.name) and _are_flags(column)] or [
        column for column in with_zeros if _tells_apart(column, words) or (column.is_flags and not column.name)
    ]
    flags = [column for column in flags if column.is_flags] or flags
    if len(flags) > 1:
        raise ThesaurusError(f"any of {named(flags)} may say which rows count. Keep only one of those columns.")
    if flags:
        (column,) = flags
        column.check_marks()
        members = lines.intersection(column.marked)
        left_out = plural(len(lines) - len(members), "row")
        notes.add(f"{column} is read as saying which rows count, which leaves out {left_out} marked 0, or not marked")
        return members, column
    is_complete = len(categories.values) > 1 and len(lines) == len(words.values) * len(categories.values)
    if is_complete and (scores := [column for column in marks if column.is_scores]):
        raise scores_only(scores)
    for column in with_zeros:
        notes.add(f"every row counts, whatever it has in {column}. To leave out those with 0, name that column flag")
    return lines, None


def scores_only(columns: list[Column]) -> ThesaurusError:
    return ThesaurusError(
        f"the numbers in {named(columns)} are scores, and do not say which words belong to a category. VIA has no"
        " weights. Keep the words that pass a threshold of your choice, in a table with the columns category and word."
    )


def _are_flags(column: Column) -> bool:
    """But for a slip, perhaps."""
    return column.is_flags or not column.is_numbers


def _has_zeros(column: Column) -> bool:
    """Among scores a few zeros are only the lowest of them."""
    unmarked = column.height - len(column.marked)
    return unmarked > 0 if column.is_flags else 5 * unmarked >= column.height and not column.is_signed


def _tells_apart(column: Column, words: Column) -> bool:
    """Whether its zeros mostly tell a word's categories from the others that it is listed with."""
    marked = set(column.marked)
    unmarked = [word for line, word in words.cells.items() if line not in marked]
    has_both = not set(unmarked).isdisjoint(words.cells.get(line) for line in marked)
    return has_both and 2 * sum(words.values[word] > 1 for word in unmarked) >= len(unmarked)
