"""Drawing a theme's check, measuring its errors, and settling what coders disagree on."""

from collections.abc import Mapping
from pathlib import Path

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.coding import code_passages, one_theme, passage_id, ready_to_validate, selected
from via_tui.commands.tables import result, write_table
from via_tui.commands.teaching import take_answers, write_sheet
from via_tui.engine import queries
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import listed, plural
from via_tui.engine.base.table import Table
from via_tui.engine.coding.coded import coded_theme, passages_in
from via_tui.engine.coding.columns import codes_in
from via_tui.engine.decisions import SETTLED, Check, Key
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.validation.coders import Coders
from via_tui.engine.validation.result import figures
from via_tui.engine.validation.sample import USUAL_SIZE, sample_of


def draw_checks(work: Transaction, size: int | None = None) -> None:
    """Give each selected theme a check of so many passages. One that is there keeps its passages, and may grow."""
    drawn = {theme.key: len(sample_of(work.analysis, theme.key).numbers) for theme in selected(work)}
    sizes = {key: size or has or USUAL_SIZE for key, has in drawn.items()}
    if not (short := [key for key in drawn if drawn[key] < sizes[key]]):
        return
    code_passages(work, short)
    analysis, decisions, learner = work.analysis, work.decisions, work.learner()
    for theme in (theme for theme in analysis.themes() if theme.key in short):
        scores, is_coded = learner.ranking(theme), coded_theme(analysis, theme).is_coded
        decisions = decisions.with_check(
            theme.key, sample_of(analysis, theme.key).enlarged(sizes[theme.key], scores, is_coded)
        )
    work.decide(decisions)


def check_questions(work: Transaction, size: int | None = None) -> Table:
    """Draw the checks if need be, and list what the present coder has yet to answer."""
    draw_checks(work, size)
    return queries.validation.questions(work.analysis, selected(work), work.coder, size)


def whole_check(work: Transaction) -> Table:
    return queries.validation.questions(work.analysis, selected(work), None, None)


def write_check(work: Transaction, asked: Table, path: Path, is_saved: bool = False) -> str:
    return write_sheet(work, queries.validation.as_sheet(asked, selected(work)), path, is_saved)


def draw(work: Transaction, argument: str) -> str:
    """Draw a check, of so many passages, and perhaps write it to a sheet."""
    size, file = arguments.number_and_file(argument, "number of passages")
    asked = check_questions(work, size)
    if file:
        work.note_once(*asked.notes)
        return write_check(work, asked, file)
    return " ".join(queries.validation.progress(work.analysis, theme, work.coder) for theme in selected(work))


def uncheck(work: Transaction, _argument: str = "") -> str:
    theme = one_theme(work)
    if not (check := work.decisions.coding(theme.key).check).strata:
        raise ViaError(f'"{theme.name}" has no check of passages.')
    work.decide(work.decisions.with_check(theme.key, Check()))
    return f'Discarded the check of "{theme.name}", with its answers on {plural(len(check.answers), "passage")}.'


def against(work: Transaction, argument: str) -> str:
    is_none = argument.lower() == "none" and "none" not in map(str.lower, work.analysis.text.attributes)
    column = "" if is_none else codes_in(work.analysis.text, argument).column
    work.decide(replace(work.decisions, against=column))
    return f'The themes are scored against the codes in "{column}".' if column else "No column scores the themes."


def validate(work: Transaction, argument: str) -> str:
    """Say each selected theme's figures, or write those of all."""
    if argument:
        return write_table(work, "validation", arguments.path(argument))
    ready_to_validate(work)
    keys = {theme.key for theme in selected(work)}
    if not (
        found := [one for one in queries.validation.chosen(work.analysis) if one.theme.key in keys and one.checked]
    ):
        raise ViaError("There is no answered check. Draw one with draw, or name a column of codes with against.")
    work.note_once(*(note for one in found for note in one.remarks))
    said = ((one.theme.name, (f"{name} {figure}" for name, figure in figures(one).items())) for one in found)
    return " ".join(f"{name} has {listed(own)}." for name, own in said)


def agreement(work: Transaction, argument: str) -> str:
    if argument:
        return write_table(work, "agreement", arguments.path(argument))
    work.note_once(*result(work, "agreement").notes)
    found = (Coders(work.analysis, theme) for theme in selected(work))
    return " ".join(f"For {one.theme.name}, {one.summary()}." for one in found if one.names)


def disagreements(work: Transaction, argument: str) -> str:
    return write_disagreements(work, arguments.path(argument))


def write_disagreements(work: Transaction, path: Path, is_saved: bool = False) -> str:
    found = result(work, "disagreements")
    work.note_once(*found.notes)
    return write_sheet(work, found, path, is_saved)


def settle(work: Transaction, argument: str) -> str:
    """Settle one disagreement, or those of a sheet."""
    from via_tui.engine.coding.sheets import SETTLING, read_answers, yes_or_no

    id_, _, written = argument.partition(" ")
    if id_.lower() in passages_in(work.analysis).numbers:
        return settle_all(work, {one_theme(work).key: {passage_id(work, id_): yes_or_no(written)}})
    said = settle_all(work, read_answers(arguments.path(argument), work.analysis, SETTLING))
    work.note_once(said)
    return ""


def settle_all(work: Transaction, given: Mapping[Key, Mapping[str, bool]]) -> str:
    """What each coder said stays on record."""
    passages = passages_in(work.analysis)
    for theme in (theme for theme in work.analysis.themes() if theme.key in given):
        disputed = Coders(work.analysis, theme).disagreements
        if other := next((id_ for id_ in given[theme.key] if passages.numbers[id_] not in disputed), None):
            raise ViaError(f'The coders of "{theme.name}" do not disagree on {other}, so nothing was settled.')
    take_answers(work, given, coder=SETTLED)
    return f"Settled {plural(sum(map(len, given.values())), 'disagreement')}."
