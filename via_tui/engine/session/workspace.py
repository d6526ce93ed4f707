"""An analysis in progress: where it came from, its history, and the session that keeps it."""

import dataclasses
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Decisions, Key
from via_tui.engine.io.files import refuse_to_replace
from via_tui.engine.session.file import SessionFile, Source, Sources
from via_tui.engine.text import Text, read_text
from via_tui.engine.thesaurus import load_thesaurus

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
        return self.sources, self.analysis.with_decisions(self.decisions)  # Without the results, which would pile up.

    def _step(self, sources: Sources, analysis: Analysis) -> None:
        self.past, self.future = (*self.past, self._state), ()
        self.sources, self.analysis = sources, analysis

    def decide(self, decisions: Decisions) -> None:
        """Take one step that can be undone. A mere change of the current key is no step."""
        if replace(decisions, current=self.decisions.current) != self.decisions:
            self._step(self.sources, self.analysis.with_decisions(decisions))
        elif decisions != self.decisions:
            self.analysis = self.analysis.with_decisions(decisions)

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
            decisions = with_scope_in(text, self.decisions)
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
        self.sources, self.analysis = state[0], state[1].with_decisions(state[1].decisions)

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


def with_scope_in(text: Text, decisions: Decisions) -> Decisions:
    """The decisions, with a scope that keeps to what this text has."""
    sections = decisions.sections & {section.number for section in text.sections}
    fitting = replace(decisions, sections=sections, speakers=decisions.speakers & set(text.speakers))
    return decisions if fitting == decisions else fitting
