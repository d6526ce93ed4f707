"""Speakers by the general rule: a few names that begin turn after turn in the same frame, whatever that is.

A frame is what stands around the name: the braces of "{Ida}", the dash of "I – ", or nothing at all.
"""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from string import ascii_lowercase
from typing import NamedTuple

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.language import Language
from via_tui.engine.text.document import Heading
from via_tui.engine.text.speaker_labels import Label, in_language, is_common_word, is_role
from via_tui.engine.text.transcripts.frames import Frame, framed_labels
from via_tui.engine.text.transcripts.times import STAMP

_PARAGRAPH_END = lazy_pattern(r"[.?!][\"”’)]?$|.(?=\n\n)", re.MULTILINE)
_NEW_PARAGRAPH = r'\n(?<=[.?!"”’)\n]\n)(?!\n)'
_SIGNS = r'(?>(?:(?!["“\n])[\W\d_]){0,40})'
_SENTENCE_GOES_ON = r"(?: [A-Z]\w++)?(?:,| [a-z]{2})"
_FIRST_WORD = lazy_pattern(rf"{_NEW_PARAGRAPH}{_SIGNS}([^\W\d_]++(?!{_SENTENCE_GOES_ON})|)")
"""It is empty for a paragraph that opens with a quotation or a sentence."""
_OF_TALK = lazy_pattern(r"\?|\b(?:I|(?i:my|me|we|you|your|yes|yeah))\b")
_WORD = lazy_pattern(r"\w+")
_TIME_ALONE = lazy_pattern(rf"^ *+{STAMP}$", re.MULTILINE)
_NEXT_WORD = lazy_pattern(r"\W{0,8}(\w*)")
_FEW = 12
_PARAGRAPHS_A_TURN = 3
_TURNS_A_SECTION = 3
_LONGEST_USUAL_TURN, _LONGEST_UNMARKED = 2000, 600


class Recurring(NamedTuple):
    labels: list[Label]
    is_talk: bool
    """If not, they may as well be the side headings of a list."""


def recurring_labels(body: str, headings: Sequence[Heading], language: Language) -> Recurring:
    """The labels of the frame that gives most turns, which may be none."""
    if not _paragraphs_begin_alike(body):
        return Recurring([], False)
    by_frame: dict[Frame, list[Label]] = defaultdict(list)
    for frame, label in framed_labels(body):
        by_frame[frame].append(label)
    fitting = [
        (frame, labels)
        for frame, found in by_frame.items()
        if (labels := _regular(frame, in_language(found, language)))
        and _take_turns(labels, headings)
        and _fill(frame, labels, body)
    ]
    if not fitting:
        return Recurring([], False)
    frame, labels = max(fitting, key=lambda pair: (len(pair[1]), pair[0].is_marked))
    names = {label.key for label in labels}
    with_a_colon = [label for label in by_frame[Frame("", ":")] if label.key in names]
    merged = {label.start: label for label in (*with_a_colon, *labels)}
    speeches = _speeches(labels, body)
    is_talk = _is_talk(frame, names, speeches, language)
    are_sentences = 2 * sum(speech.rstrip().endswith((".", "?", "!")) for speech in speeches) > len(speeches)
    return Recurring(sorted(merged.values()) if is_talk or are_sentences else [], is_talk)


def _paragraphs_begin_alike(body: str) -> bool:
    """A quick test that spares most prose the search for frames."""
    firsts = Counter(_FIRST_WORD.findall(f".\n{body}"))
    again = sum(count for word, count in firsts.items() if count > 1 and word and not is_common_word(word))
    return firsts.total() < _FEW or (_PARAGRAPHS_A_TURN + 1) * again >= firsts.total()


def _regular(frame: Frame, found: list[Label]) -> list[Label]:
    """The names that recur, and where a mark vouches for them, the few like them that come once."""
    counts = Counter(label.key for label in found)
    again = [label for label in found if counts[label.key] > 1]
    if frame == Frame("", ":"):  # These have been judged as a usual style.
        return []
    if not frame.is_marked:
        return again
    shapes = {label.shape for label in again}
    once = [label for label in found if counts[label.key] == 1 and label.shape in shapes and not label.doubtful]
    return sorted([*again, *once]) if len(again) >= 2 * len(once) else []


def _take_turns(labels: Sequence[Label], headings: Sequence[Heading]) -> bool:
    """They must do so within a section, since the rows of a survey may begin alike."""
    starts = [heading.start for heading in headings]
    sections = {bisect(starts, label.start) for label in labels}
    return len(labels) >= _TURNS_A_SECTION * len(sections) and 2 * _changes(labels) >= len(labels)


def _fill(frame: Frame, labels: Sequence[Label], body: str) -> bool:
    """Whether their turns make up the text. The less that sets a name apart, the more regular they must be."""
    speeches = _speeches(labels, body)
    usual, paragraphs = median(map(len, speeches)), len(_PARAGRAPH_END.findall(body, labels[0].stop))
    if (
        2 * labels[0].start > len(body)
        or usual > _LONGEST_USUAL_TURN
        or 2 * sum(map(str.isspace, speeches)) > len(labels)
    ):
        return False
    if frame.may_begin_a_name and not _go_on_freely(labels, speeches):
        return False
    if _are_letters_of_a_list(labels) or (not frame.is_marked and not frame.is_alone):
        return len(labels) >= 0.9 * paragraphs and _changes(labels) >= 0.7 * len(labels)
    is_signed = 2 * sum(label.after == "," for label in labels) > len(labels)
    has_cues = 2 * len(_TIME_ALONE.findall(body)) > len(labels)  # Their own reader finds these names.
    if frame.is_alone and (is_signed or has_cues or usual > _LONGEST_UNMARKED):
        return False
    return _PARAGRAPHS_A_TURN * len(labels) >= paragraphs


def _is_talk(frame: Frame, names: set[str], speeches: Sequence[str], language: Language) -> bool:
    """People speak of I and you. Unless the names are codes or in brackets, someone must ask something too."""
    own = language.reading.personal_words
    personal = [_OF_TALK.search(one) or (own and not own.isdisjoint(_WORD.findall(one.lower()))) for one in speeches]
    is_personal = 4 * sum(map(bool, personal)) >= len(speeches)
    asks = 20 * sum("?" in speech for speech in speeches) >= len(speeches)
    has_codes = any(
        is_role(name) or name in language.reading.roles or max(map(len, name.split())) == 1 for name in names
    )
    return is_personal and (asks or frame.encloses or (has_codes and frame.is_marked))


def _speeches(labels: Sequence[Label], body: str) -> list[str]:
    stops = [*(label.start for label in labels[1:]), len(body)]
    return [body[label.stop : stop] for label, stop in zip(labels, stops, strict=True)]


def _changes(labels: Sequence[Label]) -> int:
    return sum(one.key != other.key for one, other in pairwise(labels))


def _go_on_freely(labels: Sequence[Label], speeches: Sequence[str]) -> bool:
    """Not so where "J.B." is always followed by the same surname."""
    firsts = (found[1] if (found := _NEXT_WORD.match(speech)) else "" for speech in speeches)
    keys = [label.key for label in labels]
    return len(set(zip(keys, firsts, strict=True))) > len(set(keys))


def _are_letters_of_a_list(labels: Sequence[Label]) -> bool:
    keys = sorted({label.key for label in labels})
    return keys[:2] == list(ascii_lowercase[:2])
