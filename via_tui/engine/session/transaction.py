"""The one way to change a workspace. All of a change happens or none does, files included."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Count, Decisions, Key
from via_tui.engine.encoder.choice import ModelChoice
from via_tui.engine.io import files as disk
from via_tui.engine.matching.entries import signs_of
from via_tui.engine.session.file import SessionFile, Sources
from via_tui.engine.session.following import depends_on_documents, followed
from via_tui.engine.session.workspace import State, Workspace, with_scope_in
from via_tui.engine.text.identity import fingerprints

if TYPE_CHECKING:
    from via_tui.engine.coding.learner import Learner
    from via_tui.engine.drafting.drafter import Drafter

BY_WORDS_ALONE = "So VIA can go only by the words of the passages."


class Transaction:
    """Commands work on this. The workspace and the disk stay as they are until `commit`, which is one step of undo.

    Every field is replaced and never changed, so a shallow copy can be tried out and thrown away.
    """

    def __init__(self, workspace: Workspace, progress: Progress = quietly) -> None:
        self.workspace, self.progress = workspace, progress
        self.sources, self.analysis, self.session = workspace.sources, workspace.analysis, workspace.session
        self.models, self.coder, self.chosen_count = workspace.models, workspace.coder, workspace.chosen_count
        self.defers_slow_work = False
        """Leave new words' uses unjudged and passages unread, for a caller that does both in the background."""
        self.notes: tuple[str, ...] = ()
        """Warnings that must reach the analyst, even where what the commands say is not shown."""
        self.told: tuple[str, ...] = ()
        """The notes that have been taken."""
        self.trusted_words = self.trusted_categories = frozenset[str]()
        """What a script has vouched for. These go into the decisions as written, known or not."""
        self.scripts: tuple[Path, ...] = ()
        """The files of the script that is running, if one is."""
        self.replaces: tuple[Path, ...] = ()
        """The files that committing would overwrite."""
        self._past, self._future = workspace.past, workspace.future
        self._steps: tuple[State, ...] = ()
        """The state before each change made here."""
        self._start = self._state
        self.writes: dict[Path, Callable[[], None]] = {}
        """For each file that committing will write, how to write it."""
        self._supplements: tuple[Path, ...] = ()

    @property
    def decisions(self) -> Decisions:
        return self.analysis.decisions

    @property
    def model(self) -> ModelChoice:
        return self.models.for_language(self.analysis.text.language)

    @property
    def count(self) -> Count:
        return self.chosen_count or "uses"

    @contextmanager
    def counting(self, count: Count) -> Iterator[None]:
        """Let what is written count this. Afterwards the analyst's choice holds again."""
        chosen, self.chosen_count = self.chosen_count, count
        yield
        self.chosen_count = chosen

    @property
    def _state(self) -> State:
        return State(self.sources, self.analysis).without_results()

    def _step(self, sources: Sources, analysis: Analysis) -> None:
        self._steps, self._future = (*self._steps, self._state), ()
        self.sources, self.analysis = sources, analysis

    def decide(self, decisions: Decisions) -> None:
        """Change the decisions. A mere change of the current key is nothing to undo."""
        if replace(decisions, current=self.decisions.current) != self.decisions:
            self._step(self.sources, self.analysis.with_decisions(decisions))
        elif decisions != self.decisions:
            self.analysis = self.analysis.with_decisions(decisions)

    def amend(self, change: Callable[[Decisions], Decisions]) -> None:
        """Complete the decisions, here and throughout the history. It is no step of undo."""

        def amended(state: State) -> State:
            decisions = change(state.analysis.decisions)
            is_same = decisions is state.analysis.decisions
            return state if is_same else State(state.sources, state.analysis.with_decisions(decisions))

        self._past, self._steps, self._future = (
            tuple(map(amended, states)) for states in (self._past, self._steps, self._future)
        )
        self._start, self.analysis = amended(self._start), amended(State(self.sources, self.analysis)).analysis

    def note_once(self, *notes: str) -> None:
        """Add notes that several commands may have cause to give."""
        self.notes = tuple(dict.fromkeys([*self.notes, *notes]))

    def take_notes(self) -> tuple[str, ...]:
        """The notes so far, for a caller that shows them now. They are not given again."""
        notes, self.notes, self.told = self.notes, (), self.told + self.notes
        return notes

    def select(self, key: Key | None) -> None:
        self.decide(replace(self.decisions, current=key))

    @contextmanager
    def acting_on(self, key: Key | None) -> Iterator[None]:
        """Let commands act on this key, or on all. Afterwards the current key is as before, unless they chose one."""
        current = self.decisions.current
        self.select(key)
        yield
        if self.decisions.current == key:
            self.select(current)

    @contextmanager
    def running(self, scripts: Iterable[Path]) -> Iterator[None]:
        """Let a script be one change: its `undo` and `redo` stay within it, and what it trusts ends with it."""
        steps, future = self._steps, self._future
        self.scripts, self._steps, self._future = tuple(scripts), (), ()
        yield
        self._steps, self._future = (steps + self._steps[:1], ()) if self._steps else (steps, future)
        self.scripts, self.trusted_words, self.trusted_categories = (), frozenset(), frozenset()

    def drafter(self) -> "Drafter":
        """What drafts themes for this text. The first call loads the model, and may download it."""
        model = self.model.load(self.progress)
        if self.analysis.thesaurus.is_empty:
            consequence = "With no thesaurus either, a draft has only its keys."
        else:
            consequence = "So this draft rests on the thesaurus and the text alone."
        self._note_missing_model(consequence)
        return self.analysis.drafter(model, self.progress)

    def learner(self, for_now: bool = False) -> "Learner":
        """What codes passages by their meaning, for the decisions as they are now.

        If slow work is deferred, one `for_now` goes by the passages that the model has read so far.
        """
        from via_tui.engine.coding.learner import Learner

        learner = Learner(self.analysis, self.model, self.progress)
        if for_now and self.defers_slow_work:
            return learner.with_space(learner.stages.so_far(self.progress))  # The screen tells of a missing model.
        self._note_missing_model(BY_WORDS_ALONE)
        return learner

    def _note_missing_model(self, consequence: str) -> None:
        """One note is enough, though both a draft and a coding go without it."""
        failure = self.model.failure
        if failure and not any(note.startswith(failure) for note in self.told + self.notes):
            self.note_once(self.model.problem(consequence))

    def use_sources(self, sources: Sources) -> None:
        """Read again whichever of the text, the thesaurus and the reference these sources change."""
        old, now = self.sources, self.analysis
        text, thesaurus, reference = now.text, now.as_loaded, now.reference
        # Naming the same files again reads them afresh.
        if sources.thesauri is not old.thesauri or sources.reading.thesaurus_encoding != old.reading.thesaurus_encoding:
            thesaurus = sources.load_thesaurus(self.progress, text.language)
        is_read_alike = sources.reading == old.reading and sources.attributes is old.attributes
        signs = signs_of(thesaurus) | self.decisions.signs
        if not is_read_alike or signs != text.signs:
            text = sources.read_text(signs, self.progress)
        if text.language != now.text.language:
            text, thesaurus = sources.in_language_of(text, self.decisions.signs, self.progress)
        if sources.reference is not old.reference or text.language != now.text.language:
            reference = sources.read_reference(text.language, self.progress)
        if (text, thesaurus, reference) != (now.text, now.as_loaded, now.reference):
            decisions = self.decisions
            if text is not now.text and depends_on_documents(decisions):
                decisions, notes, _ = followed(decisions, fingerprints(now.text), text)
                self.notes += tuple(notes)
            self._step(sources, Analysis(text, thesaurus, with_scope_in(text, decisions), reference, now.shared))
            if text is not now.text:
                self.renew_imported_answers()

    def renew_imported_answers(self) -> None:
        """Complete a change that has cut a project's text into other passages."""
        if self.analysis.text.document.projects:
            from via_tui.engine.session.projects import with_answers_renewed

            self.analysis = self.analysis.with_decisions(with_answers_renewed(self.analysis))

    def use_signs(self, signs: frozenset[str]) -> None:
        """Count these as words, beside any that the thesaurus lists."""
        if signs != self.decisions.signs:
            self.decide(replace(self.decisions, signs=signs))
            self.use_sources(self.sources)

    def undo(self) -> None:
        now = self._state
        if self._steps:
            (self.sources, self.analysis), self._steps = self._steps[-1].without_results(), self._steps[:-1]
        elif self._past and not self.scripts:
            self._start, self._past = self._past[-1], self._past[:-1]
            self.sources, self.analysis = self._start.without_results()
        else:
            raise ViaError("There is nothing to undo.")
        self._future = (*self._future, now)

    def redo(self) -> None:
        if not self._future:
            raise ViaError("There is nothing to redo.")
        state, self._future = self._future[-1], self._future[:-1]
        if self._steps or self.scripts:
            self._steps = (*self._steps, self._state)
        else:
            self._past, self._start = (*self._past, self._state), state
        self.sources, self.analysis = state.without_results()

    def check_output(self, path: Path) -> None:
        """Refuse a file that cannot be written, or that the work depends on."""
        kept = [self.session.path, self.session.supplement.path] if self.session else []
        disk.refuse_to_replace(path, [*self.sources.all_files, *kept, *self.scripts])
        disk.check_writable(path)

    def write(self, path: Path, data: bytes) -> None:
        """Have the file written on committing."""
        self.check_output(path)
        self._hold(path, partial(disk.write_atomically, path, data), disk.is_file(path))

    def save_as(self, path: Path) -> None:
        """Have the session written, as it is now, on committing. From then on it is kept there.

        Any other session that is there leaves a backup.
        """
        disk.refuse_to_replace(path, self.scripts)
        is_open = self.session is not None and disk.is_same_file(path, self.session.path)
        if self.session and is_open:
            # It knows what it last saw there, and so spares what another copy of VIA has saved since.
            session = deepcopy(self.session)
        else:
            session = SessionFile(path)
            session.claim()
        session.refuse_other_text(self.sources, is_open)
        disk.check_writable(path)
        if not is_open and (backup := session.backup(self.sources, self.decisions, self.analysis.text)):
            self._hold(backup[0], partial(disk.write_backup, *backup, path), is_replaced=False)
            self.notes += (f"The session that was in {path} is kept as {backup[0]}.",)
        write = partial(session.write, self.sources, self.decisions, self.analysis.text)
        self._hold(path, write, disk.is_file(path) and not is_open)
        self.session, self._supplements = session, (*self._supplements, session.supplement.path)

    def _hold(self, path: Path, write: Callable[[], None], is_replaced: bool) -> None:
        target = Path(os.path.realpath(path))
        if is_replaced and target not in self.writes:
            self.replaces += (path,)
        self.writes = {**self.writes, target: write}

    def commit(self) -> None:
        """Write the files, and give the workspace the result."""
        with disk.all_or_none([*self.writes, *self._supplements] if len(self.writes) > 1 else []):
            for write in self.writes.values():
                write()
        work = self.workspace
        work.past, work.future = (*self._past, self._start) if self._steps else self._past, self._future
        work.sources, work.analysis, work.session = self.sources, self.analysis, self.session
        work.models, work.coder, work.chosen_count = self.models, self.coder, self.chosen_count
