"""Reading a sheet of answers, as any spreadsheet saves it."""

from pathlib import Path

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.decisions import Coding, Decisions, Key
from via_tui.engine.decisions.rounds import by_coder
from via_tui.engine.io.files import is_file, read_bytes
from via_tui.engine.io.spreadsheet import cell_text
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.formats.grid import Row
from via_tui.engine.text.formats.sheets import sheet_rows
from via_tui.engine.themes.counted import CountedTheme

Columns = tuple[str, str, str]
COLUMNS, SETTLING = ("theme", "passage", "answer"), ("theme", "passage", "settled")
_ANSWERS = dict.fromkeys(["yes", "y", "1", "1.0", "true"], True) | dict.fromkeys(
    ["no", "n", "0", "0.0", "false"], False
)


def yes_or_no(written: str) -> bool:
    if (answer := _ANSWERS.get(name_key(written).rstrip("."))) is None:
        raise ViaError(f'"{written.strip()[:40]}" is no answer. Write yes or no.')
    return answer


def theme_named(themes: list[CountedTheme], name: str) -> CountedTheme:
    """The letter case matters only between two names that differ in nothing else."""
    alike = [theme for theme in themes if name_key(theme.name) == name_key(name)]
    if not alike:
        hint = did_you_mean(name, (theme.name for theme in themes))
        raise ViaError(f'There is no theme "{name.strip()[:60]}".{hint}')
    return next((theme for theme in alike if theme.name == name.strip()), alike[0])


def read_answers(path: Path, analysis: Analysis, columns: Columns = COLUMNS) -> dict[Key, dict[str, bool]]:
    """For each theme, its answers by their passages' ids. Of two rows on one passage, the later holds."""
    return _answers_in(_read_sheet(path, columns), path, analysis, columns)


def _answers_in(sheet: list[Row], path: Path, analysis: Analysis, columns: Columns) -> dict[Key, dict[str, bool]]:
    (_, header), *rows = sheet
    places = [list(map(name_key, header)).index(name) for name in columns]
    passages, themes, answers = passages_in(analysis), analysis.themes(), dict[Key, dict[str, bool]]()
    named: dict[str, Key] = {}
    for number, cells in rows:
        name, id_, answer = (cell_text(cells[at]) if at < len(cells) else "" for at in places)
        if not answer.strip():
            continue
        try:
            if name not in named:
                named[name] = theme_named(themes, name).key
            answers.setdefault(named[name], {})[passages.ids[passages.require(id_)]] = yes_or_no(answer)
        except ViaError as error:
            raise ViaError(f"{path}, row {number}: {error} No answer was taken.") from None
    return answers


def has_other_answers(path: Path, analysis: Analysis, kept: Decisions) -> bool:
    """Whether a sheet is there with an answer that the `kept` decisions lack, or with one that cannot be read."""
    for columns in (COLUMNS, SETTLING) if is_file(path) else ():
        try:
            sheet = _read_sheet(path, columns)
        except ViaError:
            continue
        try:
            given = _answers_in(sheet, path, analysis, columns)
        except ViaError:
            return True
        return not all(_holds(kept.coding(key), answers) for key, answers in given.items())
    return False


def _holds(coding: Coding, answers: dict[str, bool]) -> bool:
    """A second coder's sheet has the same passages as the first one's, so there the answers themselves must match."""
    sample = coding.check.sample
    of_check = {id_: is_yes for id_, is_yes in answers.items() if id_ in sample}
    is_a_coders = any(of_check.items() <= own.items() for own in by_coder(coding.check.rounds).values())
    return (is_a_coders or not of_check) and answers.keys() - sample <= coding.answers.keys()


def _read_sheet(path: Path, columns: Columns) -> list[Row]:
    """Its rows, from the header on."""
    rows = sheet_rows(read_bytes(path, ViaError), str(path), columns)
    for at, (_, cells) in enumerate(rows):
        if set(map(name_key, cells)).issuperset(columns):
            return rows[at:]
    lacking = [name for name in columns if not rows or name not in map(name_key, rows[0][1])]
    raise ViaError(
        f"{path}: it has no column {' or '.join(lacking)}. A sheet of answers needs theme, passage and {columns[-1]}."
    )
