"""What a transcription service writes around the speech: its heading, its signature, who came and went."""

import re
from collections.abc import Sequence
from dataclasses import replace

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.text.document import Document, Span
from via_tui.engine.text.speaker_labels import Label

_NOTICE = lazy_pattern(
    r"^ *+(?:(?:This transcript was generated|Transcribed) by (?:https?://)?(?i:otter\.ai|TurboScribe)\b.*"
    r"|[^\n.!?:]{0,80} (?:started|stopped) transcription)$",
    re.MULTILINE,
)
_COMING_AND_GOING = lazy_pattern(r"^ *+(.{1,80}) (?:joined|left) the meeting$", re.MULTILINE)
_OF_A_HEADING = lazy_pattern(
    r"^ *+(?:SUMMARY KEYWORDS|SPEAKERS|Audio file|(?:\d+h )?\d+m \d+s|.{0,80} started transcription)$|• \d+:\d\d",
    re.MULTILINE,
)
_OF_NOSCRIBE = lazy_pattern(r"^ *+\w++ \w++ noScribe [Vv]ers", re.MULTILINE)
_LONGEST_HEADING = 2000
_LEFT_OUT = "The transcription program's heading and notices were left out."


def without_notices(document: Document, labels: Sequence[Label]) -> Document:
    """The document with no words in them."""
    first = labels[0].start if labels else 0
    is_noscribe = first < _LONGEST_HEADING and bool(_OF_NOSCRIBE.search(document.body, 0, first))
    spans = [*_notices(document.body, labels), *([(0, first)] if is_noscribe else [])]
    return replace(
        document,
        labels=[*document.labels, *spans],
        notes=[*document.notes, _LEFT_OUT] if spans else document.notes,
        was_read_otherwise=document.was_read_otherwise or is_noscribe,
    )


def _notices(body: str, labels: Sequence[Label]) -> list[Span]:
    """Only a transcript with times has them."""
    spans = [found.span() for found in _NOTICE.finditer(body)]
    if not any(label.timed for label in labels):
        return spans
    spans += [found.span() for found in _COMING_AND_GOING.finditer(body) if is_coming_or_going(found[0])]
    first = labels[0].start
    if first < _LONGEST_HEADING and _OF_A_HEADING.search(body, 0, first):
        spans.append((0, first))
    return spans


def is_notice(line: str) -> bool:
    return bool(_NOTICE.match(line))


def is_coming_or_going(line: str) -> bool:
    found = _COMING_AND_GOING.match(line)
    return bool(found and found[1].istitle())
