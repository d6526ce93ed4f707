"""Which validations the themes have."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.validation.by_check import by_check
from via_tui.engine.validation.by_column import by_column, code_of
from via_tui.engine.validation.by_project import by_project, read_by_people
from via_tui.engine.validation.result import Validation


def validations_of(analysis: Analysis, theme: CountedTheme) -> list[Validation]:
    """By its check if that has answers, then by the column of codes if that has the theme, then by a project."""
    found = [by_check(analysis, theme)] if analysis.decisions.coding(theme.key).check.rounds else []
    if code := code_of(analysis, theme):
        found.append(by_column(analysis, theme, code))
    if analysis.text.document.projects and read_by_people(analysis, theme.key).any():
        found.append(by_project(analysis, theme))
    return found


def all_validations(analysis: Analysis) -> list[Validation]:
    return [one for theme in analysis.themes() for one in validations_of(analysis, theme)]
