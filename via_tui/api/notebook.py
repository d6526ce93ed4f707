"""VIA from Python, as in a notebook. Every change goes through the same commands as the console's."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from via_tui.api.frames import Records
from via_tui.commands import arguments, comparing, quoting, searching, tables, teaching, validating
from via_tui.commands.actions import Action
from via_tui.commands.coding import counting, ready_to_validate
from via_tui.commands.judging import judge_added_text
from via_tui.commands.preferences import preferences
from via_tui.commands.running import perform
from via_tui.engine import queries
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import AND
from via_tui.engine.base.progress import announcing_downloads
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Count
from via_tui.engine.session.file import SessionFile
from via_tui.engine.session.open import as_source, open_workspace
from via_tui.engine.session.stored import stored_table
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace


@dataclass
class _Origin:
    """What all the studies share that come from one call of `analyse`."""

    records: Records | None
    """The texts, if they were given themselves and not as files."""
    saved: dict[str, SessionFile] = field(default_factory=dict)
    """The last that any of them saved in each place."""


class Study(Analysis):
    """An Analysis that can be worked on. It never changes: each call that decides something returns a new one."""

    def __init__(self, work: Workspace, origin: _Origin) -> None:
        now = work.analysis
        super().__init__(now.text, now.as_loaded, now.decisions, now.reference, now.shared)
        self._work, self._origin = work, origin

    def __repr__(self) -> str:
        themes = ", ".join(theme.name for theme in self.themes()) or "no themes"
        return f"<{self.text.title}: {len(self.scope):,} words in {len(self.scope.sections):,} sections; {themes}>"

    def notes(self, are_being_judged: bool = False) -> list[str]:
        """All that the command line would say beside a result, from the reading of the text on."""
        lacking = self.thesaurus_notes() if self.decisions.keys else []
        return [*self._work.notes, *lacking, *super().notes(are_being_judged)]

    def _after(self, calls: Sequence[tuple[str, str]], action: Action | None = None) -> "Study":
        start = replace(self._work, past=())
        if start.session and any(name == "save" for name, _ in calls):
            last = self._origin.saved.get(os.path.realpath(start.session.path), start.session)
            if last is not start.session:  # Another of these studies has saved there since, and will get a backup.
                start.session = None
        work, session = _transaction(start), start.session
        for name, argument in calls:
            if name == "save" and argument and self._origin.records:
                file = self._origin.records.saved_beside(arguments.path(argument))
                work.sources = replace(work.sources, texts=(file,))
            with one_blas_thread():
                perform(work, name, argument)
        if action:
            with one_blas_thread():
                action(work)
        work.commit()
        if work.session and work.session is not session:
            self._origin.saved[os.path.realpath(work.session.path)] = work.session
            self._work = replace(self._work, session=work.session)
        study, told = Study(work.workspace, self._origin), self.notes()
        _warn([*work.notes, *(note for note in study.notes() if note not in told)], depth=4)
        return study

    def draft(self, name: str = "", *keys: str) -> "Study":
        """Draft a theme, as in `draft("Ships", "ship", "boat")`. With no name, find the text's ten strongest."""
        return self._after([("theme", f"{name}={','.join(keys)}" if keys else name) if name else ("draft themes", "")])

    def do(self, line: str) -> "Study":
        """Run console commands, as in `do("refuse craft; add mast")`. They act on the theme last drafted or named."""
        return self._after(preferences().own.parse(line))

    def _result(self, query: Callable[[Transaction], Table], count: str = "") -> Table:
        """Any passages that are coded for it stay so, and are saved with this study."""
        work = _transaction(replace(self._work, past=()))
        if count:
            counting(work, count)
        with one_blas_thread():
            table = query(work)
        self._work = replace(self._work, analysis=work.analysis)
        _warn(work.notes, depth=4)
        return self._joinable(table._replace(notes=[*self._work.notes, *table.notes]), work.count)

    def table(self, name: str, count: str = "") -> Table:
        """The table of `words`, `uses`, `counts`, `rates`, `shares`, `passages`, `reasons`, `uncovered`, `overlap`,
        `quotes`, `errors`, `disagreements` or `cache`.

        `count` may be `passages` or `documents`, for counts and rates.
        """
        if name == "cache":
            return stored_table(self._work.sources.texts)
        return self._result(lambda work: tables.result(work, tables.table_name(name)), count)

    def _joinable(self, table: Table, count: Count = "uses") -> Table:
        return self._origin.records.joinable(table, self.scope, count) if self._origin.records else table

    def ask(self, most: int = teaching.QUESTIONS) -> Table:
        """The next questions for each theme. `answer` takes the answers."""

        def for_all(work: Transaction) -> Table:
            with work.acting_on(None):
                return teaching.questions_and_standing(work, arguments.number(str(most), "number of questions"))

        return self._result(for_all)

    def answer(self, theme: str, answers: Mapping[str, object], coder: str = "") -> "Study":
        """Teach a theme or answer its check, as in `answer("Waiting", {"kmvrtqdzb-hbxs": True})`.

        Yes and no may be words too. `coder` says whose these answers are.
        """

        def take(work: Transaction) -> str:
            with teaching.answering_as(work, coder):
                return teaching.answer_all(work, theme, answers)

        return self._after([], take)

    def check(self, most: int | None = None) -> "Study":
        """Draw a check of so many passages for each theme, or enlarge it. `ask_check` lists them."""

        def for_all(work: Transaction) -> str:
            with work.acting_on(None):
                return validating.draw(
                    work, "" if most is None else str(arguments.number(str(most), "number of passages"))
                )

        return self._after([], for_all)

    def ask_check(self, coder: str = "") -> Table:
        """The passages of the checks that this coder has yet to answer. `answer` takes the answers."""
        if not any(one.check.strata for one in self.decisions.codings):
            raise ViaError("There is no check yet. Draw one first: study = study.check(100)")

        def left(work: Transaction) -> Table:
            with teaching.answering_as(work, coder):
                return queries.validation.questions(work.analysis, work.analysis.themes(), work.coder, None)

        return self._result(left)

    def validate(self, against: str = "") -> Table:
        """Each theme's precision, recall, F1, kappa and corrected share, from its check or from a column of codes."""

        def measured(work: Transaction) -> Table:
            ready_to_validate(work)
            return queries.validation.flat_validation(work.analysis, only_column=bool(against))

        return (self._after([("against", against)]) if against else self)._result(measured)

    def agreement(self) -> Table:
        """How far the coders agree. `do("settle PASSAGE yes")` settles one of `table("disagreements")`."""
        return self.table("agreement")

    def find(self, about: str = "", like: str = "", most: int = searching.FOUND) -> Table:
        """The passages that are nearest to a description, or most like the passage with this id."""
        if bool(about) == bool(like):
            raise ViaError("Give either about or like.")
        search = searching.passages_about if about else searching.passages_like
        return self._result(lambda work: search(work, about or like, most))

    def quote(self, passage: str, words: str = "", note: str = "") -> "Study":
        """Keep the passage with this id as a quote, or only some words of it. `do("quotes FILE")` writes them all."""
        return self._after([], lambda work: quoting.quote_words(work, passage, words, note))

    def compare(
        self, by: str | Sequence[str], count: str = "", cluster: str | None = None, weight: str | None = None
    ) -> Table:
        """Compare the themes by an attribute, `sections`, `speakers`, or named ranges such as `A=1-3 B=4-6`.

        Several attributes are crossed. `cluster` and `weight` name attributes too.
        """

        def choose(work: Transaction) -> str:
            comparing.compare_by(work, by if isinstance(by, str) else AND.join(by), cluster, weight)
            return ""

        study = self._after([], choose)
        table, told = study.table("comparison", count), study.notes()
        _warn([note for note in table.notes if note not in told], depth=3)
        return table

    def export(self, path: Path | str) -> None:
        """Write the microthesaurus or the report, in the format that the extension names."""
        self._after([("export", str(path))])

    def save(self, path: Path | str) -> None:
        """Write a session. Texts that were given themselves go beside it, in a .jsonl file of the same name."""
        self._after([("save", str(path))])


def analyse(
    first: Any,
    *more: Path | str,
    thesauri: Sequence[Path | str] = (),
    text: str | int | Sequence[str | int] = (),
    name_parts: str = "",
    language: str = "",
) -> Study:
    """Read text files, a folder or a session, or take a list, a dict, a series or a data frame of texts.

    `thesauri` are files to use in place of Roget. `text` names a table's text column, or several.
    `name_parts` makes attributes of the files' names, as "party_year" does for Blue_1992.txt.
    `language` is a code such as "de". By default it is detected.
    """
    columns = [text] if isinstance(text, str | int) else text
    reading = {"text_column": named} if (named := AND.join(map(str, columns))) else {}
    if name_parts:
        reading["name_parts"] = name_parts
    if language:
        reading["language"] = language
    if more and not all(map(_is_path, (first, *more))):
        raise ViaError("Only files can be given several at once. Join your lists or data frames into one first.")
    records = None if _is_path(first) else Records(first)
    inputs = [records.file] if records else [Path(one) for one in (first, *more)]
    work = _transaction(open_workspace(inputs, list(map(as_source, thesauri)), reading=reading))
    with one_blas_thread():
        judge_added_text(work)
    work.commit()
    notes = [note.removeprefix(f"{records.file}: ") if records else note for note in work.workspace.notes]
    study = Study(replace(work.workspace, notes=[*notes, *work.notes]), _Origin(records))
    _warn(study.notes(), depth=3)
    return study


def counts(analysis: Analysis, per_thousand: bool = False) -> Table:
    """A row for each section with its attributes, and a column for each theme or, with none, for each category."""
    table = queries.counts.counts(analysis, per_thousand)
    return analysis._joinable(table) if isinstance(analysis, Study) else table


def _is_path(given: object) -> bool:
    return isinstance(given, str | os.PathLike)


def _transaction(workspace: Workspace) -> Transaction:
    """A download is told of before it begins, and not with the other notes at the end."""
    return Transaction(workspace, announcing_downloads(warnings.warn))


def _warn(notes: Iterable[str], depth: int) -> None:
    """`depth` is how many calls up the analyst's own line is."""
    for note in notes:
        warnings.warn(note, stacklevel=depth)
