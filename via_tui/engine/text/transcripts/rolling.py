"""Rolling captions show each line again while the next comes in under it. Each is said only once."""

from collections.abc import Sequence
from itertools import pairwise

from via_tui.engine.text.transcripts.cues import Cue

_MOST_LINES = 4
_GAP, _FLASH = 1, 0.1
"""In seconds: a line comes back within the first, and a cue shorter than the second only clears the screen."""


def without_repeats(cues: Sequence[Cue]) -> list[Cue]:
    """Unchanged unless the captions roll, since people do say the same thing twice."""
    shown = [0, *(_shown_before(before, cue) for before, cue in pairwise(cues))]
    repeating = sum(map(bool, shown))
    adding = any(0 < count < len(_words(cue.lines)) for count, cue in zip(shown, cues, strict=False))
    if not adding or 3 * repeating < len(cues) or (repeating < 2 and len(cues[-1].lines) < 2):
        return list(cues)
    return [cue._replace(lines=_after(cue.lines, count)) for count, cue in zip(shown, cues, strict=True)]


def _shown_before(before: Cue, cue: Cue) -> int:
    """How many of the cue's first words are the last lines of the cue before."""
    if cue.start - before.stop > _GAP or (cue.speaker and cue.speaker != before.speaker):
        return 0
    words = _words(cue.lines)
    # A full screen that lasts has scrolled by a line, even if all its lines are alike.
    scrolled = len(cue.lines) > 1 and len(set(cue.lines)) == 1 and cue.stop - cue.start > _FLASH
    for count in range(min(_MOST_LINES, len(before.lines), len(cue.lines) - scrolled), 0, -1):
        last = _words(before.lines[-count:])
        if words[: len(last)] == last:
            return len(last)
    return 0


def _words(lines: Sequence[str]) -> list[str]:
    return " ".join(lines).split()


def _after(lines: Sequence[str], count: int) -> list[str]:
    """The lines without their first `count` words."""
    rest = []
    for words in map(str.split, lines):
        rest.append(" ".join(words[count:]))
        count = max(0, count - len(words))
    return [line for line in rest if line]
