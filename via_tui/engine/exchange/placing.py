"""Finding a project's selections in the text that was read from it."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.errors import TextError
from via_tui.engine.base.results import kept
from via_tui.engine.coding.quotes import words_in
from via_tui.engine.io.files import read_bytes
from via_tui.engine.refi.project import QUOTE, Project, Selection
from via_tui.engine.refi.reading import read_project
from via_tui.engine.text import Text
from via_tui.engine.text.document import Span
from via_tui.engine.text.passages import Passages
from via_tui.engine.text.projects.alignment import Alignment
from via_tui.engine.text.projects.layout import section_spans
from via_tui.engine.text.projects.reading import is_one_book

STRAY_WORDS = 2
"""A selection that runs no further than this into another passage has slipped."""


class Placed(NamedTuple):
    selection: Selection
    span: Span
    """Offsets in the text's body."""

    @property
    def is_quote(self) -> bool:
        """Whether VIA wrote it as one. Its codes are then no answers."""
        return self.selection.name.startswith(QUOTE)


class PlacedProject(NamedTuple):
    file: Path
    project: Project
    selections: list[Placed]
    lost: list[Span]
    """For each coded selection that cannot be found, the offsets of its whole source."""
    wordless: list[Selection]
    """The coded selections that have only signs or figures, and so are in no passage."""


@kept()
def projects_in(text: Text) -> list[PlacedProject]:
    return [_placed(text, Path(file)) for file in text.document.projects]


def _placed(text: Text, file: Path) -> PlacedProject:
    project = read_project(read_bytes(file, TextError), str(file))
    if is_one_book(project) and list(text.inputs) == [file]:
        spans = [(0, len(text.body))]
    else:
        spans = [span for span, own in zip(section_spans(text), text.section_files, strict=True) if own == file]
    if len(spans) != len(project.sources):
        raise TextError(f"{file} has changed while it was being read. Open it again.")
    found = PlacedProject(file, project, [], [], [])
    for source, (start, stop) in zip(project.sources, spans, strict=True):
        alignment = Alignment(source.text, text.body[start:stop])
        for one in source.selections:
            span = (start, stop) if one.is_whole else _span_of(one, alignment, start)
            first, last = words_in(text, span) if span else (0, 0)
            if span and first < last:
                found.selections.append(Placed(one, span))
            elif one.codings and (one.span or one.is_whole):
                found.wordless.append(one)
            elif one.codings:
                found.lost.append((start, stop))
    return found


def _span_of(selection: Selection, alignment: Alignment, start: int) -> Span | None:
    """`start` is where its source begins in the text."""
    span = alignment.moved(*selection.span) if selection.span else alignment.found(selection.words)
    return span and (start + span[0], start + span[1])


def passages_under(passages: Passages, span: Span) -> Ints:
    """The numbers of the passages that a selection touches, but for any that it has only slipped into."""
    start, stop = words_in(passages.text, span)
    numbers = np.arange(passages.holder(start), passages.holder(stop - 1) + 1)
    starts, stops = passages.starts[numbers], passages.stops[numbers]
    shared = np.minimum(stops, stop) - np.maximum(starts, start)
    touched: Ints = numbers[(shared > STRAY_WORDS) | (2 * shared >= np.minimum(stops - starts, stop - start))]
    return touched


def codings_in(placed: PlacedProject, passages: Passages) -> Iterator[tuple[str, str, Ints]]:
    """Each coding's code and user, and its passages."""
    for one in placed.selections:
        if one.selection.codings and not one.is_quote:
            numbers = passages_under(passages, one.span)
            yield from ((code, user, numbers) for code, user in one.selection.codings)
