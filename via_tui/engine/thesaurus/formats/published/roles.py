"""Which of a table's columns has the words, and which give their categories."""

from collections.abc import Sequence

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.published import headings
from via_tui.engine.thesaurus.formats.published.column import Column, named
from via_tui.engine.thesaurus.formats.rows import are_entries, are_phrases

_FEW_ROWS = 20
"""In so short a table, each category may have a single word."""


def word_column(columns: Sequence[Column]) -> Column | None:
    """The one that the header names, or else the one with the most different words."""
    if words := _named_for_words(columns):
        return None if _is_prose(words) else words
    texts = [column for column in columns if column.is_text]
    full = [column for column in texts if column.is_full and column.is_entries and not _is_otherwise_named(column)]
    # A table of answers or speeches may have columns of names and groups too.
    has_prose = any(_is_prose(column) and not headings.names_an_aside(column.name) for column in texts)
    if not full or has_prose or _are_lists(columns):
        return None
    # A short extract may have fewer words than categories.
    unusual = [column for column in full if not headings.are_usual_categories(column.values)] or full
    most = max(len(column.values) for column in unusual)
    return next(column for column in unusual if len(column.values) >= 0.9 * most)


def category_column(words: Column, others: Sequence[Column]) -> Column | None:
    """The one that the header names, or else the only one whose words repeat."""
    for column in others:
        if headings.names_categories(column.name) and (column.is_text or _is_ids(column)):
            return column
    flags = [column for column in others if column.is_flags and column.marked]
    if any(column.is_own_name and not column.is_full for column in flags) or (len(flags) > 1 and not words.repeats):
        return None
    texts = [one for one in others if one.is_text and one.is_full and not headings.names_an_aside(one.name)]
    found = (
        [column for column in others if headings.may_name_categories(column.name) and _has_names(column)]
        or [column for column in texts if column.repeats]
        or [column for column in texts if column.is_entries and column.height <= _FEW_ROWS and len(flags) < 2]
    )
    found = [column for column in found if len(column.values) > 1] or found
    if len(found) > 1:
        raise ThesaurusError(f"any of {named(found)} may hold the categories. Write category above the right one.")
    return found[0] if found else None


def flag_columns(others: Sequence[Column]) -> list[Column]:
    """Those that are a category each, with flags or weights for its words and nothing for the rest."""
    marks = [column for column in others if not column.is_text and not column.is_signed]
    partial = {column for column in marks if len(column.marked) < column.height}
    flags = [column for column in marks if column.is_flags and (column in partial or not _is_a_figure(column))]
    if any(column.is_years for column in flags):  # A master dictionary's other numbers are counts and codes.
        return [column for column in flags if column in partial]
    weights = [one for one in partial if one.name and not one.is_flags and not _is_a_score(one, flags)]
    if len(weights) > 1 and sum(len(one.marked) for one in weights) > 0.75 * sum(one.height for one in weights):
        weights = []  # Nearly every word has some of each, so they are scores.
    found = sorted([*flags, *weights], key=lambda column: column.at)
    return found if any(column.marked for column in found) else []


def _named_for_words(columns: Sequence[Column]) -> Column | None:
    found = [column for column in columns if headings.names_words(column.name)]
    if any(headings.may_name_categories(column.name) for column in columns):
        found += [column for column in columns if headings.may_name_words(column.name)]
    words = next((column for column in found if column.is_full and not column.is_numbers), None)
    if not words or words.name.lower() in ("word", "words") or not _are_lists(columns):
        return words
    # Among columns that list each category's words, Term, Text and Mood may be categories.
    others = [column for column in columns if column is not words and not headings.names_an_aside(column.name)]
    texts = [column for column in others if column.is_text]
    are_categories = all(headings.may_name_categories(one.name) and len(one.cells) == len(words.cells) for one in texts)
    return words if are_categories else None


def _is_otherwise_named(column: Column) -> bool:
    return headings.names_categories(column.name) or headings.names_an_aside(column.name)


def _is_prose(column: Column) -> bool:
    lettered = [cell for cell in column.values if any(map(str.isalpha, cell))]
    return not (are_entries(lettered) or are_phrases(lettered) or column.has_lists)


def _are_lists(columns: Sequence[Column]) -> bool:
    """Whether each column may list the words of a category, with the odd one that looks like a flag or a number."""
    marks = [column for column in columns if not column.is_text]
    if any(column.repeats for column in columns) or any(not one.name or one.is_scores for one in marks):
        return False
    return len(columns) - len(marks) > 1 or sum(len(column.cells) for column in marks) < 2


def _is_ids(column: Column) -> bool:
    return not column.is_flags and all(map(str.isdecimal, column.values)) and len(column.marked) == column.height


def _has_names(column: Column) -> bool:
    return column.is_entries or _is_ids(column)


def _is_a_score(column: Column, flags: Sequence[Column]) -> bool:
    """Beside flags, or under a name such as count, a number for most of the words is no category's."""
    is_for_most = column.is_numbers and 2 * len(column.marked) > column.height
    return is_for_most and (len(flags) > 1 or headings.names_a_measure(column.name))


def _is_a_figure(column: Column) -> bool:
    return column.is_years or headings.names_a_measure(column.name)
