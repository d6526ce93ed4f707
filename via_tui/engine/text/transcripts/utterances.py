"""Messages or utterances, each with its speaker, to a Document in which each is a turn."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from via_tui.engine.text.document import Document, ReadingOptions, Turn, clean_title
from via_tui.engine.text.formats.builder import LINE, PARAGRAPH, DocumentBuilder
from via_tui.engine.text.transcripts.cues import with_own_headings


class Utterance(NamedTuple):
    speaker: str
    """Empty for text that is no one's."""
    lines: Sequence[str]
    cited: str = ""
    """Its time, if it has one."""


def from_utterances(
    utterances: Sequence[Utterance], title: str, options: ReadingOptions, notes: Sequence[str]
) -> Document:
    builder, citations = DocumentBuilder(), []
    for speaker, lines, cited in utterances:
        builder.gap(PARAGRAPH)
        start = builder.size
        if speaker:
            with builder.span(builder.labels):
                builder.write(f"{speaker}: ")
        for line in lines:
            builder.write(line)
            builder.gap(LINE)
        if speaker:
            builder.turns.append(Turn(start, builder.size, speaker))
            citations.append((start, cited))
    document = builder.document(clean_title(title), "speech", options.stage_directions)
    is_timed = any(cited for _, cited in citations)
    document = replace(document, citations=citations if is_timed else (), notes=notes, was_read_otherwise=True)
    return with_own_headings(document, options)
