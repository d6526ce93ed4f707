"""Asking about passages, and taking the analyst's answers: one at a time, from a sheet, or from a column of codes."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.coding import code_for_now, code_passages, one_theme, passage_id, selected, use_unit
from via_tui.commands.drafting import MOST_TOLD
from via_tui.engine import queries
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, printable, single_spaced, some_of
from via_tui.engine.base.table import Table
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.coding.columns import Codes, codes_in
from via_tui.engine.decisions import ASKED, SETTLED, Key, Theme
from via_tui.engine.export.result_tables import table_file
from via_tui.engine.language.folding import name_key
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.validation.coders import UNNAMED

QUESTIONS = 10


def questions(work: Transaction, most: int = QUESTIONS) -> Table:
    """The next questions for each of the selected themes."""
    code_passages(work, [theme.key for theme in selected(work)])
    return queries.passages.questions(work.learner(), selected(work), most)


def questions_and_standing(work: Transaction, most: int = QUESTIONS) -> Table:
    """The same, with a note on how far each theme has come."""
    asked, learner = questions(work, most), work.learner()
    return asked._replace(notes=[*asked.notes, *(queries.passages.standing(learner, one) for one in selected(work))])


def write_sheet(work: Transaction, sheet: Table, path: Path, is_saved: bool = False) -> str:
    """No answer is written over unless the session has it. `is_saved` says that it will get those just taken in."""
    from via_tui.engine.coding.sheets import has_other_answers

    work.check_output(path)
    column, option, row = (
        ("answer", "--answers", "question") if "answer" in sheet.columns else ("settled", "--settle", "disagreement")
    )
    if has_other_answers(path, work.analysis, work.decisions if is_saved else work.workspace.decisions):
        remedy = f"Take them in with {option} and --save, or choose another name."
        raise ViaError(f"{path} has answers that the session lacks. {remedy}")
    work.write(path, table_file(path, sheet))
    return f"Wrote {plural(len(sheet.rows), row)} to {path}. Put yes or no in its column {column}."


def ask(work: Transaction, argument: str) -> str:
    """Say the next question, or so many, or write them to a sheet."""
    most, file = arguments.number_and_file(argument, "number of questions")
    asked = questions_and_standing(work, most or (QUESTIONS if file else 1))
    work.note_once(*asked.notes)
    if file:
        return write_sheet(work, queries.passages.with_empty_answers(asked), file)
    said = (f"Is {id_} ({place}) about {theme}? “{printable(str(text))}”" for theme, id_, place, text in asked.rows)
    return " ".join(said) or "Every passage has been answered."


def coder(work: Transaction, argument: str) -> str:
    """A name that the session knows keeps its spelling, so that one person does not become two coders."""
    if (name := single_spaced(argument)) == SETTLED:
        raise ViaError(f"{SETTLED} stands for settled disagreements. Choose another name.")
    rounds = (one for coding in work.decisions.codings for one in (*coding.rounds, *coding.check.rounds))
    known = {name_key(UNNAMED): ""} | {name_key(one.coder): one.coder for one in rounds}
    work.coder = known.get(name_key(name), name)
    return f"The next answers are {work.coder or UNNAMED}’s."


@contextmanager
def answering_as(work: Transaction, name: str) -> Iterator[None]:
    """Let this coder answer, if one is named. Afterwards the coder is as before."""
    before = work.coder
    if name:
        coder(work, name)
    yield
    work.coder = before


def take_answers(
    work: Transaction, given: Mapping[Key, Mapping[str, bool]], reason: str = ASKED, coder: str | None = None
) -> None:
    """Record each theme's answers, by their passages' ids. Those in its check measure it, and any other teaches."""
    decisions, coder = work.decisions, work.coder if coder is None else coder
    for key, answers in given.items():
        decisions = decisions.with_coding(decisions.coding(key).with_any_answers(answers, coder, reason))
    work.decide(decisions)
    code_for_now(work, given)


def skip(work: Transaction, argument: str) -> str:
    return skip_passage(work, one_theme(work).key, passage_id(work, argument))


def skip_passage(work: Transaction, key: Key, id_: str) -> str:
    coding = work.decisions.coding(key)
    if id_ in coding.answers:
        raise ViaError(f"That passage has an answer. To take it back: unanswer {id_}")
    work.decide(work.decisions.with_coding(replace(coding, skipped=tuple(dict.fromkeys([*coding.skipped, id_])))))
    return "Skipped. It will not be asked again."


def unanswer(work: Transaction, argument: str) -> str:
    return take_back(work, one_theme(work).key, passage_id(work, argument))


def take_back(work: Transaction, key: Key, id_: str) -> str:
    """Take back a skip, or the present coder's answer."""
    before = work.decisions.coding(key)
    skipped, check = tuple(one for one in before.skipped if one != id_), before.check.without_answer(id_, work.coder)
    after = replace(before.without_answers([id_], work.coder), skipped=skipped, check=check)
    is_answered = id_ in before.answers or id_ in before.check.answers
    if after == before:
        raise ViaError("That answer is another coder's." if is_answered else "That passage has no answer.")
    work.decide(work.decisions.with_coding(after))
    code_for_now(work, [key])
    return "Took back the answer." if is_answered else "It may be asked again."


def give_answer(work: Transaction, key: Key, id_: str, is_yes: bool) -> str:
    """For a passage that is shown with VIA's opinion of it. Such an answer would spoil a check."""
    if id_ in work.decisions.coding(key).check.sample:
        raise ViaError(f"That passage is in the check of {work.decisions.label(key)}, so it cannot teach the theme.")
    take_answers(work, {key: {id_: is_yes}})
    return f"{'Yes' if is_yes else 'No'} for {work.decisions.label(key)}."


def answer_check(work: Transaction, given: Mapping[Key, Mapping[str, bool]]) -> str:
    take_answers(work, given)
    return ""


def answer(work: Transaction, argument: str) -> str:
    theme = one_theme(work)
    id_, _, written = argument.partition(" ")
    if not written:
        raise ViaError("Give the passage's id, and then yes or no.")
    return answer_all(work, theme.name, {id_: written})


def answer_all(work: Transaction, name: str, given: Mapping[str, object]) -> str:
    from via_tui.engine.coding.sheets import theme_named, yes_or_no

    key = theme_named(work.analysis.themes(), name).key
    answers = {passage_id(work, id_): yes_or_no(str(one)) for id_, one in given.items()}
    take_answers(work, {key: answers})
    theme = theme_named(work.analysis.themes(), name)
    if answers and answers.keys() <= work.decisions.coding(key).check.sample:
        return queries.validation.progress(work.analysis, theme, work.coder)
    return f"{queries.passages.size(work.analysis, theme)}."


def answers(work: Transaction, argument: str) -> str:
    from via_tui.engine.coding.sheets import read_answers  # The readers of tables are slow to import.

    given = read_answers(path := arguments.path(argument), work.analysis)
    before = work.decisions
    take_answers(work, given)
    work.note_once(f"Took {plural(sum(map(len, given.values())), 'answer')} from {path}.")
    for theme in (theme for theme in work.analysis.themes() if theme.key in given):
        own, check = given[theme.key], before.coding(theme.key).check
        if not own.keys() <= check.sample:
            work.note_once(queries.passages.standing(work.learner(for_now=True), theme))
        if not check.sample.isdisjoint(own):
            work.note_once(queries.validation.progress(work.analysis, theme, work.coder))
        if changed := sum(own.get(id_, said) != said for id_, said in check.answers_of(work.coder).items()):
            work.note_once(
                f"This changes {changed:,} of {work.coder or UNNAMED}’s earlier answers there."
                " A second coder’s sheet needs a name of its own: --coder NAME."
            )
    return ""


def learn_from(work: Transaction, argument: str) -> str:
    """Each coded row is a yes for the themes that it names, and a no for the column's others.

    A row in a theme's check is left out, since it must not teach that theme.
    """
    codes = codes_in(work.analysis.text, argument)
    _make_rows_passages(work, codes)
    keys, made = {name_key(theme.name): theme.key for theme in reversed(work.analysis.themes())}, []
    for code, name in codes.names.items():
        if code not in keys:
            theme = work.decisions.admitted(Theme(name, source="column", note=name))
            work.decide(work.decisions.with_theme(theme))
            keys[code] = theme.key
            made.append(name)
    passages = passages_in(work.analysis)
    rows = zip(passages.ids, passages.sections.tolist(), strict=True)
    coded = {id_: codes.of_sections[section] for id_, section in rows if section in codes.of_sections}
    given = {}
    for code in codes.names:
        sample = work.decisions.coding(keys[code]).check.sample
        given[keys[code]] = {id_: code in own for id_, own in coded.items() if id_ not in sample}
    take_answers(work, given, f"column {codes.column}")
    said = (
        f'Learned {plural(len(given), "theme")} from {plural(len(coded), "coded row")} of the column "{codes.column}".'
    )
    if made:
        said += f" New: {some_of(made, MOST_TOLD)}."
    work.note_once(said)
    return ""


def _make_rows_passages(work: Transaction, codes: Codes) -> None:
    """A code is for a whole row, and does not say which part of it is meant."""
    passages = passages_in(work.analysis)
    if passages.is_document[np.isin(passages.sections, list(codes.of_sections))].all():
        return
    if work.decisions.unit != "auto" or any(one.rounds or one.check.strata for one in work.decisions.codings):
        raise ViaError(f'The codes in "{codes.column}" are for whole rows, which are cut up here. Use --unit document.')
    use_unit(work, "document")
    work.note_once("The unit is now document, since the codes are for whole rows.")
