"""The cues of WebVTT, SRT and SBV, and of the like layouts that Teams, Whisper and video sites write."""

import html
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.text.document import clean_title
from via_tui.engine.text.transcripts.cues import Cue
from via_tui.engine.text.transcripts.notices import is_notice
from via_tui.engine.text.transcripts.times import CLOCK, mostly_rise, seconds

_TIME = r"(?:\d{1,4}:\d\d?(?>(?::\d\d?)?)(?>(?:[.,:;]\d{1,7})?)|\d{1,6}\.\d{1,3}(?(bracket)s?|s))"
_HOURS = r"(?=\d\d?:\d\d:\d\d)"
_TIMING = lazy_pattern(
    rf"^[ \t]*+(?P<bracket>\[)?(?(bracket)|(?!\d++:\d++\s))"
    rf"(?P<start>{_TIME})(?:[ \t]*+(?:-{{1,2}}|[–—])(?:>|&gt;)[ \t]*+|(?: [-–] |,){_HOURS})"
    rf"(?P<stop>{_TIME})(?(bracket)\]:?|(?>(?:[ \t]++\w++:\S++)*)(?![^ \t\n]))",
    re.MULTILINE,
)
_STAMP = lazy_pattern(
    rf"^ *+(?:[\[(](?={CLOCK}[\])])|(?={CLOCK}$)|{_HOURS})(?P<start>{CLOCK})[\])]?(?!\S)", re.MULTILINE
)
_SIGNATURE = lazy_pattern(r"\s*+WEBVTT(?!\S)")
_NO_CUE = lazy_pattern(r"(?<=\n\n)(?:NOTE(?!\S)|(?:STYLE|REGION)[ \t]*+$).*+(?>(?:\n.++)*)", re.MULTILINE)
_LONG_IDENTIFIER = lazy_pattern(r"[0-9a-f]{8}-[0-9a-f-]{27}[\d/-]*+")
_VOICE = lazy_pattern(r"<v(?:\.[^\s<>]*+)?\s([^<>]*+)>")
_GLOSS = lazy_pattern(r"<rt\b[^<]*+")
_BREAK = lazy_pattern(r"<br ?/?>|\\[Nh]")
_TAG = lazy_pattern(r"</?[A-Za-z\d][^<>\n]*+>|\{\\[^{}\n]*+\}|\{/?[biu]\}")
_ENTITY = lazy_pattern(r"&#?\w{1,10};")
_LONGEST_OPENING, _LONGEST_USUAL_CUE = 1000, 1500


def timed_cues(content: str) -> list[Cue]:
    """Where each cue has a start and an end. The first cue holds what stands before them all. Empty for other texts."""
    is_vtt = bool(_SIGNATURE.match(content))
    if not is_vtt and not _TIMING.search(content, 0, _LONGEST_OPENING):
        return []
    timings = list(_TIMING.finditer(content))
    if not is_vtt and not _fill(timings, content):
        return []
    opening, *texts = ("\n".join(map(str.rstrip, text.split("\n"))) for text in _between(timings, content))
    number_gap = _gap_under_number(opening)
    cues = [Cue(0, 0, [] if is_vtt else _lines(_payload(opening, is_vtt, number_gap)))]
    for timing, text in zip(timings, texts, strict=True):
        # The last has no cue after it to take its final line for an identifier.
        payload = _payload(text, is_vtt, number_gap) if timing is not timings[-1] else _without_comments(text, is_vtt)
        cues += _by_voice(seconds(timing["start"]), seconds(timing["stop"]), payload)
    return cues


def stamped_cues(content: str) -> list[Cue]:
    """As `timed_cues`, where a cue has only its start."""
    if not _STAMP.search(content, 0, _LONGEST_OPENING):
        return []
    stamps = list(_STAMP.finditer(content))
    starts = [seconds(stamp["start"]) for stamp in stamps]
    if len(stamps) < 2 or not _fill(stamps, content) or not mostly_rise(starts):
        return []
    timed = zip([0, *starts], [*starts, starts[-1]], _between(stamps, content), strict=True)
    return [Cue(start, stop, _lines(text)) for start, stop, text in timed]


def _fill(marks: Sequence[re.Match[str]], content: str) -> bool:
    """An essay on subtitles may quote a few."""
    before, after = len(content[: marks[0].start()].split()), len(content) - marks[-1].end()
    if len(marks) == 1:
        return before < 2 and after < _LONGEST_USUAL_CUE
    return len(content) < _LONGEST_USUAL_CUE * len(marks) and 2 * marks[0].start() < len(content)


def _between(marks: Sequence[re.Match[str]], content: str) -> list[str]:
    edges = [0, *(edge for mark in marks for edge in mark.span()), len(content)]
    return [content[start:stop] for start, stop in pairwise(edges)][::2]


def _without_comments(text: str, is_vtt: bool) -> str:
    return _NO_CUE.sub("", text) if is_vtt else text


def _gap_under_number(text: str) -> int:
    """How many line ends follow the number on the last line, or 0 if that is no number."""
    filled = text.rstrip()
    return text.count("\n", len(filled)) if filled.rpartition("\n")[2].strip().isdecimal() else 0


def _payload(text: str, is_vtt: bool, number_gap: int) -> str:
    """Without the number or the name of the cue that follows. `number_gap` is that under the first cue's number."""
    text = _without_comments(text, is_vtt)
    above, _, last = text.rstrip().rpartition("\n")
    opens_a_cue = text.endswith(f"{last}\n") and "\n" in above and not above.rpartition("\n")[2].strip()
    is_named = opens_a_cue and (is_vtt or last.strip().isdecimal())
    # Any other number was said, unless it stands as close to the time as the first cue's does.
    is_numbered = 0 < _gap_under_number(text) <= number_gap
    return above if is_named or is_numbered or _LONG_IDENTIFIER.fullmatch(last.strip()) else text


def _by_voice(start: float, stop: float, payload: str) -> Iterator[Cue]:
    first, *voiced = _VOICE.split(payload)
    if (lines := _lines(first)) or not voiced:
        yield Cue(start, stop, lines)
    for voice, text in zip(voiced[::2], voiced[1::2], strict=True):
        yield Cue(start, stop, _lines(text), _plain(voice))


def _lines(text: str) -> list[str]:
    lines = map(_plain, _TAG.sub("", _BREAK.sub("\n", _GLOSS.sub("", text))).split("\n"))
    return [line for line in lines if line and not is_notice(line)]


def _plain(text: str) -> str:
    return clean_title(_ENTITY.sub(lambda entity: html.unescape(entity[0]), text))
