"""The cues in the JSON and the tables that Whisper and its kin write."""

import json
import re
from collections.abc import Mapping, Sequence
from itertools import accumulate
from statistics import median

from via_tui.engine.text.document import clean_title
from via_tui.engine.text.formats.grid import Row
from via_tui.engine.text.transcripts.cues import Cue
from via_tui.engine.text.transcripts.times import seconds

_OPENING = re.compile(r"(?>(?:\s++|(?:```|//|#).*+)*)(?=\{)")
"""Up to the object, past any comment or fence."""
_LISTS = re.compile(r'"(segments|transcription|chunks)"\s*+:\s*+(?=\[)')
_COLUMNS = {"start", "end", "duration", "text", "speaker"}
_TIME = re.compile(r"\d{1,9}(?::\d\d?){0,2}(?:[.,]\d{1,20})?")
_LONGEST_USUAL_SEGMENT = 120
"""In seconds. Longer ones are in milliseconds."""


def json_cues(content: str) -> list[Cue]:
    """Empty unless this is one JSON object with a list of timed segments."""
    opening = _OPENING.match(content)
    named = _LISTS.search(content) if opening else None
    if not opening or not named:
        return []
    try:
        whole, end = json.JSONDecoder(strict=False).raw_decode(content, opening.end())
    except (ValueError, RecursionError):
        return []  # It is read again as a table, which names the fault.
    segments = None if "{" in content[end:] else whole.get(named[1])
    if not isinstance(segments, list) or not all(isinstance(segment, dict) for segment in segments):
        return []
    return _cues([segment | _times(segment) for segment in segments])


def row_cues(rows: Sequence[Row]) -> list[Cue]:
    """Empty unless the table has only the times, the text and perhaps the speaker of each segment."""
    header = [cell.strip().lower() for cell in rows[0][1]] if rows else []
    if not {"start", "text"} < set(header) - {""} <= _COLUMNS or any(len(cells) > len(header) for _, cells in rows):
        return []
    return _cues([dict(zip(header, cells, strict=False)) for _, cells in rows[1:]])


def _times(segment: Mapping[str, object]) -> dict[str, object]:
    match segment:
        case {"timestamps": {"from": start, "to": end}} | {"timestamp": [start, end]}:
            return {"start": start, "end": end}
    return {}


def _cues(segments: Sequence[Mapping[str, object]]) -> list[Cue]:
    starts = [str(segment.get("start")).strip() for segment in segments]
    timed = sum(bool(_TIME.fullmatch(start)) and "text" in one for start, one in zip(starts, segments, strict=True))
    if 2 * timed <= len(segments):
        return []
    # A segment that has no time is cited by the one before.
    starts = list(accumulate(starts, lambda last, start: start if _TIME.fullmatch(start) else last, initial="0"))[1:]
    if all(len(start) == 4 and start.isdecimal() for start in starts) and max(starts) < "2100":
        return []  # Years.
    cues = []
    for start, segment in zip(map(seconds, starts), segments, strict=True):
        end = str(segment.get("end")).strip()
        text, speaker = (clean_title(str(segment.get(field) or "")) for field in ("text", "speaker"))
        lines = [text] if text else []
        cues.append(Cue(start, seconds(end) if _TIME.fullmatch(end) else start, lines, speaker or None))
    is_whole = all(":" not in start and seconds(start).is_integer() for start in starts)
    if is_whole and median(cue.stop - cue.start for cue in cues) > _LONGEST_USUAL_SEGMENT:
        cues = [cue._replace(start=cue.start / 1000, stop=cue.stop / 1000) for cue in cues]
    return [Cue(0, 0, []), *cues]
