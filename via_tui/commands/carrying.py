"""Bringing what the themes of another session or a project have learned, with the passages that taught them."""

from collections.abc import Mapping
from pathlib import Path

from msgspec.structs import replace

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import plural
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.decisions import Coding, Decisions, Example, Key
from via_tui.engine.io.files import read_bytes
from via_tui.engine.session.file import MissingInputError
from via_tui.engine.session.open import analyse
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.passages import Passages

MOST_CARRIED = 20_000
"""Of a project's answers. Each that a theme brings along puts its passage's text into the session."""


def codes_in_file(work: Transaction, path: Path) -> Decisions:
    """The themes of a REFI-QDA codebook or project, with their answers unless those are too many to bring."""
    from via_tui.engine.exchange.codes import with_codes
    from via_tui.engine.refi.reading import read_codebook, read_project

    data = read_bytes(path, TextError)
    try:
        there = analyse(path).decisions
    except TextError:  # It holds no text. If it is damaged, reading its codes says so.
        project = read_project(data, str(path)) if data.startswith(b"PK") else read_codebook(data, str(path))
        return with_codes(Decisions(), project.codes, Decisions())
    if sum(len(one.answers) for one in there.codings) <= MOST_CARRIED:
        return there
    work.note_once(f"{path} has too many codings to bring along. To learn from them, open it together with this text.")
    return replace(there, codings=tuple(Coding(one.theme, one.by) for one in there.codings))


def carry_teaching(work: Transaction, path: Path, there: Decisions, keys: Mapping[Key, Key]) -> None:
    """`keys` has each theme's key here, by its key there. A theme that was taught or checked here stays so."""
    own = {new: work.decisions.coding(new) for new in keys.values()}
    keys = {old: new for old, new in keys.items() if not (own[new].is_taught or own[new].check.strata)}
    passages: Passages | None = None
    if any(there.coding(old).rounds or there.coding(old).check.strata for old in keys):
        try:
            analysis = analyse(path)
            there, passages = analysis.decisions, passages_in(analysis)
        except MissingInputError as error:
            work.note_once(f"{error.problem} So its themes come without what they learned from answers.")
    decisions, examples = work.decisions, set[tuple[str, tuple[str, ...]]]()
    for old, new in keys.items():
        coding = Coding(new, examples=there.coding(old).examples)
        if there.coded_by(old) != decisions.with_coding(coding).coded_by(new):
            coding = replace(coding, by=there.coded_by(old))
        if passages:
            coding = _with_answers(coding, there.coding(old), passages, passages_in(work.analysis))
        decisions = decisions.with_coding(coding)
        examples.update((one.source, one.sentences) for one in coding.examples)
    work.decide(decisions)
    if examples:
        titles = " and ".join(sorted({title for title, _ in examples}))
        work.note_once(
            f"The themes bring what they have learned, so this session now holds {plural(len(examples), 'passage')} of"
            f" {titles}. Mind that if you share it."
        )


def _with_answers(coding: Coding, taught: Coding, there: Passages, here: Passages) -> Coding:
    """An answer on a passage that this text has too stays an answer. Any other becomes an example.

    A check measures only the text that it was drawn from, so it comes along only if this text has all its passages.
    """
    if taught.check.sample <= here.numbers.keys():
        coding = replace(coding, check=taught.check)
    for one in taught.rounds:
        shared = {id_: is_yes for id_, is_yes in one.answers.items() if id_ in here.numbers}
        coding = coding.with_answers(shared, one.coder, one.reason)
    examples = (
        Example(tuple(there.sentences_of(there.numbers[id_])), is_yes, there.text.title)
        for id_, is_yes in taught.answers.items()
        if id_ in there.numbers and id_ not in here.numbers
    )
    return replace(coding, examples=(*coding.examples, *examples))
