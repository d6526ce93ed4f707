"""A project's sources as one Document, with their variables as its attributes."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from via_tui.engine.base.errors import TextError
from via_tui.engine.refi.project import Project, Source
from via_tui.engine.refi.reading import read_project
from via_tui.engine.text.attributes import distinct_names
from via_tui.engine.text.decoding import plain_line_ends
from via_tui.engine.text.document import Document, ReadingOptions, Turn, clean, clean_title
from via_tui.engine.text.formats.dispatch import read_document
from via_tui.engine.text.joining import joined
from via_tui.engine.text.plain import read_plain
from via_tui.engine.text.projects.alignment import Alignment, letters_in
from via_tui.engine.text.projects.layout import Layout, layouts_in, stamp_of

MOST_NOTES = 5
"""Of those on single sources."""
LONGEST_STANZA = 100
_EXTENSION = re.compile(r"\.(?:txt|docx?|rtf|pdf|odt|md|html?)$", re.IGNORECASE)


def is_one_book(project: Project) -> bool:
    """Such a project keeps the sections of its only source. Any other has a section for each source."""
    return len(project.sources) == 1 and not project.variables


def read_sources(data: bytes, file: Path, options: ReadingOptions) -> Document:
    project = read_project(data, str(file))
    is_overruled = options.kind or options.headings or options.speaker_pattern
    layouts, parts, names = {} if is_overruled else layouts_in(project.memo), [], []
    for source in project.sources:
        body, title = clean(plain_line_ends(source.text)), clean_title(_EXTENSION.sub("", source.name))
        layout = _next_layout(layouts, body)
        parts.append(
            layout.document(title, body, options.stage_directions) if layout else _read(source, title, options)
        )
        names.append("" if layout and layout.is_row else source.name)
    if not any(any(map(str.isalpha, part.body)) for part in parts):
        remedy = " To take its codes, give it with --themes-from." if project.codes else ""
        left_out = [note.removeprefix(f"{file}: ") for note in project.notes[:1]]
        raise TextError(" ".join([f"{file}: this project holds no text.", *left_out]) + remedy)
    if is_one_book(project):
        document = parts[0]
    else:
        labels = distinct_names(clean_title(name).replace("=", "-") or "variable" for name in project.variables)
        cells = ([source.values.get(name, "") for source in project.sources] for name in project.variables)
        document = joined(clean_title(project.name) or clean_title(file.stem), parts)
        document = replace(document, attributes=dict(zip(labels, cells, strict=True)), names=names)
    notes = [*map(clean_title, project.notes), *document.notes[:MOST_NOTES]]
    return replace(document, notes=notes, projects=[str(file)], was_read_otherwise=False)


def _next_layout(layouts: dict[str, list[Layout]], body: str) -> Layout | None:
    waiting = layouts.get(stamp_of(body))
    layout = waiting.pop(0) if waiting else None
    return layout if layout and layout.is_within(len(body)) else None


def _read(source: Source, title: str, options: ReadingOptions) -> Document:
    if source.file:
        return _from_file(source, title, options)
    content = plain_line_ends(source.text)
    document = replace(read_plain(content, title, options), title=title)
    if letters_in(document.body) not in letters_in(content):  # Its selections could not be found again.
        document = _unshaped(title, clean(content))
    if source.is_rich:
        document = _with_lines_as_paragraphs(document)
    return _with_cases_as_speakers(document, source) if source.speakers and not document.turns else document


def _with_lines_as_paragraphs(document: Document) -> Document:
    """Not in verse, which has stanzas. A long table, with a line for each cell, only looks like verse."""
    lines = np.array([found.end() for found in re.finditer("\n+", document.body)], dtype=int)
    if document.turns or (document.kind == "verse" and len(lines) < LONGEST_STANZA * len(document.paragraphs)):
        return document
    return replace(document, kind="prose", paragraphs=np.union1d(document.paragraphs, lines))


def _from_file(source: Source, title: str, options: ReadingOptions) -> Document:
    """One source is one section, whatever it holds."""
    try:
        document = read_document(source.file, Path(title.replace("/", " ")), options)
    except TextError as error:
        return replace(_unshaped(title, ""), notes=[f"The text of a source was left out. {error}"])
    return replace(document, title=title, attributes={}, columns=(), rows=())


def _unshaped(title: str, body: str) -> Document:
    return Document(title, "prose", body, [], np.array([0, *(gap.end() for gap in re.finditer("\n\n+", body))]))


def _with_cases_as_speakers(document: Document, source: Source) -> Document:
    alignment, turns = Alignment(source.text, document.body), list[Turn]()
    for start, stop, name in source.speakers:
        span = alignment.moved(start, stop)
        if span and name and (not turns or turns[-1].stop <= span[0]):
            turns.append(Turn(*span, clean_title(name)))
    return replace(document, turns=turns)
