"""What a transcription service writes around the speech: its heading, its signature, who came and went."""

import re
from collections.abc import Sequence

from via_tui.engine.text.document import Span
from via_tui.engine.text.speaker_labels import Label

_NOTICE = re.compile(
    r"^ *+(?:(?:This transcript was generated|Transcribed) by (?:https?://)?(?i:otter\.ai|TurboScribe)\b.*"
    r"|[^\n.!?:]{0,80} (?:started|stopped) transcription)$",
    re.MULTILINE,
)
_COMING_AND_GOING = re.compile(r"^ *+(.{1,80}) (?:joined|left) the meeting$", re.MULTILINE)
_OF_A_HEADING = re.compile(
    r"^ *+(?:SUMMARY KEYWORDS|SPEAKERS|Audio file|(?:\d+h )?\d+m \d+s|.{0,80} started transcription)$|• \d+:\d\d",
    re.MULTILINE,
)
_LONGEST_HEADING = 2000


def notices(body: str, labels: Sequence[Label]) -> list[Span]:
    """Only a transcript with times has them."""
    spans = [found.span() for found in _NOTICE.finditer(body)]
    if not any(label.timed for label in labels):
        return spans
    spans += [found.span() for found in _COMING_AND_GOING.finditer(body) if found[1].istitle()]
    first = labels[0].start
    if first < _LONGEST_HEADING and _OF_A_HEADING.search(body, 0, first):
        spans.append((0, first))
    return spans


def is_notice(line: str) -> bool:
    return bool(_NOTICE.match(line))
