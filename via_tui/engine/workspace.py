"""An analysis in progress: where it came from, its history, and the session that keeps it."""

import dataclasses
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.cache import cache_notes
from via_tui.engine.decisions import Decisions, Key
from via_tui.engine.errors import SessionError, ViaError
from via_tui.engine.files import is_file, refuse_to_replace
from via_tui.engine.progress import Progress, quietly
from via_tui.engine.recent import unnamed_sessions
from via_tui.engine.session import SUFFIX, MissingInputError, SessionFile, Source, Sources
from via_tui.engine.text import Text, read_text
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.thesaurus import BUILT_IN, DEFAULT, load_thesaurus

State = tuple[Sources, Analysis]


@dataclass
class Workspace:
    """Every field is replaced and never changed, so a shallow copy can be worked on and thrown away."""

    sources: Sources
    analysis: Analysis
    session: SessionFile | None = None
    notes: list[str] = field(default_factory=list)
    """What the analyst should be told on opening."""
    past: tuple[State, ...] = ()
    future: tuple[State, ...] = ()
    progress: Progress = quietly
    """Where a slow command reports, and learns that it was cancelled."""

    @property
    def decisions(self) -> Decisions:
        return self.analysis.decisions

    @property
    def _state(self) -> State:
        return self.sources, self.analysis.but(self.decisions)  # Without the results, which would pile up.

    def _step(self, sources: Sources, analysis: Analysis) -> None:
        self.past, self.future = (*self.past, self._state), ()
        self.sources, self.analysis = sources, analysis

    def decide(self, decisions: Decisions) -> None:
        """Take one step that can be undone. A mere change of the current key is no step."""
        if replace(decisions, current=self.decisions.current) != self.decisions:
            self._step(self.sources, self.analysis.but(decisions))
        elif decisions != self.decisions:
            self.analysis = self.analysis.but(decisions)

    def select(self, key: Key | None) -> None:
        self.decide(replace(self.decisions, current=key))

    def compare_with(self, path: Path | None) -> None:
        sources = dataclasses.replace(self.sources, reference=(path.absolute(),) if path else ())
        reference = read_text(sources.reference, self.progress) if path else None
        self._step(sources, Analysis(self.analysis.text, self.analysis.as_loaded, self.decisions, reference))

    def use_thesauri(self, thesauri: tuple[Source, ...]) -> None:
        analysis, loaded = self.analysis, load_thesaurus(thesauri, self.progress)
        sources = dataclasses.replace(self.sources, thesauri=thesauri)
        self._step(sources, Analysis(analysis.text, loaded, self.decisions, analysis.reference))

    def reread(self, change: Mapping[str, Any]) -> None:
        """Read the text again with other options."""
        sources = dataclasses.replace(self.sources, reading=dataclasses.replace(self.sources.reading, **change))
        if sources != self.sources:
            text = read_text(sources.texts, self.progress, sources.reading)
            decisions = _within(text, self.decisions)
            self._step(sources, Analysis(text, self.analysis.as_loaded, decisions, self.analysis.reference))

    def undo(self) -> None:
        if not self.past:
            raise ViaError("There is nothing to undo.")
        self.future = (*self.future, self._state)
        self._return_to(self.past[-1])
        self.past = self.past[:-1]

    def redo(self) -> None:
        if not self.future:
            raise ViaError("There is nothing to redo.")
        self.past = (*self.past, self._state)
        self._return_to(self.future[-1])
        self.future = self.future[:-1]

    def _return_to(self, state: State) -> None:
        self.sources, self.analysis = state[0], state[1].but(state[1].decisions)

    def save(self) -> None:
        if self.session:
            self.session.write(self.sources, self.decisions)

    def save_as(self, path: Path) -> None:
        session = self.session_at(path)
        session.write(self.sources, self.decisions)
        self.session = session

    def session_at(self, path: Path) -> SessionFile:
        """A place to save. Naming the open session again does not overrule what another copy has saved there."""
        with suppress(OSError):
            if self.session and path.samefile(self.session.path):
                return self.session
        session = SessionFile(path)
        session.claim()
        return session

    def protect_inputs(self, output: Path) -> None:
        inputs = [file for files in self.sources.files.values() for file in files]
        kept = [self.session.path, self.session.supplement.path] if self.session else []
        refuse_to_replace(output, [*inputs, *kept])


def open_workspace(
    inputs: Sequence[Path],
    thesauri: Sequence[Source] = (),
    progress: Progress = quietly,
    moved: Mapping[Path, Path] | None = None,
    reading: Mapping[str, Any] | None = None,
) -> Workspace:
    """Open texts or a session. Texts, thesauri or reading options given with a session take the place of its own."""
    sessions = [path for path in inputs if path.suffix.lower() == SUFFIX]
    texts = tuple(path.absolute() for path in inputs if path not in sessions)
    thesauri = tuple(source.absolute() if isinstance(source, Path) else source for source in thesauri)
    if len(sessions) > 1:
        raise SessionError(f"{sessions[1]}: only one session can be open at a time.")
    if not sessions:
        return _load(Sources(texts, thesauri or (DEFAULT,), (), ReadingOptions(**reading or {})), Decisions(), progress)

    session = SessionFile(sessions[0])
    kept, decisions, hashes = session.read()

    def locate(path: Path, is_text: bool) -> Path:
        place = (moved or {}).get(path, path)
        if not os.path.exists(place):  # noqa: PTH110 (never raises)
            raise MissingInputError(session.path, path, is_text)
        hashes[place] = hashes[path]
        return place

    sources = Sources(
        texts or tuple(locate(path, True) for path in kept.texts),
        thesauri or tuple(locate(one, False) if isinstance(one, Path) else one for one in kept.thesauri),
        kept.reference,
        dataclasses.replace(kept.reading, **reading or {}),
    )
    lost = [path for path in sources.reference if not os.path.exists(path)]  # noqa: PTH110
    work = _load(dataclasses.replace(sources, reference=()) if lost else sources, decisions, progress)
    work.notes += [f"The reference text {path} is gone, so normal English takes its place." for path in lost]
    work.session = session
    work.notes += session.notes
    work.notes += [
        f"{source} has changed since {session.path.name} was saved. Every decision is kept."
        for source, now in work.sources.hashes.items()
        if hashes.get(source, now) != now
    ]
    return work


def resume_workspace(
    inputs: Sequence[Path],
    thesauri: Sequence[Source] = (),
    progress: Progress = quietly,
    moved: Mapping[Path, Path] | None = None,
    reading: Mapping[str, Any] | None = None,
) -> Workspace:
    """Open inputs for the screen. Texts come with the unnamed session that they had last time."""
    if any(path.suffix.lower() == SUFFIX for path in inputs):
        work = open_workspace(inputs, thesauri, progress, moved, reading)
    else:
        notes = []
        for path in unnamed_sessions(inputs):
            session = SessionFile(path)
            try:
                session.claim()
                break
            except SessionError as error:
                notes.append(str(error))
        work = open_workspace([*inputs, path] if is_file(path) else inputs, thesauri, progress, moved, reading)
        work.session = work.session or session
        work.notes += notes
    work.notes += cache_notes()
    return work


def analyse(first: Path | str, *more: Path | str, thesauri: Sequence[Path | str] = ()) -> Analysis:
    """Read text files, a folder or a session. `thesauri` are files to use in place of Roget."""
    return open_workspace([Path(one) for one in (first, *more)], list(map(as_source, thesauri))).analysis


def as_source(thesaurus: Path | str) -> Source:
    return thesaurus if thesaurus in BUILT_IN else Path(thesaurus)


def _load(sources: Sources, decisions: Decisions, progress: Progress) -> Workspace:
    text = read_text(sources.texts, progress, sources.reading)
    thesaurus = load_thesaurus(sources.thesauri, progress)
    reference = read_text(sources.reference, progress) if sources.reference else None
    fitting, notes = _within(text, decisions), [*text.notes, *thesaurus.notes]
    if fitting != decisions:
        notes.append(f"{text.title} lacks sections or speakers that were being counted, so the scope has changed.")
    return Workspace(sources, Analysis(text, thesaurus, fitting, reference), notes=notes)


def _within(text: Text, decisions: Decisions) -> Decisions:
    """The decisions, with a scope that keeps to what this text has."""
    sections = decisions.sections & {section.number for section in text.sections}
    fitting = replace(decisions, sections=sections, speakers=decisions.speakers & set(text.speakers))
    return decisions if fitting == decisions else fitting
