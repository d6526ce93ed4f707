"""Tells the analyst of lines that look like a speaker's label and were not taken as one."""

import re
from collections import Counter
from collections.abc import Sequence

from via_tui.engine.base.messages import some_of
from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.text.document import speaker_key
from via_tui.engine.text.speaker_labels import MARKED_STYLES, NOT_SPEAKERS, Label, is_of_a_sentence
from via_tui.engine.text.transcripts.times import STAMP

_LOOKALIKE = lazy_pattern(
    rf"^ *+(?!//)(?>(?:{STAMP} {{1,4}}+)?)(?P<name>[^\s:][^:\n]{{0,99}}?)(?::(?!\S)| {{1,8}}+{STAMP}:?$)", re.MULTILINE
)
_NAMED = 5
_OFTEN = 3


def passed_over_notes(body: str, labels: Sequence[Label]) -> list[str]:
    """In a text that has no speakers, only if a good part of its lines look so."""
    if labels and labels[0].style not in (*MARKED_STYLES, "recurring"):
        return []
    taken = {label.start for label in labels}
    found = [
        line
        for line in _LOOKALIKE.finditer(body, labels[0].start if labels else 0)
        if line.start() not in taken and speaker_key(line["name"]) not in NOT_SPEAKERS and not _is_wrapped(line)
    ]
    counts = Counter(line["name"] for line in found)
    names = {name: count for name, count in counts.most_common() if count >= _OFTEN or not is_of_a_sentence(name)}
    if not labels:
        names = {name: count for name, count in names.items() if count > 1}
        if len(names) < 2 or 4 * sum(names.values()) < sum(map(bool, body.split("\n"))):
            return []
    return lookalike_notes(names)


def lookalike_notes(names: dict[str, int]) -> list[str]:
    """`names` has the number of lines that each begins."""
    listed = some_of([f"“{name}” ({count:,})" for name, count in names.items()], _NAMED)
    note = (
        f"Some lines begin like a speaker's label but were read as text: {listed}. "
        "If these are speakers, give a speaker pattern."
    )
    return [note] if names else []


def _is_wrapped(line: re.Match[str]) -> bool:
    before = line.string[max(0, line.start() - 2) : line.start()][:1]
    return (before.islower() or before == ",") and not line["name"].istitle() and not line["name"].isupper()
