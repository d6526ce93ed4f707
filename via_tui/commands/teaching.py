"""Asking about passages, and taking the analyst's answers: one at a time, from a sheet, or from a column of codes."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.coding import code_for_now, code_passages, selected, use_unit
from via_tui.commands.drafting import MOST_TOLD
from via_tui.engine import queries
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, printable, single_spaced
from via_tui.engine.base.table import Table
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.coding.columns import Codes, codes_in
from via_tui.engine.decisions import Key, Theme
from via_tui.engine.decisions.coding import ASKED
from via_tui.engine.export.result_tables import table_file
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.attributes import key_of
from via_tui.engine.themes.counted import CountedTheme

QUESTIONS = 10


def questions(work: Transaction, most: int = QUESTIONS) -> Table:
    """The next questions for each of the selected themes."""
    code_passages(work, [theme.key for theme in selected(work)])
    return queries.passages.questions(work.learner(), selected(work), most)


def questions_and_standing(work: Transaction, most: int = QUESTIONS) -> Table:
    """The same, with a note on how far each theme has come."""
    asked, learner = questions(work, most), work.learner()
    return asked._replace(notes=[*asked.notes, *(queries.passages.standing(learner, one) for one in selected(work))])


def write_sheet(work: Transaction, asked: Table, path: Path, is_saved: bool = False) -> str:
    """No answer is written over unless the session has it. `is_saved` says that it will get those just taken in."""
    from via_tui.engine.coding.sheets import has_other_answers

    work.check_output(path)
    if has_other_answers(path, work.analysis, work.decisions if is_saved else work.workspace.decisions):
        remedy = "Take them in with --answers and --save, or choose another name."
        raise ViaError(f"{path} has answers that the session lacks. {remedy}")
    work.write(path, table_file(path, queries.passages.as_sheet(asked)))
    return f"Wrote {plural(len(asked.rows), 'question')} to {path}. Put yes or no in its column answer."


def ask(work: Transaction, argument: str) -> str:
    """Say the next question, or so many, or write them to a sheet."""
    number, _, file = argument.partition(" ")
    if not number.isdecimal():
        number, file = "", argument
    usual = QUESTIONS if file else 1
    asked = questions_and_standing(work, arguments.number(number, "number of questions") if number else usual)
    work.note_once(*asked.notes)
    if file:
        return write_sheet(work, asked, arguments.path(file.strip()))
    said = (f"Is {id_} ({place}) about {theme}? “{printable(str(text))}”" for theme, id_, place, text in asked.rows)
    return " ".join(said) or "Every passage has been answered."


def coder(work: Transaction, argument: str) -> str:
    work.coder = single_spaced(argument)
    return f"The next answers are {work.coder}’s."


def take_answers(work: Transaction, given: Mapping[Key, Mapping[str, bool]], reason: str = ASKED) -> None:
    """Record each theme's answers, by their passages' ids, and learn from them."""
    decisions = work.decisions
    for key, answers in given.items():
        decisions = decisions.with_coding(decisions.coding(key).with_answers(answers, work.coder, reason))
    work.decide(decisions)
    code_for_now(work, given)


def _one_theme(work: Transaction) -> CountedTheme:
    theme, *others = selected(work)
    if others:
        raise ViaError("Select one theme first: theme NAME")
    return theme


def _passage_id(work: Transaction, written: str) -> str:
    passages = passages_in(work.analysis)
    return passages.ids[passages.require(written)]


def skip(work: Transaction, argument: str) -> str:
    return skip_passage(work, _one_theme(work).key, _passage_id(work, argument))


def skip_passage(work: Transaction, key: Key, id_: str) -> str:
    coding = work.decisions.coding(key)
    if id_ in coding.answers:
        raise ViaError(f"That passage has an answer. To take it back: unanswer {id_}")
    work.decide(work.decisions.with_coding(replace(coding, skipped=tuple(dict.fromkeys([*coding.skipped, id_])))))
    return "Skipped. It will not be asked again."


def unanswer(work: Transaction, argument: str) -> str:
    return take_back(work, _one_theme(work).key, _passage_id(work, argument))


def take_back(work: Transaction, key: Key, id_: str) -> str:
    """Take back a skip, or the present coder's answer."""
    before = work.decisions.coding(key)
    after = replace(
        before.without_answers([id_], work.coder), skipped=tuple(one for one in before.skipped if one != id_)
    )
    if after == before:
        raise ViaError("That answer is another coder's." if id_ in before.answers else "That passage has no answer.")
    work.decide(work.decisions.with_coding(after))
    code_for_now(work, [key])
    return "Took back the answer." if id_ in before.answers else "It may be asked again."


def give_answer(work: Transaction, key: Key, id_: str, is_yes: bool) -> str:
    take_answers(work, {key: {id_: is_yes}})
    return f"{'Yes' if is_yes else 'No'} for {work.decisions.label(key)}."


def answer(work: Transaction, argument: str) -> str:
    theme = _one_theme(work)
    id_, _, written = argument.partition(" ")
    if not written:
        raise ViaError("Give the passage's id, and then yes or no.")
    return answer_all(work, theme.name, {id_: written})


def answer_all(work: Transaction, name: str, given: Mapping[str, object]) -> str:
    from via_tui.engine.coding.sheets import theme_named, yes_or_no

    key = theme_named(work.analysis.themes(), name).key
    take_answers(work, {key: {_passage_id(work, id_): yes_or_no(str(one)) for id_, one in given.items()}})
    return f"{queries.passages.size(work.analysis, theme_named(work.analysis.themes(), name))}."


def answers(work: Transaction, argument: str) -> str:
    from via_tui.engine.coding.sheets import read_answers  # The readers of tables are slow to import.

    given = read_answers(path := arguments.path(argument), work.analysis)
    take_answers(work, given)
    work.note_once(f"Took {plural(sum(map(len, given.values())), 'answer')} from {path}.")
    learner = work.learner(for_now=True)
    work.note_once(*(queries.passages.standing(learner, one) for one in work.analysis.themes() if one.key in given))
    return ""


def learn_from(work: Transaction, argument: str) -> str:
    """Each coded row is a yes for the themes that it names, and a no for the column's others."""
    codes = codes_in(work.analysis.text, argument)
    _make_rows_passages(work, codes)
    keys, made = {key_of(theme.name): theme.key for theme in reversed(work.analysis.themes())}, []
    for code, name in codes.names.items():
        if code not in keys:
            theme = work.decisions.admitted(Theme(name, source="column", note=name))
            work.decide(work.decisions.with_theme(theme))
            keys[code] = theme.key
            made.append(name)
    passages = passages_in(work.analysis)
    rows = zip(passages.ids, passages.sections.tolist(), strict=True)
    coded = {id_: codes.of_sections[section] for id_, section in rows if section in codes.of_sections}
    given = {keys[code]: {id_: code in own for id_, own in coded.items()} for code in codes.names}
    take_answers(work, given, f"column {codes.column}")
    said = (
        f'Learned {plural(len(given), "theme")} from {plural(len(coded), "coded row")} of the column "{codes.column}".'
    )
    if made:
        said += f" New: {', '.join(made[:MOST_TOLD])}{', …' if len(made) > MOST_TOLD else '.'}"
    work.note_once(said)
    return ""


def _make_rows_passages(work: Transaction, codes: Codes) -> None:
    """A code is for a whole row, and does not say which part of it is meant."""
    passages = passages_in(work.analysis)
    if passages.is_document[np.isin(passages.sections, list(codes.of_sections))].all():
        return
    if work.decisions.unit != "auto" or any(one.rounds for one in work.decisions.codings):
        raise ViaError(f'The codes in "{codes.column}" are for whole rows, which are cut up here. Use --unit document.')
    use_unit(work, "document")
    work.note_once("The unit is now document, since the codes are for whole rows.")
