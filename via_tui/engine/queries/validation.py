"""Tables of a check's questions, of the themes' errors, and of the coders' agreement."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural, some_of
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.coded import coded_theme, coding_notes, in_scope, passages_in
from via_tui.engine.queries.passages import with_empty_answers
from via_tui.engine.stats.accuracy import Accuracy, Estimate
from via_tui.engine.text.attributes import distinct_names
from via_tui.engine.themes.checking import precision
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.validation.by_column import column_notes
from via_tui.engine.validation.by_project import PROJECT_NOTE
from via_tui.engine.validation.coders import Coders
from via_tui.engine.validation.result import Validation, figures
from via_tui.engine.validation.sample import sample_of
from via_tui.engine.validation.themes import validations_of

FIGURES = (*Accuracy._fields, "corrected_share")
HOW_TO_CHECK = "`via ask --check` draws one, and --answers takes its sheet back. Or give --against COLUMN."


def questions(analysis: Analysis, themes: list[CountedTheme], coder: str | None, most: int | None) -> Table:
    """The passages of each theme's check that this coder has not answered, or all of them."""
    rows, notes = [], []
    for theme in themes:
        sample = sample_of(analysis, theme.key)
        left = sample.numbers.tolist() if coder is None else sample.left_for(coder)
        if not (left or coder) and len(sample.numbers):
            left = sample.numbers.tolist()
            notes.append(f'The check of "{theme.name}" is answered. Here it is again, for a coder with another name.')
        described = sample.passages.described(np.array(left[:most], dtype=np.int64))
        rows += [(theme.name, id_, location, text) for id_, _, _, location, text in described]
    return plain_table("questions", ("theme", "passage", "location", "text"), rows, notes)


def as_sheet(asked: Table, themes: list[CountedTheme]) -> Table:
    """A coder who has only the sheet needs to know what each theme means."""
    asked = with_empty_answers(asked)
    if not any((notes := {theme.name: theme.theme.note for theme in themes}).values()):
        return asked
    return asked._replace(
        columns=(*asked.columns, "definition"), rows=[(*row, notes[str(row[0])]) for row in asked.rows]
    )


def progress(analysis: Analysis, theme: CountedTheme, coder: str) -> str:
    sample = sample_of(analysis, theme.key)
    done, who = len(sample.numbers) - len(sample.left_for(coder)), f"{coder} has" if coder else "You have"
    return f'{who} answered {done:,} of the {plural(len(sample.numbers), "passage")} in the check of "{theme.name}".'


def chosen(analysis: Analysis, only_column: bool = False) -> list[Validation]:
    """One for each theme: by its check, or else by the column or the project. A theme with none has only its share."""
    found = []
    for theme in analysis.themes():
        own = [one for one in validations_of(analysis, theme) if one.column or not only_column]
        share, none = coded_theme(analysis, theme).is_coded.sum() / max(in_scope(analysis).sum(), 1), np.zeros(0, int)
        found.append(own[0] if own else Validation(theme, "", 0, Accuracy(), float(share), None, none, none, []))
    return found


def _notes(analysis: Analysis, found: list[Validation], only_column: bool) -> list[str]:
    notes = [*coding_notes(analysis), *(note for one in found for note in one.remarks)]
    for theme in (one.theme for one in found):
        if of_uses := precision(theme, analysis.decisions):
            notes.append(f'In its check of single uses, "{theme.name}" has a precision of {of_uses}.')
    if any(one.is_by_project for one in found):
        notes.append(PROJECT_NOTE)
    if only_column or any(one.column for one in found):
        return [*notes, *column_notes(analysis)]
    if unchecked := [f'"{one.theme.name}"' for one in found if not one.checked]:
        notes.append(f"There is no answered check here for {some_of(unchecked)}. {HOW_TO_CHECK}")
    return notes


def _estimates(one: Validation) -> dict[str, Estimate | None]:
    return dict(zip(FIGURES, (*one.accuracy, one.corrected), strict=True))


def validation(analysis: Analysis, only_column: bool = False) -> Table:
    """A row for each theme, which holds its intervals."""
    found, rows = chosen(analysis, only_column), []
    for one in found:
        *accuracy, corrected = (estimate and estimate.value for estimate in _estimates(one).values())
        intervals = {name: estimate and [estimate.low, estimate.high] for name, estimate in _estimates(one).items()}
        rows.append((one.theme.name, one.checked, *accuracy, one.share, corrected, intervals))
    columns = ("theme", "checked", *Accuracy._fields, "share", "corrected_share", "intervals")
    return plain_table("validation", columns, rows, _notes(analysis, found, only_column))


def flat_validation(analysis: Analysis, only_column: bool = False) -> Table:
    """The same with a column for each end of each interval."""
    table, rows = validation(analysis, only_column), []
    for row, one in zip(table.rows, chosen(analysis, only_column), strict=True):
        ends = (estimate[1:] if estimate else (None, None) for estimate in _estimates(one).values())
        rows.append((*row[:-1], *(end for pair in ends for end in pair)))
    columns = (*table.columns[:-1], *(f"{name}_{end}" for name in FIGURES for end in ("low", "high")))
    return table._replace(columns=columns, rows=rows)


def readable_validation(analysis: Analysis, only_column: bool = False) -> Table:
    """The same in words, with each interval beside its figure."""
    found = chosen(analysis, only_column)
    rows = [(one.theme.name, one.checked, *figures(one).values()) for one in found]
    columns = ("theme", "checked", *(figures(found[0]) if found else ()))
    return plain_table("validation", columns, rows, _notes(analysis, found, only_column))


def errors(analysis: Analysis, only_column: bool = False) -> Table:
    """The answered passages that each theme missed, and those that it coded wrongly."""
    found = chosen(analysis, only_column)
    rows = (
        (one.theme.name, error, id_, location, text)
        for one in found
        for error, numbers in (("missed", one.missed), ("wrongly coded", one.wrongly_coded))
        for id_, _, _, location, text in passages_in(analysis).described(numbers)
    )
    columns = ("theme", "error", "passage", "location", "text")
    return plain_table("errors", columns, rows, _notes(analysis, found, only_column))


def _coders(analysis: Analysis) -> list[Coders]:
    return [Coders(analysis, theme) for theme in analysis.themes()]


def _agreement_notes(found: list[Coders]) -> Iterator[str]:
    yield from (note for one in found for note in one.notes())
    if alone := [f'"{one.theme.name}"' for one in found if not one.names]:
        yield f"No two coders have answered the same passage for {some_of(alone)}. --coder says whose a sheet is."


def agreement(analysis: Analysis) -> Table:
    found = _coders(analysis)
    rows = ((one.theme.name, one.names, *one.agreement) for one in found)
    notes = list(_agreement_notes(found))
    if unsettled := sum(len(one.unsettled) for one in found):
        notes.append(f"{plural(unsettled, 'disagreement is', 'disagreements are')} not settled.")
    return plain_table("agreement", ("theme", "coders", "passages", "agreement", "kappa", "alpha"), rows, notes)


def disagreements(analysis: Analysis) -> Table:
    """With a column for each coder, and one for the settled answer."""
    found, rows, words = _coders(analysis), [], {True: "yes", False: "no", None: None}
    names = list(dict.fromkeys(name for one in found for name in one.names))
    for one in found:
        described = passages_in(analysis).described(np.array(list(one.disagreements), dtype=np.int64))
        for (number, said), (id_, _, _, location, text) in zip(one.disagreements.items(), described, strict=True):
            answers = (words[answer] for answer in (*map(said.get, names), one.settled.get(number)))
            rows.append((one.theme.name, id_, location, *answers, text))
    before, after = ("theme", "passage", "location"), ("settled", "text")
    columns = (*before, *distinct_names(names, (*before, *after, "answer"), "coder"), *after)
    return plain_table("disagreements", columns, rows, _agreement_notes(found))
