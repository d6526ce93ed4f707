"""The cues of a transcript copied from Teams, which spells its times out: "Ida Vance 1 minute 5 seconds"."""

import re
from collections import Counter
from collections.abc import Sequence

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.text.document import clean_title
from via_tui.engine.text.speaker_labels import is_of_a_sentence
from via_tui.engine.text.transcripts.cue_speakers import bare_name
from via_tui.engine.text.transcripts.cues import Cue
from via_tui.engine.text.transcripts.notices import is_coming_or_going, is_notice
from via_tui.engine.text.transcripts.times import CLOCK, mostly_rise

_UNITS = {
    "hours": r"hours?|Stunden?|heures?|horas?|or[ae]|uur",
    "minutes": r"[Mm]inuu?t(?:en|[eo]s?|i)?",
    "seconds": r"[Ss]e[ckg][ou]nd(?:en|[eo]s?|[is])?",
}
_SECONDS_IN = {"hours": 3600, "minutes": 60, "seconds": 1}
_TIME = "".join(rf"(?:(?P<{unit}>\d{{1,3}})\s(?:{words}),?[^\S\n]?)?" for unit, words in _UNITS.items())
_HAS_A_UNIT = rf"(?=\d{{1,3}}\s(?:{'|'.join(_UNITS.values())}))"
_HEAD = lazy_pattern(
    rf"^(?:(?P<badge>[A-ZÀ-Þ]{{1,3}})\n++)? *+(?P<name>\S.{{0,79}}?)\s{{1,4}}{_HAS_A_UNIT}{_TIME}(?:{CLOCK})?$",
    re.MULTILINE,
)
"""The badge is the speaker's initials. At a change of speaker the head comes twice, the first time with no words."""
_TIME_ALONE = lazy_pattern(_TIME)
_LONGEST_OPENING = 2000


def spelled_cues(content: str) -> list[Cue]:
    """The first cue holds what stands before them all. Empty for other texts."""
    if not (re.search(_HAS_A_UNIT, content[:_LONGEST_OPENING]) and _HEAD.search(content, 0, _LONGEST_OPENING)):
        return []
    found = list(_HEAD.finditer(content))
    counts = Counter(head["name"] for head in found)
    heads = [head for head in found if _is_head(head, counts[head["name"]])]
    if len(heads) < 2:
        return []
    starts = [*map(_start, heads), len(content)]
    cues = [
        Cue(_seconds(head), _seconds(head), _lines(content[head.end() : stop]), bare_name(clean_title(head["name"])))
        for head, stop in zip(heads, starts[1:], strict=True)
    ]
    return [Cue(0, 0, _lines(content[: starts[0]])), *cues] if _are_of_a_talk(heads, cues) else []


def without_spelled_times(cues: Sequence[Cue]) -> list[Cue]:
    """A video site may spell each cue's time out again on its first line."""
    firsts = (_TIME_ALONE.fullmatch(cue.lines[0]) if cue.lines else None for cue in cues)
    return [
        cue._replace(lines=cue.lines[1:]) if time and _seconds(time) == cue.start else cue
        for cue, time in zip(cues, firsts, strict=True)
    ]


def _is_head(head: re.Match[str], count: int) -> bool:
    """Speech too may end in a length of time: "it took 5 minutes"."""
    name = head["name"]
    if is_of_a_sentence(bare_name(name)) or name[-1] in "?!:,":
        return False
    return bool(head["minutes"] and head["seconds"]) or count > 1 or (" " in name and name.istitle())


def _are_of_a_talk(heads: Sequence[re.Match[str]], cues: Sequence[Cue]) -> bool:
    """A recipe's times have no seconds, and a race's have no words under them."""
    with_seconds, with_words = sum(bool(head["seconds"]) for head in heads), sum(bool(cue.lines) for cue in cues)
    is_most = 2 * with_seconds > len(heads) and 2 * with_words >= len(heads) and with_words > 1
    return is_most and mostly_rise([cue.start for cue in cues])


def _start(head: re.Match[str]) -> int:
    """An answer such as "OK" is no badge."""
    initials = {word[0].upper() for word in re.findall(r"\w+", head["name"])}
    return head.start() if set(head["badge"] or "") <= initials else head.end("badge")


def _seconds(time: re.Match[str]) -> int:
    return sum(int(time[unit] or 0) * size for unit, size in _SECONDS_IN.items())


def _lines(text: str) -> list[str]:
    lines = map(clean_title, text.split("\n"))
    return [line for line in lines if line and not is_notice(line) and not is_coming_or_going(line)]
