"""Which lines of a plain text begin with a speaker's name.

Labels come in styles: "Anna:", "HAMLET." and "Ham.". A style is judged as a whole, by whether its names take
turns and by how much of the text they account for.
"""

import re
from collections import Counter
from itertools import groupby, pairwise
from statistics import median
from typing import NamedTuple

from via_tui.engine.text.document import speaker_key
from via_tui.engine.text.numerals import number_of

_WORD = r"[^\W_][\w'’-]{0,24}+"
_TITLE = r"(?i:mrs?|ms|dr|prof|st|rev|sen|gov|capt|col|mme|messrs|[a-z])\. ?"
_CAPITALS = r"[A-ZÀ-ÖØ-Þ][A-ZÀ-ÖØ-Þ'’-]{1,24}+(?![^\W_])"
_TIME = r"[\[(#]?\d{1,2}:\d\d(?::\d\d)?(?:[.,-]\d{1,3})?(?: ?[AaPp][Mm])?[\])#]?"
_ASIDE = r"(?P<aside>,? ?[\[(][^\[\]()\n]{1,120}+[\])])?"
_STYLES = {
    "colon": rf"(?:>> ?)?(?P<time>{_TIME}[ -]{{0,4}})?[_*]{{0,2}}"
    rf"(?P<name>(?:{_TITLE}){{0,2}}{_WORD}(?:(?:,? | ?[&/] ?| #){_WORD}(?!:\d)){{0,4}})[_*]{{0,2}}"
    rf"(?:(?P<later> {{1,8}}(?:- )?{_TIME})(?::|$)|{_ASIDE} ?[:：](?![\d/]))",
    "capitals": rf"[_*]{{0,2}}(?P<name>(?:\d\.? ?)?(?:(?:MRS?|MS|DR|ST)\. )?{_CAPITALS}"
    rf"(?:(?: | and |, | ?[&/] ?){_CAPITALS}){{0,4}}(?: \d)?)[_*]{{0,2}}{_ASIDE}"
    r"(?:\.(?![\w.]{2})|$|(?= ++(?:[\[(]|[‘’'\"“]? ?(?:[A-Z]['’]?[a-z]|[AIO]\b))))",
    "stop": r"[_*]{0,2}(?P<name>(?:\d\.? |(?:Mrs?|Dr)\. )?[A-Z][a-z]{1,14}+(?: [A-Z][a-z]{1,14}+){0,2}|[QA])"
    rf"[_*]{{0,2}}{_ASIDE}\.(?![^\s_*])",
}
_PATTERNS = {style: re.compile(rf"^(?P<indent> *+){rest}", re.MULTILINE) for style, rest in _STYLES.items()}

_ROLE = re.compile(
    r"(?:interviewe[re]|respondent|participant|moderator|facilitator|researcher|informant|speaker|host)"
    r"(?: \w+|[ _]?#?\d+)?"
    r"|q|question|int|[prsiq] ?\d{1,3}"
)
"""Matches the names of speakers that occur only in transcripts."""
_COUNTED = """act scene chapter book part section article canto volume letter page figure fig table step item day verse
song sonnet note example problem theorem"""
"""Words that are not a speaker when a number follows, as in "Act 2"."""
_FIELDS = """note notes re cc bcc from to sent subject date time place location venue title author by source sources
duration length file email phone tel address name age topic summary abstract keywords example examples warning
caution tip hint important update edit todo action actions decision agenda present apologies status result results
method methods ingredients directions problem solution pros cons definition proof theorem act scene verse song sonnet
contents introduction conclusion preface induction curtain end finis enter exit exeunt yes no well oh ah ay so okay
ok right now look listen but and then why what good thanks monday tuesday wednesday thursday friday saturday sunday
first firstly secondly thirdly finally lastly"""
_NOT_SPEAKERS = frozenset([*_FIELDS.split(), "p s", "n b", "the end"])
_NOT_NUMBERED_SPEAKERS = frozenset(_COUNTED.split())
_ABBREVIATIONS = frozenset(("mr", "mrs", "ms", "dr", "st"))
"""These count as a speaker only before a colon, where they are initials."""
_LINKS = frozenset(("and", "of", "the", "de", "van", "von", "der", "la", "di", "al", "bin"))
_FEW = 12
_LONGEST_TURN = 4000
_LONGEST_USUAL_SPEECH = 600


class Label(NamedTuple):
    """A speaker's name at the start of a line. `start`, `name_stop` and `stop` are offsets in the body."""

    start: int
    name_stop: int
    stop: int
    """The end of the whole label. A stage direction may stand between `name_stop` and `stop`."""
    name: str
    key: str
    style: str
    of_transcript: bool
    shape: tuple[int, bool, bool]
    """Its indent, whether a blank line comes before it, and whether it is in capitals."""
    after: str
    """The last character of the text before it."""


def candidates(body: str) -> list[list[Label]]:
    """The possible speaker labels, in one list for each style."""
    return [
        [label for found in pattern.finditer(body) if (label := _label(found, style))]
        for style, pattern in _PATTERNS.items()
    ]


def believed(styles: list[list[Label]], body: str, staged: bool, forced: bool, share: float = 0.5) -> list[Label]:
    """The labels of the best style whose turns cover at least `share` of the text.

    `staged` says that the text has signs of a play. `forced` says that the analyst named its kind, so the test for
    dialogue is skipped.
    """
    kept = [
        labels
        for found in styles
        if (labels := _regular(found)) and (forced or _is_dialogue(labels, body, staged, share))
    ]
    best = max(kept, key=_weight, default=[])
    # The same names count in the other styles too: "HAMLET." here and "Hamlet:" there.
    keys = {label.key for label in best}
    others = [one for found in styles for one in found if one.key in keys and _strays(one, best[0].style)]
    return sorted({label.start: label for label in (*others, *best)}.values())


def _strays(label: Label, style: str) -> bool:
    """Whether a label in another style than the text's main one should be accepted too."""
    return label.style != style and (label.style == "colon" or (label.shape[1] and label.style != "stop"))


def _label(found: re.Match[str], style: str) -> Label | None:
    name, parts = found["name"], found.groupdict()
    key = speaker_key(name)
    words = key.split()
    role = bool(_ROLE.fullmatch(key))
    timed = bool(parts.get("time") or parts.get("later"))
    numbered = len(words) > 1 and number_of(words[1].rstrip(",")) is not None
    if key in _NOT_SPEAKERS or (numbered and words[0] in _NOT_NUMBERED_SPEAKERS):
        return None
    if key in _ABBREVIATIONS and style != "colon":
        return None
    if not any(map(str.isalpha, name)) or (len(key) > 1 and name.isupper() and set(key) <= set("ivx")):
        return None
    small = [word for word in name.split() if word.islower() and word not in _LINKS]
    if small and not role and not parts.get("time") and words[0] not in ("first", "second", "third"):
        return None
    before = found.string[max(0, found.start() - 8) : found.start()]
    shape = (len(found["indent"]), before.endswith("\n\n") or not before, name.isupper())
    name_stop = found.start("aside") if found["aside"] else found.end()
    label = Label(found.start(), name_stop, found.end(), name, key, style, role or timed, shape, before.rstrip()[-1:])
    return None if style == "stop" and _interrupts(label) else label


def _regular(labels: list[Label]) -> list[Label]:
    """Drops doubtful labels whose layout is unusual: a name that occurs only once, or a word like "Farewell."."""
    counts = Counter(label.key for label in labels)
    usual = {label.key for label in labels if counts[label.key] > 1 or label.of_transcript}
    shapes = Counter(label.shape for label in labels if label.key in usual)
    common = {shape for shape, count in shapes.items() if 10 * count >= shapes.total()}
    if len(labels) < _FEW or any(label.of_transcript for label in labels):
        # A code such as "Q" is in capitals among names that are not.
        common |= {(indent, apart, False) for indent, apart, _ in common}
    return [
        label
        for label in labels
        if label.shape in common
        or (label.key in usual and (label.style != "stop" or label.shape[1]))
        or (len(labels) < _FEW and not _interrupts(label))
    ]


def _interrupts(label: Label) -> bool:
    """Whether the label is probably the middle of a sentence that wrapped onto a new line."""
    return not label.shape[1] and (label.after.islower() or label.after == ",")


def _weight(labels: list[Label]) -> tuple[int, int]:
    """The sort key of a style: how many of its labels repeat a name, and then how many it has."""
    return len(labels) - len({label.key for label in labels}), len(labels)


def _is_dialogue(labels: list[Label], body: str, staged: bool, share: float) -> bool:
    """Whether these labels mark turns of speech, rather than titles, signatures or a table of contents."""
    sizes = [stop - start for start, stop in pairwise([*(label.start for label in labels), len(body)])]
    names = Counter(label.key for label in labels)
    turns = len(list(groupby(label.key for label in labels)))
    colon = labels[0].style == "colon"
    marked = sum(label.of_transcript for label in labels)
    transcript = marked >= max(1, len(labels) / 4) and (colon or set(names) >= {"q", "a"})
    # An answer in an interview may be of any length, but a long stretch under a name in capitals is an article.
    covered = sum(size if size <= _LONGEST_TURN else _LONGEST_TURN * colon for size in sizes)
    if (sum(sizes) if transcript and marked > 2 else covered) < share * len(body):
        return False
    if transcript:
        return len(labels) > 1
    # Signatures follow "Yours truly,", and titles stand over more than a speech.
    signed = 2 * sum(label.after == "," for label in labels) > len(labels)
    if signed or (not colon and median(sizes) > _LONGEST_USUAL_SPEECH):
        return False
    # In a text set all in capitals, any short line looks like a name. But names do not stand in mid-sentence.
    if not colon and 2 * sum(not label.shape[1] and label.after.isalpha() for label in labels) > len(labels):
        return False
    # A table of contents repeats each title, but has no speech under it.
    silent = sum(not body[label.stop : after.start].strip() for label, after in pairwise(labels))
    if not colon and not staged and _FEW * silent >= len(labels):
        return False
    if staged and len(labels) < _FEW:
        return len(names) > 1 or labels[0].shape[2]
    recurring = sum(count for count in names.values() if count > 1)
    return turns > len(names) > 1 and recurring >= (0.7 if labels[0].style == "stop" else 0.5) * len(labels)
