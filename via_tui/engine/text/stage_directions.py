"""What a plain play or transcript holds besides speech: stage directions, a cast list, acts and scenes."""

import re
from bisect import bisect, bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.language import Language
from via_tui.engine.text.document import Heading, Span, clean_title
from via_tui.engine.text.heading_words import heading_words
from via_tui.engine.text.number_words import one_of
from via_tui.engine.text.numerals import number_of
from via_tui.engine.text.speaker_labels import Label, candidates

_FLAGS = re.MULTILINE | re.IGNORECASE
_DIVISION = lazy_pattern(
    r"^ *+_?(?:(?:act (?P<act>\w{1,9}+)|(?P<ordinal>\w{5,7}) act\b)[.,: ]{0,3}+)?"
    r"(?:scene (?P<scene>\w{1,9}+))?(?(act)|(?(ordinal)|(?(scene)|(?!))))(?P<rest>.{0,160})$",
    _FLAGS,
)
_CAST = lazy_pattern(
    r"^(?!(?<=[\w,]\n) *+(?:the )?\w++\.$)"  # Not the last word of a sentence that wrapped onto a new line.
    r" *+_?(?:the )?(?:dramatis person(?:ae|æ)|(?:list of |cast of )?(?:characters|persons)"
    r"(?: (?:of|in) the (?:play|drama)| represented)?|cast)[.:_]{0,2}$",
    _FLAGS,
)
_MOVE = r"(?:Enter|Re-?enter|Exit|Exeunt|Manet|Manent)\b"
_OPENING = lazy_pattern(rf"^ *+[\[(_]{{0,2}}(?:{_MOVE}|(?i:(?:the )?prologue\W?$|induction\W?$))", re.MULTILINE)
_SIGN = lazy_pattern(rf"^ *+[\[(_]{{0,2}}{_MOVE}(?:\.|\]| [A-Z])|[\[(]_?(?:{_MOVE}|Aside\b)", re.MULTILINE)
_ENTRANCE = lazy_pattern(
    rf"^ *+_?(?:[A-Z][a-z ]{{2,30}}\. ){{0,2}}{_MOVE}(?P<named>\.|$| (?:(?:an?|the|two|three) )?_?[A-Z])?.*",
    re.MULTILINE,
)
_OTHER_MOVES = lazy_pattern(
    r"(?<=[.!?] ) *+_?(?:Exit|Exeunt)\b.{0,60}$|^ *+(?:CURTAIN|THE END|FINIS)\.?$|(?<=\n\n) *+_[^_]{1,600}_\.?(?=\n\n)",
    re.MULTILINE,
)
# Older editions leave the bracket open at the end of a line.
_BRACKETS = lazy_pattern(r"\[(?:[^\[\]]{0,3000}+\]|[^\[\]\n]{0,200}+$)", re.MULTILINE)
_PARENTHESES = lazy_pattern(r"\([^()]{1,1500}+\)")
_CUE = lazy_pattern(
    r"\(\s?(?:_|\(|(?:\w+ )?(?:aside|inaudible|unintelligible|indistinct|unclear|crosstalk|overlap|laugh|chuckl|sigh"
    r"|cough|pause|silence|applause|whisper|crying|cries|sings|singing|exit|exeunt|enter)(?:s|es|ed|ing|ter|ping)?\b"
    r"[^()]{0,24}\))",
    re.IGNORECASE,
)
_LONGEST_CAST, _LONGEST_ENTRY = 6000, 400


class _Division(NamedTuple):
    """The heading of an act, of a scene, or of both."""

    start: int
    stop: int
    act: int | None
    act_title: str
    has_scene: bool


def is_staged(body: str, language: Language) -> bool:
    """Whether the text has an entrance, an exit, an aside, a cast list, or a heading of an act or scene."""
    return bool(_SIGN.search(body) or _cast_title(body, language) or _divisions(body, language))


def _cast_title(body: str, language: Language) -> re.Match[str] | None:
    title = _CAST.search(body)
    if title or not language.reading.cast_lists:
        return title
    return re.search(rf"(?m)^(?<![\w,]\n) *+_?{one_of(language.reading.cast_lists)} ?[.:_]{{0,2}}$", body)


def cast_list(body: str, language: Language) -> Span | None:
    """The span of the cast list, if there is one.

    It ends at the first scene, entrance or speech, or else at the blank line after its first entries.
    """
    title = _cast_title(body, language)
    if not title:
        return None
    rest = body[title.end() : title.end() + _LONGEST_CAST]
    ends = [found.start for found in _divisions(rest, language)[:1]]
    if opening := _OPENING.search(rest):
        ends.append(opening.start())
    blank = rest.find("\n\n", len(rest) - len(rest.lstrip()))
    return title.start(), title.end() + _first_speech(rest[: min(ends, default=max(blank, 0))], language)


def _first_speech(cast: str, language: Language) -> int:
    """The offset of the first label whose name already began an earlier line, or the length of `cast`."""
    for label in sorted(label for labels in candidates(cast, language) for label in labels):
        if re.search(rf"^\W{{0,40}}{re.escape(label.name)}\b", cast[: label.start], _FLAGS):
            return label.start
    return len(cast)


def acts_and_scenes(body: str, labels: Sequence[Label], language: Language) -> list[Heading]:
    """The headings of the acts and scenes that contain a speech. This leaves out a table of contents."""
    starts = [label.start for label in labels]
    headings: list[Heading] = []
    act = None
    for start, stop, number, title, has_scene in _divisions(body, language):
        # "Act 1, Scene 2" carries on the act of "Act 1, Scene 1".
        if number and (number != act or not has_scene):
            headings.append(Heading(start, start if has_scene else stop, clean_title(title), 1))
            act = number
        if has_scene:
            headings.append(Heading(start, stop, clean_title(body[start:stop]), 2))
    kept = []
    ends = {1: len(body), 2: len(body)}
    for heading in reversed(headings):
        if bisect_left(starts, heading.stop) < bisect_left(starts, ends[heading.level]):
            kept.append(heading)
        ends[2] = ends[heading.level] = heading.start
    top = min((heading.level for heading in kept), default=1)
    return [Heading(one.start, one.stop, one.title, one.level - top + 1) for one in reversed(kept)]


def end_of_scene_list(body: str, language: Language) -> int:
    """Where the first act begins, if a list of the acts and perhaps of the actors stands before it. Otherwise 0."""
    acts = [(one.start, one.act) for one in _divisions(body, language) if one.act]
    again = next((at for at in range(1, len(acts)) if acts[at][1] == 1 < acts[at - 1][1]), 0)
    is_list = all(lower - upper < _LONGEST_ENTRY for (upper, _), (lower, _) in pairwise(acts[:again]))
    return acts[again][0] if again and is_list and 2 * acts[again][0] < len(body) + _LONGEST_ENTRY else 0


def _divisions(body: str, language: Language) -> list[_Division]:
    found = {one.start: one for one in (*_english_divisions(body), *_own_divisions(body, language))}
    return sorted(found.values())


def _english_divisions(body: str) -> Iterator[_Division]:
    for found in _DIVISION.finditer(body):
        is_sentence = found[0].lstrip()[0].islower() or found["rest"].lstrip(" ,")[:1].islower()
        if number_of(found["scene"] or found["act"] or found["ordinal"]) and not is_sentence:
            title = found[0]
            if found["scene"]:
                title = body[found.start() : found.start("scene") - len("scene ")].rstrip(".,: ")
            act = number_of(found["act"] or found["ordinal"] or "")
            yield _Division(*found.span(), act, title, bool(found["scene"]))


def _own_divisions(body: str, language: Language) -> Iterator[_Division]:
    if not language.reading.divisions:
        return
    words = heading_words(language)
    labels = one_of(word for word, kind in words.divisions.items() if kind in ("act", "scene"))
    for line in re.finditer(rf"(?m)^[ _]*+(?:\S++ ){{0,3}}{labels}\b.{{0,160}}$", body):
        for one in words.numberings(line[0].strip(" _")):
            kind, inner = words.divisions.get(one.label), words.inner(one)
            if kind in ("act", "scene") and not (one.head[0].islower() or one.title[:1].islower()):
                has_scene = kind == "scene" or (inner is not None and words.divisions[inner.label] == "scene")
                act = one.number if kind == "act" else None
                yield _Division(*line.span(), act, one.head if has_scene else line[0], has_scene)
                break


def directions(body: str, labels: Sequence[Label], play: bool) -> list[Span]:
    """The spans of the stage directions. They may overlap, but each ends by the next speaker's label."""
    spans = [found.span() for found in _BRACKETS.finditer(body)]
    parentheses = [found.span() for found in _PARENTHESES.finditer(body)]
    stops = {label.stop + extra for label in labels for extra in range(3)} | {label.name_stop + 1 for label in labels}
    apart = {(start, stop) for start, stop in parentheses if start in stops or _fills_lines(body, start, stop)}
    # A play that marks its directions with parentheses has no other use for them.
    every = play and len(apart) > len(spans)
    spans += [
        span for span in parentheses if every or _CUE.match(body, *span) or (span in apart and _is_remark(body, span))
    ]
    spans += [(label.name_stop, label.stop) for label in labels if label.name_stop < label.stop]
    starts = [*(label.start for label in labels), len(body)]
    if play:
        spans += [found.span() for found in _OTHER_MOVES.finditer(body)] + _entrances(body, labels, starts)
    return [(start, min(stop, starts[bisect(starts, start)])) for start, stop in spans]


def _fills_lines(body: str, start: int, stop: int) -> bool:
    return not body[max(0, start - 60) : start].rpartition("\n")[2].strip() and body[stop : stop + 1] in ("\n", "")


def _is_remark(body: str, span: Span) -> bool:
    """Whether text in parentheses is short or opens a paragraph, and so is a direction rather than verse."""
    start, stop = span
    return stop - start < 28 or body.endswith("\n\n", 0, start)


def _entrances(body: str, labels: Sequence[Label], starts: list[int]) -> list[Span]:
    spans = []
    for found in _ENTRANCE.finditer(body):
        start = found.start()
        before = body[max(0, start - 4) : start]
        index = bisect(starts, start)
        opens_speech = (
            index and start <= labels[index - 1].stop + 2 and not body[labels[index - 1].stop : start].strip()
        )
        if opens_speech:
            continue
        if before.endswith("\n\n") or not before:
            blank = body.find("\n\n", start, min(starts[index], start + _LONGEST_CAST))
            spans.append((start, found.end() if blank < 0 else blank))
        elif found["named"] is not None and not before.rstrip()[-1:].islower():
            spans.append(found.span())
    return spans
