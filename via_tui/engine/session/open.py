"""Texts or a session, opened as a workspace."""

import dataclasses
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import SessionError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Decisions
from via_tui.engine.evidence.keyness import normal_name
from via_tui.engine.io.cache import cache_notes
from via_tui.engine.io.files import exists, is_file
from via_tui.engine.language import language_of
from via_tui.engine.matching.entries import hopeless_note, signs_of
from via_tui.engine.session import divisions, following, rereading
from via_tui.engine.session.file import SUFFIX, MissingInputError, SessionFile, Source, Sources
from via_tui.engine.session.recent import unnamed_sessions
from via_tui.engine.session.workspace import Workspace, with_scope_in
from via_tui.engine.text import Text
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.text.identity import written_fingerprints
from via_tui.engine.themes.checking import with_answers_placed
from via_tui.engine.thesaurus import BUILT_IN, DEFAULT


def open_workspace(
    inputs: Sequence[Path],
    thesauri: Sequence[Source] = (),
    progress: Progress = quietly,
    moved: Mapping[Path, Path] | None = None,
    reading: Mapping[str, Any] | None = None,
) -> Workspace:
    """Open texts or a session. Texts, thesauri or reading options given with a session take the place of its own.

    `reading` holds fields of ReadingOptions, and perhaps the file of `attributes`.
    """
    sessions = [path for path in inputs if path.suffix.lower() == SUFFIX]
    texts = tuple(path.absolute() for path in inputs if path not in sessions)
    thesauri = tuple(source.absolute() if isinstance(source, Path) else source for source in thesauri)
    reading = dict(reading or {})
    tables = (Path(reading.pop("attributes")).absolute(),) if "attributes" in reading else ()
    if len(sessions) > 1:
        raise SessionError(f"{sessions[1]}: only one session can be open at a time.")
    if not sessions:
        work = _load(Sources(texts, thesauri or (DEFAULT,), (), ReadingOptions(**reading), tables), progress)
        return _with_projects(work, progress)

    session = SessionFile(sessions[0])
    kept, decisions, hashes = session.read()

    def locate(path: Path, kind: str) -> Path:
        place = (moved or {}).get(path, path)
        if not exists(place):
            raise MissingInputError(session.path, path, kind)
        hashes[place] = hashes[path]
        return place

    sources = Sources(
        texts or tuple(locate(path, "text") for path in kept.texts),
        thesauri or tuple(locate(one, "thesaurus") if isinstance(one, Path) else one for one in kept.thesauri),
        kept.reference,
        dataclasses.replace(kept.reading, **reading),
        tables or tuple(locate(path, "table of attributes") for path in kept.attributes),
    )
    lost = [path for path in sources.reference if not exists(path)]
    work = _load(dataclasses.replace(sources, reference=()) if lost else sources, progress, decisions.signs)
    normal = normal_name(work.analysis.text.language)
    work.notes += [f"The reference text {path} is gone, so {normal} takes its place." for path in lost]
    work.session = session
    is_same = [hashes[one] for one in kept.texts] == [work.sources.hashes[one] for one in sources.texts]
    has_changed = not is_same or kept.reading.text_column != sources.reading.text_column
    decisions, notes = _on_this_text(session, decisions, work.analysis.text, has_changed)
    work.notes += [*session.notes, *notes]
    _take_up(work, decisions)
    if sources == kept and all(hashes.get(source) == now for source, now in work.sources.hashes.items()):
        work.notes += rereading.changed_note(session.as_read, work.analysis.text, session.path.name)
    work.notes += [
        f"{source} has changed since {session.path.name} was saved."
        for source, now in work.sources.hashes.items()
        if hashes.get(source, now) != now
    ]
    return work if is_same else _with_projects(work, progress)


def _with_projects(work: Workspace, progress: Progress) -> Workspace:
    """The workspace with the codes, codings and quotes of any REFI-QDA project among its texts."""
    if not work.analysis.text.document.projects:
        return work
    from via_tui.engine.session.projects import signs_in_projects, taken_up

    progress("Placing the codings", 0)
    if not work.session and (signs := signs_in_projects(work.analysis.text)):
        work = _load(work.sources, progress, signs)
    decisions, notes = taken_up(work.analysis)
    work.analysis = work.analysis.with_decisions(decisions)
    work.notes += notes
    return work


def _on_this_text(
    session: SessionFile, decisions: Decisions, text: Text, has_changed: bool
) -> tuple[Decisions, list[str]]:
    """The session's decisions, each on the document that it was made on, and notes on what has moved."""
    if session.documents and session.documents == written_fingerprints(text):
        return decisions, []
    notes: list[str] = []
    are_numbers_sure = False
    if session.documents:
        decisions, notes, are_numbers_sure = following.followed(decisions, session.fingerprints(), text)
    elif following.depends_on_documents(decisions):
        decisions = following.with_ids(decisions, text, has_changed)
        if has_changed:
            decisions, notes = following.without_ranked_answers(decisions)
            if decisions.themes:
                notes.append(
                    f"An earlier release saved {session.path.name}, and did not record which document was which. Check"
                    " your verdicts on single uses. Text added within a document may be unjudged until a redraft."
                )
    if not are_numbers_sure:
        notes += divisions.changed_note(session.divisions, text, decisions)
    return decisions, notes


def _take_up(work: Workspace, decisions: Decisions) -> None:
    text = work.analysis.text
    if (fitting := with_scope_in(text, decisions)) != decisions:
        lacks = f"{text.title} lacks sections, speakers or attributes that were chosen, so the scope has changed."
        work.notes.append(lacks)
    for theme in work.analysis.with_decisions(fitting).themes() if fitting.checks else ():
        fitting = with_answers_placed(theme, fitting)
    work.analysis = work.analysis.with_decisions(fitting)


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


def _load(sources: Sources, progress: Progress, signs: frozenset[str] = frozenset()) -> Workspace:
    expected = language_of(sources.reading.language)
    thesaurus = sources.load_thesaurus(progress, expected)
    text = sources.read_text(signs | signs_of(thesaurus), progress)
    if text.language != expected:
        text, thesaurus = sources.in_language_of(text, signs, progress)
    reference = sources.read_reference(text.language, progress)
    notes = [*text.notes, *thesaurus.notes, *hopeless_note(thesaurus)]
    if sources.reading.whole_tables and text.columns:
        notes.append("This session takes each table as one document. `whole tables off` makes one of each row.")
    elif sources.reading.whole_tables:
        text.options = dataclasses.replace(text.options, whole_tables=False)
        sources = dataclasses.replace(sources, reading=dataclasses.replace(sources.reading, whole_tables=False))
    return Workspace(sources, Analysis(text, thesaurus, reference=reference), notes=notes)
