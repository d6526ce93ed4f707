"""Reads CHAT, the format of TalkBank and CLAN, in which only the lines that begin with * are speech."""

import re

from via_tui.engine.text.document import Document, ReadingOptions
from via_tui.engine.text.transcripts.times import as_clock
from via_tui.engine.text.transcripts.utterances import Utterance, from_utterances

_SIGN = re.compile(r"^(?:@(?:UTF8$|Begin$|Participants:)|%[a-z]{3,4}:\s)", re.MULTILINE)
_TIER = re.compile(r"^(?=[*%@])", re.MULTILINE)
"""Any other line continues the one above."""
_MAIN_TIER = re.compile(r"\*(?P<speaker>[\w+-]{1,20}):\s")
_MILLISECONDS = re.compile(r"(?<!\w)(?P<start>\d{1,9})_\d{1,9}\b")
_NO_WORDS = (
    r"\[[^\[\]]*+\]",  # A comment, a correction or a mark of repetition
    r"(?<!\w)&[^\s<>]++",  # A gesture, a filler or a fragment
    r"(?<!\w)0[^\s<>]*+",  # A word that was not said
    r"\b(?:xxx|yyy|www)\b",  # Speech that was not made out
    r"\([\d:.]++\)",  # A pause
    r"(?<!\S)\+[\"^<,+/.]*(?=[.?!\s]|$)",  # How the utterance begins or breaks off
    _MILLISECONDS.pattern,
)
_WITHIN_WORDS = (
    r"@[\w:$&+*-]++",  # The kind of word, as in woof@o
    r"↫[^↫\s]*+↫",  # A stutter
    r"[()<>:^ˈˌ↑↓≠⌈⌉⌊⌋]",  # Dropped or drawn-out sounds, stress, pitch and overlap
)
_NO_WORD, _WITHIN_WORD = re.compile("|".join(_NO_WORDS)), re.compile("|".join(_WITHIN_WORDS))
_COMPOUND = re.compile(r"(?<=\w)\+(?=\w)")
_LONGEST_OPENING = 3000
_NOTE = (
    "Read as a CHAT transcript. Headers, dependent tiers such as %mor, codes, fillers marked with & and "
    "unintelligible speech were left out. To count every word of the file, set the kind to prose."
)


def read_talkbank(content: str, title: str, options: ReadingOptions) -> Document | None:
    """None for any other text."""
    if not _SIGN.search(content, 0, _LONGEST_OPENING):
        return None
    utterances = [_utterance(main) for tier in _TIER.split(content) if (main := _MAIN_TIER.match(tier))]
    return from_utterances(utterances, title, options, [_NOTE]) if utterances else None


def _utterance(main: re.Match[str]) -> Utterance:
    coded = " ".join(main.string[main.end() :].split())
    words = _COMPOUND.sub("-", _WITHIN_WORD.sub("", _NO_WORD.sub(" ", coded)))
    time = _MILLISECONDS.search(coded)
    return Utterance(main["speaker"], [words], as_clock(int(time["start"]) / 1000) if time else "")
