"""An analysis in progress: where it came from, its history, and the session that keeps it."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Count, Decisions
from via_tui.engine.encoder.choice import ModelChoice, Models
from via_tui.engine.session.file import SessionFile, Sources
from via_tui.engine.text import Text
from via_tui.engine.text.scope import Scope


class State(NamedTuple):
    """What a step of undo returns to."""

    sources: Sources
    analysis: Analysis

    def without_results(self) -> "State":
        """A copy that holds on to nothing computed, since results would pile up in the history."""
        return State(self.sources, self.analysis.with_decisions(self.analysis.decisions))


@dataclass
class Workspace:
    """Once it is open, only a Transaction changes its sources and its decisions."""

    sources: Sources
    analysis: Analysis
    session: SessionFile | None = None
    notes: list[str] = field(default_factory=list)
    """What the analyst should be told on opening."""
    past: tuple[State, ...] = ()
    future: tuple[State, ...] = ()
    models: Models = field(default_factory=Models)
    """What drafts and codings are made with. It is no part of the session, which counts the same without it."""
    coder: str = ""
    """Whose answers are being given."""
    chosen_count: Count | None = None
    """What tables, figures and exports count, if the analyst has said."""

    @property
    def decisions(self) -> Decisions:
        return self.analysis.decisions

    @property
    def model(self) -> ModelChoice:
        return self.models.for_language(self.analysis.text.language)

    def save(self) -> None:
        if self.session:
            self.session.write(self.sources, self.decisions, self.analysis.text)


def with_scope_in(text: Text, decisions: Decisions) -> Decisions:
    """The decisions, with a scope that keeps to what this text has."""
    sections = decisions.sections & {section.number for section in text.sections}
    fitting = replace(decisions, sections=sections, speakers=decisions.speakers & set(text.speakers))
    if not _selects_any(text, sections, decisions.where):
        fitting = replace(fitting, where=())
    if decisions.reference_where and not _selects_any(text, frozenset(), (decisions.reference_where,)):
        fitting = replace(fitting, reference_where="")
    return decisions if fitting == decisions else fitting


def _selects_any(text: Text, sections: frozenset[int], where: tuple[str, ...]) -> bool:
    with suppress(ViaError):
        return not where or bool(Scope(text, sections, where=where).sections)
    return False
