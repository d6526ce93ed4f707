"""The cues of a recording, each with its time, to a Document that reads as running text."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from via_tui.engine.language import language_of
from via_tui.engine.text.document import Document, ReadingOptions, Turn, clean_title
from via_tui.engine.text.formats.builder import LINE, PARAGRAPH, DocumentBuilder
from via_tui.engine.text.plain import read_plain
from via_tui.engine.text.stage_directions import directions
from via_tui.engine.text.transcripts.remarks import with_remarks
from via_tui.engine.text.transcripts.times import as_clock

_PAUSE = 2
"""After so many seconds of silence, a new sentence opens a paragraph."""


class Cue(NamedTuple):
    start: float
    stop: float
    lines: list[str]
    speaker: str | None = None
    """None if the cue does not say, and empty if it is said to be someone unnamed."""


def from_cues(cues: Sequence[Cue], title: str, options: ReadingOptions, notes: Sequence[str]) -> Document:
    """A speaker's cues in a row make one turn, so that a sentence or a phrase may run from one into the next."""
    builder, citations = DocumentBuilder(), []
    for speaker, turn in groupby((cue for cue in cues if cue.lines), key=lambda cue: cue.speaker):
        builder.gap(PARAGRAPH)
        start, silent_from = builder.size, float("inf")
        if speaker:
            with builder.span(builder.labels):
                builder.write(f"{speaker}: ")
        for number, cue in enumerate(turn):
            if number:
                is_new = not speaker and cue.start - silent_from >= _PAUSE and builder.last in ".!?"
                builder.gap(PARAGRAPH if is_new else LINE)
            citations.append((builder.size, as_clock(cue.start)))
            builder.write(" ".join(cue.lines))
            silent_from = cue.stop
        if speaker:
            builder.turns.append(Turn(start, builder.size, speaker))
    document = builder.document(clean_title(title), options.kind or "speech", options.stage_directions)
    remarks = directions(document.body, [], play=False) if document.kind in ("speech", "play") else []
    document = replace(document, citations=citations, directions=remarks, notes=notes)
    if document.kind == "speech":
        document = with_remarks(document, language_of(options.language))
    return with_own_headings(document, options)


def with_own_headings(document: Document, options: ReadingOptions) -> Document:
    """The document with the headings of the analyst's pattern, if there is one."""
    if not options.headings:
        return document
    # With dashes for the last hyphens, no lines are joined, and so the offsets hold.
    plain = read_plain(document.body.replace("-\n", "–\n"), document.title, replace(options, kind="prose"))
    headings = plain.headings if len(plain.body) == len(document.body) else []
    return replace(document, headings=headings, notes=[*document.notes, *plain.notes])
