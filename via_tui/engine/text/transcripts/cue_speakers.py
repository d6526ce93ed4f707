"""Who says each cue: by a voice tag, by a name before the words, or by a name on a line of its own."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from via_tui.engine.text.speaker_labels import MARKED_STYLES, is_of_a_sentence, label_of
from via_tui.engine.text.transcripts.cues import Cue
from via_tui.engine.text.transcripts.own_pattern import no_match_note, own_labels
from via_tui.engine.text.transcripts.passed_over import lookalike_notes

Names = dict[str, tuple[str, int]]
"""For each line that begins with a label, the speaker and the label's length."""

_CHANGE = re.compile(r"(?:>>++|[-–](?!-)) ?")
"""The marks for another speaker."""
_SCREEN_NAME = re.compile(r"([^:\[\]]{1,80}+):(?!\S)")
_BESIDE_A_NAME = re.compile(r" ?\((?!\d+\))[^()]*+\)$")
_LONGEST_NAME = 60


def with_named_speakers(cues: Sequence[Cue], pattern: str | None) -> tuple[list[Cue], list[str]]:
    """The cues with their speakers and without their labels, and notes on what is unsure."""
    notes = []
    if pattern:
        names = _own_names(cues, pattern)
        notes = [] if names else [no_match_note(pattern)]
        cues = _labelled(cues, names)
    elif not any(cue.speaker for cue in cues):
        if names := _names_before_words(cues):
            notes = lookalike_notes(_passed_over(cues, names))
        cues = _names_on_lines(cues) or _labelled(cues, names)
    return _carried_on(cues, notes)


def _own_names(cues: Sequence[Cue], pattern: str) -> Names:
    body = "\n".join(line for cue in cues for line in cue.lines) + "\n"
    labels = own_labels(body, pattern)
    return {body[one.start : body.index("\n", one.start)]: (one.name, one.stop - one.start) for one in labels}


def _names_before_words(cues: Sequence[Cue]) -> Names:
    """Where most cues have one, as Zoom's do, anything before a colon is a name. Otherwise it must look like one."""
    lines = [_unmarked(line) for cue in cues for line in cue.lines]
    labels = [(line, label) for line in lines if (label := label_of(line, *MARKED_STYLES))]
    counts = Counter(label.key for _, label in labels)
    bracketed = len({label.key for _, label in labels if label.style == "bracket" and counts[label.key] > 1}) > 1
    names = {
        line: (label.name, label.stop)
        for line, label in labels
        if (label.of_transcript and not label.timed)
        or (label.style == "colon" and not label.doubtful and (label.name.isupper() or counts[label.key] > 1))
        or (bracketed and label.name.istitle() and label.stop < len(line))
    }
    firsts = [cue.lines[0] for cue in cues if cue.lines]
    found = [named for line in firsts if (named := _SCREEN_NAME.match(_unmarked(line)))]
    times = Counter(named[1] for named in found)
    found = [named for named in found if times[named[1]] > 2 or not is_of_a_sentence(named[1])]
    if 2 * len(found) > len(firsts):
        names = {line: (label.name, label.stop) for line, label in labels if line in names or label.style == "colon"}
        screen = {named.string: (bare_name(named[1]), named.end()) for named in found}
        return screen | {line: name for line, name in names.items() if line in screen or name[0].isupper()}
    return names


def _passed_over(cues: Sequence[Cue], names: Names) -> dict[str, int]:
    lines = (_unmarked(cue.lines[0]) for cue in cues if cue.lines)
    found = (_SCREEN_NAME.match(line) for line in lines if line not in names)
    return dict(Counter(named[1] for named in found if named and not is_of_a_sentence(named[1])).most_common())


def _labelled(cues: Sequence[Cue], names: Names) -> list[Cue]:
    return [part for cue in cues for part in _parts(cue, names)]


def _parts(cue: Cue, names: Names) -> Iterator[Cue]:
    """A cue for each speaker in this one."""
    part = cue._replace(lines=[])
    for line in cue.lines:
        words = line if line in names else _unmarked(line)
        if words in names or (names and words != line):
            if part.lines or part.speaker:
                yield part
            speaker, length = names.get(words, ("", 0))
            part, line = cue._replace(lines=[], speaker=speaker), words[length:].strip()
        if line:
            part.lines.append(line)
    yield part


def _names_on_lines(cues: Sequence[Cue]) -> list[Cue]:
    """Teams puts the name under the time and Zoom above it. Empty if neither holds."""
    opening, *timed = cues
    under = _names([cue.lines[0] if len(cue.lines) > 1 else "" for cue in timed], share=0.5)
    lasts = [cue.lines[-1] if len(cue.lines) > (cue is not opening) else "" for cue in cues[:-1]]
    above = _names(lasts, share=0.1)
    if any(above[:1]) and sum(map(bool, above)) > sum(map(bool, under)):
        return [
            cue._replace(lines=cue.lines[:-1] if following else cue.lines, speaker=name)
            for cue, name, following in zip(cues, [None, *above], [*above, None], strict=True)
        ]
    named = zip(timed, under, strict=False)
    spoken = [cue._replace(lines=cue.lines[1:], speaker=name) if name else cue for cue, name in named]
    return [opening, *spoken] if under else []


def _names(lines: Sequence[str], share: float) -> list[str | None]:
    """The name that each line is, if any. Empty unless `share` of them are names, and those come again."""
    counts = Counter(lines)
    known = {line: bare_name(line) for line, count in counts.items() if _is_name(line, count)}
    named = sum(counts[line] for line in known)
    is_short_talk = 1 < named == len(lines) <= 3 and all(" " in name and name.istitle() for name in known.values())
    if named < share * len(lines) or not (3 * len(known) <= 2 * named or is_short_talk) or not known:
        return []
    return [known.get(line) for line in lines]


def _is_name(line: str, count: int) -> bool:
    label = label_of(line, "bare")
    if label and label.stop == len(line):
        return True
    is_short = 0 < len(line) <= _LONGEST_NAME and line[0] not in "[(♪" and line[-1] not in ".,!?…:"
    return count > 1 and is_short and not is_of_a_sentence(bare_name(line)) and not _SCREEN_NAME.match(line)


def _carried_on(cues: Sequence[Cue], notes: list[str]) -> tuple[list[Cue], list[str]]:
    """A cue with no name is the last speaker's, unless nearly all are named: then its speaker was not made out."""
    named = [cue.speaker for cue in cues if cue.speaker]
    spoken = [cue for cue in cues[1:] if cue.lines]
    if any(one == other for one, other in pairwise(named)) and 2 * len(named) > len(spoken):
        if unnamed := sum(not cue.speaker for cue in spoken):
            notes = [*notes, f"Cues that name no speaker are no one's speech: {unnamed:,}."]
        return list(cues), notes
    carried, speaker = [], None
    for cue in cues:
        speaker = speaker if cue.speaker is None else cue.speaker
        carried.append(cue._replace(speaker=speaker))
    guessed = sum(bool(new.speaker and new.lines and not old.speaker) for old, new in zip(cues, carried, strict=True))
    if guessed:
        notes = [*notes, f"Cues that name no speaker go to the last one named: {guessed:,}."]
    return carried, notes


def _unmarked(line: str) -> str:
    mark = _CHANGE.match(line)
    return line[mark.end() :] if mark else line


def bare_name(name: str) -> str:
    """Without "(she/her)" or "(Guest)"."""
    return _BESIDE_A_NAME.sub("", name).strip() or name
